import type {Comparator, ComparatorName, Entry} from '../../model/options.js'
import type {Ranker} from '../../model/ranking.js'
import type {KeySettings} from '../../model/settings.js'
import {byMonth, byWeekday} from './calendar.js'
import {byDate} from './date.js'
import {byDuration} from './duration.js'
import {byJavaFields, byJavaMethods} from './java-members.js'
import {asWritten, atRandom, byChecked, byLength, byListedOrder} from './length-checked-random.js'
import {byAlphabet, byCodePoint, byLowerCase, byNaturalOrder} from './letters.js'
import {byNumber, byPrice} from './number.js'
import {byReference} from './reference.js'
import {bySemver} from './semver.js'
import {bySize} from './size.js'
import {byTime} from './time.js'

export const comparators: Readonly<Record<ComparatorName, Ranker>> = {
  natural: byNaturalOrder,
  alphabetical: byAlphabet,
  codepoint: byCodePoint,
  lowercase: byLowerCase,
  number: byNumber,
  price: byPrice,
  size: bySize,
  date: byDate,
  time: byTime,
  duration: byDuration,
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

function byFunction(comparator: Comparator): Ranker {
  return (keys, _, {kind, depth, entries}) => {
    // Copies, so that a comparator that writes to an entry damages nothing of ours.
    const views = entries.map(({title, text, node}, index): Entry => {
      return {kind, title, text, key: keys[index]!.text, index, depth, ...(node && {node})}
    })
    return {has: () => true, compare: (a, b) => Number(comparator(views[a]!, views[b]!)) || 0}
  }
}

export function rankerFor({by = 'natural', comparators: custom, order, dialect}: KeySettings): Ranker {
  if (dialect?.key) return dialect.key.rank
  if (order) return byListedOrder
  if (typeof by === 'function') return byFunction(by)
  return custom && Object.hasOwn(custom, by) ? byFunction(custom[by]!) : comparators[by as ComparatorName]
}
