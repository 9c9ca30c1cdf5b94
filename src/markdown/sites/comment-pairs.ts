import {append} from '../../model/collections.js'

/** The words by which two comments name each other. */
const keywords: ReadonlyArray<readonly [opens: string[], closes: string[]]> = [
  [
    ['begin', 'beginning', 'start', 'region'],
    ['end', 'stop', 'endregion']
  ],
  [['disable'], ['enable', 'restore']],
  [['off'], ['on']]
]
/** `markdownlint-disable-next-line` has no closer. */
const forOneLine = /^(?:next|line|file)$/
/** A keyword further on is part of a sentence. */
const maxWordsBefore = 6

/**
 * Returns a function that takes the comments of a document in order, each with its place. For one that closes others, such
 * as `END x` after `BEGIN x`, it returns where those stand.
 */
export function createCommentPairer<T>(): (comment: string, place: T) => T[] {
  const open = new Map<string, T[]>()
  const close = (name: string): T[] => open.get(name)?.splice(-1) ?? []

  return (comment, place) => {
    const words =
      comment
        .slice(0, 200)
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.filter((word) => word !== 'of') ?? []
    const [first = ''] = words
    // `x` and `/x`, or `toc` and `tocstop`
    if (/^\s*\//.test(comment)) return close(first)
    if (words.length === 1 && open.has(first.replace(/stop$/, '')) && /.stop$/.test(first))
      return close(first.slice(0, -4))
    append(open, first, place)

    for (const [at, word] of words.slice(0, maxWordsBefore + 1).entries()) {
      const family = keywords.find((each) => each.flat().includes(word))
      if (!family) continue
      const after = words[at + 1]
      if (family[0][0] === 'disable' && forOneLine.test(after ?? '')) return []
      // What follows `x:START` is a remark or an option, and what follows `BEGIN` is the name.
      const name = `${family[0][0]} ${at > 0 ? words.slice(0, at).join(' ') : (after ?? '')}`
      if (family[0].includes(word)) {
        append(open, name, place)
        if (at === 0 && after) append(open, `${family[0][0]} `, place)
        return []
      }
      const endsAll = family[0][0] === 'disable' && !after
      const openers = endsAll ? (open.get(name)?.splice(0) ?? []) : close(name)
      // A bare `END` closes the last `BEGIN` that is still open.
      const unnamed = at === 0 && after ? open.get(`${family[0][0]} `) : undefined
      if (unnamed && unnamed.at(-1) === openers[0]) unnamed.pop()
      return openers
    }
    return []
  }
}
