import {findFirst, longestIncreasingSubsequence, once, splitBetween, sum, tally} from '../../model/collections.js'
import type {ReadScope} from '../../model/scope.js'
import type {Ranks} from '../ranks.js'

/** How well some entries follow one order. */
export interface Fit {
  /** The fewest entries whose move restores the order. */
  strays: ReadonlySet<number>
  /** The entries that take part: those with a key, less the ones that open and close the scope. */
  ranked: ReadonlySet<number>
  /** How many entries are taken for a sorted group of their own. */
  grouped: number
  /** The logarithm of how much likelier their arrangement is if the order is kept than if it is chance. */
  evidence: number
}

export interface Allowances {
  /** Whether an entry at the end may be a closing one, such as “Other” or a licence. */
  mayClose(index: number): boolean
  /** The same for the start. */
  mayOpen(index: number): boolean
  /** Whether some entries start alike, and unlike those beside them, as `f32` and `f64` do after `u128`. */
  areRelated(indexes: readonly number[], beside: ReadonlyArray<number | undefined>): boolean
  /** A scope is not kept if more of its entries stray. */
  maxStrayShare: number
}

/** A scope is not kept if more of its entries lack the key. */
const maxMissingShare = 1 / 4
/** With more strays, a scope of a dozen entries is as near to an order as chance brings it. */
const maxLenientShare = 0.6
/** In a scope that is kept, about one entry in this many is expected to stray. */
const entriesPerStray = 10
/** So many strays in a row that are in order among themselves are a group of their own. Fewer are if they are related. */
const minGroup = 4
/** So many at the start are one in any order: the main options, and then the rest. */
const minOpeningGroup = 3

export function lacksKey(missing: number, count: number): boolean {
  return missing > Math.max(1, maxMissingShare * count)
}

/** Returns `undefined` if the entries are far from the order. */
export function fitOrder(
  entries: readonly number[],
  ranks: Ranks,
  {mayOpen, mayClose, areRelated, maxStrayShare}: Allowances,
  isLenient: boolean
): Fit | undefined {
  const all = entries.filter((index) => ranks[index] !== undefined)
  if (lacksKey(entries.length - all.length, entries.length)) return undefined
  while (all.length > 0 && mayClose(all.at(-1)!)) all.pop()

  const staying = longestIncreasingSubsequence([...all.keys()].sort((a, b) => ranks[all[a]!]! - ranks[all[b]!]!))
  const [first, last] = [all.findIndex((_, at) => staying.has(at)), all.findLastIndex((_, at) => staying.has(at))]
  const grouped = findGroups(
    isLenient ? [] : all.map((index, at) => (staying.has(at) ? undefined : ranks[index])),
    (from, to) => areRelated(all.slice(from, to), [all[from - 1], all[to]])
  )
  const ranked = all.filter(
    (index, at) => !grouped.has(at) && (at < first ? !mayOpen(index) : at <= last || !mayClose(index))
  )
  const isRanked = new Set(ranked)
  const strays = new Set(all.filter((index, at) => !staying.has(at) && isRanked.has(index)))

  // Entries that tie tell nothing of their order.
  const count = new Set(ranked.map((index) => ranks[index])).size
  if (count < 2 || strays.size > Math.ceil((isLenient ? maxLenientShare : maxStrayShare) * count)) return undefined
  const ifKept = logChanceOfStrays(strays.size, ranked.length)
  if (!isLenient && strays.size > 1 && logChanceOfSortedParts(ranked.map((index) => ranks[index]!)) > ifKept)
    return undefined
  // An entry that is excused at an edge had that many more places to be.
  return {
    strays,
    ranked: isRanked,
    grouped: grouped.size,
    evidence: logFactorial(count) + ifKept - (all.length - ranked.length) * Math.log(count)
  }
}

/** Takes the rank of each place that has a stray, and returns the places of those that are sorted groups of their own. */
function findGroups(strays: Ranks, areRelated: (from: number, to: number) => boolean): Set<number> {
  const opening = strays.indexOf(undefined)
  const grouped = new Set(Array(opening < minOpeningGroup ? 0 : opening).keys())
  for (let from = 0, to = 1; from < strays.length; from = to++) {
    while (strays[to - 1] !== undefined && strays[to] !== undefined && strays[to]! >= strays[to - 1]!) to++
    const isGroup = to - from >= minGroup || (to - from > 1 && areRelated(from, to))
    for (let at = from; isGroup && at < to; at++) grouped.add(at)
  }
  return grouped
}

