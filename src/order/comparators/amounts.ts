// Finds the numbers in a text, however their digits are grouped.
import type {Span} from '../../model/changes.js'
import {createCache} from '../../model/collections.js'
import {quote} from '../../model/messages.js'
import {asciiDigits} from '../../model/normalize.js'
import type {Ranker} from '../../model/scope.js'
import type {KeySettings} from '../../model/settings.js'
import {localesOf, rankNumbers} from '../ranking.js'

type DecimalSeparator = '.' | ','

export interface Amount {
  /** The value for each decimal separator. They differ for 1,200 and 1.200 alone. */
  value: Record<DecimalSeparator, number>
  /** The decimal separator, if the number itself shows it. */
  shown?: DecimalSeparator
}

// Spaces and apostrophes group digits only in threes; points and commas are told apart later.
const digits = String.raw`(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+)(?:[.,]\d+)*|(?<![\p{L}\p{N}.,])\.\d+`
const numberPattern = new RegExp(String.raw`(${digits})([eE][+-]?\d+(?![\p{L}\p{N}]))?`, 'gu')

/** An amount that is the same with either decimal separator. */
export function unambiguous(value: number, shown?: DecimalSeparator): Amount {
  return {value: {'.': value, ',': value}, shown}
}

function readAmount(written: string, exponent: string, sign: number): Amount {
  const [whole = '', ...parts] = written.replace(/[ ']/g, '').split(/([.,])/)
  const separators = parts.filter((_, index) => index % 2 === 0) as DecimalSeparator[]
  const groups = parts.filter((_, index) => index % 2 === 1)
  const make = (integer: string, fraction = '0'): number => sign * Number(`0${integer}.${fraction}${exponent}`)

  const [separator] = separators
  if (!separator) return unambiguous(make(whole))
  const other = separator === '.' ? ',' : '.'
  const hasFraction = separators.at(-1) === other
  const grouped = hasFraction ? groups.slice(0, -1) : groups
  // Groups of two are the Indian way: 12,34,567.
  const isGrouping =
    /^[1-9]\d{0,2}$/.test(whole) &&
    grouped.at(-1)!.length === 3 &&
    grouped.every((group, index) => separators[index] === separator && (group.length === 3 || group.length === 2))

  const decimal = make(whole, groups[0])
  if (!isGrouping) {
    if (separators.length === 1) return unambiguous(decimal, separator)
    // A version or a list, such as 1.2.3 or 1,2,3.
    return unambiguous(separator === '.' ? decimal : make(whole))
  }
  const value = make(whole + grouped.join(''), hasFraction ? groups.at(-1) : undefined)
  if (separators.length > 1) return unambiguous(value, other)
  return {value: separator === '.' ? {'.': decimal, ',': value} : {'.': value, ',': decimal}}
}

/** A number, and where it stands in a text. */
export interface FoundNumber extends Span {
  amount: Amount
}

export function* findNumbers(text: string): Generator<FoundNumber> {
  for (const {0: written, 1: digits, 2: exponent = '', index: start} of text.matchAll(numberPattern)) {
    const before = text.slice(Math.max(0, start - 10), start)
    // The hyphen of "item-3" or "2-3" is no sign.
    const isNegative = /(?:^|[^\p{L}\p{N}-])-(?:[A-Z]{0,2}\p{Sc} ?|[A-Z]{3} )?$/u.test(before)
    yield {start, end: start + written.length, amount: readAmount(digits!, exponent, isNegative ? -1 : 1)}
  }
}

/** Changes both readings of an amount. */
export function mapAmount({value, shown}: Amount, change: (value: number, at: DecimalSeparator) => number): Amount {
  return {value: {'.': change(value['.'], '.'), ',': change(value[','], ',')}, shown}
}

/** Rounded, so that `1.1K` ties with `1100`. */
export function scaleAmount(amount: Amount, factor: number, added = 0): Amount {
  return mapAmount(amount, (value) => Number((value * factor + added).toPrecision(15)))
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
export function* findNumbersAndFractions(text: string): Generator<FoundNumber> {
  const numbers = [...findNumbers(text)]
  const fractionAt = (at: number): Amount | undefined => {
    const [above, below] = [numbers[at], numbers[at + 1]]
    if (!above || !below || text.slice(above.end, below.start) !== '/' || !below.amount.value['.']) return undefined
    return mapAmount(above.amount, (value, separator) => value / below.amount.value[separator])
  }
  for (let at = 0; at < numbers.length; at++) {
    const {start, end} = numbers[at]!
    const isWhole = /^\d+[ -]$/.test(text.slice(start, numbers[at + 1]?.start ?? end))
    const [own, added] = [fractionAt(at), isWhole ? fractionAt(at + 1)?.value['.'] : undefined]
    let amount = own ?? numbers[at]!.amount
    if (own) at++
    else if (added && added < 1) {
      amount = mapAmount(amount, (whole) => whole + (whole < 0 ? -added : added))
      at += 2
    }
    yield {start, end: numbers[at]!.end, amount}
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

const decimalSeparators = createCache<DecimalSeparator>()

/** Ranks by the amount that is found in each key. `createFinder` and its result get each as an `amountText`. */
export function rankAmounts(
  createFinder: (texts: readonly string[], settings: KeySettings) => (text: string) => Amount | undefined
): Ranker {
  return (keys, settings) => {
    const locales = localesOf(settings)
    const separator = decimalSeparators(locales.join(), () =>
      new Intl.NumberFormat(locales).format(0.5).includes(',') ? ',' : '.'
    )
    const texts = keys.map(({text}) => amountText(text))
    const amounts = texts.map(createFinder(texts, settings))
    const ranking = rankNumbers(amounts.map((amount) => amount?.value[separator]))

    // Without a locale, another entry's decimal comma makes 1.200 ambiguous.
    const commaIndex = settings.locale ? -1 : amounts.findIndex((amount) => amount?.shown === ',')
    const index = amounts.findIndex((amount) => amount && amount.value['.'] !== amount.value[','])
    if (commaIndex === -1 || index === -1) return ranking
    const reason =
      `the number in ${quote(keys[index]!.text)} can be read in two ways, since ${quote(keys[commaIndex]!.text)} ` +
      'has a decimal comma. Set `locale`'
    const other = rankNumbers(amounts.map((amount) => amount?.value[',']))
    return {...ranking, otherReadings: [{ruleId: 'ambiguous-number', reason, index, ranking: other}]}
  }
}
