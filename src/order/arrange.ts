import {getOrCreate} from '../model/collections.js'
import type {Arrangement, Refusal} from '../model/plan.js'
import {startsWithin, type ReadScope, type ScopeEntry} from '../model/scope.js'
import type {OrderSettings, ScopeSettings} from '../model/settings.js'
import {checkConstraints} from './constraints.js'
import {createGrouper, type Grouper} from './groups.js'
import {matches} from './patterns.js'
import {createSorter, type Sorter} from './sorter.js'
import {dropRepeats, identityFor} from './unique.js'

const groupers = new WeakMap<ScopeSettings, Grouper>()

/** Returns the new order, a refusal, or `undefined` if the scope is in order or lacks the column to sort by. */
export function arrange(scope: ReadScope): Arrangement | Refusal | undefined {
  const {entries, settings, details} = scope
  if (scope.ranks) return arrangeByRank(scope, scope.ranks)
  const isLabelled = !!settings.groups && (scope.kind === 'section' || scope.kind === 'block')
  if (entries.length < 2 && !isLabelled) return undefined

  const sorters = new Map<OrderSettings, Sorter | undefined>()
  const sorterFor = (key: OrderSettings): Sorter | undefined =>
    getOrCreate(sorters, key, () => createSorter(scope, key))
  const group = getOrCreate(groupers, settings, () => createGrouper(settings))
  const keySorter = settings.unique ? sorterFor(settings) : undefined
  const identity = keySorter && identityFor(settings, keySorter, details)

  const {runs, held} = findRuns(entries, settings)
  const hasFallbacks = entries.some(({isFallback}) => isFallback)
  let places: number[] | undefined
  const dropped = new Map<number, number>()
  const labels = new Map<number, string>()

  for (const run of runs) {
    let slots = identity ? dropRepeats(run, identity, dropped) : run
    for (const {identity: identityOf, by} of settings.dialect?.unique ?? []) {
      dropRepeats(sorterFor(by)!.sort(slots) as number[], (index) => identityOf(entries[index]!), dropped)
      slots = slots.filter((index) => !dropped.has(index))
    }
    let sorted: number[] = []
    for (const bucket of group(entries, slots)) {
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
  return checkConstraints(scope, {order, held, dropped, labels: isLabelled ? labels : undefined})
}

/** Puts the entries in the order of their ranks. One without a rank stays. */
function arrangeByRank(scope: ReadScope, ranks: ReadonlyArray<number | undefined>): Arrangement | Refusal | undefined {
  const {entries, settings} = scope
  const order = entries.map((_, index) => index)
  const canMove = (index: number): boolean =>
    ranks[index] !== undefined && !entries[index]!.hold && startsWithin(entries[index]!, settings.lines)
  const slots = order.filter(canMove)
  const held = new Set(order.filter((index) => !canMove(index)))
  slots.toSorted((a, b) => ranks[a]! - ranks[b]!).forEach((index, rank) => (order[slots[rank]!] = index))
  return checkConstraints(scope, {order, held, dropped: new Map()})
}

/** The entries that may move, in runs that nothing enters or leaves. */
function findRuns(
  entries: readonly ScopeEntry[],
  {only, pin, partition, lines}: ScopeSettings
): {runs: number[][]; held: Set<number>} {
  const runs: number[][] = [[]]
  const held = new Set<number>()
  entries.forEach((entry, index) => {
    const isBarrier = entry.hold === 'barrier' || (typeof partition === 'object' && matches(partition, entry))
    if (isBarrier || (partition === true && entry.afterBlank)) runs.push([])
    const stays = isBarrier || entry.hold || !startsWithin(entry, lines)
    if (stays || (pin && matches(pin, entry)) || (only && !matches(only, entry))) held.add(index)
    else runs.at(-1)!.push(index)
  })
  return {runs, held}
}

function withFallbacksLast(indexes: number[], entries: readonly ScopeEntry[]): number[] {
  const fallbacks = indexes.filter((index) => entries[index]!.isFallback)
  return indexes.filter((index) => !entries[index]!.isFallback).concat(fallbacks.sort((a, b) => a - b))
}
