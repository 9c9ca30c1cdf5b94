import type {Nodes, Table} from 'mdast'
import {childrenOf} from '../../model/mdast.js'
import {warning, type Finding} from '../../model/messages.js'
import type {Settings} from '../../model/settings.js'
import {looksLikeTable} from '../blocks/paragraph-roles.js'
import {readEntryText, type EntryText} from '../entries/text.js'
import {insideEntry, type MarkdownContext} from './context.js'
import type {ScopeFinder} from './finder.js'
import {groupRows} from './table-rows.js'

export function findTableScopes(finder: ScopeFinder, table: Table, context: MarkdownContext): void {
  const [head, ...rows] = table.children
  if (!head) return
  const {source} = finder.document
  const readCells = (row: Nodes): EntryText[] => childrenOf(row).map((cell) => readEntryText(cell, source))
  const firstCells = (): EntryText[] => rows.map(({children}) => readEntryText(children[0], source))
  const choice = finder.choose(context, 'tables', {node: table, depth: 1, entries: firstCells})
  const header = readCells(head).map(({text}) => text)
  const all = rows.map((row, index) => {
    const read = choice.isOn ? readCells(row) : []
    const cells = read.map(({text}) => text)
    const texts = {...read[0], title: cells[0] ?? '', text: cells.filter(Boolean).join(' ')}
    return Object.assign(finder.entry(row, index + 1, texts), {cells})
  })
  if (choice.isOn) finder.requireColumn(table, header)
  const entries = choice.isOn ? groupRows(all, {header, ...choice}, source) : all
  const scope = finder.add({kind: 'row', depth: 1, entries, header, parent: table}, choice, context)
  finder.block(head, context)
  entries.forEach(({from, to}, index) => {
    for (const row of table.children.slice(from, to))
      if (!finder.isOnlyText(row)) finder.block(row, insideEntry(context, scope, index))
  })
}

export function asksForTables({tables, rules}: Settings): boolean {
  return !!tables || !!rules?.some(({selector}) => selector.kind === 'tables')
}

/** Warns once in a document. */
export function warnOfUnparsedTable(finder: ScopeFinder, node: Nodes, context: MarkdownContext): void {
  const {messages} = finder.document
  const isAsked = messages.length === 0 && (finder.has(node, 'next') || context.layers.some(asksForTables))
  if (isAsked && looksLikeTable(node) && finder.choose(context, 'tables', {node, depth: 1, entries: () => []}).isOn)
    messages.push(needsGfm(node))
}

export function needsGfm({position}: Nodes): Finding {
  return warning(
    'needs-gfm',
    'Tables cannot be sorted: this processor does not parse them. Add remark-gfm',
    position?.start
  )
}
