// The rules of order in a repository's guide for contributors, and in its templates for pull requests.
import {basename, join} from 'node:path'
import type {ProjectFacts} from '../../model/settings.js'
import {findStatement} from '../../order/kept/statements.js'
import {namesIn, readIfThere} from '../paths.js'

const folders = ['', '.github/', 'docs/', '.github/PULL_REQUEST_TEMPLATE/', '.gitlab/merge_request_templates/']
const guidePath = /contribut(?:ing|e)|(?:pull|merge)[-_]request[-_]template/i
/** `USERS.md` or `index.ts`, but not `example.com` */
const fileName = /[\w-]+\.(?:mdx?|markdown|[jt]sx?|json|ya?ml|toml|txt|py|go|rs|rb|c|h|java)\b/gi

/**
 * Returns a function that tells where the order of a file is asked for, as `CONTRIBUTING.md:12`. A rule that names no file is
 * for those at the top of the repository. Names count from there.
 */
export function readGuidelines(root: string): (name: string) => ProjectFacts['statement'] {
  const guides = folders
    .flatMap((folder) => namesIn(join(root, folder)).map((name) => folder + name))
    .filter((name) => guidePath.test(name))
  const rules = guides.flatMap((guide) =>
    (readIfThere(join(root, guide)) ?? '').split('\n').flatMap((line, at) => {
      const sentence = findStatement(line, true)
      return sentence ? {source: `${guide}:${at + 1}`, sentence, files: sentence.toLowerCase().match(fileName)} : []
    })
  )
  return (name) =>
    guidePath.test(name)
      ? undefined
      : rules.find(({files}) => files?.includes(basename(name).toLowerCase()) ?? !name.includes('/'))
}
