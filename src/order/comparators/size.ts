import {numbersByName, tally} from '../../model/collections.js'
import {findNumbers, findNumbersAndFractions, hasFractions, rankAmounts, scaleAmount, type Amount} from './amounts.js'

/** Reads the unit at the start of what follows a number, and returns its factor. */
type UnitReader = (after: string) => number | undefined

const prefixes = 'kmgtpe'
/** `B`, `KB`, `GiB`, `Mbit`, `Mbps`, `megabytes`, or the French `Mo` */
const byteUnit =
  /^[ -]?(?:([kmgtpe])(?:(i|[ie]bi)|ilo|ega|iga|era|eta|xa)?)?(bytes?|bits?|b(?:ps|\/s)?|(?<=[kmgt]i?)o)(?![\p{L}\d])/iu
/** `k`, `M`, `Gi`, `million`. After a space, `m`, `g` and `t` are metres, grams and tons. */
const countUnit = /^(?:([mgt])| ?([kKMGTP])(i)?| ?(thousand|million|billion|bn|trillion))(?![\p{L}\d])/u
const countWords = numbersByName({1e3: 'thousand', 1e6: 'million', 1e9: 'billion bn', 1e12: 'trillion'})

function factorOf(prefix: string | undefined, isBinary: boolean): number {
  return prefix ? (isBinary ? 1024 : 1000) ** (prefixes.indexOf(prefix.toLowerCase()) + 1) : 1
}

function bytesIn(after: string, countsBillions: boolean): number | undefined {
  const [written, prefix, binary, unit] = byteUnit.exec(after) ?? []
  if (!written) return undefined
  if (written === 'B' && countsBillions) return 1e9
  return factorOf(prefix, !!binary) / (/^(?:[bB][iI][tT]|b[p/])/.test(unit!) ? 8 : 1)
}

const countIn: UnitReader = (after) => {
  const [written, lower, prefix, binary, word] = countUnit.exec(after) ?? []
  if (!written) return undefined
  return word ? countWords.get(word) : factorOf(lower ?? prefix, !!binary)
}

/** The SI prefixes, by their power of ten. */
const siPrefixes = numbersByName({
  '-12': 'p pico',
  '-9': 'n nano',
  '-6': 'µ μ u mc micro мк',
  '-3': 'm milli м',
  '-2': 'c centi с',
  '-1': 'd deci',
  0: '',
  2: 'h hecto',
  3: 'k K kilo к К',
  6: 'M mega М',
  9: 'G giga Г',
  12: 'T tera Т',
  15: 'P peta'
})

/** Each unit that a word after a number may stand for, with its factor: `mm` is 1 mm, or a thousandth of 1 m. */
function unitsIn(after: string): Map<string, number> {
  const [, written = '', exponent = ''] = /^ ?(\p{L}+)([23²³]?)(?![\p{L}\d])/u.exec(after) ?? []
  // Nobody means millihertz by `mhz`.
  const word =
    written.length > 4
      ? written.toLowerCase().replace(/s$/, '')
      : written.replace(/^[mgt](?=hz)/, (sign) => sign.toUpperCase())
  const dimensions = exponent.normalize('NFKC')
  const units = new Map<string, number>()
  siPrefixes.forEach((power, prefix) => {
    const unit = word.startsWith(prefix) ? word.slice(prefix.length).normalize().toLowerCase() : ''
    // `Ki` and `Mi` are counts.
    if (unit && unit !== 'i') units.set(unit + dimensions, 10 ** (power * Number(dimensions || 1)))
  })
  if (word === 't' || word === 'tonne') units.set('g', 1e6)
  return units
}

const afterOf = (text: string, {end}: Amount): string => text.slice(end, end + 20)

function numbersIn(text: string): Amount[] {
  // The digits in `v2` and `mp3` are part of a name.
  return [...findNumbers(text.replace(/(?<=[a-z])\d+(?:\.\d+)*/gi, (digits) => '_'.repeat(digits.length)))]
}

/** Finds a unit that most texts with a number have, with several prefixes, and that is more usual than bytes. */
function findSharedUnit(texts: readonly string[]): string | undefined {
  const afters = texts
    .map((text) => numbersIn(text).map((number) => afterOf(text, number)))
    .filter(({length}) => length)
  const withBytes = afters.filter((all) => all.some((after) => byteUnit.test(after))).length
  if (withBytes * 2 >= afters.length) return undefined
  const units = afters.map((all) => new Map(all.toReversed().flatMap((after) => [...unitsIn(after)])))
  const usual = [...tally(units.flatMap((own) => [...own.keys()]))].filter(([, count]) => count * 2 > afters.length)
  const hasPrefixes = (unit: string): boolean => new Set(units.flatMap((own) => own.get(unit) ?? [])).size > 1
  return usual.sort((a, b) => b[1] - a[1]).find(([unit]) => hasPrefixes(unit))?.[0]
}

/** There is no part of a byte, so `1.2B` shows that each `B` of its scope counts billions. */
const partOfBillion = /\d[.,](?!0+B)(?:\d\d?|\d{4,9})B(?![\p{L}\d])/u

/**
 * Returns a function that finds the first size in the shared unit, or else in bytes; failing that the first count such
 * as `1.2k`, or the first number. All texts are an `amountText`.
 */
export function createSizeFinder(
  texts: readonly string[]
): (text: string) => (Amount & {hasUnit: boolean}) | undefined {
  const countsBillions = texts.some((text) => partOfBillion.test(text))
  const [unit, takesFractions] = [findSharedUnit(texts), hasFractions(texts)]
  const readers: UnitReader[] = unit
    ? [(after) => unitsIn(after).get(unit)]
    : [(after) => bytesIn(after, countsBillions), countIn]
  return (text) => {
    const numbers = takesFractions && /\d\/\d/.test(text) ? [...findNumbersAndFractions(text)] : numbersIn(text)
    for (const factorIn of readers) {
      for (const number of numbers) {
        const factor = factorIn(afterOf(text, number))
        if (factor) return {...scaleAmount(number, factor), hasUnit: true}
      }
    }
    // Pounds among grams are no size.
    const [first] = numbers
    return first && !(unit && unitsIn(afterOf(text, first)).size > 0) ? {...first, hasUnit: false} : undefined
  }
}

export const bySize = rankAmounts(createSizeFinder)
