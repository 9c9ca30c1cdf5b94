import {createCache} from '../model/collections.js'
import type {Ranking} from '../model/scope.js'
import type {KeySettings} from '../model/settings.js'

export function rankValues<T>(values: ReadonlyArray<T | undefined>, compare: (a: T, b: T) => number): Ranking {
  return {has: (index) => values[index] !== undefined, compare: (a, b) => compare(values[a]!, values[b]!)}
}

export function rankNumbers(values: ReadonlyArray<number | undefined>): Ranking {
  return rankValues(values, ascending)
}

export function ascending<T extends number | string | bigint>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** A piece of a key that is cut up: `rc.10` is `rc` and 10. */
export type Part = number | bigint | string

/** Compares lists part by part. A number goes before a text, and a list that runs out first goes first. */
export function lexically(compareTexts: (a: string, b: string) => number): (a: Part[], b: Part[]) => number {
  function compare(a: Part, b: Part): number {
    if (typeof a === 'string') return typeof b === 'string' ? compareTexts(a, b) : 1
    return typeof b === 'string' ? -1 : ascending(a, b)
  }
  return (a, b) => {
    for (let index = 0; index < a.length && index < b.length; index++) {
      const result = compare(a[index]!, b[index]!)
      if (result !== 0) return result
    }
    return a.length - b.length
  }
}

/** The locales to ask `Intl` for. English ends the list, so that the machine's own locale is never reached. */
export function localesOf(settings: KeySettings): string[] {
  return [...(settings.locale ?? []), 'en']
}

/** Builds something costly once for each `locale`. */
export function oncePerLocale<T>(build: (settings: KeySettings) => T): (settings: KeySettings) => T {
  const cache = createCache<T>()
  return (settings) => cache(String(settings.locale), () => build(settings))
}
