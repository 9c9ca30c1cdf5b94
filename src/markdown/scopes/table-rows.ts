// The structure that authors give a table: groups, sub-rows, and lines that are no rows to the site.
import type {Nodes} from 'mdast'
import {once} from '../../model/collections.js'
import {childrenOf, valueOf} from '../../model/mdast.js'
import {shorten} from '../../model/messages.js'
import {decorationLength} from '../../model/normalize.js'
import {findColumn} from '../../order/columns.js'
import {consistsOf, siteLinesOf, typedText} from '../sites/block-lines.js'
import {findMarkupLines} from '../sites/prose-lines.js'
import type {MarkdownEntry, MarkdownScope} from '../types.js'
import {holdEntry} from './context.js'

type Row = MarkdownEntry & {cells: readonly string[]}
type Table = Pick<MarkdownScope, 'settings' | 'chosenBy'> & {header: readonly string[]}

/** `Table: Trees` or `: Trees` for Pandoc, `[Trees]` for MultiMarkdown. */
const caption = /^(?:(?:table)?: |\[.*\]$)/i
/** kramdown starts a new body at `| --- | --- |`, and the footer at `| === | === |`. Others leave a row empty. */
const separatorCell = /^(?::?[-=][-=+: ]{2,})?$/
/** `↳ Felt`, `└─ Felt`, `- Felt`, `&emsp;Felt`, or the `^^` that carries on the cell above */
const subRowSign =
  /^(?:[↳↪⤷⮑⮡➥⎿∟\u2500-\u257F]|(?:[→➜»›•·–—-]+|[-=]+>|[|+\\]-+) +[\p{L}`]|[\u00A0\u2002\u2003\u3000]+\s*\S|(?:\^\^?|〃)$)/u

/** The same in a code span, where a dash is more likely that of a flag */
const subRowCode = /^[↳↪⤷⮑⮡➥⎿∟\u2500-\u257F]+ *[\p{L}\p{N}]/u

/** Joins each sub-row to the row above it, and makes barriers of the rows that part the table. */
export function groupRows(rows: readonly Row[], table: Table, source: string | undefined): MarkdownEntry[] {
  holdPartingRows(rows, table, source)
  const isSubRow = createSubRowTest(
    rows.filter(({hold}) => hold !== 'barrier'),
    table
  )
  const entries: Row[] = []
  for (const row of rows) {
    const above = entries.at(-1)
    if (row.hold === 'barrier' || !isSubRow(row)) entries.push(row)
    else if (above && above.hold !== 'barrier') Object.assign(above, {to: row.to, hold: above.hold ?? row.hold})
    // This one goes with the header, or with the head of its group.
    else entries.push(Object.assign(row, {hold: 'barrier'}))
  }
  return entries
}

function holdPartingRows(rows: readonly Row[], {header}: Table, source: string | undefined): void {
  const lines = rows.map(({node}) => findNoRow(node, source))
  const lastRow = lines.findLastIndex((line) => line === undefined)
  const stressedCounts = once(() =>
    header.map((_, column) => rows.filter((row) => stressOf(childrenOf(row.node)[column]) && !headedColumn(row)).length)
  )
  rows.forEach((row, index) => {
    const {cells, node} = row
    const isCaption = index === rows.length - 1 && cells.length === 1 && header.length > 1 && caption.test(cells[0]!)
    const isSeparator = cells.every((cell) => separatorCell.test(cell)) && /^[-=+:| ]*$/.test(typedText(node))
    const column = header.length > 1 ? headedColumn(row) : undefined
    if (isCaption || isSeparator || isKnownLine(node) || index > lastRow) row.hold = 'barrier'
    else if (lines[index])
      holdEntry(row, `the \`${shorten(lines[index])}\` may be no row. Put it above or below the table`)
    else if (column) {
      const isRare = stressedCounts()[column - 1]! * 2 < rows.length - 1
      const stress = stressOf(childrenOf(node)[column - 1])
      if (stress === 'bold' && isRare) row.hold = 'barrier'
      // A column of italics, such as the names of species, heads nothing.
      else if (stress === 'bold' || isRare)
        holdEntry(row, `it has one ${stress} cell and no other, and so may head a group`)
    }
  })
}

/** The line of a row that has no pipe and is no prose. */
function findNoRow(row: Nodes, source: string | undefined): string | undefined {
  if (source?.[row.position?.start.offset ?? -1] === '|') return undefined
  const isOneText = childrenOf(row).length === 1 || consistsOf(row, 'open', 'close', 'divide')
  return isOneText ? findMarkupLines(row, source)[0]?.text : undefined
}

/** Whether a row is only an edge of a container, which Prettier may have put between pipes. */
function isKnownLine(row: Nodes): boolean {
  const [line] = siteLinesOf(row)
  const opensBlock = consistsOf(row, 'open') && line!.names.includes('')
  return (
    line?.form !== 'guess' && (opensBlock || consistsOf(row, 'close', 'divide', 'toggle', 'comment', 'abbreviation'))
  )
}

/** The column, from 1, of a row's only cell with text, if that is bold or italic. */
function headedColumn({cells, node}: Row): number | undefined {
  const column = cells.findIndex(Boolean)
  const isAlone = column !== -1 && cells.findLastIndex(Boolean) === column
  return isAlone && stressOf(childrenOf(node)[column]) ? column + 1 : undefined
}

/** `**Wood**`, `🌳 **Wood**`, `<b>Wood</b>` and `### Wood` are bold. */
function stressOf(node: Nodes | undefined): 'bold' | 'italic' | undefined {
  const isShown = (child: Nodes): boolean => child.type !== 'text' || decorationLength(child.value) < child.value.length
  const shown = node ? childrenOf(node).filter(isShown) : []
  const [first] = shown.filter((child) => child.type !== 'html')
  const hasTag = shown.some((child) => child.type === 'html' && /^<(?:b|strong|th|h\d)[\s>]/i.test(valueOf(child)))
  if (hasTag || first?.type === 'strong' || (first?.type === 'text' && /^#{1,6} /.test(first.value))) return 'bold'
  return (first && stressOf(first)) ?? (first?.type === 'emphasis' ? 'italic' : undefined)
}

/** A sign that all rows have marks none of them. */
function createSubRowTest(rows: readonly Row[], {header, settings, chosenBy}: Table): (row: Row) => boolean {
  const hasSign = ({node, cells}: Row): boolean =>
    subRowSign.test(childrenOf(node).map(typedText).find(Boolean) ?? '') || subRowCode.test(cells.find(Boolean) ?? '')
  const isEmpty = ({node}: Row): boolean => typedText(childrenOf(node)[0] ?? node).trim() === ''
  const names = rows.filter((row) => !isEmpty(row)).map(({title}) => title)
  const column = findColumn({kind: 'row', header}, settings)
  // Where the key is still to be found, a first column of ticks or the like is none.
  const mayBeKey =
    chosenBy !== 'evidence' ||
    (new Set(names).size * 2 > names.length && names.some((name) => /[\p{L}\p{N}]/u.test(name)))
  const isKey = names.length > 0 && (column === undefined ? mayBeKey : column === 0)
  const countsSigns = !rows.every(hasSign)
  return (row) => (countsSigns && hasSign(row)) || (isKey && isEmpty(row))
}
