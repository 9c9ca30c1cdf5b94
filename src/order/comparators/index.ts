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
  /** If `target: kept` looks for this order: its names, and a quick test that nearly every value passes. */
  kept?: {
    /** Of orders that fit equally well, the one with the lowest number is named. */
    priority: number
    name: string
    rising: string
    falling: string
    sign?: RegExp
  }
}

export const comparatorOptions = ['dateOrder', 'seed', 'traversal', 'referrer', 'collator', 'alphabet'] as const

/** `5 MB`, `2024`, `9:30`, `5 min` and `1.2` */
const sizeSign = /\d ?(?:[kmgtp]i?)?(?:b|bits?|bytes?)\b|\d[kmg]\b/i
const dateSign = /\p{Nd}{4}|\d[./-]\d+[./-]\d/u
const timeSign = /\d[:h]\d\d|\d ?[ap]\.?m\b/i
const durationSign = /\d ?(?:[nµum]?s|m|h|d|w|y)\b|\d ?(?:sec|min|hour|hr|day|week|month|year)/i
const versionSign = /\d\.\d|v\d/i

export const comparators: Readonly<Record<ComparatorName, BuiltInComparator>> = {
  natural: {rank: byNaturalOrder, options: ['collator', 'alphabet']},
  alphabetical: {rank: byAlphabet, options: ['collator', 'alphabet']},
  codepoint: {rank: byCodePoint, options: ['alphabet']},
  lowercase: {rank: byLowerCase, options: ['alphabet']},
  auto: {rank: byDetectedKind((name) => comparators[name].rank), options: ['dateOrder', 'collator', 'alphabet']},
  number: {
    rank: byNumber,
    valueName: 'number',
    kept: {priority: 1, name: 'number order', rising: 'smallest', falling: 'largest'}
  },
  price: {rank: byPrice, valueName: 'price'},
  size: {
    rank: bySize,
    valueName: 'size',
    kept: {priority: 4, name: 'order of size', rising: 'smallest', falling: 'largest', sign: sizeSign}
  },
  date: {
    rank: byDate,
    options: ['dateOrder'],
    valueName: 'date',
    kept: {priority: 3, name: 'date order', rising: 'oldest', falling: 'newest', sign: dateSign}
  },
  time: {
    rank: byTime,
    valueName: 'time of day',
    kept: {priority: 6, name: 'order of time', rising: 'earliest', falling: 'latest', sign: timeSign}
  },
  duration: {
    rank: byDuration,
    valueName: 'duration',
    kept: {priority: 5, name: 'order of duration', rising: 'shortest', falling: 'longest', sign: durationSign}
  },
  month: {rank: byMonth, valueName: 'month'},
  weekday: {rank: byWeekday, valueName: 'weekday'},
  semver: {
    rank: bySemver,
    valueName: 'version',
    kept: {priority: 2, name: 'version order', rising: 'oldest', falling: 'newest', sign: versionSign}
  },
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
