import {longestIncreasingSubsequence} from '../model/collections.js'
import {belongs, info, quote, warning, type Fix, type Finding} from '../model/messages.js'
import type {Move, Plan} from '../model/plan.js'
import type {ReadScope, Scope} from '../model/scope.js'
import {reportDropped, reportRepeats} from './report-duplicates.js'
import {expectedValue, noteUnread} from './report-values.js'

/** Gives the fix of the finding at an entry of a move. */
export type FixFinder = (move: Move, index: number) => Fix | undefined

/** Whether a scope may get a message even if nothing moves in it. */
export function hasKeysToCheck(scope: Scope): boolean {
  return !!(scope.settings.distinct || expectedValue(scope))
}

/** `toCheck` are the sorted scopes that have keys to check. */
export function reportPlan(plan: Plan, toCheck: readonly ReadScope[], check = false, fixOf?: FixFinder): Finding[] {
  const messages = plan.flatMap((step) =>
    'order' in step ? reportMove(step, check, fixOf) : reportRefusal(step, check)
  )
  return toCheck.length > 0 ? messages.concat(reportRepeats(toCheck, plan), noteUnread(toCheck)) : messages
}

function reportRefusal(step: Exclude<Plan[number], Move>, check: boolean): Finding {
  const {ruleId, reason, index, scope, entries, isPartial, followsHeadings} = step
  const {title, place} = entries[index]!
  if (ruleId === 'missing-column') return warning(ruleId, reason, place)
  if (!isPartial) return warning(ruleId, `These ${scope.kind}s stay as they are: ${reason}`, place)
  const text = `These ${scope.kind}s are not fully sorted, since ${quote(title)} must stay: ${reason}`
  // The sections have moved all the same, so a table of contents is no refusal.
  if (followsHeadings && !check) return info('untidy', text, place)
  return (scope.settings.notesHeldEntries && !check ? info : warning)(ruleId, text, place)
}

/** What a move drops; and in check mode, the fewest entries whose move would restore order. */
function reportMove(move: Move, check: boolean, fixOf?: FixFinder): Finding[] {
  const {scope, entries, order, held, segments = [], strays, dropped, labels, kept, followsHeadings} = move
  const messages = Array.from(dropped.keys(), (index) => reportDropped(move, index, check, fixOf?.(move, index)))
  if (!check) return messages

  const free = held.size > 0 ? order.filter((index) => !held.has(index)) : order
  const staying = longestIncreasingSubsequence(strays ? free.filter((index) => !strays.has(index)) : free)
  const why = followsHeadings
    ? ': a table of contents follows the headings'
    : kept
      ? `: these ${scope.kind}s are kept in ${kept.name}`
      : scope.rule
        ? `, by ${scope.rule.name}`
        : ''
  // An entry has no neighbour in another partition.
  const segmentOf = new Map(
    segments.length > 1 ? segments.flatMap((segment, at) => segment.map((index) => [index, at] as const)) : []
  )
  let neighbour: number | undefined
  let side = 'before'
  free.forEach((index, at) => {
    if (neighbour === undefined || segmentOf.get(neighbour) !== segmentOf.get(index)) {
      let next = at
      while (next < free.length - 1 && !staying.has(free[next]!)) next++
      neighbour = free[next]
      side = 'before'
    }
    const entry = entries[index]!
    const wanted = labels?.get(index)
    let reason: string | undefined
    if (!staying.has(index)) reason = belongs(entry, side, entries[neighbour!]!) + why
    else if (labels && wanted !== entry.label && staying.size === free.length)
      reason = `${quote(entry.title)} should have ${wanted === undefined ? 'no label' : `the label ${quote(wanted)}`}`
    if (staying.has(index)) {
      neighbour = index
      side = 'after'
    }
    if (reason) messages.push(warning('unsorted', reason, entry.place, fixOf?.(move, index)))
  })
  return messages
}
