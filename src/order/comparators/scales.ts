// The letters and words that multiply a number: `1.2M`, `3 million`, `1万5000`.
import {numbersByName} from '../../model/collections.js'
import type {KeySettings} from '../../model/settings.js'
import {localesOf, oncePerLocale} from '../ranking.js'
import {findNumbers, scaleAmount, type Amount} from './amounts.js'

const scaleLetters = new Map(Object.entries({k: 1e3, m: 1e6, mm: 1e6, mn: 1e6, b: 1e9, bn: 1e9, t: 1e12}))
/** These multiply each other, as in `5千万`, and a smaller number may follow them. */
const eastAsianScales = numbersByName({1e2: '百 백', 1e3: '千 천', 1e4: '万 萬 만', 1e8: '億 亿 억', 1e12: '兆 조'})
const eastAsianScale = /^ ?([百백千천]?[万萬만億亿억兆조]|[百백千천]) ?/
/** The upper end of a range, whose scale is the lower end's too: the `-2` of `$1.5-2M`. */
const rangeEnd = /^(?: ?[-~] ?| to )\p{Sc}?(\d+(?:\.\d+)?)/u

/** `million` or `Mio.`, in lower case and without a dot. */
const scaleWords = oncePerLocale((settings) => {
  const words = new Map(Object.entries({lakh: 1e5, lakhs: 1e5, crore: 1e7, crores: 1e7}))
  for (const locale of localesOf(settings).reverse()) {
    for (const compactDisplay of ['short', 'long'] as const) {
      const format = new Intl.NumberFormat([locale, 'en'], {
        notation: 'compact',
        compactDisplay,
        numberingSystem: 'latn'
      })
      for (const count of [1, 2, 5]) {
        for (let power = 3; power <= 12; power++) {
          const parts = format.formatToParts(count * 10 ** power)
          const word = parts.find(({type}) => type === 'compact')?.value.toLowerCase()
          if (word && parts[0]!.value === String(count)) words.set(word.replace(/\.$/, ''), 10 ** power)
        }
      }
    }
  }
  return words
})

function withEastAsianScale(number: Amount, after: string): Amount | undefined {
  const [written, signs] = eastAsianScale.exec(after) ?? []
  if (!written) return undefined
  const scale = [...signs!].reduce((all, sign) => all * eastAsianScales.get(sign)!, 1)
  const rest = after.slice(written.length)
  const [next] = /^\d/.test(rest) ? findNumbers(rest) : []
  const added = next && (withEastAsianScale(next, rest.slice(next.end)) ?? next)
  return added && added.point < scale
    ? scaleAmount(number, scale, number.end + written.length + added.end, added.point)
    : scaleAmount(number, scale, number.end + written.trimEnd().length)
}

/** The number with the scale that follows it, if one does. */
export function withScale(
  text: string,
  number: Amount,
  settings: KeySettings,
  takesLetters: boolean
): Amount | undefined {
  const whole = text.slice(number.end, number.end + 30)
  const [range = '', upper] = rangeEnd.exec(whole) ?? []
  if (Number(upper) < number.point) return undefined
  const after = whole.slice(range.length)
  const eastAsian = withEastAsianScale({...number, end: number.end + range.length}, after)
  const [written, space, word] = /^( ?)(\p{L}+)(?![\p{L}\d]|-\p{L})\.?/u.exec(after) ?? []
  if (eastAsian || !written) return eastAsian
  const name = word!.toLowerCase()
  // The `T` of "$5 T" is more likely a word, but not the `k` of "5 k€".
  const isLetterScale = takesLetters && (!space || name === 'bn' || /^ \w+ ?\p{Sc}/u.test(after))
  const scale = scaleLetters.has(name) ? isLetterScale && scaleLetters.get(name) : scaleWords(settings).get(name)
  return scale ? scaleAmount(number, scale, number.end + range.length + written.length) : undefined
}
