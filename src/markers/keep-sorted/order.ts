// The order of a region's entries, in which their commas count. If every entry but the last ends with one, that also
// holds after sorting.
import {createComparison, type EntryLines} from './compare.js'
import type {RegionOptions} from './options.js'

/** How the entries of a region compare, by their index. */
export interface RegionOrder {
  compare(a: number, b: number): number
  /** Equal for two entries of which one is to be dropped. */
  identity(index: number): string
  /** The last entry with code, if it alone lacks a comma. */
  missingComma: number | undefined
}

/** `all` are the entries of a region with its blank lines, and `isSorted` tells those that take part. */
export function readOrder(
  all: readonly EntryLines[],
  isSorted: (entry: EntryLines) => boolean,
  options: RegionOptions
): RegionOrder {
  const entries = all.filter(isSorted)
  const missingComma = findMissingComma(entries, options)
  const orderOf = (compared: readonly EntryLines[]): RegionOrder => ({
    compare: createComparison(compared, options),
    identity: (index) => [...compared[index]!.comments, ...compared[index]!.code].join('\n'),
    missingComma
  })

  // A comma counts in the comparison, and keep-sorted misplaces some. What it finds in order stays all the same.
  const literal = withLiteralComma(all).filter((_, index) => isSorted(all[index]!))
  const ours =
    missingComma === undefined ? entries : entries.with(missingComma, toggleComma(entries[missingComma]!, options))
  if (ours.every(({code}, index) => code.at(-1) === literal[index]!.code.at(-1))) return orderOf(ours)
  const theirs = orderOf(literal)
  return literal.every((_, index) => index === 0 || theirs.compare(index - 1, index) <= 0) ? theirs : orderOf(ours)
}

/** A string, to pass over, or what may open a comment: `"a # b"`, ` # note`. */
const stringOrComment = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<=^|[\s,])(?:\/\/|\/\*|<!--|--|[#;])/g
const closers: Readonly<Record<string, string>> = {'/*': '*/', '<!--': '-->'}

/** The length of a line without the comment and the spaces at its end. */
function codeLength(line: string, {commentOpener}: RegionOptions): number {
  const text = line.trimEnd()
  for (const {0: opener, index} of /[#;/-]/.test(text) ? text.matchAll(stringOrComment) : []) {
    // Where the marker shows no comment syntax, the commonest is assumed.
    const isComment = commentOpener
      ? opener === commentOpener || (opener[0] === '/' && commentOpener[0] === '/')
      : /^(?:#|\/[/*]) /.test(text.slice(index, index + 3))
    const closer = closers[opener]
    if (isComment && (!closer || text.indexOf(closer, index) === text.length - closer.length))
      return text.slice(0, index).trimEnd().length
  }
  return text.length
}

/** Where an entry's comma stands or would stand. Returns `undefined` if it has only comments and blank lines. */
function findCodeEnd(code: readonly string[], options: RegionOptions): [line: number, column: number] | undefined {
  for (let line = code.length - 1; line >= 0; line--) {
    const column = codeLength(code[line]!, options)
    if (column > 0) return [line, column]
  }
  return undefined
}

/** Whether an entry ends with a comma, or `undefined` if it has no code. */
export function hasComma({code}: EntryLines, options: RegionOptions): boolean | undefined {
  const end = findCodeEnd(code, options)
  return end && code[end[0]]![end[1] - 1] === ','
}

/** Adds a comma to an entry that has none, or takes its comma away. */
export function toggleComma(entry: EntryLines, options: RegionOptions): EntryLines {
  const [line, column] = findCodeEnd(entry.code, options)!
  const text = entry.code[line]!
  const start = hasComma(entry, options) ? text.slice(0, column - 1) : `${text.slice(0, column)},`
  return {...entry, code: entry.code.with(line, start + text.slice(column))}
}

/** Returns the index of the last entry with code, if it alone lacks a comma. */
function findMissingComma(entries: readonly EntryLines[], options: RegionOptions): number | undefined {
  const missing = entries.findIndex((entry) => hasComma(entry, options) === false)
  const isLast = missing === entries.findLastIndex((entry) => hasComma(entry, options) !== undefined)
  return isLast && entries.some((entry) => hasComma(entry, options)) ? missing : undefined
}

/** The entries as keep-sorted compares them. It looks at the ends of lines only, and takes blank lines for entries. */
function withLiteralComma(entries: readonly EntryLines[]): readonly EntryLines[] {
  const last = entries.findLastIndex(({code}) => code.length > 0)
  if (last < 1 || entries.findIndex(({code}) => !code.at(-1)?.endsWith(',')) !== last) return entries
  const {comments, code} = entries[last]!
  return entries.with(last, {comments, code: code.with(-1, `${code.at(-1)},`)})
}
