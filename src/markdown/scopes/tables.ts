import type {Nodes, Table} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {childrenOf} from '../../model/mdast.js'
import {warning} from '../../model/messages.js'
import {readEntryText, type EntryText} from '../entry-text.js'
import {consistsOf} from '../sites/block-lines.js'
import {insideEntry, type MarkdownContext} from './context.js'
import type {ScopeFinder} from './finder.js'

export function findTableScopes(finder: ScopeFinder, table: Table, context: MarkdownContext): void {
  const choice = finder.choose(context, 'tables', table)
  const [head, ...rows] = table.children
  if (!head) return
  const readCells = (row: Nodes): EntryText[] =>
    childrenOf(row).map((cell) => readEntryText(cell, finder.document.source))
  const entries = rows.map((row, index) => {
    const read = choice.isOn ? readCells(row) : []
    const cells = read.map(({text}) => text)
    const texts = {title: cells[0] ?? '', text: cells.filter(Boolean).join(' '), name: read[0]?.name}
    const entry = Object.assign(finder.entry(row, index + 1, texts), {cells})
    // Such a line is no row to the site, so it keeps its place.
    const isCaption =
      index === rows.length - 1 && row.children.length === 1 && head.children.length > 1 && caption.test(cells[0] ?? '')
    if (isSeparator(cells) || isCaption || (finder.document.hasSiteLines && isNoRow(row, finder.document.source)))
      entry.hold = 'barrier'
    return entry
  })
  const header = readCells(head).map(({text}) => text)
  if (choice.isOn) finder.requireColumn(table, header)
  const scope = finder.add({kind: 'row', depth: 1, entries, header, parent: table}, choice, context)
  finder.block(head, context)
  rows.forEach((row, index) => finder.isOnlyText(row) || finder.block(row, insideEntry(context, scope, index)))
}

/** `Table: Trees` or `: Trees` for Pandoc, `[Trees]` for MultiMarkdown. */
const caption = /^(?:(?:table)?: |\[.*\]$)/i

/** kramdown starts a new body at `| --- | --- |`, and the footer at `| === | === |`. */
function isSeparator(cells: readonly string[]): boolean {
  return cells.some(Boolean) && cells.every((cell) => /^(?::?[-=][-=+: ]{2,})?$/.test(cell))
}

function isNoRow(row: Nodes, source: string | undefined): boolean {
  const hasPipe = source?.[row.position?.start.offset ?? -1] === '|'
  return (
    !hasPipe &&
    consistsOf(row, 'open', 'close', 'divide', 'toggle', 'comment', 'blockId', 'attributes', 'abbreviation', 'command')
  )
}

/** `| --- | :-: |` on a later line of a text. */
const delimiterRow = /[\r\n](?=[ \t:-]*\|)(?=[ \t|:]*-)[ \t|:-]+(?![^\r\n])/

/** Whether a paragraph is what a parser without GFM makes of a table. */
export function looksLikeTable(node: Nodes): boolean {
  return (
    node.type === 'paragraph' && node.children.some((child) => child.type === 'text' && delimiterRow.test(child.value))
  )
}

/** Warns once in a document. */
export function warnOfUnparsedTable(finder: ScopeFinder, node: Nodes, context: MarkdownContext): void {
  const {messages} = finder.document
  const isAsked = messages.length === 0 && (finder.has(node, 'next') || context.layers.some((layer) => layer.tables))
  if (isAsked && looksLikeTable(node) && finder.choose(context, 'tables', node).isOn) messages.push(needsGfm(node))
}

export function needsGfm({position}: Nodes): VFileMessage {
  return warning(
    'needs-gfm',
    'Tables cannot be sorted: this processor does not parse them. Add remark-gfm',
    position?.start
  )
}
