import type {Fork, Program} from './program.js'

const maxOutcomes = 1_000_000
const succeeded = -1

/**
 * The outcome of each fork at each place of one text. Without this, `.*a` would read the rest of the text again from
 * every character.
 */
export class ForkCache {
  /** The start from which the pattern is being tried. */
  start = 0
  /** For a fork at a place: the start from which it failed, or `succeeded`. */
  readonly #known = new Map<number, number>()

  constructor(readonly program: Program) {}

  /** Returns -1 where the outcome depends on more than the fork and the place. */
  keyOf({id, isInRepeat}: Fork, at: number, isInLookaround: boolean): number {
    const {forks, hasBackreferences} = this.program
    return hasBackreferences || (isInRepeat && isInLookaround) ? -1 : at * forks + id
  }

  /** Whether the fork leads to a match, or `undefined` if it must be tried. */
  get({isInRepeat}: Fork, key: number): boolean | undefined {
    const outcome = this.#known.get(key)
    if (outcome === undefined) return undefined
    // Inside a repeat a failure is final only once every way from its start has failed.
    return outcome === succeeded || (isInRepeat && outcome === this.start ? undefined : false)
  }

  set(key: number, isMatch: boolean): void {
    if (this.#known.size < maxOutcomes) this.#known.set(key, isMatch ? succeeded : this.start)
  }
}
