import {info, type Finding} from '../../model/messages.js'
import type {CheckedScope} from '../../model/plan.js'
import type {Scope} from '../../model/scope.js'
import type {KeySettings} from '../../model/settings.js'
import {tryTo} from '../../model/try-to.js'
import {findColumn} from '../../order/columns.js'
import {builtInComparator} from '../../order/comparators/index.js'
import {matches} from '../../order/patterns.js'
import {findSegments} from '../../order/segments.js'
import {createSorter} from '../../order/sorter.js'
import {expectedValue, findUnread, suggestAuto, toReadScope} from '../../plan/report-values.js'

export type SkipReason =
  | NonNullable<Scope['skippedBy']>
  | 'one-entry'
  | 'not-kept'
  | 'left-out'
  | 'untidy'
  | 'held'
  | 'no-column'
  | 'no-key'
  | 'few-keys'
  | 'nothing-new'

/** What became of a scope. One in which nothing was compared is `skipped`, and not in order. */
export interface ScopeOutcome extends CheckedScope {
  reason?: SkipReason
}

export function toOutcome(checked: CheckedScope): ScopeOutcome {
  // A marker's pattern may reach its limit of steps here. That must not fail a file that was sorted.
  const reason = tryTo(() => findSkipReason(checked))
  return reason ? {reason, ...checked, status: 'skipped'} : checked
}

function findSkipReason(checked: CheckedScope): SkipReason | undefined {
  const {scope, entries, status, kept, followsHeadings} = checked
  if (status === 'unsorted' || status === 'refused') return undefined
  if (entries.length < 2) return 'one-entry'
  if (status === 'skipped')
    return scope.skippedBy ?? (checked.leftOut ? 'left-out' : checked.untidy ? 'untidy' : 'not-kept')
  if (entries.every(({isOld}) => isOld)) return 'nothing-new'
  if (followsHeadings || kept) return undefined

  const {settings} = scope
  const {first = [], last = [], groups, unique} = settings
  if (findSegments(entries, settings).segments.every((segment) => segment.length < 2)) return 'held'
  if (groups) return undefined
  if (findColumn(scope, settings) === -1) return 'no-column'
  const isCompared =
    unique ||
    [settings, ...(settings.thenBy ?? [])].some((key) => hasKey(checked, key)) ||
    [...first, ...last].some((matcher) => entries.some((entry) => matches(matcher, entry)))
  return !isCompared ? 'no-key' : expectedValue(scope) && findUnread(toReadScope(checked)) ? 'few-keys' : undefined
}

/** The notes on a scope that only the command and the playground give. */
export function noteScope(checked: CheckedScope): Finding[] {
  return noteUntidy(checked).concat(suggestAuto(checked))
}

function noteUntidy({scope, entries, untidy, kept}: CheckedScope): Finding[] {
  if (!untidy || entries.every(({isOld}) => isOld)) return []
  const count = `${untidy.strays} of ${entries.length}`
  const reason = kept
    ? `These ${scope.kind}s are kept in ${untidy.name}, but ${count} stray together, and may be a group; not checked`
    : `These ${scope.kind}s look kept in ${untidy.name}, but ${count} stray; not checked`
  return [info('untidy', reason, entries[0]!.place)]
}

const sampleSize = 4

/** Whether any entry of a scope has the first key that some settings name. */
export function hasKey(checked: CheckedScope, settings: KeySettings): boolean {
  const {by, order, match, column, key, toolRules} = settings
  const needsValue = builtInComparator(by)?.valueName
  if (toolRules?.key || !(needsValue || order || match || column !== undefined || key === 'url')) return true
  const scope = toReadScope(checked)
  const first = {...settings, by: needsValue ? by : 'none', thenBy: undefined}
  const isAmongFirst = (count: number): boolean => {
    const entries = scope.entries.slice(0, count)
    const sorter = createSorter({...scope, entries}, first)
    return !!sorter && entries.some((_, index) => sorter.has(index))
  }
  // The first few entries nearly always tell, so the keys are not all read again.
  return isAmongFirst(sampleSize) || (scope.entries.length > sampleSize && isAmongFirst(Infinity))
}
