import {memoize} from '../../model/collections.js'
import {placeAmong, type Ranks} from '../ranks.js'
import type {CandidateOrder} from './candidates.js'
import {ordersOf, withFits, type Segment} from './segment.js'
import type {Fit} from './strays.js'

/** An order that leaves no strays is preferred if chance gives that once in about fifty times. */
const evidenceOfNoStrays = 4

/** Where another order leaves no strays, that is the order. */
function preferOrderWithoutStrays({fits, verdict}: Segment): void {
  const own = fits.get(verdict!.order)!
  const explainsAll = ({strays, ranked, evidence}: Fit): boolean =>
    strays.size === 0 && ranked.size >= own.ranked.size && evidence > Math.max(own.evidence, evidenceOfNoStrays)
  if (own.strays.size > 0) verdict!.order = [...fits].find(([, fit]) => explainsAll(fit))?.[0] ?? verdict!.order
}

/** Returns whether it has moved a stray. */
export function moveStrays(segments: readonly Segment[]): boolean {
  const orders = ordersOf(segments)
  const judged = segments.filter(({verdict, fits}) => verdict && fits.has(verdict.order))
  judged.forEach(preferOrderWithoutStrays)
  const closeOrders = memoize((order: CandidateOrder) => findCloseOrders(order, orders, segments))
  const moves = judged.flatMap((segment) => {
    const {order} = segment.verdict!
    const {strays, ranked} = segment.fits.get(order)!
    const {entries} = segment.scope
    const hasBase = entries.some(({isOld}) => isOld)
    if (strays.size === 0 && !hasBase) return []
    const {mayClose} = segment.allowances(order)
    const ranks = ranksOfPart(
      segment.ranks.get(order)!,
      segment.entries,
      (index) => ranked.has(index) || (hasBase && !entries[index]!.isOld && !mayClose(index))
    )
    // A lenient fit can be far from its order.
    const excusing = closeOrders(order)
      .flatMap((other) => segment.fits.get(other) ?? [])
      .filter((fit) => !segment.verdict!.source || fit.strays.size <= strays.size)
    const isExcused = (index: number): boolean =>
      excusing.some((fit) => fit.ranked.has(index) && !fit.strays.has(index))
    // Of two neighbours that are swapped, the new one is the stray.
    const mayMove = (index: number): boolean =>
      hasBase
        ? !entries[index]!.isOld && !(strays.has(index) && isExcused(index))
        : strays.has(index) && !isExcused(index)
    const {order: moved} = placeAmong(segment.entries, ranks, mayMove)
    return moved.some((index, place) => index !== segment.entries[place])
      ? [{segment, moved, strays: segment.entries.filter(mayMove)}]
      : []
  })
  for (const {segment, moved, strays} of moves) {
    for (const index of strays) segment.strays.add(index)
    segment.entries = moved
    withFits(segment)
  }
  return moves.length > 0
}

function ranksOfPart(ranks: Ranks, indexes: readonly number[], isWanted: (index: number) => boolean): Ranks {
  const part = new Array<number | undefined>(ranks.length)
  for (const index of indexes) if (isWanted(index)) part[index] = ranks[index]
  return part
}

/**
 * The other orders that the segments in this order do not clearly refute, as where authors differ on punctuation, or
 * sort releases by date or by version. An entry that fits one of those is no stray.
 */
function findCloseOrders(
  order: CandidateOrder,
  orders: readonly CandidateOrder[],
  segments: readonly Segment[]
): CandidateOrder[] {
  return orders.filter((other) => {
    let [against, inFavour] = [0, 0]
    for (const {fits, entries, verdict} of segments) {
      const [own, theirs] = [fits.get(order)?.strays, fits.get(other)?.strays]
      if (!own || verdict?.order !== order) continue
      against += theirs ? [...theirs].filter((index) => !own.has(index)).length : entries.length
      inFavour += theirs ? [...own].filter((index) => !theirs.has(index)).length : 0
    }
    return other !== order && against <= 2 * inFavour + 1
  })
}
