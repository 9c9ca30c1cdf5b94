import {once} from '../../model/collections.js'
import {quote} from '../../model/messages.js'
import type {Ranker, Ranking} from '../../model/scope.js'
import type {KeySettings} from '../../model/settings.js'
import {oncePerLocale, rankNumbers} from '../ranking.js'
import {calendarText, monthNames, readEarliest, weekdayNames, type CalendarNames} from './calendar.js'
import {datePatternsFor, rangeStartsFor} from './date-forms.js'
import {readTimeAfterDate, readTimeBeforeDate, showsOffset} from './date-times.js'

/** A date's time if the day comes first, and if the month does. They differ only for dates such as 01/02/2024. */
interface FoundDate {
  dmy: number | undefined
  mdy: number | undefined
  start: number
  isYear: boolean
}

/** The parts of a date, as the groups of a pattern name them. */
type DateParts = Record<string, string | undefined>

function timeOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined
}

/** The year, month and day. A date without a year falls in year 0, a leap year, ahead of all others. */
function numbersOf(parts: DateParts, order: 'dmy' | 'mdy', {numbers}: CalendarNames): [number, number, number] {
  const {year = 0, negative, short, name, period = parts.quarter, month = 1, day = 1, one, two} = parts
  const inYear = short ? Number(short) + (Number(short) < 69 ? 2000 : 1900) : Number(negative ? `-${negative}` : year)
  if (one) return order === 'dmy' ? [inYear, Number(two), Number(one)] : [inYear, Number(one), Number(two)]
  if (parts.week) {
    // The first week is the one with 4 January.
    const fourth = new Date(timeOf(inYear, 1, 4)!)
    fourth.setUTCDate(4 - (fourth.getUTCDay() || 7) + 7 * (Number(parts.week) - 1) + Number(parts.weekday ?? 1))
    return [fourth.getUTCFullYear(), fourth.getUTCMonth() + 1, fourth.getUTCDate()]
  }
  if (period) return [inYear, (Number(/\d/.exec(period)) - 1) * (period[0] === 'h' ? 6 : 3) + 1, 1]
  return [inYear, name ? numbers.get(name)! + 1 : Number(month), Number(day)]
}

interface DatePatterns {
  names: CalendarNames
  /** The forms that may match a text. Those with a month's name are slow to compile. */
  tiersFor(text: string): RegExp[][]
  rangeStarts(): RegExp[]
  openingWeekday(): RegExp
  /** Whether the scope's times have offsets from UTC. */
  hasOffsets?: boolean
}

/** The start of the range that a date ends, if the two are written alike. */
function findRangeStart(
  {input, index, groups: end}: RegExpExecArray,
  patterns: DatePatterns
): RegExpExecArray | undefined {
  const before = input.slice(Math.max(0, index - 50), index)
  if (end!.separator ? !end!.one : !end!.name) return undefined
  if (!/[\p{L}\d].?(?: ?[-—~〜&/]| [\p{L}/]{1,7} )/u.test(before)) return undefined
  for (const pattern of patterns.rangeStarts()) {
    const found = pattern.exec(before)
    const {name, day, one} = found?.groups ?? {}
    if (found && (name ? end!.name && !day === !end!.day : one ? end!.one : (end!.day ?? end!.one)))
      return Object.assign(found, {index: index - found[0].length})
  }
  return undefined
}

function readMatch(found: RegExpExecArray, patterns: DatePatterns): FoundDate | undefined {
  const parts: DateParts = found.groups!
  const after = found.input.slice(found.index + found[0].length, found.index + found[0].length + 50)
  const time =
    readTimeAfterDate(parts.digits ? `t${parts.digits}` : (parts.time ?? '') + after, !!patterns.hasOffsets) ??
    readTimeBeforeDate(found.input.slice(Math.max(0, found.index - 20), found.index)) ??
    0
  const rangeStart = findRangeStart(found, patterns)
  const read = (order: 'dmy' | 'mdy'): number | undefined => {
    const [year, month, day] = numbersOf(parts, order, patterns.names)
    const end = timeOf(year, month, day)
    if (end === undefined) return undefined
    if (!rangeStart) return end + time
    const [, firstMonth, firstDay] = numbersOf({month: String(month), ...rangeStart.groups}, order, patterns.names)
    // `Dec 29 - Jan 2, 2025` starts in 2024.
    const first = timeOf(year - Number(firstMonth > month && year > 0), firstMonth, firstDay)
    const isRange = first !== undefined && (first < end || year === 0) && (firstMonth !== month || firstDay < day)
    return (isRange ? first : end) + time
  }
  const dmy = read('dmy')
  const mdy = parts.one ? read('mdy') : dmy
  const isYear = !(parts.month ?? parts.name ?? parts.one ?? parts.period ?? parts.quarter ?? parts.week)
  return (dmy ?? mdy) === undefined ? undefined : {dmy, mdy, start: (rangeStart ?? found).index, isYear}
}

