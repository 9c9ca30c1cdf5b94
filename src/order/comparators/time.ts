import type {Span} from '../../model/changes.js'
import {longestIncreasingSubsequence, numbersByName, once} from '../../model/collections.js'
import type {Ranker} from '../../model/scope.js'
import {calendarText, readEarliest} from './calendar.js'

const half = String.raw` ?(?<half>[ap])(?:\. ?)?m(?![\p{L}\d])`
const seconds = String.raw`(?::(?<seconds>[0-5]\d(?:\.\d+)?))?`
/** Not in the middle of a number or a word, but for the `t` of `2024-01-05t09:30`. */
const hours = String.raw`(?<!\d[:.]?|(?<!\d)[a-z])(?<hours>\d{1,2})`
const eastAsianMinutes = String.raw`[時时点點시](?: ?(?:(?<minutes>[0-5]?\d)[分분](?: ?(?<seconds>[0-5]?\d)[秒초])?|(?<halfPast>[半반])))?`

/** The parts of the day in Chinese, Japanese and Korean, by the first of the twelve hours that each can name. */
const dayParts = numbersByName({
  0: 'am 午前 上午 早上 早晨 清晨 凌晨 朝 오전 아침 새벽',
  10: '中午 昼 낮',
  12: 'pm 午後 下午 傍晚 夕方 오후 저녁',
  17: '晚上 夜 밤'
})

const part = String.raw`(?<![a-z])(?<part>${[...dayParts.keys()].join('|')})`

/** The ways to write a time, in lower case. Of two that start at one place, the first counts. */
const forms = [
  // `1:30 pm`, `1.30pm`, `12 a.m.`
  String.raw`${hours}(?:[:.](?<minutes>[0-5]\d)${seconds})?${half}`,
  // The `1` of `1-2:30 pm`. The `04` of `2023-05-04-9:30 pm` is no hour.
  String.raw`(?<!\d[/-])${hours}(?:[:.](?<minutes>[0-5]\d))? ?(?:-|to) ?(?<until>\d{1,2})(?:[:.][0-5]\d)?${half}`,
  // `3:05 下午`
  String.raw`${hours}:(?<minutes>[0-5]\d)${seconds} ?${part}(?!\p{L})`,
  // `9:05`, `09:05:30`, `下午3:05`
  String.raw`(?:${part} ?)?${hours}:(?<minutes>[0-5]\d)${seconds}(?!\d)`,
  // `14時30分`, `오후 3시 반`
  String.raw`(?:${part} ?)?${hours}${eastAsianMinutes}`,
  // `14h30`, `14 h 30`, `14h`
  String.raw`${hours} ?h(?: ?(?<minutes>[0-5]\d)(?!\d)|(?![\p{L}\d]))`,
  // `14.30 Uhr`
  String.raw`${hours}(?:\.(?<minutes>[0-5]\d))? ?uhr`,
  String.raw`(?<!\p{L})(?<word>noon|midnight)(?!\p{L})|(?<noon>正午|정오)(?! ?\d)`
]
const patterns = once(() => forms.map((form) => new RegExp(form, 'gu')))

const [hour, day] = [3600, 86400]

/** The seconds since midnight, or `undefined` if a day has no such hour. */
function readMatch({groups}: RegExpExecArray): number | undefined {
  const {hours, halfPast, minutes = halfPast ? 30 : 0, seconds = 0, half, until, part, word, noon} = groups!
  if (word || noon) return word === 'midnight' ? 0 : day / 2
  let count = Number(hours)
  if (count > 24 || (until && count > 12)) return undefined
  if ((half || part) && count <= 12) {
    // `11-1 pm` starts in the other half of the day.
    const crossesHalf = !!until && count % 12 > Number(until) % 12
    const first = part ? dayParts.get(part)! : (half === 'p') !== crossesHalf ? 12 : 0
    count = first + ((count - first + 24) % 12)
  }
  return count * hour + Number(minutes) * 60 + Number(seconds)
}

/** The first time of day in a `calendarText`, in seconds since midnight. */
export function findTime(text: string): (Span & {time: number}) | undefined {
  return readEarliest(text, patterns(), (found) => {
    const time = readMatch(found)
    return time === undefined ? undefined : {start: found.index, end: found.index + found[0].length, time}
  })
}

const shifted = (time: number, start: number): number => (time < start ? time + day : time)

/** How many of the times are in order, in a day that starts at `start`. */
function countInOrder(times: readonly number[], start: number): number {
  const order = [...times.keys()].sort((a, b) => shifted(times[a]!, start) - shifted(times[b]!, start))
  return longestIncreasingSubsequence(order).size
}

/**
 * The time at which a timeline starts, if it crosses midnight, else 0. It does if its step over midnight is short, if it
 * spans at most 18 hours, and if it is written in that order: fully from its first time on, or nearly from its longest pause on.
 */
function findStart(times: readonly number[]): number {
  const sorted = times.toSorted((a, b) => a - b)
  const pauses = sorted.map((time, at) => (at > 0 ? time - sorted[at - 1]! : time + day - sorted.at(-1)!))
  if (times.length < 2 || pauses[0]! > 2 * hour * Math.max(3, times.length)) return 0
  const byClock = countInOrder(times, 0)
  const fits = (at: number, share: number): boolean =>
    pauses[at]! >= Math.max(pauses[0]!, 6 * hour) &&
    countInOrder(times, sorted[at]!) >= Math.max(byClock + 1, share * times.length)
  const longest = pauses.reduce((best, pause, at) => (pause > pauses[best]! ? at : best), 0)
  return fits(sorted.indexOf(times[0]!), 1) ? times[0]! : fits(longest, 0.75) ? sorted[longest]! : 0
}

export const byTime: Ranker = (keys, {reverse}) => {
  const times = keys.map(({text}) => findTime(calendarText(text))?.time)
  let start = 0
  return {
    has: (index) => times[index] !== undefined,
    compare: (a, b) => shifted(times[a]!, start) - shifted(times[b]!, start),
    prepare(indexes, isFirstKey) {
      const written = isFirstKey ? indexes.map((index) => times[index]!) : []
      start = findStart(reverse ? written.reverse() : written)
    }
  }
}
