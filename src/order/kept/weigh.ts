// Weighs two explanations for a group of like scopes. Either the authors keep such scopes in one order, all of them or a
// share; or they do not, and a scope is sorted only by rare exception. All numbers are logarithms of chances.
import {sum} from '../../model/collections.js'

/** Before a look at the entries: that a scope is kept as an exception, and that a group is kept in a given order. */
const logPriorSingle = Math.log(5e-4)
const logPriorGroup = Math.log(5e-5)
/** The shares of a group that may be kept. */
const shares = [0.3, 0.7, 0.9, 0.97, 0.995]
/** A false finding costs more than a missed one, so a scope is kept only if that is this likely. */
const certainty = 0.9
const oddsNeeded = Math.log(certainty / (1 - certainty))

/** Adds two chances, of which at most one is zero. */
function add(a: number, b: number): number {
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)))
}

/** Takes the most evidence that each scope of a group could give, and tells whether any verdict is possible. */
export function couldBeEnough(most: readonly number[]): boolean {
  const asGroup = logPriorGroup + Math.log(shares.length) + sum(most)
  return asGroup > oddsNeeded || most.some((each) => logPriorSingle + each > oddsNeeded)
}

/** Tells whether a group could still be kept, while the evidence of its scopes comes to light. */
export class GroupBound {
  readonly #weights = shares.map(() => logPriorGroup)

  /** Adds the most evidence that a scope could give. With the sign -1, takes it back. */
  count(most: number, sign = 1): void {
    shares.forEach((share, at) => (this.#weights[at]! += sign * add(Math.log(share) + most, Math.log(1 - share))))
  }

  couldBeKept(): boolean {
    return this.#weights.reduce(add) > oddsNeeded
  }
}

interface Verdict {
  /** The index of the order that it is kept in. */
  order: number
  isEvidentAlone: boolean
}

/**
 * Takes the evidence of each scope for each order, and returns a verdict for each scope that is almost surely kept.
 * A group has one order, and a scope follows another only on far better evidence of its own.
 */
export function weighGroup(evidence: ReadonlyArray<readonly number[]>): Array<Verdict | undefined> {
  const alone = evidence.map((scope) => logPriorSingle + Math.max(...scope))
  /** That a scope looks as it does without the group's order: by chance, or as an exception. */
  const otherwise = alone.map((each) => add(each, 0))
  const withoutGroupOrder = sum(otherwise)

  function weighShare(order: number, share: number): number {
    const [kept, notKept] = [Math.log(share), Math.log(1 - share)]
    return evidence.reduce((all, scope, at) => all + add(kept + scope[order]!, notKept + otherwise[at]!), logPriorGroup)
  }
  const byOrder = evidence[0]!.map((_, order) => shares.map((share) => weighShare(order, share)))
  const best = indexOfBest(byOrder.map((weights) => weights.reduce(add)))
  const weights = byOrder[best]!
  const total = weights.reduce(add, withoutGroupOrder)

  return evidence.map((scope, at) => {
    const chance = shares.reduce((all, share, each) => {
      const kept = Math.log(share) + scope[best]!
      return all + Math.exp(weights[each]! - total + kept - add(kept, Math.log(1 - share) + otherwise[at]!))
    }, 0)
    if (chance > certainty) return {order: best, isEvidentAlone: logPriorSingle + scope[best]! > oddsNeeded}
    return alone[at]! > oddsNeeded ? {order: indexOfBest(scope), isEvidentAlone: true} : undefined
  })
}

/** Rounding must not decide between orders that fit equally well. */
function indexOfBest(values: readonly number[]): number {
  const most = Math.max(...values)
  return values.findIndex((value) => value >= most - 1e-6)
}
