import type {Comparator, ComparatorName, Entry} from '../../model/options.js'
import type {Ranker} from '../../model/scope.js'
import type {KeySettings} from '../../model/settings.js'
import {byDetectedKind} from './auto.js'
import {byMonth, byWeekday} from './calendar.js'
import {byDate} from './date.js'
import {byDuration} from './duration.js'
import {byJavaFields, byJavaMethods} from './java-members.js'
import {byAlphabet, byCodePoint, byLowerCase, byNaturalOrder} from './letters.js'
import {byNumber, byPrice} from './number.js'
import {byReference} from './reference.js'
import {bySemver} from './semver.js'
import {asWritten, atRandom, byChecked, byDone, byLength, byListedOrder} from './simple-comparators.js'
import {bySize} from './size.js'
import {byTime} from './time.js'

/** All that is known of a built-in comparator. */
interface BuiltInComparator {
  rank: Ranker
  /** The options that mean nothing to the comparators without them. */
  options?: ReadonlyArray<(typeof comparatorOptions)[number]>
  /** What it looks for in a key, if a key can lack that. */
  valueName?: string
  /** Whether it is usual that most entries lack that. */
  isOftenAbsent?: boolean
}

export const comparatorOptions = ['dateOrder', 'seed', 'traversal', 'referrer', 'collator', 'alphabet'] as const

export const comparators: Readonly<Record<ComparatorName, BuiltInComparator>> = {
  natural: {rank: byNaturalOrder, options: ['collator', 'alphabet']},
  alphabetical: {rank: byAlphabet, options: ['collator', 'alphabet']},
  codepoint: {rank: byCodePoint, options: ['alphabet']},
  lowercase: {rank: byLowerCase, options: ['alphabet']},
  auto: {rank: byDetectedKind((name) => comparators[name].rank), options: ['dateOrder', 'collator', 'alphabet']},
  number: {rank: byNumber, valueName: 'number'},
  price: {rank: byPrice, valueName: 'price'},
  size: {rank: bySize, valueName: 'size'},
  date: {rank: byDate, options: ['dateOrder'], valueName: 'date'},
  time: {rank: byTime, valueName: 'time of day'},
  duration: {rank: byDuration, valueName: 'duration'},
  month: {rank: byMonth, valueName: 'month'},
  weekday: {rank: byWeekday, valueName: 'weekday'},
  semver: {rank: bySemver, valueName: 'version'},
  length: {rank: byLength},
  checked: {rank: byChecked, valueName: 'check box', isOftenAbsent: true},
  done: {rank: byDone},
  random: {rank: atRandom, options: ['seed']},
  none: {rank: asWritten},
  reference: {rank: byReference, options: ['traversal', 'referrer']},
  'java-fields': {rank: byJavaFields, options: ['collator']},
  'java-methods': {rank: byJavaMethods, options: ['collator']}
}

/** Returns `undefined` for a custom comparator. */
export function builtInComparator(by: KeySettings['by']): BuiltInComparator | undefined {
  return typeof by === 'string' && Object.hasOwn(comparators, by) ? comparators[by as ComparatorName] : undefined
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

export function rankerFor({by = 'natural', comparators: custom, order, toolRules}: KeySettings): Ranker {
  if (toolRules?.key) return toolRules.key.rank
  if (order) return byListedOrder
  if (typeof by === 'function') return byFunction(by)
  return custom && Object.hasOwn(custom, by) ? byFunction(custom[by]!) : builtInComparator(by)!.rank
}
