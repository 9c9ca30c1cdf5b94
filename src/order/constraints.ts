import type {Arrangement, Refusal} from '../model/plan.js'
import type {ScopeContent, ScopeEntry} from '../model/scope.js'

const noEntry: Partial<ScopeEntry> = {}

/** Returns `undefined` if nothing changes, and a refusal if a hazard moves or a precedence is broken. */
export function checkConstraints(
  {entries, precedences}: ScopeContent,
  arrangement: Arrangement
): Arrangement | Refusal | undefined {
  const {order, dropped, labels} = arrangement
  // Reading the entries in their new order is slow, and seldom needed.
  const canSkipEntries = !labels && !entries.some(({hazard}) => hazard)
  let highest = -1
  let isSame = dropped.size === 0
  let countBefore = 0
  let next = 0
  for (const index of order) {
    const {hazard, label} = canSkipEntries ? noEntry : entries[index]!
    if (hazard) {
      // The entry has not moved if exactly the same entries still stand before it.
      for (; next < index; next++) if (dropped.has(next)) countBefore++
      if (highest > index || countBefore !== index) return {ruleId: 'unsafe-move', reason: hazard, index}
    }
    if (index < highest || (labels && labels.get(index) !== label)) isSame = false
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
