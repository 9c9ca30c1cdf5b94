// Puts the scopes of keep-sorted's regions among the other scopes of a text.

import type {VFileMessage} from 'vfile-message'
import {
  allRegions,
  findRegions,
  splitReason,
  withRegions,
  type FoundRegions,
  type Region
} from '../markers/keep-sorted/regions.js'
import {contains, spanAround, type Span} from '../model/changes.js'
import {findFirst} from '../model/collections.js'
import {endOf, splitLines} from '../model/lines.js'
import {withFix} from '../model/messages.js'
import {movesOf, type Plan} from '../model/plan.js'
import {isScopedsort, type Settings} from '../model/settings.js'
import type {FixFinder} from '../plan/report.js'
import {cutByKeepSorted, type RegionScope} from '../text/cut/by-keep-sorted.js'
import {findMarkerComments} from '../text/lex/find-markers.js'
import type {TextScope} from '../text/scope.js'

interface KeepSortedText {
  /** The caller's settings, given that the text has markers. */
  settings: Settings
  /** Whether nothing else is to be sorted, so that the text need not be read as code. */
  isAlone: boolean
  /** Returns all scopes, inner ones first. */
  addScopes(others: TextScope[]): TextScope[]
  /** What there is to say after planning. */
  report(plan: Plan, fixOf: FixFinder | undefined): VFileMessage[]
}

/** A text with a `firstLine` is part of a document, and has no region but the one that is given. */
export function readKeepSorted(source: string, given: Settings, firstLine?: number, region?: Region): KeepSortedText {
  const isWhole = firstLine === undefined && !isScopedsort(given)
  const found: FoundRegions = isWhole ? findRegions(source, given) : {regions: region ? [region] : [], warnings: []}
  const settings = withRegions(given, found)
  const {regions, warnings, error} = found
  let scopes: RegionScope[] = []
  return {
    settings,
    isAlone:
      !!region || (regions.length > 0 && settings.target === 'marked' && findMarkerComments(source).length === 0),
    addScopes(others) {
      if (error) throw error
      if (regions.length === 0) return others
      const [lines, top] = [splitLines(source), firstLine ?? 0]
      scopes = allRegions(regions).flatMap((each) => cutByKeepSorted(lines, each, top) ?? [])
      const spans = regions.map(({first, last}) => ({start: lines.starts[first - top]!, end: endOf(lines, last - top)}))
      // Of two scopes that end at one place, the inner is already the first.
      return [...scopes, ...others.flatMap((scope) => aroundRegions(scope, spans))].sort(
        (a, b) => a.spans.at(-1)!.end - b.spans.at(-1)!.end
      )
    },
    report(plan, fixOf) {
      const moves = new Map(movesOf(plan).map((move) => [move.scope, move]))
      const reportSpacing = (scope: RegionScope): VFileMessage[] =>
        scope
          .reportSpacing()
          .map((message) => withFix(message, moves.has(scope) ? fixOf?.(moves.get(scope)!, 0) : undefined))
      return warnings.concat(given.check ? scopes.flatMap(reportSpacing) : [])
    }
  }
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
