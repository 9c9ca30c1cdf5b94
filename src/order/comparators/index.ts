import type {ComparatorName} from '../../model/options.js'
import type {Ranker} from '../../model/ranking.js'
import type {KeySettings} from '../../model/settings.js'
import {byMonth, byWeekday} from './calendar.js'
import {byFunction} from './custom.js'
import {byDate} from './date.js'
import {byJavaFields, byJavaMethods} from './java.js'
import {byAlphabet, byCodePoint, byLowerCase, byNature} from './letters.js'
import {byNumber, byPrice} from './number.js'
import {byReference} from './reference.js'
import {bySemver} from './semver.js'
import {asWritten, atRandom, byChecked, byLength, byListedOrder} from './simple.js'

export const comparators: Readonly<Record<ComparatorName, Ranker>> = {
  natural: byNature,
  alphabetical: byAlphabet,
  codepoint: byCodePoint,
  lowercase: byLowerCase,
  number: byNumber,
  price: byPrice,
  date: byDate,
  month: byMonth,
  weekday: byWeekday,
  semver: bySemver,
  length: byLength,
  checked: byChecked,
  random: atRandom,
  none: asWritten,
  reference: byReference,
  'java-fields': byJavaFields,
  'java-methods': byJavaMethods
}

export function rankerFor({by = 'natural', comparators: custom, order, dialect}: KeySettings): Ranker {
  if (dialect?.key) return dialect.key.rank
  if (order) return byListedOrder
  if (typeof by === 'function') return byFunction(by)
  return custom && Object.hasOwn(custom, by) ? byFunction(custom[by]!) : comparators[by as ComparatorName]
}
