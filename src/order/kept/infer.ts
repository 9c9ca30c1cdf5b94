import {append, getOrCreate} from '../../model/collections.js'
import type {KeptOrder, ReadScope} from '../../model/scope.js'
import {placeAmong, type Ranks} from '../place-among.js'
import {findRuns, hasGroups} from '../runs.js'
import type {CandidateOrder} from './candidates.js'
import {allowancesOf} from './allowed-at-ends.js'
import {evidenceFromLabels} from './shared-first-words.js'
import {likelyLanguages, type Language} from './languages.js'
import {rankByCandidates} from './rank-candidates.js'
import {fitOrder, logFactorial, type Allowances, type Fit} from './strays.js'
import {couldBeEnough, weighGroup} from './weigh.js'

/** Entries of one scope that can trade places, and how they follow each candidate order. */
interface Run {
  scope: ReadScope
  /** In their current order. */
  entries: number[]
  ranks: Map<CandidateOrder, Ranks>
  fits: Map<CandidateOrder, Fit>
  allowances: (order: CandidateOrder) => Allowances
  strays: Set<number>
  verdict?: {order: CandidateOrder; isEvidentAlone: boolean}
}

const maxRounds = 10

/**
 * Finds the scopes that are evidently kept in order. `ranks` on a scope is one more candidate: the order of the headings
 * that it lists. It knows nothing of Markdown, and changes nothing.
 */
export function inferKept(scopes: readonly ReadScope[]): Map<ReadScope, KeptOrder> {
  const languages = likelyLanguages(scopes)
  const alike = new Map<string, ReadScope[]>()
  for (const scope of scopes) if (scope.entries.length > 1) append(alike, likenessOf(scope), scope)
  const runsOf = new Map<ReadScope, Run[]>()
  for (const members of alike.values()) {
    // Most scopes are too few and too short to prove anything, even if they were all in order.
    if (!couldBeEnough(members.map(({entries}) => logFactorial(entries.length)))) continue
    for (const scope of members) runsOf.set(scope, findRunsToJudge(scope, languages))
    const runs = members.flatMap((scope) => runsOf.get(scope)!)
    const explained = evidenceFromLabels(runs)
    // Strays that are put back are more evidence. Go on until there is nothing to move, so that a second run moves nothing.
    for (let round = 0; round < maxRounds && moveStrays(runs, explained);) round++
  }

  const kept = new Map<ReadScope, KeptOrder>()
  for (const [scope, runs] of runsOf) {
    const [longest] = runs.filter(({verdict}) => verdict).sort((a, b) => b.entries.length - a.entries.length)
    if (!longest) continue
    const {order, isEvidentAlone} = longest.verdict!
    const ranks = scope.entries.map((_, index) => index)
    for (const {entries} of runs) entries.toSorted((a, b) => a - b).forEach((slot, at) => (ranks[entries[at]!] = slot))
    const strays = new Set(runs.flatMap((run) => [...run.strays]))
    kept.set(scope, {name: order.name, options: order.options, isEvidentAlone, ranks, strays})
  }
  return kept
}

/** Scopes are alike if they have one kind, depth and header, and most of their entries are built alike. */
function likenessOf({kind, depth, header, entries, details, ranks}: ReadScope): string {
  const shapes = kind === 'item' && details.shape ? entries.map((_, index) => details.shape!(index)).sort() : []
  return JSON.stringify([kind, depth, header, shapes[shapes.length >> 1], !!ranks])
}

function findRunsToJudge(scope: ReadScope, languages: readonly Language[]): Run[] {
  const {entries, settings} = scope
  const {only, pin, partition = hasGroups(entries)} = settings
  const {runs} = findRuns(entries, {only, pin, partition})
  const ranks = rankByCandidates(scope, runs, languages)
  const allowances = [allowancesOf(scope, false), allowancesOf(scope, true)]
  return runs.flatMap((run) => {
    if (run.length < 2) return []
    return withFits({
      scope,
      entries: run,
      ranks,
      fits: new Map(),
      allowances: (order) => allowances[Number(!!order.isByValue)]!,
      strays: new Set()
    })
  })
}

