import type {OrderSettings, ScopeSettings} from '../model/settings.js'
import type {Arrangement, Insight, Refusal, Scope, ScopeEntry} from '../model/scope.js'
import {createDealer, type Dealer} from './groups.js'
import {matches} from './patterns.js'
import {createSorter, type Sorter} from './sorter.js'
import {dropRepeats, identityFor} from './unique.js'

const dealers = new WeakMap<ScopeSettings, Dealer>()

/** The new order of a scope; a refusal; or nothing, where it is in order or has nothing to be sorted by. */
export function arrange(scope: Scope, settings: ScopeSettings, insight: Insight): Arrangement | Refusal | undefined {
  const {entries} = scope
  const isLabelled = !!settings.groups && (scope.kind === 'section' || scope.kind === 'block')
  if (entries.length < 2 && !isLabelled) return undefined

  const sorters = new Map<OrderSettings, Sorter | undefined>()
  const sorterFor = (key: OrderSettings): Sorter | undefined => {
    if (!sorters.has(key)) sorters.set(key, createSorter(scope, key, insight))
    return sorters.get(key)
  }
  if (!dealers.has(settings)) dealers.set(settings, createDealer(settings))
  const deal = dealers.get(settings)!
  const keyed = settings.unique ? sorterFor(settings) : undefined
  const identity = keyed && identityFor(settings, keyed, insight)

  const {runs, held} = findRuns(scope, settings)
  const hasFallbacks = entries.some(({isFallback}) => isFallback)
  let places: number[] | undefined
  const dropped = new Map<number, number>()
  const labels = new Map<number, string>()

  for (const run of runs) {
    let slots = identity ? dropRepeats(run, identity, dropped) : run
    for (const {identity: identityOf, by} of settings.distinct ?? []) {
      dropRepeats(sorterFor(by)!.sort(slots) as number[], (index) => identityOf(entries[index]!), dropped)
      slots = slots.filter((index) => !dropped.has(index))
    }
    let sorted: number[] = []
    for (const bucket of deal(entries, slots)) {
      const result = sorterFor(bucket.settings)?.sort(bucket.indexes)
      if (!Array.isArray(result)) return result
      if (bucket.label) labels.set(result[0]!, bucket.label)
      sorted = sorted.length > 0 ? sorted.concat(result) : result
    }
    if (hasFallbacks) sorted = withFallbacksLast(sorted, entries)
    const all = (places ??= slots.length === entries.length ? sorted : entries.map((_, index) => index))
    if (all !== sorted) slots.forEach((slot, rank) => (all[slot] = sorted[rank]!))
  }

  const order = dropped.size > 0 ? places!.filter((_, slot) => !dropped.has(slot)) : places!
  if (isLabelled) {
    for (const index of held) if (entries[index]!.label) labels.set(index, entries[index]!.label!)
  }
  return conclude(scope, {order, held, dropped, labels: isLabelled ? labels : undefined})
}

const noEntry: Partial<ScopeEntry> = {}

/** Drops an arrangement that changes nothing, and refuses one that disturbs a hazard or a precedence. */
export function conclude({entries, precedences}: Scope, arrangement: Arrangement): Arrangement | Refusal | undefined {
  const {order, dropped, labels} = arrangement
  // Reading the entries in their new order is slow, and seldom needed.
  const isPlain = !labels && !entries.some(({hazard}) => hazard)
  let highest = -1
  let isSame = dropped.size === 0
  let ahead = 0
  let next = 0
  for (const index of order) {
    const {hazard, label} = isPlain ? noEntry : entries[index]!
    if (hazard) {
      // It is undisturbed where exactly the entries that stood before it still do.
      for (; next < index; next++) if (dropped.has(next)) ahead++
      if (highest > index || ahead !== index) return {ruleId: 'unsafe-move', reason: hazard, index}
    }
    if (index < highest || (labels && labels.get(index) !== label)) isSame = false
    highest = Math.max(highest, index)
    ahead++
  }
  for (const index of dropped.keys()) {
    const {hazard} = entries[index]!
    if (hazard) return {ruleId: 'unsafe-move', reason: hazard, index}
  }
  if (isSame) return undefined
  const ranks = new Map(precedences?.length ? order.map((index, rank) => [index, rank]) : [])
  const upset = precedences?.find(({before, after}) => (ranks.get(before) ?? Infinity) > (ranks.get(after) ?? Infinity))
  return upset ? {ruleId: 'unsafe-move', reason: upset.reason, index: upset.after} : arrangement
}

export function startsWithin({place}: ScopeEntry, lines: ScopeSettings['lines']): boolean {
  return !lines || (!!place && place.line >= lines[0] && place.line <= lines[1])
}

/** The entries that may move, in runs that nothing enters or leaves. */
function findRuns(
  {entries}: Scope,
  {only, pin, partition, lines}: ScopeSettings
): {runs: number[][]; held: Set<number>} {
  const runs: number[][] = [[]]
  const held = new Set<number>()
  entries.forEach((entry, index) => {
    const isWall = entry.hold === 'wall' || (typeof partition === 'object' && matches(partition, entry))
    if (isWall || (partition === true && entry.afterBlank)) runs.push([])
    const stays = isWall || entry.hold || !startsWithin(entry, lines)
    if (stays || (pin && matches(pin, entry)) || (only && !matches(only, entry))) held.add(index)
    else runs.at(-1)!.push(index)
  })
  return {runs, held}
}

function withFallbacksLast(indexes: number[], entries: readonly ScopeEntry[]): number[] {
  const fallbacks = indexes.filter((index) => entries[index]!.isFallback)
  return indexes.filter((index) => !entries[index]!.isFallback).concat(fallbacks.sort((a, b) => a - b))
}
