import {createCache, memoize} from '../../model/collections.js'
import {decorationLength, normalizeUnicode} from '../../model/normalize.js'
import type {Key, Ranker, Ranking} from '../../model/scope.js'
import type {KeySettings} from '../../model/settings.js'
import {ascending, lexically, localesOf, type Part} from '../ranking.js'
import {hasAsciiKey, leadOf, plainKey} from './fast-collation-key.js'

type Compare<T> = (a: T, b: T) => number

/** One way to compare strings. */
interface StringOrder {
  compare: Compare<string>
  /** Turns a string into the form that `compare` takes. */
  encode?: (text: string) => string
  /** A number that decides most comparisons of encoded strings without reading them. */
  lead?: (encoded: string) => number
  /** Whether it orders as a collator does. Then case and opening decoration do not count. */
  isCollated?: boolean
  ignoresCase?: boolean
}

const collators = createCache<Compare<string>>()

export function collatorFor(settings: KeySettings, numeric: boolean): Compare<string> {
  const {locale, collator} = settings
  const name = locale || collator ? JSON.stringify([locale, collator, numeric]) : String(numeric)
  return collators(name, () => {
    // Asking which case goes first is asking for case to count.
    const sensitivity = collator?.caseFirst && collator.caseFirst !== 'false' ? 'variant' : 'accent'
    return new Intl.Collator(localesOf(settings), {numeric, sensitivity, ...collator}).compare
  })
}

export const byNaturalOrder: Ranker = (keys, settings) => {
  // Making the keys pays once each is compared often enough.
  const usesAsciiKeys =
    keys.length > 200 && !settings.locale && !settings.collator && keys.every(({text}) => hasAsciiKey(text))
  return usesAsciiKeys
    ? rankLetters(keys, settings, {compare: ascending, encode: plainKey, lead: leadOf, isCollated: true})
    : rankLetters(keys, settings, {compare: collatorFor(settings, true), isCollated: true})
}

export const byAlphabet: Ranker = (keys, settings) =>
  rankLetters(keys, settings, {compare: collatorFor(settings, false), isCollated: true})

/** Moves surrogates above all other UTF-16 units, so that `<` compares code points. */
export function codePointKey(text: string): string {
  if (!/[\uD800-\uFFFF]/.test(text)) return text
  return text.replace(/[\uD800-\uFFFF]/g, (unit) => {
    const code = unit.charCodeAt(0)
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800)
  })
}

export const byCodePoint: Ranker = (keys, settings) =>
  rankLetters(keys, settings, {compare: ascending, encode: codePointKey})

const lowerCaseKey = (text: string): string => codePointKey(text.toLowerCase())

export const byLowerCase: Ranker = (keys, settings) =>
  rankLetters(keys, settings, {compare: ascending, encode: lowerCaseKey, ignoresCase: true})

function rankLetters(keys: readonly Key[], {alphabet}: KeySettings, stringOrder: StringOrder): Ranking {
  const {compare, encode = (text: string): string => text, isCollated, ignoresCase = isCollated} = stringOrder
  const places = alphabet ? placesOf(alphabet, !!ignoresCase) : undefined

  const withoutDecoration = (text: string): string => {
    let from = isCollated ? decorationLength(text) : 0
    if (from > 0 && places) {
      const kept = [...text.slice(0, from)].find((character) => places.has(character))
      if (kept) from = text.indexOf(kept)
    }
    // A key of nothing but signs, such as an operator, is compared as it is.
    return from > 0 && from < text.length ? text.slice(from) : text
  }

  if (!places) return titlesThenTexts(keys, (text) => encode(withoutDecoration(text)), compare, stringOrder.lead)

  const toParts = (text: string): Part[] =>
    splitByAlphabet(withoutDecoration(text), places).map((part) => (typeof part === 'string' ? encode(part) : part))
  return titlesThenTexts(keys, toParts, lexically(compare))
}

function titlesThenTexts<T>(
  keys: readonly Key[],
  read: (text: string) => T,
  compare: Compare<T>,
  lead?: (title: T) => number
): Ranking {
  const titles = keys.map(({title}) => read(title))
  const leads = lead && titles.map(lead)
  const byTitle: Compare<number> = leads
    ? (a, b) => (leads[a]! < leads[b]! ? -1 : leads[a]! > leads[b]! ? 1 : compare(titles[a]!, titles[b]!))
    : (a, b) => compare(titles[a]!, titles[b]!)
  const has = (index: number): boolean => keys[index]!.title !== ''
  if (keys.every(({title, text}) => title === text)) return {has, compare: byTitle}

  // Titles seldom tie, so texts are read on demand.
  const textOf = memoize((index: number) => read(keys[index]!.text))
  // Named entries tie with each other, and come before others with that title.
  const byText: Compare<number> = (a, b) =>
    keys[a]!.isNamed || keys[b]!.isNamed
      ? Number(!keys[a]!.isNamed) - Number(!keys[b]!.isNamed)
      : compare(textOf(a), textOf(b))
  return {has, compare: (a, b) => byTitle(a, b) || byText(a, b)}
}

function placesOf(alphabet: string, ignoresCase: boolean): Map<string, number> {
  const characters = [...new Set(normalizeUnicode(alphabet))]
  const places = new Map(characters.map((character, place) => [character, place]))
  if (!ignoresCase) return places
  characters.forEach((character, place) => {
    for (const variant of [character.toLowerCase(), character.toUpperCase()])
      if (!places.has(variant)) places.set(variant, place)
  })
  return places
}

/** The places of the alphabet's characters, and the runs of other text between them. */
function splitByAlphabet(text: string, places: ReadonlyMap<string, number>): Array<number | string> {
  const parts: Array<number | string> = []
  for (const character of text) {
    const place = places.get(character)
    if (place === undefined && typeof parts.at(-1) === 'string') parts[parts.length - 1] += character
    else parts.push(place ?? character)
  }
  return parts
}
