import {once} from '../../model/collections.js'
import type {KeySettings} from '../../model/settings.js'
import {findNumbers, findNumbersAndFractions, hasFractions, mapAmount, rankAmounts, type Amount} from './amounts.js'
import {withScale} from './scales.js'

const currencyWords = ['kr', 'zł', 'Kč', 'Ft', 'Fr', 'Rs', 'lei', 'руб', 'грн', '円', '元', '원']
const currencies = once(() => new Set([...Intl.supportedValuesOf('currency'), ...currencyWords]))
const isCurrency = (word: string | undefined): boolean => !!word && currencies().has(word)

function isBesideCurrency(text: string, {start, end}: Amount): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 10), start), text.slice(end, end + 10)]
  if (/\p{Sc} ?[-+]?$/u.test(before) || isCurrency(/(\p{L}+)\.? ?[-+]?$/u.exec(before)?.[1])) return true
  // In "2 $5 notes" and "2 USD 5 notes" the sign belongs to the number after it.
  const [, sign, word] = /^(?:[.,]-)? ?(?:([A-Z]{0,2}\p{Sc})(?!\d)|([円元원]|\p{L}+(?!\p{L}| ?\d)))/u.exec(after) ?? []
  return !!sign || isCurrency(word)
}

/** The number with its scale, if a currency stands beside it. */
function asPrice(text: string, number: Amount, settings: KeySettings): Amount | undefined {
  return [withScale(text, number, settings, true), number].find((each) => each && isBesideCurrency(text, each))
}

/** The first price in an `amountText`. */
export function findPrice(text: string, settings: KeySettings): Amount | undefined {
  for (const number of findNumbers(text)) {
    const price = asPrice(text, number, settings)
    if (price) return price
  }
  return undefined
}

const unit = String.raw`(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}|%)`
/** A loss, as accountants write it: `(12.5%)`, `($1.2M)`, `$(40.00)` or `(1 200) EUR`, with any mark of a footnote. */
const loss = new RegExp(
  String.raw`^(?:${unit} ?)?\( ?(?:${unit} ?)?\.?\d[\d.,' ]{0,40}(?:[kKmMB]|bn|[mb]illion)? ?${unit}? ?\) ?${unit}?(?:[*†‡¹²³]|\[\^\w+\]){0,3}$`,
  'u'
)

/** What `match` picks is no whole cell or entry. And where all are like `(1)` or `(1999)`, the brackets are no sign. */
function readingLosses(
  texts: readonly string[],
  {match}: KeySettings,
  find: (text: string) => Amount | undefined
): (text: string) => Amount | undefined {
  const hasLosses = !match && !texts.every((text) => /^(?:\(\d+\))?$/.test(text))
  return (text) => {
    const isLoss = hasLosses && loss.test(text)
    const amount = find(isLoss ? text.replace(/[()]/g, '') : text)
    return amount && isLoss ? mapAmount(amount, (value) => -value) : amount
  }
}

export const byPrice = rankAmounts((texts, settings) =>
  readingLosses(texts, settings, (text) => findPrice(text, settings))
)

/** `2B` is a count among `900K` and `950`, and a seat among `3A` and `4K`. */
export function areCounts(texts: readonly string[]): boolean {
  return (
    texts.some((text) => /\d[kKM]/.test(text)) &&
    texts.every((text) => !/\d/.test(text) || /^[^\p{L}]*[kKMBT]?[)+]?$/u.test(text))
  )
}

export const byNumber = rankAmounts((texts, settings) => {
  const [takesLetters, find] = [areCounts(texts), hasFractions(texts) ? findNumbersAndFractions : findNumbers]
  return readingLosses(texts, settings, (text) => {
    const [first] = find(text)
    if (!first || !/\p{L}/u.test(text.slice(first.end, first.end + 10))) return first
    return asPrice(text, first, settings) ?? withScale(text, first, settings, takesLetters) ?? first
  })
})
