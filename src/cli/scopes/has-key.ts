import type {CheckedScope} from '../../model/plan.js'
import type {KeySettings} from '../../model/settings.js'
import {createSorter} from '../../order/sorter.js'

/** The comparators that need a value in the key, and what each looks for. */
export const valueNames: ReadonlyMap<unknown, string> = new Map([
  ['number', 'number'],
  ['price', 'price'],
  ['size', 'size'],
  ['date', 'date'],
  ['time', 'time of day'],
  ['duration', 'duration'],
  ['month', 'month'],
  ['weekday', 'weekday'],
  ['semver', 'version'],
  ['checked', 'check box']
])

const sampleSize = 4

/** Whether any entry of a scope has the first key that some settings name. */
export function hasKey(checked: CheckedScope, settings: KeySettings): boolean {
  const {by, order, match, column, key, dialect} = settings
  const needsValue = valueNames.has(by)
  if (dialect?.key || !(needsValue || order || match || column !== undefined || key === 'url')) return true
  const scope = {...checked.scope, entries: checked.entries, details: checked.details()}
  const first = {...settings, by: needsValue ? by : 'none', thenBy: undefined}
  const isAmongFirst = (count: number): boolean => {
    const entries = scope.entries.slice(0, count)
    const sorter = createSorter({...scope, entries}, first)
    return !!sorter && entries.some((_, index) => sorter.has(index))
  }
  // The first few entries nearly always tell, so the keys are not all read again.
  return isAmongFirst(sampleSize) || (scope.entries.length > sampleSize && isAmongFirst(Infinity))
}
