import type {Arrangement, Plan, Refusal, Refusals, ScopeReader} from '../model/plan.js'
import type {ReadScope, Scope, ScopeEntry} from '../model/scope.js'
import {arrange} from '../order/arrange.js'
import {findColumn} from '../order/columns.js'

/**
 * Decides the order of each scope. An entry is read after its insides are sorted, so inner scopes must come first.
 * `refused` are the scopes whose moves have failed verification, each with its cause.
 */
export function planScopes<S extends Scope, E extends ScopeEntry>(
  scopes: readonly S[],
  read: ScopeReader<S, E>,
  refused: Refusals<unknown>
): Plan<S, E> {
  const plan: Plan<S, E> = []
  for (const scope of scopes) {
    const content = read(scope, plan)
    if (!content) continue
    const {kind, depth, header, settings, joiner, chosenBy} = scope
    const whole = {kind, depth, header, settings, joiner, chosenBy, ...content}
    const outcome = planScope(whole, refused.get(scope))
    const held = outcome && 'ruleId' in outcome ? undefined : findHeldStray(whole)
    const place = {scope, entries: content.entries, kept: content.kept, followsHeadings: !!content.ranks}
    if (held) plan.push(Object.assign(held, place))
    if (outcome) plan.push(Object.assign(outcome, place))
  }
  return plan
}

function planScope(scope: ReadScope, cause: string | undefined): Arrangement | Refusal | undefined {
  const {kind, settings, entries, joiner, fault, gapHazard} = scope
  // A document may have other tables, so only in a text is a missing column worth a warning.
  if (kind === 'block' && findColumn(scope, settings) === -1) return missingColumn(scope)
  if (fault) return {ruleId: 'unsafe-move', ...fault}

  const outcome = arrange(scope)
  if (!outcome && joiner !== undefined)
    return gapHazard
      ? {ruleId: 'unsafe-move', ...gapHazard}
      : {order: [...entries.keys()], held: new Set(), dropped: new Map()}
  if (!outcome || 'ruleId' in outcome) return outcome
  const hazard = cause
    ? {reason: cause, index: outcome.order.find((each, rank) => each !== rank) ?? 0}
    : scope.findHazard?.(outcome)
  return hazard ? {ruleId: 'unsafe-move', ...hazard} : outcome
}

/** Finds an entry that is held against the order: it would move or be crossed if it were free. */
function findHeldStray(scope: ReadScope): Refusal | undefined {
  if (scope.chosenBy === 'evidence' || !scope.entries.some(({holdReason}) => holdReason)) return undefined
  const entries = scope.entries.map((entry) => ({
    ...entry,
    hold: entry.holdReason ? undefined : entry.hold,
    hazard: entry.holdReason
  }))
  const outcome = arrange({...scope, entries, precedences: undefined})
  return outcome && 'ruleId' in outcome && outcome.ruleId === 'unsafe-move' ? {...outcome, isPartial: true} : undefined
}

function missingColumn({header, settings: {column}}: Scope): Refusal {
  const reason = header
    ? `There is no column “${column}” among ${header.map((name) => `“${name}”`).join(', ')}`
    : `The column “${column}” needs a header: set \`skip\``
  return {ruleId: 'missing-column', reason, index: 0}
}
