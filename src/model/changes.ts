import type {Nodes} from 'mdast'
import type {Finding} from './messages.js'
import type {Arrangement, CheckedScope} from './plan.js'

/** The source from the offset `start` up to `end`. */
export interface Span {
  start: number
  end: number
}

/** From the start of the first of some spans to the end of the last. */
export function spanAround(spans: readonly Span[]): Span {
  return {start: spans[0]!.start, end: spans.at(-1)!.end}
}

export const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && outer.end >= inner.end
export const overlap = (one: Span, other: Span): boolean => one.start < other.end && other.start < one.end

export interface SortedSource {
  renamed?: RenamedAnchors | undefined
  text: string
  messages: Finding[]
  /** Lists the scopes, in no fixed order. Absent if the text was not read. */
  checked?(): CheckedScope[]
}

/** Puts a text in place of a span. */
export interface Splice extends Span {
  text: string
}

export function shiftSplices(splices: readonly Splice[], by: number): Splice[] {
  return splices.map(({start, end, text}) => ({start: start + by, end: end + by, text}))
}

/** A move as the renderer needs it. It spans the scope, from the first entry to the last. */
export interface Reordering extends Span {
  arrangement: Arrangement
  /** Where each entry stands. The gaps between them stay in place. */
  spans: readonly Span[]
  /** What to write in place of each gap. */
  joiner?: string
  /** If the gap before a place holds a comment, where that ends. Such a gap is never replaced or dropped. */
  commentEnd?(slot: number): number | undefined
  /** The line to write above an entry, with its line end. */
  label?(index: number): string | undefined
  /** An entry with the changes inside it made, if planning has rendered that already. */
  entryText?(index: number): string
  /** Adapts an entry's text to its new place: indentation, numbers, commas. An observer is not told of this. */
  fit?(text: string, index: number, rank: number): string
}

/** Changes nest or lie apart. They never overlap in part. */
export type Change = Splice | Reordering

/** Is told of all that the renderer writes, in order, so that it can follow where each line goes. */
export interface RenderObserver {
  copied(start: number, end: number): void
  spliced(splice: Splice): void
  inserted(text: string): void
  /** Returns a function to call at the end of that scope. */
  reordering(change: Reordering): () => void
}

/** A change to a node that follows from the new order, such as a corrected link. */
export interface NodeEdit {
  node: Nodes
  /** The node's new fields. */
  fields: Readonly<Record<string, unknown>>
  /** The same change to the node's source, in offsets from its start. */
  toSplices(written: string, source: string): Splice[]
}

/** For each anchor that is numbered anew: the anchor that its heading gets, and the same without a number. */
export type RenamedAnchors = ReadonlyMap<string, {name: string; base: string}>
