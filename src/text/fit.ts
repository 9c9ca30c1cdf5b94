import {spanAround, type Reordering} from '../model/changes.js'
import {lineEndOf} from '../model/lines.js'
import type {Block} from './cut/block.js'
import {labelLine, withoutLabelLines} from './group-labels.js'
import type {Bracket, MarkedText} from './lex/lexed-text.js'
import {findEndings, isTuple, withEnding} from './list-endings.js'
import type {Fitting, TextMove, TextPiece} from './scope.js'

/** What a move does to a text, or to the same text without its comments. */
export function reorderingFor(move: TextMove, source: string, layer: keyof TextPiece): Reordering {
  const {scope, entries} = move
  const {spans} = scope
  const joiner = scope.joiner?.replace(/\r\n?|\n/g, lineEndOf(source))
  const entryText = (index: number): string => entries[index]!.piece?.[layer] ?? entries[index]!.raw
  return {...spanAround(spans), arrangement: move, spans, joiner, entryText, ...scope.fit?.(move, layer)}
}

/** Blocks keep the comments between them, get their labels, and take the comma or the like of their new place. */
export function fitBlocks(
  text: MarkedText,
  bracket: Bracket | undefined,
  blocks: readonly Block[],
  move: TextMove,
  layer: keyof TextPiece
): Fitting {
  const {entries, labels, order} = move
  const {spans} = move.scope
  const endings = findEndings(text, blocks, entries)
  const keepsComma = order.length === 1 && isTuple(text, bracket)

  function commentEnd(slot: number): number | undefined {
    const {length} = text.source.slice(spans[slot - 1]!.end, spans[slot]!.start).trimEnd()
    return length > 0 ? spans[slot - 1]!.end + length : undefined
  }

  function withLabel(written: string, index: number): string {
    const unlabelled = (each: string): string => withoutLabelLines(text, blocks[index]!, each)
    if (!labels!.has(index)) return unlabelled(written)
    const line = labelLine(text, unlabelled(entries[index]!.piece!.source), labels!.get(index)!)
    return (layer === 'source' ? line : ' '.repeat(line.length)) + lineEndOf(text.source) + unlabelled(written)
  }

  function fit(written: string, index: number, rank: number): string {
    const result = labels ? withLabel(written, index) : written
    return endings
      ? withEnding(result, entries[index]!, rank === order.length - 1 && !keepsComma ? endings.last : endings.usual)
      : result
  }
  return {commentEnd, fit}
}
