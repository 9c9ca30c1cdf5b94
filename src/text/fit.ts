import type {Change, Reordering} from '../model/changes.js'
import {lineEndOf} from '../model/lines.js'
import type {Block} from './cut/split-blocks.js'
import {labelLine, labelLinesOf} from './labels.js'
import type {MarkedText} from './lex/read-text.js'
import {findEndings, withEnding} from './list-endings.js'
import type {TextMove, TextPiece} from './scope.js'

/** The changes that a move makes to a text, or to the same text without its comments. */
export function changesFor(move: TextMove, source: string, layer: keyof TextPiece): Change[] {
  const {spans, joiner, fit} = move.scope
  const reordering: Reordering = {
    start: spans[0]!.start,
    end: spans.at(-1)!.end,
    arrangement: move,
    spans,
    joiner: joiner?.replace(/\r\n?|\n/g, lineEndOf(source))
  }
  return fit?.(move, reordering, layer) ?? [reordering]
}

/** Blocks keep the comments between them, get their labels, and take the comma or the like of their new place. */
export function fitBlocks(
  text: MarkedText,
  blocks: readonly Block[],
  move: TextMove,
  reordering: Reordering,
  layer: keyof TextPiece
): Change[] {
  const {entries, labels, order} = move
  const {spans} = reordering
  const endings = findEndings(text, blocks, entries)
  const commentEnd = (slot: number): number | undefined => {
    const {length} = text.source.slice(spans[slot - 1]!.end, spans[slot]!.start).trimEnd()
    return length > 0 ? spans[slot - 1]!.end + length : undefined
  }
  const label = (index: number): string | undefined => {
    const line = labels?.has(index) ? labelLine(text, blocks[index]!, labels.get(index)!) : undefined
    return line && (layer === 'source' ? line : ' '.repeat(line.length)) + lineEndOf(text.source)
  }
  const fit: Reordering['fit'] =
    endings &&
    ((entry, index, rank) =>
      withEnding(entry, entries[index]!, rank === order.length - 1 ? endings.last : endings.usual))
  const oldLabels = labels ? blocks.flatMap((block) => labelLinesOf(text, block)) : []
  const removals = oldLabels.map((line) => ({start: text.starts[line]!, end: text.starts[line + 1]!, text: ''}))
  return [{...reordering, commentEnd, label, fit}, ...removals]
}
