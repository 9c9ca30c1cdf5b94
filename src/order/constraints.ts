import type {Arrangement, Refusal} from '../model/plan.js'
import type {ScopeContent, ScopeEntry} from '../model/scope.js'

const noEntry: Partial<ScopeEntry> = {}

/** Drops an arrangement that changes nothing, and refuses one that disturbs a hazard or a precedence. */
export function checkConstraints(
  {entries, precedences}: ScopeContent,
  arrangement: Arrangement
): Arrangement | Refusal | undefined {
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
