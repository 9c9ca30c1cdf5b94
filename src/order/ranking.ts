import type {KeySettings} from '../model/settings.js'
import type {Insight, Refusal, Scope} from '../model/scope.js'

/** What a comparator reads of one entry. */
export interface Key {
  text: string
  /** The entry's title, or the same as `text` where `column` or `match` picked it. */
  title: string
}

/** How the entries of one scope compare, by their index. */
export interface Ranking {
  /** Whether the entry has this key at all. */
  has(index: number): boolean
  compare(a: number, b: number): number
  /** Called before some entries are sorted, for an order that depends on who takes part. */
  prepare?(indexes: readonly number[]): void
  /** Another reading of the same keys. Where it gives another order, nothing is guessed. */
  rival?: Refusal & {ranking: Ranking}
}

/** A built-in comparator. It reads each key once, and sees all keys of the scope together. */
export type Ranker = (keys: readonly Key[], settings: KeySettings, scope: Scope, insight: Insight) => Ranking

export function rankValues<T>(values: ReadonlyArray<T | undefined>, compare: (a: T, b: T) => number): Ranking {
  return {has: (index) => values[index] !== undefined, compare: (a, b) => compare(values[a]!, values[b]!)}
}

export function rankNumbers(values: ReadonlyArray<number | undefined>): Ranking {
  return rankValues(values, ascending)
}

export function ascending<T extends number | string | bigint>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** Compares lists part by part. One that runs out first goes first. */
export function lexically<T>(compare: (a: T, b: T) => number): (a: readonly T[], b: readonly T[]) => number {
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

/** Builds something costly once for each name. */
export function shared<T>(): (name: string, build: () => T) => T {
  const built = new Map<string, T>()
  return (name, build) => {
    if (built.size > 500) built.clear()
    if (!built.has(name)) built.set(name, build())
    return built.get(name)!
  }
}
