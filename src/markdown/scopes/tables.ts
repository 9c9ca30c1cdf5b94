import type {Nodes, Table} from 'mdast'
import type {MarkdownEntry} from '../document.js'
import {readEntryText} from '../entry-text.js'
import {
  chooseSettings,
  hasMarker,
  holdOf,
  insideEntry,
  requireColumn,
  type MarkdownContext,
  type ScopeFinder
} from './context.js'

export function findTableScopes(finder: ScopeFinder, table: Table, context: MarkdownContext): void {
  const choice = chooseSettings(context, 'tables', hasMarker(finder, table, 'next'))
  const [head, ...rows] = table.children
  if (!choice.isOn || !head) {
    for (const row of table.children) finder.block(row, context)
    return
  }
  const entries = rows.map((node, index): MarkdownEntry => {
    const readings = node.children.map((cell) => readEntryText(cell, finder.source))
    const cells = readings.map(({text}) => text)
    return {
      title: cells[0] ?? '',
      text: cells.filter(Boolean).join(' '),
      name: readings[0]?.name,
      cells,
      place: node.position?.start,
      node,
      from: index + 1,
      to: index + 2,
      hold: holdOf(finder, node)
    }
  })
  const header = head.children.map((cell) => readEntryText(cell, finder.source).text)
  requireColumn(finder, table, header)
  const scope = finder.add({kind: 'row', depth: 1, entries, header, parent: table, ...choice}, context)
  finder.block(head, context)
  rows.forEach((row, index) => finder.isPlain(row) || finder.block(row, insideEntry(context, scope, index)))
}

/** Whether a paragraph is what a parser without GFM makes of a table. */
export function looksLikeTable(node: Nodes): boolean {
  const isDelimiter = (line: string): boolean => /^[ \t|:-]+$/.test(line) && line.includes('|') && line.includes('-')
  return (
    node.type === 'paragraph' &&
    node.children.some(
      (child) =>
        child.type === 'text' &&
        child.value
          .split(/\r\n?|\n/)
          .slice(1)
          .some(isDelimiter)
    )
  )
}
