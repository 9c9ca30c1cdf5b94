import type {Nodes, Table} from 'mdast'
import {choose, hasMark, holdOf, requireColumn, within, type BlockEntry, type Context, type Walk} from './context.js'
import {read} from '../entry-text.js'

export function surveyTable(walk: Walk, table: Table, context: Context): void {
  const choice = choose(context, 'tables', hasMark(walk, table, 'next'))
  const [head, ...rows] = table.children
  if (!choice.isOn || !head) {
    for (const row of table.children) walk.block(row, context)
    return
  }
  const entries = rows.map((node, index): BlockEntry => {
    const readings = node.children.map((cell) => read(cell, walk.source))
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
      hold: holdOf(walk, node)
    }
  })
  const header = head.children.map((cell) => read(cell, walk.source).text)
  requireColumn(walk, table, header)
  const scope = walk.add({kind: 'row', depth: 1, entries, header, parent: table, ...choice}, context)
  walk.block(head, context)
  rows.forEach((row, index) => walk.isPlain(row) || walk.block(row, within(context, scope, index)))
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
