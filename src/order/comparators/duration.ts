import {numbersByName, sum} from '../../model/collections.js'
import {findNumbersAndFractions, mapAmount, rankAmounts, type Amount} from './amounts.js'

const [second, minute, hour, day] = [1e9, 60e9, 3600e9, 86400e9]
const year = 365.25 * day

/** Each unit in nanoseconds, with its names. */
const units = numbersByName({
  1: 'ns nsec nsecs nanosecond nanoseconds',
  1e3: 'us µs μs usec usecs microsecond microseconds',
  1e6: 'ms msec msecs millisecond milliseconds',
  [second]: 's sec secs second seconds',
  [minute]: 'm mn mns min mins minute minutes',
  [hour]: 'h hr hrs hour hours',
  [day]: 'd day days',
  [7 * day]: 'w wk wks week weeks',
  [year / 12]: 'mo mos mth mths month months',
  [year]: 'y yr yrs year years'
})

const isoPart = (letter: string): string => String.raw`(?:(\d{1,15}(?:[.,]\d{1,9})?)${letter})?`
/** `PT90M`, `P1Y2M3DT4H` */
const iso = new RegExp(
  String.raw`\bP(?=T?\d)${[...'YMWD'].map(isoPart).join('')}(?:T${[...'HMS'].map(isoPart).join('')})?\b`
)
const isoUnits = [year, year / 12, 7 * day, day, hour, minute, second]
/** `1:05:00`, `3:45.5`, `1:30 h`, with days `2.03:00:00` or `2-03:00:00`; but not the time of day `1:30 pm` */
const clock =
  /(?<![\d:])(?:(?<!\d[./-])(\d+)[.-](?=\d\d:\d\d:))?(?:(\d+):(?=\d\d:))?(\d+):([0-5]\d(?:\.\d+)?)(?![\d:]| ?[ap]\.?m\b)( ?(?:h|hrs?|hours?)\b)?/i
/** What may stand between the parts of `1 hour, 5 min and 3s`. */
const joiner = /^\.?,? ?(?:and )?$/i

function amountAt({0: written, index}: RegExpExecArray, value: number): Amount {
  return {start: index, end: index + written.length, point: value, comma: value}
}

function findIso(text: string): Amount | undefined {
  const found = iso.exec(text)
  if (!found) return undefined
  const parts = isoUnits.map((unit, at) => unit * Number(found[at + 1]?.replace(',', '.') ?? 0))
  return amountAt(found, sum(parts))
}

/** Two parts are minutes and seconds, unless days come before them or the word for hours follows. */
function findClock(text: string, isAfterDays = false): Amount | undefined {
  const found = clock.exec(text)
  if (!found) return undefined
  const [, days = 0, hours, minutes, seconds, inHours = isAfterDays] = found
  const length = Number(days) * day + Number(hours ?? 0) * hour + Number(minutes) * minute + Number(seconds) * second
  return amountAt(found, inHours && !hours ? length * 60 : length)
}

/** The first number with a unit, and those with ever smaller units that follow it. A clock may follow days. */
function findUnits(text: string): Amount | undefined {
  let total: Amount | undefined
  let lastUnit = Infinity
  for (const amount of findNumbersAndFractions(text)) {
    const {start, end} = amount
    if (total && !joiner.test(text.slice(total.end, start))) break
    const time = total && lastUnit >= day ? findClock(text.slice(start), true) : undefined
    // In Python's `-1 day, 23:00:00`, only the days are negative.
    if (time?.start === 0) return mapAmount(total!, (value) => value + time.point)
    const [written = '', name = ''] = /^[ -]?(\p{L}+)/u.exec(text.slice(end, end + 20)) ?? []
    // The `30` of `1h30` has the next unit.
    const isBare = start === total?.end && (lastUnit === hour || lastUnit === minute)
    const unit = units.get(name.toLowerCase()) ?? (isBare ? lastUnit / 60 : undefined)
    if (total && (!unit || unit >= lastUnit)) break
    // `EC2s` is a name.
    if (!unit || (!total && /[a-z]/i.test(text[start - 1] ?? ''))) continue
    total ??= {start, end, point: 0, comma: 0}
    total = mapAmount(total, (value, at) => value + (value < 0 ? -unit : unit) * amount[at], end + written.length)
    total.shown ??= amount.shown
    lastUnit = unit
  }
  return total
}

/** The first duration in an `amountText`. */
export function findDuration(text: string): Amount | undefined {
  const all = [findIso(text), findClock(text), findUnits(text)].filter((each) => each !== undefined)
  return all.sort((a, b) => a.start - b.start)[0]
}

export const byDuration = rankAmounts(() => (text) => {
  const first = findDuration(text)
  // Rounded, so that `1.1h` ties with `66m`.
  return first && mapAmount(first, Math.round)
})
