// `by: 'auto'`: finds the kind of value that all keys of a scope open with.
import {quote} from '../../model/messages.js'
import type {ComparatorName} from '../../model/options.js'
import type {Ranker} from '../../model/scope.js'
import type {KeySettings} from '../../model/settings.js'
import {findCompared} from '../segments.js'
import {amountText, findNumbersAndFractions, hasFractions} from './amounts.js'
import {calendarText} from './calendar.js'
import {areDates} from './date.js'
import {findDuration} from './duration.js'
import {areCounts, findPrice} from './number.js'
import {findVersion} from './semver.js'
import {createSizeFinder} from './size.js'
import {findTime} from './time.js'

/** What stands for "no value": a blank, `-`, `?` or `n/a` */
const placeholder = /^(?:[^\p{L}\p{N}]*|n\/?a|tb[acd]|none|null|nan|unknown|#.{0,12}[!?])$/iu

export function isPlaceholder(text: string): boolean {
  return placeholder.test(text)
}

/** Whether only signs stand before an offset. */
const opensAt = (text: string, start: number | undefined): boolean =>
  start !== undefined && !/[\p{L}\d]/u.test(text.slice(0, start))

const opensWithDigit = (text: string): boolean => opensAt(text, text.search(/\d|$/))

/** The letters of `US$5`, `USD 5` or `kr. 5` */
const currencyLetters = /(?<=^[^\p{L}\d]*)(?:[A-Z]{1,2}(?=\p{Sc})|(?:[A-Z]{3}|[kF]r\.?|Rs\.?)(?= -?\d|\d))/u

function arePrices(texts: readonly string[], settings: KeySettings): boolean {
  return texts.every((written) => {
    const text = written.replace(/[()]/g, '')
    const blanked = text.replace(currencyLetters, (letters) => ' '.repeat(letters.length))
    return opensWithDigit(blanked) && opensAt(blanked, findPrice(text, settings)?.start)
  })
}

function areSizes(texts: readonly string[]): boolean {
  if (!texts.every(opensWithDigit)) return false
  const sizes = texts.map(createSizeFinder(texts))
  const isSize = (text: string, at: number): boolean =>
    opensAt(text, sizes[at]?.start) && (sizes[at]!.hasUnit || !/^\p{L}/u.test(text.slice(sizes[at]!.end)))
  return sizes.some((size) => size?.hasUnit) && texts.every(isSize)
}

/** What starts like a number and is none: `1.2.3`, `9:30`, `0x80` or `9e20873` */
const notANumber = /^(?!\d{1,3}(?:\.\d{3})+(?!\.?\d))\d+\.\d+\.\d|^\d+:\d|^\d+(?:[a-df-z]+\d|e\d{4})/i

/** Numbers with one unit, or none: `0.5x` and `2x`, but not `2FA` and `3D`. */
function areNumbers(texts: readonly string[]): boolean {
  const units = new Set<string>()
  const isNumber = (text: string): boolean => {
    const [first] = findNumbersAndFractions(text)
    if (!first || !opensAt(text, first.start)) return false
    units.add(/^\p{L}+|(?<=^ )\p{L}{1,3}$/u.exec(text.slice(first.end))?.[0] ?? '')
    return !notANumber.test(text.slice(first.start))
  }
  const hasOtherSlashes = texts.some((text) => /^\D*\d+\/\d/.test(text)) && !hasFractions(texts)
  return !hasOtherSlashes && texts.every(isNumber) && [...units].filter(Boolean).length < 2
}

/** `1.2.3`, but not `1.200.000` */
const threeParts = /^(?!\d{1,3}(?:\.\d{3})+$).*\..*\./

/** Versions after one name, or none. `1.10` is also a number, so one of them needs a `v`, a third part or a stage. */
function areVersions(texts: readonly string[]): boolean {
  const names = new Set<string>()
  let isSure = false
  const isVersion = (text: string): boolean => {
    const version = findVersion(text)
    if (!version) return false
    const lead = text.slice(0, version.start)
    isSure ||= !!version.stage || threeParts.test(version.written) || /\b(?:v|version |release )$/i.test(lead)
    return !/\d/.test(lead) && names.add(lead.toLowerCase().replace(/\bv$|\P{L}/gu, '')).size === 1
  }
  return texts.every(isVersion) && isSure
}

/** Whether numbers may be versions, as `3.10` beside `3.9` may, or the numbers of chapters, as in `1.11 Limits`. */
function mayCountByParts(texts: readonly string[]): boolean {
  const some = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text))
  if (some(/^\d+\.\d+\.? \p{Lu}\p{Ll}/u)) return true
  return some(/^\d+\.[1-9]0\b/) && some(/^\d+\.\d\b/) && !some(/^\d+\.0\d|^0\.\d+$|^\D/)
}

/** The comparators that read all of some texts, the likeliest first. */
function findReaders(written: readonly string[], settings: KeySettings): ComparatorName[] {
  if (written.length === 0 || !written.every((text) => /\p{N}|noon|midnight|正午|정오/iu.test(text))) return []
  // Keys can be long, and only their openings count.
  const texts = written.map((text) => amountText(text.slice(0, 100)))
  const some = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text))
  const withoutSigns = texts.map((text) => text.replace(/^[^\p{L}\d-]+/u, ''))
  // `3.0534` is no month of a year, and `31.12.2023` and `05.01.24` are no versions.
  const isDate = !some(/^\D*\d+\.(?!19|20)\d{4}/) && areDates(withoutSigns, settings)
  if (isDate && some(/\d{4}|\b0\d/)) return ['date']
  if (arePrices(texts, settings)) return ['price']

  const isTime = texts.every((text) => opensAt(text, findTime(calendarText(text))?.start))
  const isDuration = texts.every((text) => opensAt(text, findDuration(text)?.start))
  const readers = Object.entries({
    date: isDate,
    time: isTime,
    // `9:30` is a time of day, unless `1:05:00` stands beside it.
    duration: isDuration && !(isTime && texts.every((text) => /^\D*(?:\d\d:|\d:\d\d(?!:))/.test(text))),
    // `5m` is minutes, and `5M` millions.
    size: (!isDuration || some(/\d ?M\b/)) && areSizes(texts),
    // `12B` is bytes, or billions.
    number: areCounts(texts),
    semver: areVersions(texts)
  }).flatMap(([name, reads]) => (reads ? (name as ComparatorName) : []))
  if (readers.length > 0 || !areNumbers(texts)) return readers
  return mayCountByParts(texts) ? ['number', 'semver'] : ['number']
}

export function byDetectedKind(rankerOf: (name: ComparatorName) => Ranker): Ranker {
  return (keys, settings, scope) => {
    const compared = findCompared(scope).filter((index) => !isPlaceholder(keys[index]!.text))
    const [chosen = 'natural', other] = findReaders(
      compared.map((index) => keys[index]!.text),
      settings
    )
    const ranking = {...rankerOf(chosen)(keys, settings, scope), chosen}
    if (!other) return ranking
    const index = compared[0]!
    const reason = `${quote(keys[index]!.text)} and its neighbours can be read in two ways. Set \`by\` to ${chosen} or ${other}`
    const ruleId = chosen === 'date' ? 'ambiguous-date' : 'ambiguous-number'
    const reading = {ruleId, reason, index, ranking: rankerOf(other)(keys, settings, scope)} as const
    return {...ranking, otherReadings: [reading, ...(ranking.otherReadings ?? [])]}
  }
}