/** That these very entries stray, at a rate that is not known (a beta prior), each to this very place. */
function logChanceOfStrays(strays: number, count: number): number {
  const prior = entriesPerStray - 1
  let chance = Math.log(prior / (count + prior))
  for (let each = 1; each <= strays; each++) chance += Math.log(each / (count + prior - each) / count)
  return chance
}

/** The evidence of so many entries that are all in order. No arrangement gives more. */
export function evidenceOfOrder(count: number): number {
  return logFactorial(count) + logChanceOfStrays(0, count)
}

/** That the same arrangement comes of several sorted parts, such as a list of two unnamed groups. */
function logChanceOfSortedParts(ranks: readonly number[]): number {
  const lengths = splitBetween(ranks, (before, after) => after < before).map(({length}) => length)
  const short = lengths.filter((length) => length < 3).length
  if (lengths.length - short < 2) return -Infinity
  const ways = logFactorial(ranks.length) - sum(lengths.map(logFactorial))
  return -ways - (lengths.length - 1) * Math.log(ranks.length) - short * Math.log(entriesPerStray)
}

export function logFactorial(count: number): number {
  let total = 0
  for (let each = 2; each <= count; each++) total += Math.log(each)
  return total
}

/** A title that closes a list: “Other”, “Misc.”, “and many more”, “Total”, “…”. */
const catchAll =
  /^\P{L}*(?:(?:(?:and|all|plus|&) )?(?:(?:many|much|any|some|the|everything|anything) )?(?:others?|else|more|rest|misc|miscellaneous|etc|(?:add )?your\w*|you(?=\W*$)|various|unknown|none|(?:grand |sub)?totals?|sum|sonstiges?|andere|autres?|divers|otros?|outros?|altro|altri|прочее|другое|разное|その他|其他|其它|기타)(?!\p{L})|\.{3}$|…$)/iu
/** A title that opens a list. */
const general = /^(?:all|any|common|default|general)$/i
/** “Total Commander” or “REST API”, in a list. */
const properName = /^(?:Total|Sum|None|Unknown|Various|Rest|REST|Else|Your\w*) \p{Lu}(?!.*\b[Hh]ere\b)/u
/** A heading that closes a page: “License”, “See also”, “Contributing”. */
const closingSection =
  /licen[sc]|contribut|acknowledg|credits|thanks|see also|also see|related|references|resources|further|footnotes|appendix|conclusion|summary|next steps|copyright|maintainers|authors|sponsors|backers|changelog|troubleshoot|feedback|bibliograph|what.s next|\bfaq\b|^\W*(?:examples|sources|notes|index|support|help|questions)\W*$/i

/** Which entries may stand at the start or the end of a scope for another reason than their order. */
export function allowancesOf({kind, entries, details, ranks}: ReadScope, isByValue: boolean): Allowances {
  const counts = once(() => tally(entries.map((_, index) => details.shape!(index))))
  /** Whether few siblings are built like it. */
  const isUnusual = (index: number): boolean =>
    !!details.shape && counts().get(details.shape(index))! <= entries.length / 5

  // An index of the sections opens and closes as they do.
  const isSection = (kind === 'section' || !!ranks) && !isByValue
  return {
    // No reader sees the order of definitions, so only authors who keep it strictly care for it.
    maxStrayShare: kind === 'definition' ? 1 / 20 : 1 / 5,
    areRelated(indexes, beside) {
      const [first, last] = [entries[indexes[0]!]!.title, entries[indexes.at(-1)!]!.title]
      const shared = findFirst(0, first.length, (at) => !last.startsWith(first.slice(0, at + 1)))
      const start = first.slice(0, shared)
      return !isByValue && start !== '' && !beside.some((index) => entries[index ?? -1]?.title.startsWith(start))
    },
    // New sections are seldom added at the top of an alphabet, and introductions have too many names.
    mayOpen: (index) =>
      isSection || isUnusual(index) || catchAll.test(entries[index]!.title) || general.test(entries[index]!.title),
    mayClose(index) {
      const {title} = entries[index]!
      const isCatchAll = catchAll.test(title) && !(kind === 'item' && properName.test(title))
      return isCatchAll || (isSection && closingSection.test(title)) || (!isByValue && isUnusual(index))
    }
  }
}
