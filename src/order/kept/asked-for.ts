// The orders that a project asks for, or keeps in a file like this one. They make a short or untidy scope count, but are no
// proof alone.
import {sum} from '../../model/collections.js'
import type {ReadScope} from '../../model/scope.js'
import {headingOrder, surnameOrders, type CandidateOrder} from './candidates.js'
import {fitOf, withFits, type Segment} from './segment.js'

/** Where a rule is stated for a file, its only scope follows it if that is about five times likelier than chance. */
const evidenceNeeded = 1.6
/** If most like scopes follow it, with this share of the entries and so much evidence together, all of them are meant. */
const [followerShare, pooledEvidenceNeeded] = [0.6, 4]

/** Gives a verdict to those of some like segments that are asked to be in order. `usual` is the order of their group. */
export function applyWhatIsAsked(segments: readonly Segment[], usual: CandidateOrder | undefined): void {
  const asked = segments.filter(({scope}) => scope.statement && mayHoldNames(scope))
  const best = new Map(asked.map((segment) => [segment, findBestOrder(segment, usual)]))
  const follows = (segment: Segment, needed: number): boolean => (best.get(segment)?.evidence ?? 0) > needed
  const followers = asked.filter((each) => follows(each, 0) && !surnameOrders.includes(best.get(each)!.order))
  const sizeOf = (all: readonly Segment[]): number => sum(all.map(({entries}) => entries.length))
  const areAllMeant =
    followers.length > Math.max(1, asked.length / 2) &&
    sizeOf(followers) >= followerShare * sizeOf(asked) &&
    sum(followers.map((each) => best.get(each)!.evidence)) > pooledEvidenceNeeded

  for (const segment of segments) {
    const {scope, verdict} = segment
    // An order of its own, such as by date, wins over a rule for all.
    if (verdict && (verdict.order.isByValue || scope.ranks)) continue
    // Of many scopes, some follow by chance.
    const isMeant =
      scope.statement?.isDirect ||
      follows(segment, evidenceNeeded + Math.log(asked.length)) ||
      (areAllMeant && scope.kind !== 'section')
    const found = isMeant ? best.get(segment) : undefined
    const same = verdict || found ? undefined : scope.sameAs?.()
    const order = found?.order ?? [...segment.ranks.keys()].find(({name}) => name === same?.order)
    if (!order || !fitOf(segment, order, true)) continue
    segment.verdict = {order, isEvidentAlone: !!verdict?.isEvidentAlone, source: (same ?? scope.statement)!.source}
    withFits(segment)
  }
}

/** The order of letters that a segment comes nearest to, however many strays it has. */
export function findBestOrder(
  segment: Segment,
  usual: CandidateOrder | undefined
): {order: CandidateOrder; evidence: number; strays: number} | undefined {
  const known = segment.verdict?.order ?? usual
  const isAlphabet = (order: CandidateOrder): boolean => !order.isByValue && order !== headingOrder
  const orders =
    known && isAlphabet(known) && segment.ranks.has(known) ? [known] : [...segment.ranks.keys()].filter(isAlphabet)
  let best: ReturnType<typeof findBestOrder>
  for (const order of orders) {
    const fit = fitOf(segment, order, true)
    // A rarer order must explain one more entry, and not only tie fewer.
    if (fit && (!best || (fit.strays.size < best.strays && fit.evidence > best.evidence)))
      best = {order, evidence: fit.evidence, strays: fit.strays.size}
  }
  return best
}

/** `Check the links.`, `Fork the repository` or `Wait for review`, but not `Red maple` or `Bank of Italy` */
const phrase = /\p{Ll}{4}[.!:]$|。$|^\S+(?: \p{Ll}+){2}|^\S+ (?:the|an?|your|it) /u

/** Whether the entries name things. Steps and checklists do not, nor does a list of guidelines. */
function mayHoldNames({kind, option, entries, details, ranks}: ReadScope): boolean {
  if (kind !== 'item') return true
  if (ranks || entries.some(({box}) => box !== undefined)) return false
  const maxWords = option === 'orderedLists' ? 2 : 4
  const isName = ({title, text}: (typeof entries)[number], index: number): boolean => {
    const shape = details.shape?.(index)
    if (shape === 'link') return true
    if (option === 'orderedLists' && title !== text) return false
    const name = title.split(/ [-–—(]|: /)[0]!
    return name.split(' ').length <= maxWords && !phrase.test(name)
  }
  return entries.filter(isName).length > 0.7 * entries.length
}
