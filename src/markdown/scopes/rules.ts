import type {Matcher, ScopeKind, Selector} from '../../model/settings.js'
import {matches, type NamedEntry} from '../../order/patterns.js'

/** What a rule can ask of a scope. */
export interface ScopeAddress {
  kind: ScopeKind
  /** The rank of its headings, or how deep its list lies. */
  depth: number
  /** The headings above it, from the outside. */
  headings: readonly NamedEntry[]
  entries(): readonly NamedEntry[]
}

/** Stands in for the heading of what comes before the first one. */
const noHeading = {title: '', text: ''}

export function selects(selector: Selector, {kind, depth, headings, entries}: ScopeAddress): boolean {
  const {under, notUnder, notDirectlyUnder, containing, levels} = selector
  const has = (all: readonly NamedEntry[], matcher: Matcher): boolean => all.some((each) => matches(matcher, each))
  return (
    selector.kind === kind &&
    (kind === 'sections' ? (levels?.includes(depth) ?? true) : depth <= (selector.depth ?? Infinity)) &&
    (!under || has(headings, under)) &&
    !(notUnder && has(headings, notUnder)) &&
    !(notDirectlyUnder && matches(notDirectlyUnder, headings.at(-1) ?? noHeading)) &&
    (!containing || has(entries(), containing))
  )
}
