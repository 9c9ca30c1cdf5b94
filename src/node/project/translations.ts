import {basename, dirname, join} from 'node:path'
import {groupBy, memoize, once} from '../../model/collections.js'
import {exists, namesIn, relativeName} from '../paths.js'

/** The end of `README.zh-CN.md`, `README-ja.md` or `guide_pt_BR.mdx` */
const taggedEnding = /[-_.]([a-z]{2}(?:[-_][a-z]{2,4})?)(\.\w+)$/i
/** More translations than this add no evidence. */
const maxTranslations = 3

/** Returns a function that finds a file in other languages: beside it, or under a folder such as `zh-CN`. */
export function createTranslationFinder(root: string): (path: string) => Array<{path: string; isOriginal: boolean}> {
  const languages = once(() => new Intl.DisplayNames('en', {type: 'language', fallback: 'none'}))
  const isLanguage = (tag: string): boolean =>
    /^[a-z]{2}(?:[-_][a-z]{2,4})?$/i.test(tag) && (/^(?:cn|jp|tw)$/i.test(tag) || !!languages().of(tag.slice(0, 2)))
  const stemOf = (name: string): string =>
    name.replace(taggedEnding, (all, tag: string, extension: string) => (isLanguage(tag) ? extension : all))

  const read = memoize((folder: string) => {
    const names = namesIn(folder)
    return {byStem: groupBy(names, stemOf), tagged: names.filter(isLanguage)}
  })

  return (path) => {
    const beside = read(dirname(path)).byStem.get(stemOf(basename(path))) ?? []
    const parts = relativeName(root, path).split('/')
    const elsewhere = parts.flatMap((part, at) => {
      const [folder, rest] = [join(root, ...parts.slice(0, at)), parts.slice(isLanguage(part) ? at + 1 : at)]
      return ['', ...read(folder).tagged].map((tag) => join(folder, tag, ...rest))
    })
    const all = new Set([...beside.map((name) => join(dirname(path), name)), ...elsewhere])
    const isOriginal = (each: string): boolean => {
      const steps = relativeName(root, each).split('/')
      const tags = [...steps.filter((step) => !parts.includes(step)), taggedEnding.exec(each)?.[1] ?? '']
      return !tags.some((tag) => isLanguage(tag) && !/^en/i.test(tag))
    }
    return [...all]
      .filter((each) => each !== path && exists(each))
      .map((each) => ({path: each, isOriginal: isOriginal(each)}))
      .sort((a, b) => Number(b.isOriginal) - Number(a.isOriginal))
      .slice(0, maxTranslations)
  }
}
