import {groupBy, tally} from '../../model/collections.js'
import type {KeptOrder, Untidy} from '../../model/scope.js'
import {applyWhatIsAsked, findBestOrder} from './asked-for.js'
import type {CandidateOrder, Family} from './candidates.js'
import {findConventions} from './conventions.js'
import {findExplained} from './explained.js'
import {findLocaleOrders} from './locales.js'
import {moveStrays} from './move-strays.js'
import {isNumbered} from './rank-candidates.js'
import {bestFitOf, ordersOf, readSegments, type Candidate, type Segment} from './segment.js'
import {evidenceOfOrder, logFactorial} from './strays.js'
import {couldBeEnough, GroupBound, weighGroup} from './weigh.js'

const maxRounds = 10
/** What it adds to the evidence of an untidy scope that those like it are kept. */
const evidenceOfGroup = 6

interface Inferred {
  kept: Map<Candidate, KeptOrder>
  untidy: Map<Candidate, Untidy>
}

/**
 * Finds the scopes that are evidently kept in order. `ranks` on a scope is one more candidate: the order of the headings
 * that it lists. It knows nothing of Markdown, and changes nothing.
 */
export function inferKept(scopes: readonly Candidate[]): Inferred {
  const localeOrders = findLocaleOrders(scopes)
  const comparable = scopes.filter(({entries}) => entries.length > 1)
  const inferred: Inferred = {kept: new Map(), untidy: new Map()}
  for (const members of groupBy(comparable, likenessOf).values()) {
    const {byScope, isHopeless} = readLikeScopes(members, localeOrders)
    const usual = isHopeless ? undefined : settle(byScope.flat())
    for (const own of byScope) conclude(own, usual, inferred)
  }
  return inferred
}

/** Gives like segments their verdicts and puts their strays back. Returns the order that most had at first. */
function settle(segments: readonly Segment[]): CandidateOrder | undefined {
  findConventions(segments)
  const explained = findExplained(segments)
  const usual = judge(segments, explained)
  applyWhatIsAsked(segments, usual)
  // Strays that are put back are more evidence. Go on until none is left, so that sorting again moves nothing.
  for (let round = 0; round < maxRounds && moveStrays(segments); round++)
    applyWhatIsAsked(segments, judge(segments, explained))
  return usual
}

/**
 * Most scopes are too few and too short to prove anything, even if they were all in order. So the longest are read first,
 * and the rest only while a verdict is possible.
 */
function readLikeScopes(
  members: readonly Candidate[],
  localeOrders: readonly Family[]
): {byScope: Segment[][]; isHopeless: boolean} {
  const most = members.map(({entries}) => logFactorial(entries.length))
  const isLong = couldBeEnough(most)
  const asked = members.filter((scope) => scope.statement || scope.sameAs?.())
  if (!isLong || asked.length > 0)
    return {
      byScope: (isLong ? members : asked).map((scope) => readSegments(scope, localeOrders)),
      isHopeless: !asked.length
    }
  const byScope: Segment[][] = []
  const group = new GroupBound()
  for (const {entries} of members) group.count(evidenceOfOrder(entries.length))
  let hasSingle = false
  for (const at of [...members.keys()].sort((a, b) => most[b]! - most[a]!)) {
    if (!hasSingle && !couldBeEnough([most[at]!]) && !group.couldBeKept()) break
    byScope[at] = readSegments(members[at]!, localeOrders)
    group.count(evidenceOfOrder(members[at]!.entries.length), -1)
    for (const evidence of byScope[at].map(mostEvidenceOf)) {
      group.count(evidence)
      hasSingle ||= couldBeEnough([evidence])
    }
  }
  return {byScope: byScope.filter(Boolean), isHopeless: !hasSingle && !group.couldBeKept()}
}

/** The most evidence that a segment can give. A stray may turn out to be a convention, and leave the others in order. */
function mostEvidenceOf(segment: Segment): number {
  const {strays, evidence = -Infinity} = bestFitOf(segment) ?? {}
  return strays?.size ? Math.max(evidence, evidenceOfOrder(segment.entries.length - 1)) : evidence
}

/** Scopes are alike if they have one kind, depth and header, and most of their entries are built alike. */
function likenessOf({kind, depth, header, entries, details, ranks}: Candidate): string {
  const shapes = kind === 'item' && details.shape ? entries.map((_, index) => details.shape!(index)).sort() : []
  const areNumbered = kind === 'section' && entries.filter(isNumbered).length * 2 > entries.length
  return `${kind} ${depth} ${shapes[shapes.length >> 1]} ${!!ranks} ${areNumbered} ${header && JSON.stringify(header)}`
}

/** Gives like segments their verdicts, and returns the order that most have. `explained` is evidence that does not count. */
function judge(segments: readonly Segment[], explained: readonly number[]): CandidateOrder | undefined {
  const orders = ordersOf(segments)
  if (orders.length === 0) return undefined
  const verdicts = weighGroup(
    segments.map(({fits}, at) => orders.map((order) => (fits.get(order)?.evidence ?? -Infinity) - explained[at]!))
  )
  segments.forEach((segment, at) => {
    if (verdicts[at] && !segment.verdict?.source)
      segment.verdict = {...verdicts[at], order: orders[verdicts[at].order]!}
  })
  const counts = [...tally(segments.flatMap(({verdict}) => verdict?.order ?? []))]
  return counts.sort((a, b) => b[1] - a[1]).find(([, count]) => count > 1)?.[0]
}

/** Notes whether a scope is kept or untidy, given its segments. */
function conclude(segments: readonly Segment[], usual: CandidateOrder | undefined, {kept, untidy}: Inferred): void {
  const byLength = segments.toSorted((a, b) => b.entries.length - a.entries.length)
  const [first, longest] = [byLength[0], byLength.find(({verdict}) => verdict)]
  if (!first) return
  const {scope} = first
  if (longest) {
    const {order, ...basis} = longest.verdict!
    const ranks = scope.entries.map((_, index) => index)
    for (const {entries} of segments)
      entries.toSorted((a, b) => a - b).forEach((slot, at) => (ranks[entries[at]!] = slot))
    const strays = new Set(segments.flatMap((segment) => [...segment.strays]))
    kept.set(scope, {name: order.name, options: order.options, ...basis, ranks, strays})
    const grouped = longest.fits.get(order)?.grouped ?? 0
    if (grouped > 0) untidy.set(scope, {name: order.name, options: order.options, strays: grouped})
    return
  }
  if (first.fits.size > 0 || !couldBeEnough([logFactorial(first.entries.length)])) return
  const near = findBestOrder(first, usual)
  if (near && couldBeEnough([near.evidence + (usual ? evidenceOfGroup : 0)]))
    untidy.set(scope, {name: near.order.name, options: near.order.options, strays: near.strays})
}
