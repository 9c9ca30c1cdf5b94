import type {Nodes} from 'mdast'
import {shiftSplices, spanAround, type Change, type NodeEdit, type Splice} from '../../model/changes.js'
import {once} from '../../model/collections.js'
import {lineEndOf} from '../../model/lines.js'
import {childrenOf, isDefinition, startOfTail, valueOf} from '../../model/mdast.js'
import {isComment} from '../blocks/html.js'
import type {Draft} from '../moves/sorted-tree.js'
import type {MarkdownMove} from '../types.js'
import {indentItem, digitsOf, renumberItem} from './indent-item.js'
import type {SourceLines} from './source-lines.js'

/**
 * The changes that a move makes to the source. Entries move as whole lines. If `takesIndentation`, each gets the margin
 * of its new place and does not bring its own.
 */
export function changesForMove(move: MarkdownMove, draft: Draft, takesIndentation: boolean): Change[] {
  const {source, sortedTree, lineMap} = draft
  const {parent, entries, kind} = move.scope
  const blocks = childrenOf(parent)
  const spans = entries.map(({from, to}) => source.spanOf(blocks[from]!, blocks[to - 1]))
  if (move.scope.hasTail) {
    const own = childrenOf(entries.at(-1)!.node)
    spans.at(-1)!.end = source.spanOf(own[startOfTail(own) - 1]!).end
  }
  const oldLabels = new Set<Nodes>(move.labels && entries.flatMap(({labelNodes = []}) => labelNodes))
  const removals: Splice[] = []
  for (let at = entries[0]!.from; oldLabels.size > 0 && at < entries.at(-1)!.to; at++)
    if (oldLabels.has(blocks[at]!))
      removals.push({start: source.spanOf(blocks[at]!).start, end: source.spanOf(blocks[at + 1]!).start, text: ''})

  /** What stands before an entry on its first line, once its label is replaced. */
  function prefixOf(index: number): string {
    let at = entries[index]!.from
    while (oldLabels.has(blocks[at]!)) at++
    const prefix = source.prefix(blocks[at]!)
    return move.labels?.has(index) ? prefix.replace(/[^\t>]/g, ' ') : prefix
  }

  function label(index: number): string | undefined {
    const node = sortedTree.labels.get(entries[index]!)
    if (!node) return undefined
    lineMap.labels.set(node, lineMap.line)
    return prefixOf(index) + (node.type === 'html' ? node.value : `{${valueOf(node)}}`) + lineEndOf(source.text)
  }

  // The first entry may share its line with the marker of an item around it, which must stay.
  const sharesLine = /[^ \t>]/.test(source.prefix(blocks[entries[0]!.from]!))
  const isOrdered = parent.type === 'list' && !!parent.ordered
  const keepsMargins = isOrdered && sortedTree.document.site.isPythonMarkdown
  function fit(text: string, index: number, rank: number): string {
    const slot = blocks[entries[rank]!.from]!
    const {node} = entries[index]!
    if (keepsMargins && /[\r\n]/.test(text) && source.prefix(node) === source.prefix(slot))
      return renumberItem(source, text, node, slot)
    if (kind === 'item' && move.strays && !sharesLine) return fitBesideStrays(text, index, rank)
    if (kind === 'item') return indentItem(source, text, node, slot, lineMap)
    const isFlush = !sharesLine && (parent.type === 'root' || parent.type === 'blockquote')
    const margin = isFlush ? source.prefix(slot).replace(/(^|> )[ \t]+$/, '$1') : source.prefix(slot)
    // `outdentAfter` may have taken the old margin already.
    return margin + (text.startsWith(prefixOf(index)) ? text.slice(prefixOf(index).length) : text)
  }

  /** Only a stray gets another margin: that of the item above it, or at the top, of the one below. Numbers stay in place. */
  function fitBesideStrays(text: string, index: number, rank: number): string {
    const {node} = entries[index]!
    const model = move.strays!.has(index) ? entries[neighbours()[rank] ?? index]!.node : node
    return indentItem(source, text, node, model, lineMap, digitsOf(source, entries[rank]!.node))
  }
  const neighbours = once(() => {
    let last = move.order.find((index) => !move.strays!.has(index))
    return move.order.map((index) => (last = move.strays!.has(index) ? last : index))
  })

  const needsFit = sharesLine || takesIndentation || isOrdered
  return [
    {...spanAround(spans), spans, arrangement: move, label: move.labels && label, fit: needsFit ? fit : undefined},
    ...removals,
    ...(takesIndentation && kind === 'section' && parent.type === 'root'
      ? outdentAfter(entries.at(-1)!.to, blocks, source)
      : [])
  ]
}

/** Definitions that stay behind the last section would be part of a list that comes to stand above them, if indented. */
function outdentAfter(from: number, blocks: readonly Nodes[], source: SourceLines): Splice[] {
  const splices: Splice[] = []
  for (let at = from; isDefinition(blocks[at]) || (blocks[at] && isComment(blocks[at]!)); at++) {
    const {start} = source.spanOf(blocks[at]!)
    const {length} = source.prefix(blocks[at]!)
    if (length > 0) splices.push({start, end: start + length, text: ''})
  }
  return splices
}

/** The splices of some edits, in offsets from the start of the source. */
export function splicesForEdits(edits: readonly NodeEdit[], source: string): Splice[] {
  return edits.flatMap(({node, toSplices}) => {
    if (!node.position) return []
    const [from = 0, to] = [node.position.start.offset, node.position.end.offset]
    return shiftSplices(toSplices(source.slice(from, to), source), from)
  })
}
