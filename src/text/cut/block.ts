import type {Marker} from '../../markers/marker.js'
import {endOf} from '../../model/lines.js'
import {markersBetween, type LexedText, type MarkedText} from '../lex/lexed-text.js'
import type {Part} from '../scope.js'

/** A line, the lines under it and what closes it, with the comments and decorators above it. */
export interface Block {
  first: number
  head: number
  last: number
  /** The offset at which its key starts. */
  keyStart: number
  kind: 'entry' | 'barrier' | 'region'
  /** Its own later lines, such as `else` and `end`, as opposed to those of its bodies and its `case` labels. */
  ownLines?: number[]
  /** The lines of its `case` labels, where several are stacked. */
  caseLines?: number[]
}

/** The comments and decorators above a block. */
export function linesAbove({first, head}: Block): number[] {
  return first === head ? [] : Array.from({length: head - first}, (_, index) => first + index)
}

/** A block's code from its key on, with its strings masked. */
export function maskedOf(text: LexedText, block: Block): string {
  return text.masked.slice(block.keyStart, endOf(text, block.last))
}

/** The markers that act on a block: above it, and at the end of its head. */
export function markersOn(text: MarkedText, {first, head}: Block): Marker[] {
  return markersBetween(text, first, head)
}

/** Whether a marker keeps its entry in place. */
export function isHold({verb}: Marker): boolean {
  return verb === 'pin' || verb === 'ignore'
}

/** A block up to its end, from its first line or from its key. */
export function partOf(text: LexedText, {first, head, last, keyStart}: Block, isFromKey = false): Part {
  return {start: isFromKey ? keyStart : text.starts[first]!, end: endOf(text, last), line: head}
}
