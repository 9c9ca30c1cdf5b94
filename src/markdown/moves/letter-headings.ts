// Reads headings such as `A`, `D - F`, `ㄱ - ㅁ` and `あ行`, and tells which of them an entry belongs under.
import {groupBy, once} from '../../model/collections.js'
import type {KeySettings} from '../../model/settings.js'
import {collatorFor} from '../../order/comparators/letters.js'
import {localesOf} from '../../order/ranking.js'

export interface LetterHeading {
  /** Its first and its last letter. Both are empty if it has only signs. */
  first: string
  last: string
  takesSigns: boolean
}

const letter = String.raw`(\p{L}{1,3}?|[\d#])[行행]?`
/** `A`, `CH`, `あ行`, `D - F`, `0-9`, `#` or `Y – #` */
const letterRange = new RegExp(String.raw`^${letter}(?: ?(?:[-–—~〜～/,&・·]|\.{2,3}|…|to) ?${letter})?$`, 'u')
/** `X, Y, Z`, `X/Y/Z` or `XYZ` */
const letterList = /^\p{Lu}(?:[ ,/&-]{0,3}\p{Lu}){1,9}$/u
/** `Aa` or `A a` */
const bothCases = /^(\p{Lu}) ?(\p{Ll})$/u
/** Collators sort this after every letter. */
const highest = '\uFFFF'
/** Pinyin collation sorts this and a capital before the characters that start with that letter. */
const pinyinIndex = '\uFDD0'
const latinCapitals = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']

const isLetter = (text: string): boolean => /^\p{L}/u.test(text)
/** Equal for the letters of one script. Hiragana and katakana are one, and so are Hangul's letters and syllables. */
const scriptOf = (text: string): number => Math.max(2, text.normalize('NFKD').codePointAt(0)! >> 8)

/** Compares by the letters of a locale. */
export type Alphabet = (a: string, b: string) => number

/** The collator is costly to make, and most headings need none. */
export function alphabetOf({locale}: KeySettings): Alphabet {
  const collator = once(() => collatorFor({locale, collator: {sensitivity: 'base'}}, false))
  return (a, b) => collator()(a, b)
}

/** Czech sorts `CH` after every other word with `C`, so it is a letter of its own. */
function isOneLetter(text: string, compare: Alphabet): boolean {
  return [...text].length < 2 || compare(text, text[0] + highest) > 0
}

export function initialOf(word: string, settings: KeySettings): string {
  const initial = isOneLetter(word.slice(0, 2), alphabetOf(settings)) ? word.slice(0, 2) : word[0]!
  return initial.toLocaleUpperCase(localesOf(settings))
}

export function readLetterHeading(text: string, compare: Alphabet): LetterHeading | undefined {
  // Most headings have a word, which no letter and no range does.
  if (/[a-z]{4}/.test(text.replace('to', ' '))) return undefined
  const [first, last = first] = readRange(text.replace(/^[[【](.{1,9})[\]】]$/u, '$1'), compare)
  if (!first || !last) return undefined
  const takesSigns = !isLetter(first) || !isLetter(last)
  if (!isLetter(first) && !isLetter(last)) return {first: '', last: '', takesSigns}
  return {first: isLetter(first) ? first : 'a', last: isLetter(last) ? last : 'z', takesSigns}
}

function readRange(text: string, compare: Alphabet): Array<string | undefined> {
  const range = letterRange.exec(text)?.slice(1)
  if (range?.every((each) => !each || isOneLetter(each, compare))) return range
  const [, capital, small] = bothCases.exec(text) ?? []
  if (capital && compare(capital, small!) === 0) return [capital]
  const letters = letterList.test(text) ? text.match(/\p{Lu}/gu)! : []
  const isRun = letters.every((each, at) => each.codePointAt(0) === letters[0]!.codePointAt(0)! + at)
  return isRun ? [letters[0], letters.at(-1)] : []
}

/**
 * Returns a function that gives the headings that a title may stand under, the best first, or `undefined` if that is
 * not known. `isExact` is false if its letter has no heading of its own.
 */
export function createHeadingFinder<H extends LetterHeading>(
  all: readonly H[],
  compare: Alphabet
): (title: string) => {headings: H[]; isExact: boolean} | undefined {
  const forSigns = all.filter(({takesSigns}) => takesSigns)
  // The last one first, and of two that start alike, the narrower.
  const ranges = all.filter(({first}) => first).sort((a, b) => compare(b.first, a.first) || compare(a.last, b.last))
  const byScript = groupBy(ranges, ({first}) => scriptOf(first))
  const holding = (own: readonly H[], word: string): H[] =>
    own.filter(({first, last}) => compare(first, word) <= 0 && compare(word, last + highest) <= 0)

  return (title) => {
    if (!isLetter(title)) return forSigns.length > 0 ? {headings: forSigns, isExact: true} : undefined
    const isHan = /^\p{sc=Han}/u.test(title)
    const word = isHan ? latinCapitals.findLast((each) => compare(pinyinIndex + each, title) <= 0) : title.slice(0, 6)
    // How a word of another script is read, nothing here can tell.
    const own = word && byScript.get(scriptOf(word))
    if (!own) return undefined
    const headings = holding(own, word)
    if (headings.length > 0) return {headings, isExact: true}

    const before = own.filter(({first}) => compare(first, word) <= 0).slice(0, 1)
    // A script without capitals is headed by rows or syllables, such as `あ` for all from `あ` to `お`.
    if (!/^[\p{Lu}\p{Ll}]/u.test(word)) return {headings: before, isExact: before.length > 0}
    // Czech `Č` follows `C`, and so may share its heading. Swedish `Ä` does not follow `A`.
    const unaccented = holding(own, word.normalize('NFD')[0]!)
    const isAccented = word.normalize('NFD')[0] !== word[0]
    return {headings: [...before, ...unaccented], isExact: isAccented && unaccented.includes(before[0]!)}
  }
}
