import type {ReadScope, ScopeEntry} from '../../model/scope.js'
import type {Ranks} from '../place-among.js'
import {rankEntries} from '../rank-entries.js'
import {candidatesFor, headingOrder, settingsOfOrder, type CandidateOrder} from './candidates.js'
import type {Language} from './languages.js'
import {lacksKey} from './strays.js'

/** So much of what follows a title is compared. Entries that agree that far tie. */
const textAfterTitle = 16

/** What every date has, and every version. */
const [year, version] = [/\p{Nd}{4}|\d[./-]\d+[./-]\d/u, /\d\.\d|v\d/i]

/** Ranks the entries by each order that they may follow. Letter orders that give the same ranks share one array. */
export function rankByCandidates(
  given: ReadScope,
  runs: readonly number[][],
  languages: readonly Language[]
): Map<CandidateOrder, Ranks> {
  const all = new Map<CandidateOrder, Ranks>(given.ranks ? [[headingOrder, given.ranks]] : [])
  const isAllTitle = given.entries.every(({title, text}) => title === text)
  const {first, last, groups} = given.settings
  const hasPatterns = !!(first ?? last ?? groups)
  const shortened = isAllTitle || given.header || hasPatterns ? given : {...given, entries: given.entries.map(shorten)}
  let previous: {order: CandidateOrder; ranks: Ranks | undefined} | undefined

  /** An order of values follows its opposite, whose ranks it can turn round. */
  function rank(scope: ReadScope, order: CandidateOrder, indexes: readonly number[]): Ranks | undefined {
    const {by, reverse} = order.options
    if (reverse && previous && previous.order.options.by === by && !hasPatterns)
      return previous.ranks?.map((each) => (each === undefined ? undefined : -each))
    const needed = by === 'date' ? year : by === 'semver' ? version : undefined
    // Reading dates is slow, and a scope in which many entries lack one is not kept by them.
    const isLacking =
      needed &&
      !hasPatterns &&
      runs.every((run) => lacksKey(run.filter((index) => !needed.test(given.entries[index]!.text)).length, run.length))
    previous = {
      order,
      ranks: isLacking ? undefined : rankEntries(scope, settingsOfOrder(order, given.settings), indexes)
    }
    return previous.ranks
  }

  for (const family of candidatesFor(given, languages)) {
    const found: Ranks[] = []
    let indexes = runs.flat()
    for (const order of family) {
      if (isAllTitle && order.options.key === 'text') {
        const twin = all.get(family.find(({name}) => name === order.name)!)
        if (twin) all.set(order, twin)
        continue
      }
      const scope = order.options.key === 'text' ? shortened : given
      const ranks = rank(scope, order, indexes)
      if (!ranks) continue
      const same = found.find((other) => indexes.every((index) => other[index] === ranks[index]))
      all.set(order, same ?? ranks)
      if (found.length === 0 && family.length > 1) {
        if (runs.every((run) => isFarFromOrder(run, ranks, given.entries))) break
        // Sorting what is nearly sorted takes the fewest comparisons.
        indexes = indexes.toSorted((a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0))
      }
      if (!same) found.push(ranks)
    }
  }
  return all
}

function shorten({title, text, place}: ScopeEntry): ScopeEntry {
  return {title, text: text.slice(0, text.indexOf(title) + title.length + textAfterTitle), place}
}

/** Whether so many neighbours are the wrong way round that no order of the same family can fit. */
function isFarFromOrder(run: readonly number[], ranks: Ranks, entries: readonly ScopeEntry[]): boolean {
  const old = run.filter((index) => entries[index]!.isOld)
  const values = (old.length > 0 ? old : run).flatMap((index) => ranks[index] ?? [])
  const descents = values.filter((value, at) => at > 0 && value < values[at - 1]!).length
  return descents > 1 + 0.3 * new Set(values).size
}
