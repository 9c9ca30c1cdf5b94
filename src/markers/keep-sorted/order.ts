import {findMissingComma, toggleComma, withLiteralComma} from './commas.js'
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
