import {asciiDigits, escapeRegExp} from '../../model/normalize.js'
import type {Ranker} from '../../model/scope.js'
import type {KeySettings} from '../../model/settings.js'
import {localesOf, oncePerLocale, rankNumbers} from '../ranking.js'

/** The names of months or weekdays in some languages. */
export interface CalendarNames {
  /** From 0: January, Monday. */
  numbers: ReadonlyMap<string, number>
  /** Finds one of them as a whole word in `calendarText`. */
  pattern: RegExp
}

/** The form of a text in which names and dates are looked for. */
export function calendarText(text: string): string {
  return asciiDigits(text).toLowerCase().replaceAll('i\u0307', 'i')
}

/** Reads the earliest match of some global patterns that `read` accepts. Of two at one place, the first pattern's counts. */
export function readEarliest<T>(
  text: string,
  patterns: readonly RegExp[],
  read: (found: RegExpExecArray) => T | undefined
): T | undefined {
  let earliest: T | undefined
  let start = Infinity
  for (const pattern of patterns) {
    if (start === 0) break
    pattern.lastIndex = 0
    for (let found; (found = pattern.exec(text)) && found.index < start;) {
      const value = read(found)
      if (value === undefined) continue
      earliest = value
      start = found.index
    }
  }
  return earliest
}

/** Scripts that put no spaces between words. */
const unspaced = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Thai}]/u

type NamesFor = (settings: KeySettings) => CalendarNames

export const monthNames = calendarNames('month', {sept: 8})
export const weekdayNames = calendarNames('weekday', {tues: 1, weds: 2, thur: 3, thurs: 3})

/** `abbreviations` are the usual English ones that `Intl` does not give. */
function calendarNames(unit: 'month' | 'weekday', abbreviations: Record<string, number>): NamesFor {
  return oncePerLocale((settings) => {
    const numbers = new Map(Object.entries(abbreviations))
    // The first locale is written last, and so wins where two share a name.
    for (const locale of localesOf(settings).reverse()) {
      for (const [name, number] of listNames(unit, locale)) numbers.set(calendarText(name).replace(/\.$/, ''), number)
    }
    const names = [...numbers.keys()].filter((name) => !/^\d+$/.test(name)).sort((a, b) => b.length - a.length)
    const isUnspaced = (name: string): boolean => name.length > 1 && unspaced.test(name)
    const anyOf = (some: string[]): string => `(?:${some.map(escapeRegExp).join('|') || '(?!)'})`
    // A class of letters is slow to compile, so all names share one.
    const alternatives = [
      String.raw`(?<!\d)${anyOf(names.filter(isUnspaced))}`,
      String.raw`(?<![\p{L}\p{M}])${anyOf(names.filter((name) => !isUnspaced(name)))}(?![\p{L}\p{M}])`
    ]
    return {numbers, pattern: new RegExp(alternatives.join('|'), 'u')}
  })
}

function* listNames(unit: 'month' | 'weekday', locale: string): Generator<[string, number]> {
  for (const width of ['short', 'long'] as const) {
    const options = {[unit]: width, timeZone: 'UTC', calendar: 'gregory'}
    // Many languages decline a month's name when a day stands beside it.
    const alone = new Intl.DateTimeFormat([locale, 'en'], options)
    const dated = new Intl.DateTimeFormat([locale, 'en'], {...options, day: 'numeric'})
    for (let number = 0; number < (unit === 'month' ? 12 : 7); number++) {
      // 1 January 2024 was a Monday.
      const date = unit === 'month' ? Date.UTC(2024, number, 1) : Date.UTC(2024, 0, 1 + number)
      yield [alone.format(date), number]
      for (const part of dated.formatToParts(date)) if (part.type === unit) yield [part.value, number]
    }
  }
}

function byName(namesFor: NamesFor): Ranker {
  return (keys, settings) => {
    const {numbers, pattern} = namesFor(settings)
    return rankNumbers(keys.map(({text}) => numbers.get(pattern.exec(calendarText(text))?.[0] ?? '')))
  }
}

export const byMonth = byName(monthNames)
export const byWeekday = byName(weekdayNames)
