import {spanAround, type Reordering} from '../model/changes.js'
import {lineEndOf} from '../model/lines.js'
import type {TextMove, TextPiece} from './scope.js'

/** What a move does to a text, or to the same text without its comments. */
export function reorderingFor(move: TextMove, source: string, layer: keyof TextPiece): Reordering {
  const {scope, entries} = move
  const {spans} = scope
  const joiner = scope.joiner?.replace(/\r\n?|\n/g, lineEndOf(source))
  const entryText = (index: number): string => entries[index]!.piece?.[layer] ?? entries[index]!.raw
  return {...spanAround(spans), arrangement: move, spans, joiner, entryText, ...scope.fit?.(move, layer)}
}
