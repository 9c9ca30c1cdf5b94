// The sources of the patterns that find dates in a `calendarText`.
import type {CalendarNames} from './calendar.js'

const year = String.raw`(?<year>\d{4})(?!\d)`
const ordinal = String.raw`(?!\d)(?:st|nd|rd|th|er|\.?[º°])?`
const day = String.raw`(?<day>\d{1,2})${ordinal}`
const start = String.raw`(?<!\d|\d[./-])`
/** A day may also end a range, as in `2-6 June`. */
const dayStart = String.raw`(?<!\d|\d\.|\d-(?=\d+-\d)|\d/(?=\d+/\d))`
const gap = String.raw`[.,]?[ /-]?(?:(?:of|del?) )?`
const until = String.raw`(?: ?[-—~〜&] ?| (?:to|through|thru|until|and|bis|und|au|et|al?|y|t/m|по|до) )`
/** The sign of a year. After a word or a number, as in `notes-2024` and `2020 -2024`, it is a hyphen. */
const minus = String.raw`(?<![^\s(["']|\d )-`
/** `q3`, the French `t3`, `3q`, `3rd quarter`, or for half a year `h2` */
const quarter = String.raw`(?<period>[qt][1-4]|h[12]|[1-4]q|[1-4]${ordinal} quarter)`

/** The ways to write a date, the fuller ones first. */
export function datePatternsFor({pattern}: CalendarNames): string[][] {
  const name = `(?<name>${pattern.source})`
  return [
    [
      String.raw`${minus}(?<negative>\d{3,6}|[4-9]\d|3[2-9])(?<separator>[./-])(?<month>\d{1,2})\k<separator>${day}`,
      String.raw`${start}${year}(?<separator>[./-]) ?(?<month>\d{1,2})\k<separator> ?${day}`,
      String.raw`${start}${year} ?[年년] ?(?<month>\d{1,2}) ?[月월](?: ?${day} ?[日일])?`,
      String.raw`${dayStart}(?<one>\d{1,2})(?<separator>[./-]) ?(?<two>\d{1,2})\k<separator> ?${year}`,
      String.raw`(?<!\p{L})${start}(?<one>\d{1,2})(?<separator>[/-]|\.(?=\d\d\.))(?<two>\d{1,2})\k<separator>(?<short>\d\d)(?:(?![.-]?\d)|(?=-\d\d?:))`,
      `${dayStart}${day}${gap}${name}${gap}${year}`,
      String.raw`${start}${day}(?:-|(?= \p{L}{3} \d\d \d\d:) )${name}[ -](?<short>\d\d)(?!\d)`,
      String.raw`${name}${gap}(?:the )?${day}(?:(?:${until}|, ?|/)\d{1,2}${ordinal}){0,4}${gap}${year}`,
      // As `git log` and `date` print it.
      String.raw`${name} {1,2}${day}(?<time> \d\d?:\d\d(?::\d\d)?(?: [ap]m)?(?: [a-z]{2,5}| [+-]\d{2,4})?) ${year}`,
      `${start}${year}${gap}${name}${gap}${day}`,
      `${name}${gap}${year}`
    ],
    [
      String.raw`${minus}(?<negative>\d{4,6})-(?<month>\d\d)(?![./-]?\d)`,
      String.raw`${start}${year}[/-](?<month>\d\d)(?![./-]?\d)`,
      String.raw`${start}(?<month>\d{1,2})[./]${year}`,
      String.raw`${start}${year}-?w(?<week>[0-5]\d)(?:-(?<weekday>[1-7]))?(?!\d)`,
      // ISO's basic form, and a timestamp of 14 digits.
      String.raw`(?<![\d#])(?<year>(?:19|20)\d\d)(?<month>\d\d)(?<day>\d\d)(?<digits>\d{6})?(?!\d)`,
      String.raw`(?<![\p{L}\d])${quarter}(?:${until}[qh][1-4])?${gap}(?:fy ?)?(?:${year}|(?<=['qy]|\d[ /-]|')'?(?<short>[12]\d)(?![\p{L}\d]))`,
      String.raw`${start}${year}(?:[ /-]?${quarter}(?![a-z\d])| ?[年년] ?第?(?<quarter>[1-4]) ?(?:四半期|季度|분기))`,
      `${dayStart}${day}${gap}${name}`,
      `${name}${gap}${day}`
    ],
    [
      String.raw`${minus}(?<negative>\d{4})(?![\p{L}\d]|[.,/-]\d)`,
      String.raw`(?<![\p{L}#$])${start}(?<year>[12]\d{3})(?:[/-](?:\d\d|[12]\d{3}))?(?![\p{L}\d]|[./-]\d)`
    ],
    // A shorter one is a year only where it opens the text.
    [String.raw`^-(?<negative>\d{1,3})(?![\p{L}\d%°]|[.,/-]\d)`]
  ]
}

/** The ways to start a range that leaves some parts to its end: `29 June - `, `June 29 - `, `June - `, `29.6.-`, `2-` */
export function rangeStartsFor({pattern}: CalendarNames, weekdays: CalendarNames): string[] {
  const [name, weekday] = [`(?<name>${pattern.source})`, String.raw`(?:${weekdays.pattern.source})\.?,? `]
  // After a word, the `2` of "Episode 2 - 6 June" is a number.
  const loneDay = String.raw`(?<![#\p{L}])(?:(?<!\p{L} )|(?<=${weekday}|\bfrom )|(?!\d+ [-—&]))${day}`
  return [
    `${start}${day}${gap}${name}`,
    `${name}${gap}${day}`,
    name,
    String.raw`${start}(?<one>\d{1,2})[./](?<two>\d{1,2})`,
    `${start}${loneDay}`
  ].map((form) => String.raw`${form}\.?(?:${until}|/)(?:${weekday})?$`)
}
