import {findFirst, longestIncreasingSubsequence, once} from '../model/collections.js'
import type {ReadScope} from '../model/scope.js'
import type {OrderSettings} from '../model/settings.js'
import {createGrouper} from './groups.js'
import {createSorter} from './sorter.js'

/** A rank for each entry, by its index. One without a rank has no say in where the others go. */
export type Ranks = ReadonlyArray<number | undefined>

/**
 * Moves only some entries, each to the place where the fewest of the others stand on its wrong side. The others keep
 * their order, sorted or not. Of equally good places an entry takes the nearest, so one that fits stays. So does one that
 * only a stray among the others contradicts. `passed` are the entries that have passed one of the others.
 */
export function placeAmong(
  entries: readonly number[],
  ranks: Ranks,
  mayMove: (index: number) => boolean
): {order: number[]; passed: number[]} {
  const fixed: number[] = []
  /** A gap is the number of fixed entries before a place. */
  const movers: Array<{index: number; rank: number; gap: number; newGap: number}> = []
  for (const index of entries) {
    if (mayMove(index) && ranks[index] !== undefined)
      movers.push({index, rank: ranks[index], gap: fixed.length, newGap: 0})
    else fixed.push(index)
  }
  movers.sort((a, b) => a.rank - b.rank)

  /** A higher rank never needs an earlier gap, so the middle entry halves the search for the rest. */
  function place(from: number, to: number, firstGap: number, lastGap: number): void {
    if (from >= to) return
    const middle = (from + to) >> 1
    const mover = movers[middle]!
    let [best, least] = [firstGap, 0]
    for (let gap = firstGap + 1, cost = 0; gap <= lastGap; gap++) {
      cost += Math.sign((ranks[fixed[gap - 1]!] ?? mover.rank) - mover.rank)
      if (cost < least || (cost === least && Math.abs(gap - mover.gap) < Math.abs(best - mover.gap)))
        [best, least] = [gap, cost]
    }
    mover.newGap = best
    place(from, middle, firstGap, best)
    place(middle + 1, to, best, lastGap)
  }
  place(0, movers.length, 0, fixed.length)

  const fitting = once(() => findFitting(entries, ranks, new Set(fixed)))
  const gaps = movers.map(({index, gap, newGap}) => (gap === newGap || fitting().has(index) ? gap : newGap))
  if (gaps.every((gap, at) => at === 0 || gaps[at - 1]! <= gap)) movers.forEach((each, at) => (each.newGap = gaps[at]!))

  const order: number[] = []
  for (let gap = 0, next = 0; gap <= fixed.length; gap++) {
    for (; movers[next]?.newGap === gap; next++) order.push(movers[next]!.index)
    if (gap < fixed.length) order.push(fixed[gap]!)
  }
  return {order, passed: movers.flatMap(({index, gap, newGap}) => (gap === newGap ? [] : index))}
}

/**
 * Ranks some entries by the given settings, groups included. Entries that tie get one rank, and those without the key
 * get none. Returns `undefined` if the scope lacks the column, or if its keys can be read in two ways.
 */
export function rankEntries(scope: ReadScope, settings: OrderSettings, indexes: readonly number[]): Ranks | undefined {
  const ranks = new Array<number | undefined>(scope.entries.length)
  const buckets = createGrouper(settings)(scope.entries, indexes)
  let rank = 0
  for (const bucket of buckets) {
    const sorter = createSorter(scope, bucket.settings)
    // A group, such as `first`, gives an entry its place even without a key.
    const sorted = sorter?.sort(buckets.length > 1 ? bucket.indexes : bucket.indexes.filter(sorter.has))
    if (!Array.isArray(sorted)) return undefined
    const compare = sorter!.comparison(sorted)
    sorted.forEach((index, at) => (ranks[index] = at > 0 && compare(sorted[at - 1]!, index) === 0 ? rank : ++rank))
  }
  return ranks
}

/** The entries that, where they stand, would lengthen a longest sorted subsequence which holds most of the fixed ones. */
function findFitting(entries: readonly number[], ranks: Ranks, fixed: ReadonlySet<number>): Set<number> {
  const ranked = entries.filter((index) => ranks[index] !== undefined)
  /** For each entry, and for the end: how many of the fixed ones before it can be in order with it. */
  const countBefore = (indexes: readonly number[], sign: number): number[] => {
    const lowestEnds: number[] = []
    const counts = indexes.map((index) => {
      const rank = sign * ranks[index]!
      const count = findFirst(0, lowestEnds.length, (length) => lowestEnds[length]! > rank)
      if (fixed.has(index)) lowestEnds[count] = rank
      return count
    })
    return [...counts, lowestEnds.length]
  }
  const [before, after] = [countBefore(ranked, 1), countBefore(ranked.toReversed(), -1).reverse()]
  const longest = after.shift()!
  return new Set(longest * 2 > fixed.size ? ranked.filter((_, at) => before[at]! + after[at]! === longest) : [])
}

/**
 * Takes the indexes of some entries in their new order, and returns those that are not to blame: as many as can be. But
 * new entries are mostly appended, so a sorted start stays whole if that blames only a few more.
 */
export function findStaying(order: readonly number[]): Set<number> {
  const most = longestIncreasingSubsequence(order)
  const rankOf = new Map(order.map((index, rank) => [index, rank]))
  const written = order.toSorted((a, b) => a - b)
  const length = written.findIndex((index, at) => at > 0 && rankOf.get(index)! < rankOf.get(written[at - 1]!)!)
  if (length * 2 < order.length) return most
  const rest = longestIncreasingSubsequence(order.slice(rankOf.get(written[length - 1]!)! + 1))
  const isFewMore = most.size - length - rest.size <= Math.min(3, order.length / 4)
  return isFewMore ? new Set([...written.slice(0, length), ...rest]) : most
}
