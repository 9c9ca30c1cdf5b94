// Puts the scopes of keep-sorted's regions among the other scopes of a text.

import {allRegions, splitReason, type FoundRegions} from '../markers/keep-sorted/regions.js'
import {contains, spanAround, type Span} from '../model/changes.js'
import {findFirst} from '../model/collections.js'
import {endOf, splitLines} from '../model/lines.js'
import type {Finding} from '../model/messages.js'
import {movesOf, type Plan} from '../model/plan.js'
import type {FixFinder} from '../plan/report.js'
import {cutByKeepSorted} from '../text/cut/by-keep-sorted.js'
import type {TextScope} from '../text/scope.js'

/** Returns all scopes, inner ones first. `top` is the line of the document on which the source starts. */
export function withRegionScopes(
  others: TextScope[],
  source: string,
  {regions, error}: FoundRegions,
  top = 0
): TextScope[] {
  if (error) throw error
  if (regions.length === 0) return others
  const lines = splitLines(source)
  const scopes = allRegions(regions).flatMap((region) => cutByKeepSorted(lines, region, top) ?? [])
  const spans = regions.map(({first, last}) => ({start: lines.starts[first - top]!, end: endOf(lines, last - top)}))
  // Of two scopes that end at one place, the inner is already the first.
  return [...scopes, ...others.flatMap((scope) => aroundRegions(scope, spans))].sort(
    (a, b) => a.spans.at(-1)!.end - b.spans.at(-1)!.end
  )
}

/** Warns of wrong numbers of blank lines. The move of their scope mends them. */
export function reportSpacing(scopes: readonly TextScope[], plan: Plan, fixOf: FixFinder | undefined): Finding[] {
  const moves = new Map(movesOf(plan).map((move) => [move.scope, move]))
  return scopes.flatMap((scope) => {
    const move = moves.get(scope)
    return scope.reportSpacing?.().map((message) => ({...message, fix: move && fixOf?.(move, 0)})) ?? []
  })
}

/** Leaves out a scope that lies in a region, and refuses one whose entries would cut through a region. */
function aroundRegions(scope: TextScope, regions: readonly Span[]): TextScope[] {
  const {spans} = scope
  const whole = spanAround(spans)
  for (let at = findFirst(0, regions.length, (each) => regions[each]!.end > whole.start); regions[at]; at++) {
    const region = regions[at]!
    if (region.start >= whole.end) break
    if (contains(region, whole)) return []
    const index = findFirst(0, spans.length, (each) => spans[each]!.end > region.start)
    if (!contains(spans[index]!, region))
      return [{...scope, read: (sorted) => ({...scope.read(sorted), findHazard: () => ({reason: splitReason, index})})}]
  }
  return [scope]
}
