// Finds the numbers in a text, however their digits are grouped.
import type {Span} from '../../model/changes.js'
import {quote} from '../../model/messages.js'
import {asciiDigits} from '../../model/normalize.js'
import type {Ranker, Ranking} from '../../model/scope.js'
import type {KeySettings} from '../../model/settings.js'
import {localesOf, oncePerLocale, rankNumbers} from '../ranking.js'

/** Which sign is taken for the decimal separator. */
type Reading = 'point' | 'comma'

/** A number in each reading, and where it stands in a text. The readings differ for 1,200 and 1.200 alone. */
export interface Amount extends Span, Record<Reading, number> {
  /** The decimal separator, if the number itself shows it. */
  shown?: string
}

// Spaces and apostrophes group digits only in threes; points and commas are told apart later.
const digits = String.raw`(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+)(?:[.,]\d+)*|(?<![\p{L}\p{N}.,])\.\d+`
const numberPattern = new RegExp(String.raw`(${digits})([eE][+-]?\d+(?![\p{L}\p{N}]))?`, 'gu')
/** `1,200`, `1.200.000,50`, or in the Indian way `12,34,567` */
const grouped = /^[1-9]\d{0,2}([.,])(?:\d{2,3}\1)*\d{3}(?:(?!\1)[.,]\d+)?$/

/** Takes digits, points and commas. Returns the digits of each reading, with at most a point, and `shown`. */
function readSeparators(written: string): [point: string, comma: string, shown?: string] {
  const [whole = '', separator, fraction = '', nextSeparator] = written.split(/([.,])/, 4)
  const decimal = `${whole}.${fraction}`
  if (separator && grouped.test(written)) {
    const plain = written.replaceAll(separator, '').replace(',', '.')
    if (nextSeparator) return [plain, plain, separator === '.' ? ',' : '.']
    return separator === '.' ? [decimal, plain] : [plain, decimal]
  }
  if (!nextSeparator) return [decimal, decimal, separator]
  // A version or a list, such as 1.2.3 or 1,2,3.
  return separator === '.' ? [decimal, decimal] : [whole, whole]
}

export function* findNumbers(text: string): Generator<Amount> {
  for (const {0: written, 1: digits, 2: exponent = '', index: start} of text.matchAll(numberPattern)) {
    const before = text.slice(Math.max(0, start - 10), start)
    // The hyphen of "item-3" or "2-3" is no sign.
    const sign = /(?:^|[^\p{L}\p{N}-])-(?:[A-Z]{0,2}\p{Sc} ?|[A-Z]{3} )?$/u.test(before) ? -1 : 1
    const [point, comma, shown] = readSeparators(digits!.replace(/[ ']/g, ''))
    const end = start + written.length
    yield {start, end, point: sign * Number(point + exponent), comma: sign * Number(comma + exponent), shown}
  }
}

/** Changes both readings of an amount, and where it ends. */
export function mapAmount(amount: Amount, change: (value: number, at: Reading) => number, end = amount.end): Amount {
  const {start, point, comma, shown} = amount
  return {start, end, point: change(point, 'point'), comma: change(comma, 'comma'), shown}
}

/** Rounded, so that `1.1K` ties with `1100`. */
export function scaleAmount(amount: Amount, factor: number, end = amount.end, added = 0): Amount {
  return mapAmount(amount, (value) => Number((value * factor + added).toPrecision(15)), end)
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b))

/** The first number of a text, if a slash and another follow it. */
const openingPair = /^(\D*)(?:\d+[ -])?(\d+(?:\.\d+)?)\/(\d+)(\/\d)?/

/** Whether the slashes in some texts make fractions. Those of `8/128 GB`, `110/220 V`, `$5/10`, `6/2` and `03/04` do not. */
export function hasFractions(texts: readonly string[]): boolean {
  const pairs = texts.map((text) => openingPair.exec(text)).filter((pair) => !!pair)
  const isFraction = ([, before, above, below, more]: RegExpExecArray): boolean => {
    const [numerator, denominator] = [Number(above), Number(below)]
    if (more || /\p{Sc}/u.test(before!) || /^0\d/.test(above!) || /^(?:0|1$|19\d\d|20(?!00)\d\d)/.test(below!))
      return false
    const isReduced =
      Number.isInteger(numerator) &&
      numerator < 100 &&
      denominator < 1e6 &&
      greatestDivisor(numerator, denominator) === 1
    return denominator <= 16 ? isReduced || numerator <= denominator : isReduced && numerator < denominator
  }
  return pairs.length > 0 && pairs.every(isFraction)
}

/** The numbers of a text, with `1/2`, `1 1/2` and `1-1/2` each as one. */
export function* findNumbersAndFractions(text: string): Generator<Amount> {
  const numbers = [...findNumbers(text)]
  const fractionAt = (at: number): Amount | undefined => {
    const [above, below] = [numbers[at], numbers[at + 1]]
    if (!above || !below?.point || text.slice(above.end, below.start) !== '/') return undefined
    return mapAmount(above, (value, reading) => value / below[reading], below.end)
  }
  for (let at = 0; at < numbers.length; at++) {
    const [number, own, next] = [numbers[at]!, fractionAt(at), fractionAt(at + 1)]
    if (own) {
      yield own
      at++
    } else if (next?.point && next.point < 1 && /^\d+[ -]$/.test(text.slice(number.start, next.start))) {
      yield mapAmount(number, (whole) => whole + (whole < 0 ? -next.point : next.point), next.end)
      at += 2
    } else yield number
  }
}

/** A text as the readers of amounts take it: with ASCII digits, and `1½` as `1 1/2`. */
export function amountText(text: string): string {
  return asciiDigits(text)
    .replace(spreadsheetError, '#')
    .replace(
      /(?<=(\d?))(?:[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]{1,4}⁄[₀-₉]{1,4})/g,
      (sign, whole: string) => (whole && ' ') + sign.normalize('NFKC')
    )
    .replaceAll('⁄', '/')
}

/** The errors of spreadsheets that hold a digit: `#DIV/0!` in any language, and `Err:502`. */
const spreadsheetError = /#¡?\p{L}+\.?\/0!?|\bErr:\d{3}\b/gu

const hasDecimalComma = oncePerLocale((settings) => (0.5).toLocaleString(localesOf(settings)).includes(','))

/** Ranks by the amount that is found in each key. `createFinder` and its result get each as an `amountText`. */
export function rankAmounts(
  createFinder: (texts: readonly string[], settings: KeySettings) => (text: string) => Amount | undefined
): Ranker {
  return (keys, settings) => {
    const texts = keys.map(({text}) => amountText(text))
    const amounts = texts.map(createFinder(texts, settings))
    const read = (reading: Reading): Ranking => rankNumbers(amounts.map((amount) => amount?.[reading]))
    if (settings.locale) return read(hasDecimalComma(settings) ? 'comma' : 'point')

    // Without a locale, another entry's decimal comma makes 1.200 ambiguous.
    const commaIndex = amounts.findIndex((amount) => amount?.shown === ',')
    const index = amounts.findIndex((amount) => amount?.point !== amount?.comma)
    if (commaIndex === -1 || index === -1) return read('point')
    const reason =
      `the number in ${quote(keys[index]!.text)} can be read in two ways, since ${quote(keys[commaIndex]!.text)} ` +
      'has a decimal comma. Set `locale`'
    return {...read('point'), otherReadings: [{ruleId: 'ambiguous-number', reason, index, ranking: read('comma')}]}
  }
}
