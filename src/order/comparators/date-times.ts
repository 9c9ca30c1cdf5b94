// The time of day and the zone that may follow a date. All texts are a `calendarText`.
import {findTime} from './time.js'

/** What stands before the time: `t`, `_`, `, at `, ` à `, or a weekday as in `(金) ` */
const joiner = /^(?:[t_:-](?=\d)|\.?(?: ?\(\p{L}{1,4}\))?,? ?(?<word>(?:at|à|um|a las|às|alle|om|@) )?)/u
/** A time without colons, as in a file's name or in ISO's basic form: `_09-30-00`, `-09h30`, `t0930` */
const joinedTime =
  /^(?:[_-]|t(?=\d{4}))([01]\d|2[0-3])[.h_-]?([0-5]\d)(?:[.m_-]?([0-5]\d)(?:(?<=t\d{6})[.,]\d+)?)?(?![./]?\d|(?<!t\d+)-\d)/

/** `+01:00`, ` -0500`, `+02` or ` utc+5:30` */
const offset =
  /^\.?(?<space> ?)(?<name>utc|gmt)?(?<sign>[+-])(?<hours>\d\d?)(?<colon>:?)(?<minutes>[0-5]\d)?(?!:?\d| ?[ap]\.?m\b)/
/** The zones of e-mail, and the usual ones that `date` prints. */
const zoneHours: Readonly<Record<string, number>> = {
  ...{hst: -10, akst: -9, akdt: -8, pst: -8, pdt: -7, mst: -7, mdt: -6, cst: -6, cdt: -5, est: -5, edt: -4},
  ...{bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, msk: 3, hkt: 8, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13}
}

/** Whether a text shows that `09:00-11:00` in its scope is an offset: it has another, or a "range" of over twelve hours. */
export function showsOffset(text: string): boolean {
  const [found, from, to] = /(\d\d):\d\d(?:z\b|\+\d\d:\d\d|-(0\d|1[0-2]):[03]0)/.exec(text) ?? []
  return !!found && (!to || (Number(to) <= Number(from) && Number(to) + 24 - Number(from) > 12))
}

/** The offset from UTC in minutes. `isTimestamp` tells that the time has seconds or follows a `t`, or that offsets are in use. */
function readZone(after: string, isTimestamp: boolean): number {
  const {space, name, sign, hours, colon, minutes} = offset.exec(after)?.groups ?? {}
  if (!sign) return 60 * (zoneHours[/^\.? \(?([a-z]{3,4})\b/.exec(after)?.[1] ?? ''] ?? 0)
  // `09:00-11:00` and `9:00-11` are ranges.
  const mayBeRange = !minutes || (sign === '-' && !!colon && !space)
  const isOffset = name || (hours!.length === 2 && (isTimestamp || !mayBeRange))
  if (!isOffset || Number(hours) > (sign === '-' ? 12 : 14)) return 0
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes ?? 0))
}

/** The time of day at the start of what follows a date, in milliseconds. Without a zone it counts as UTC. */
export function readTimeAfterDate(after: string, hasOffsets: boolean): number | undefined {
  const withZone = (seconds: number, end: number): number =>
    1000 * (seconds - 60 * readZone(after.slice(end), hasOffsets || /^t|:\d\d:\d\d/.test(after.slice(0, end))))
  const [joined, hours, minutes, seconds = 0] = joinedTime.exec(after) ?? []
  if (joined) return withZone((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds), joined.length)

  const {0: before, groups} = joiner.exec(after)!
  const rest = after.slice(before.length)
  // `8h` may as well be a duration.
  const mayBeTime = groups!.word || /^(?!\d+ ?h(?! ?\d))(?:.{0,3}\d|noon|正午|정오)/.test(rest)
  const found = mayBeTime ? findTime(rest) : undefined
  return found?.start === 0 ? withZone(found.time, before.length + found.end) : undefined
}

/** The same at the end of what precedes a date, as in `9 am, Jan 5` or `14:00 on 5 Jan`. */
export function readTimeBeforeDate(before: string): number | undefined {
  const [written] = /\d\d?(?::\d\d){0,2}(?: ?[ap]\.?m\.?)?(?=,? (?:on )?$)/.exec(before) ?? []
  const found = written ? findTime(written) : undefined
  return found && 1000 * found.time
}
