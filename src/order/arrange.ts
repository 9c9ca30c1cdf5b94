import {memoize, onceEach} from '../model/collections.js'
import type {Arrangement, Refusal} from '../model/plan.js'
import type {ReadScope, ScopeContent} from '../model/scope.js'
import type {OrderSettings} from '../model/settings.js'
import {createGrouper} from './groups.js'
import {findStaying, placeAmong} from './ranks.js'
import {findSegments} from './segments.js'
import {createSorter} from './sorter.js'
import {dropRepeats, findDiffering, identityFor} from './unique.js'

const grouperFor = onceEach(createGrouper)

/** Returns the new order, a refusal, or `undefined` if the scope is in order or lacks the column to sort by. */
export function arrange(scope: ReadScope): Arrangement | Refusal | undefined {
  const {entries, settings, details, kept} = scope
  const ranks = scope.ranks ?? kept?.ranks
  const hasOld = entries.some(({isOld}) => isOld)
  // Labels would move with the first entry of each group, and so change more than a few entries' places.
  const isLabelled = !!settings.groups && !ranks && !hasOld && (scope.kind === 'section' || scope.kind === 'block')
  if ((entries.length < 2 && !isLabelled) || entries.every(({isOld}) => isOld)) return undefined

  const sorterFor = memoize((key: OrderSettings) => createSorter(scope, key))
  const group = grouperFor(settings)
  const keySorter = settings.unique && settings.unique !== 'merge' && !scope.ranks ? sorterFor(settings) : undefined
  const identity = keySorter && identityFor(scope, keySorter)

  const {segments, held} = findSegments(entries, scope.ranks ? {lines: settings.lines} : settings, scope.ranks)
  const hasFallbacks = entries.some(({isFallback}) => isFallback)
  const fallbackRank = (index: number): number => (entries[index]!.isFallback ? index : -1)
  let places: number[] | undefined
  const dropped = new Map<number, number>()
  const labels = isLabelled ? new Map<number, string>() : undefined
  const mayMove = (index: number): boolean =>
    !entries[index]!.isOld && (!!scope.ranks || !kept || kept.strays.has(index))
  const movesOnlyStrays = hasOld || !!kept
  const sortedRanks = new Array<number>(movesOnlyStrays ? entries.length : 0)
  const strays = movesOnlyStrays || scope.chosenBy === 'rule' ? new Set<number>() : undefined

  for (const segment of segments) {
    let slots = identity ? dropRepeats(segment, identity, dropped, entries) : segment
    for (const {identity: identityOf, by} of settings.toolRules?.unique ?? []) {
      dropRepeats(sorterFor(by)!.sort(slots) as number[], (index) => identityOf(entries[index]!), dropped, entries)
      slots = slots.filter((index) => !dropped.has(index))
    }
    let sorted = ranks ? slots.toSorted((a, b) => ranks[a]! - ranks[b]!) : []
    for (const bucket of ranks ? [] : group(entries, slots)) {
      const result = sorterFor(bucket.settings)?.sort(bucket.indexes)
      if (!Array.isArray(result)) return result
      if (bucket.label) labels?.set(result[0]!, bucket.label)
      sorted = sorted.length > 0 ? sorted.concat(result) : result
    }
    if (hasFallbacks) sorted.sort((a, b) => fallbackRank(a) - fallbackRank(b))
    if (movesOnlyStrays) {
      sorted.forEach((index, rank) => (sortedRanks[index] = rank))
      const {order, passed} = placeAmong(slots, sortedRanks, mayMove)
      for (const index of passed) strays!.add(index)
      sorted = order
    } else if (strays) {
      const staying = findStaying(sorted)
      for (const index of sorted) if (!staying.has(index)) strays.add(index)
    }
    const all = (places ??= slots.length === entries.length ? sorted : entries.map((_, index) => index))
    if (all !== sorted) slots.forEach((slot, rank) => (all[slot] = sorted[rank]!))
  }

  const order = dropped.size > 0 ? places!.filter((_, slot) => !dropped.has(slot)) : places!
  if (labels) for (const index of held) if (entries[index]!.label) labels.set(index, entries[index]!.label!)
  const differing = dropped.size > 0 ? findDiffering(dropped, details) : undefined
  return checkConstraints(scope, {order, held, segments, strays, dropped, differing, labels})
}

/** Returns `undefined` if nothing changes, and a refusal if a hazard moves or a precedence is broken. */
function checkConstraints(
  {entries, precedences}: ScopeContent,
  arrangement: Arrangement
): Arrangement | Refusal | undefined {
  const {order, dropped, labels} = arrangement
  // Reading the entries in their new order is slow, and seldom needed.
  const hasHazards = entries.some(({hazard}) => hazard)
  let highest = -1
  let isSame = dropped.size === 0
  let countBefore = 0
  let next = 0
  for (const index of order) {
    const hazard = hasHazards && entries[index]!.hazard
    if (hazard) {
      // The entry has not moved if exactly the same entries still stand before it.
      for (; next < index; next++) if (dropped.has(next)) countBefore++
      if (highest > index || countBefore !== index) return {ruleId: 'unsafe-move', reason: hazard, index}
    }
    if (index < highest || (labels && labels.get(index) !== entries[index]!.label)) isSame = false
    highest = Math.max(highest, index)
    countBefore++
  }
  for (const index of dropped.keys()) {
    const {hazard} = entries[index]!
    if (hazard) return {ruleId: 'unsafe-move', reason: hazard, index}
  }
  if (isSame) return undefined
  const ranks = new Map(precedences?.length ? order.map((index, rank) => [index, rank]) : [])
  const rankOf = (index: number): number => ranks.get(index) ?? Infinity
  const violated = precedences?.find(({before, after}) => rankOf(before) > rankOf(after))
  return violated ? {ruleId: 'unsafe-move', reason: violated.reason, index: violated.after} : arrangement
}
