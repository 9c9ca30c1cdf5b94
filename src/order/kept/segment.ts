import {getOrCreate} from '../../model/collections.js'
import type {KeptOrder, ReadScope} from '../../model/scope.js'
import type {KeptTitles} from '../../model/settings.js'
import type {Ranks} from '../ranks.js'
import {findSegments, hasGroups} from '../segments.js'
import type {CandidateOrder, Family} from './candidates.js'
import {rankByCandidates} from './rank-candidates.js'
import {allowancesOf, fitOrder, type Allowances, type Fit} from './strays.js'

/** A scope, and what else than its entries speaks for an order. */
export interface Candidate extends ReadScope {
  /** Where alphabetical order is asked for, and whether that is said of this very scope. */
  statement?: {source: string; isDirect: boolean} | undefined
  /** The scope of a file like this one that keeps the same entries in order. */
  sameAs?(): KeptTitles | undefined
}

/** Entries of one scope that can trade places, and how they follow each candidate order. */
export interface Segment {
  scope: Candidate
  /** In their current order. */
  entries: number[]
  ranks: Map<CandidateOrder, Ranks>
  fits: Map<CandidateOrder, Fit>
  allowances(order: CandidateOrder): Allowances
  strays: Set<number>
  /** The entries that stand where they do by a convention. */
  conventional: Set<number>
  verdict?: {order: CandidateOrder} & Pick<KeptOrder, 'isEvidentAlone' | 'source'>
}

export function readSegments(scope: Candidate, localeOrders: readonly Family[]): Segment[] {
  const {entries, settings} = scope
  const {only, pin, partition = hasGroups(entries)} = settings
  const {segments} = findSegments(entries, {only, pin, partition})
  const ranks = rankByCandidates(scope, segments, localeOrders, !!scope.statement)
  const [forLetters, forValues] = [allowancesOf(scope, false), allowancesOf(scope, true)]
  const allowances = ({isByValue}: CandidateOrder): Allowances => (isByValue ? forValues : forLetters)
  // A title that is translated stays where the original has it.
  const same = scope.statement ? undefined : scope.sameAs?.()
  const original = same?.isOriginal ? new Set(same.titles) : undefined
  const translated = original ? [...entries.keys()].filter((index) => !original.has(entries[index]!.title)) : []
  const conventional = translated.concat(findBackports(scope))
  return segments
    .filter(({length}) => length > 1)
    .map((entries) =>
      withFits({
        scope,
        entries,
        ranks,
        fits: new Map(),
        allowances,
        strays: new Set(),
        conventional: new Set(conventional)
      })
    )
}

/**
 * Where the newest release comes first: those of an older line that stand above a newer one, where their dates put them.
 * They are patches, or go on with a major version after the next one has begun.
 */
function findBackports({kind, entries}: ReadScope): number[] {
  const versions = (kind === 'section' ? entries : []).flatMap(({title}, index) => {
    const [, major, minor, patch] = /(?<![\d.])(\d{1,3})\.(\d+)\.(\d+)/.exec(title)?.map(Number) ?? []
    return major === undefined ? [] : {index, major, minor, line: major * 1e6 + minor!, isPatch: patch! > 0}
  })
  if (versions.length === 0 || versions[0]!.line <= versions.at(-1)!.line) return []
  const backports: number[] = []
  const superseded = new Set<number>()
  let newest = versions.at(-1)!
  for (const version of versions.reverse()) {
    if (version.isPatch ? version.line < newest.line : superseded.has(version.major)) backports.push(version.index)
    if (version.major > newest.major && version.minor === 0) superseded.add(newest.major)
    if (version.line > newest.line) newest = version
  }
  return backports
}

/** How a segment follows an order. A lenient fit allows for many strays, and takes none of them for a group of their own. */
export function fitOf(segment: Segment, order: CandidateOrder, isLenient: boolean): Fit | undefined {
  const {scope, conventional} = segment
  const [ranks, allowances] = [segment.ranks.get(order)!, segment.allowances(order)]
  const entries = conventional.size > 0 ? segment.entries.filter((index) => !conventional.has(index)) : segment.entries
  const old = entries.filter((index) => scope.entries[index]!.isOld)
  const whole = fitOrder(entries, ranks, allowances, isLenient)
  // However many entries a change adds in the wrong place, the others still show their order.
  const before = old.length > 0 && old.length < entries.length ? fitOrder(old, ranks, allowances, isLenient) : undefined
  return before && before.evidence > (whole?.evidence ?? -Infinity) ? before : whole
}

export function withFits(segment: Segment): Segment {
  const known = new Map<Ranks, Fit | undefined>()
  const isLenient = !!segment.verdict?.source
  segment.fits.clear()
  for (const [order, ranks] of segment.ranks) {
    const fit = getOrCreate(known, ranks, () => fitOf(segment, order, isLenient))
    if (fit) segment.fits.set(order, fit)
  }
  return segment
}

export function bestFitOf({fits}: Segment): Fit | undefined {
  return [...fits.values()].sort((a, b) => b.evidence - a.evidence)[0]
}

export function ordersOf(segments: readonly Segment[]): CandidateOrder[] {
  const candidates = new Set<CandidateOrder>()
  for (const {ranks} of segments) ranks.forEach((_, order) => candidates.add(order))
  return [...candidates].filter((order) => segments.some(({fits}) => fits.has(order)))
}
