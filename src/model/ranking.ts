import type {Refusal} from './plan.js'
import type {ReadScope} from './scope.js'
import type {KeySettings} from './settings.js'

/** What a comparator reads of one entry. */
export interface Key {
  text: string
  /** The entry's title, or the same as `text` where `column` or `match` picked it. */
  title: string
  isNamed?: boolean
}

/** How the entries of one scope compare, by their index. */
export interface Ranking {
  /** Whether the entry has this key at all. */
  has(index: number): boolean
  compare(a: number, b: number): number
  /** Called before some entries are sorted, for an order that depends on who takes part. */
  prepare?(indexes: readonly number[]): void
  /** Another reading of the same keys. Where it gives another order, nothing is guessed. */
  otherReading?: Refusal & {ranking: Ranking}
}

/** A built-in comparator. It reads each key once, and sees all keys of the scope together. */
export type Ranker = (keys: readonly Key[], settings: KeySettings, scope: ReadScope) => Ranking