function withFits(run: Run): Run {
  const old = run.entries.filter((index) => run.scope.entries[index]!.isOld)
  const fitOf = (ranks: Ranks, allowances: Allowances): Fit | undefined => {
    const whole = fitOrder(run.entries, ranks, allowances)
    // However many entries a change adds in the wrong place, the others still show their order.
    const before = old.length > 0 && old.length < run.entries.length ? fitOrder(old, ranks, allowances) : undefined
    return before && before.evidence > (whole?.evidence ?? -Infinity) ? before : whole
  }
  const known = new Map<Ranks, Fit | undefined>()
  run.fits.clear()
  for (const [order, ranks] of run.ranks) {
    const fit = getOrCreate(known, ranks, () => fitOf(ranks, run.allowances(order)))
    if (fit) run.fits.set(order, fit)
  }
  return run
}

/** Judges a group of like runs, and moves their strays. Returns whether any has moved. `explained` is each run's evidence that does not count. */
function moveStrays(runs: readonly Run[], explained: readonly number[]): boolean {
  const orders = [...new Set(runs.flatMap(({ranks}) => [...ranks.keys()]))].filter((order) =>
    runs.some(({fits}) => fits.has(order))
  )
  if (orders.length === 0) return false
  const verdicts = weighGroup(
    runs.map(({fits}, at) => orders.map((order) => (fits.get(order)?.evidence ?? -Infinity) - explained[at]!))
  )
  runs.forEach(
    (run, at) => (run.verdict = verdicts[at] ? {...verdicts[at], order: orders[verdicts[at].order]!} : run.verdict)
  )

  const closeOrders = new Map<CandidateOrder, CandidateOrder[]>()
  const moves = runs.flatMap((run, at) => {
    if (!verdicts[at]) return []
    const {order} = run.verdict!
    const {strays, ranked} = run.fits.get(order)!
    const {entries} = run.scope
    const hasBase = entries.some(({isOld}) => isOld)
    if (strays.size === 0 && !hasBase) return []
    const others = getOrCreate(closeOrders, order, () =>
      findCloseOrders(
        order,
        orders,
        runs.filter(({verdict}) => verdict?.order === order)
      )
    )
    const {mayClose} = run.allowances(order)
    const ranks = ranksOfPart(
      run.ranks.get(order)!,
      run.entries,
      (index) => ranked.has(index) || (hasBase && !entries[index]!.isOld && !mayClose(index))
    )
    const isExcused = (index: number): boolean =>
      others.some((other) => run.fits.get(other)?.ranked.has(index) && !run.fits.get(other)!.strays.has(index))
    // Of two neighbours that are swapped, the new one is the stray.
    const mayMove = (index: number): boolean =>
      hasBase
        ? !entries[index]!.isOld && !(strays.has(index) && isExcused(index))
        : strays.has(index) && !isExcused(index)
    const {order: moved} = placeAmong(run.entries, ranks, mayMove)
    return moved.some((index, place) => index !== run.entries[place])
      ? [{run, moved, strays: run.entries.filter(mayMove)}]
      : []
  })
  for (const {run, moved, strays} of moves) {
    for (const index of strays) run.strays.add(index)
    run.entries = moved
    withFits(run)
  }
  return moves.length > 0
}

function ranksOfPart(ranks: Ranks, indexes: readonly number[], isWanted: (index: number) => boolean): Ranks {
  const part = new Array<number | undefined>(ranks.length)
  for (const index of indexes) if (isWanted(index)) part[index] = ranks[index]
  return part
}

/**
 * The other orders that the runs do not clearly refute, as where authors differ on punctuation, or sort releases by
 * date or by version. An entry that fits one of those is no stray.
 */
function findCloseOrders(
  order: CandidateOrder,
  orders: readonly CandidateOrder[],
  runs: readonly Run[]
): CandidateOrder[] {
  return orders.filter((other) => {
    let [against, inFavour] = [0, 0]
    for (const {fits, entries} of runs) {
      const [own, theirs] = [fits.get(order)?.strays, fits.get(other)?.strays]
      if (!own) continue
      against += theirs ? [...theirs].filter((index) => !own.has(index)).length : entries.length
      inFavour += theirs ? [...own].filter((index) => !theirs.has(index)).length : 0
    }
    return other !== order && against <= 2 * inFavour + 1
  })
}