const patternsFor = oncePerLocale((settings): DatePatterns => {
  const names = monthNames(settings)
  const tiers = datePatternsFor(names).map((forms) => forms.map((form) => new RegExp(form, 'gu')))
  const withoutNames = tiers.map((forms) => forms.filter(({source}) => !source.includes('<name>')))
  return {
    names,
    tiersFor: (text) => (names.pattern.test(text) ? tiers : withoutNames),
    rangeStarts: once(() => rangeStartsFor(names, weekdayNames(settings)).map((form) => new RegExp(form, 'u'))),
    openingWeekday: once(() => new RegExp(String.raw`^(?:${weekdayNames(settings).pattern.source})\.?,? `, 'u'))
  }
})

/** The first date in a `calendarText`. A part of a date counts only where there is no fuller one. */
function findDate(text: string, patterns: DatePatterns): FoundDate | undefined {
  for (const forms of patterns.tiersFor(text)) {
    const date = readEarliest(text, forms, (found) => readMatch(found, patterns))
    if (date) return date
  }
  return undefined
}

/** Whether each text opens with a date, after any weekday, and not all are mere years. */
export function areDates(texts: readonly string[], settings: KeySettings): boolean {
  const patterns = patternsFor(settings)
  let hasMonth = false
  const opensWithDate = (text: string): boolean => {
    const date = findDate(calendarText(text).replace(patterns.openingWeekday(), ''), patterns)
    hasMonth ||= !date?.isYear
    return date?.start === 0
  }
  return texts.every(opensWithDate) && hasMonth
}

/** `5 janvier 2024` or `janvier 2024`, of which only the year is read without that `locale`. */
const unknownMonth = /(?<![\d.])\d{1,2}(?:er|\.)? (?:de )?\p{L}{3,}\.?,? (?:de )?\d{4}|^\p{L}{3,}\.? (?:de )?\d{4}$/u

export const byDate: Ranker = (keys, settings) => {
  // After a link, the `2` of "2 - 6 June" is no part of a name.
  const texts = keys.map(({title, text}) =>
    calendarText(
      /^ \d\d? [-–—&] /.test(text.slice(title.length)) && text.startsWith(title)
        ? `${title},${text.slice(title.length)}`
        : text
    )
  )
  const patterns = {...patternsFor(settings), hasOffsets: texts.some(showsOffset)}
  const dates = texts.map((text) => findDate(text, patterns))
  const read = (order: 'dmy' | 'mdy'): Ranking => ({
    ...rankNumbers(dates.map((date) => date?.[order] ?? date?.dmy ?? date?.mdy)),
    isPartlyRead: (index) => !!dates[index]?.isYear && unknownMonth.test(keys[index]!.text)
  })
  if (settings.dateOrder) return read(settings.dateOrder)

  const isDayFirst = dates.some((date) => date && date.mdy === undefined)
  const isMonthFirst = dates.some((date) => date && date.dmy === undefined)
  const index = dates.findIndex((date) => date?.dmy !== undefined && date.mdy !== undefined && date.dmy !== date.mdy)
  if (isDayFirst !== isMonthFirst || index === -1) return read(isMonthFirst ? 'mdy' : 'dmy')

  const reason = `the date in ${quote(keys[index]!.text)} can be read in two ways. Set \`dateOrder\` to dmy or mdy`
  return {...read('dmy'), otherReadings: [{ruleId: 'ambiguous-date', reason, index, ranking: read('mdy')}]}
}
