import type {Nodes} from 'mdast'
import {splitLines, widthOf} from '../../model/lines.js'
import {nodesIn} from '../../model/mdast.js'
import type {LineMap} from './line-map.js'
import {countQuotes, quoteMarksIn, type SourceLines} from './source-lines.js'

/** How an item's first line is laid out. */
interface ItemStart {
  prefix: string
  marker: string
  /** The white space after the marker. */
  padding: string
  /** Where the item starts with a blank line or indented code, the padding says nothing of its indentation. */
  isPadded: boolean
}

function itemStartOf(source: SourceLines, item: Nodes): ItemStart {
  const prefix = source.prefix(item)
  const rest = source.lineOf(item).slice(prefix.length)
  const [whole = '', marker = '', padding = ''] = /^(\d*[^\d\s])([ \t]*)/.exec(rest) ?? []
  const column = widthOf(prefix + marker)
  return {prefix, marker, padding, isPadded: whole !== rest && widthOf(padding, column) - column <= 4}
}

/** The start of a line, up to the last of its first `quotes` quote marks. It may have fewer. */
export function quoteMarksOf(line: string, quotes: number): string {
  return quotes > 0 ? new RegExp(`^(?:[ \\t]*>){0,${quotes}}`).exec(line)![0] : ''
}

/** The column from which a line's indentation counts: after its quote marks, and the one space that they may take. */
function baseOf(line: string, marks: string): number {
  return widthOf(marks) + Number(marks !== '' && /[ \t]/.test(line[marks.length] ?? ''))
}

/** How far the lines that carry on an item are indented. */
function indentOf({prefix, marker, padding, isPadded}: ItemStart): number {
  const marks = quoteMarksIn(prefix)
  return widthOf(prefix + marker + (isPadded ? padding : ' ')) - baseOf(prefix, marks)
}

/** The digits that an item is written with. A bullet has none. */
export function digitsOf(source: SourceLines, item: Nodes): string {
  return itemStartOf(source, item).marker.slice(0, -1)
}

/**
 * Gives an item's text the marker and the indentation of another, or that marker with another `number`. If lines have
 * moved inside it, `lineMap` has just seen it.
 */
export function indentItem(
  source: SourceLines,
  text: string,
  item: Nodes,
  slot: Nodes,
  lineMap?: LineMap,
  number?: number | string
): string {
  const own = itemStartOf(source, item)
  const taken = itemStartOf(source, slot)
  if (number !== undefined) taken.marker = taken.marker.replace(/\d+/, String(number))
  const padding = own.isPadded ? (taken.isPadded ? taken.padding : ' ') : own.padding
  const fitted = {...taken, padding, isPadded: own.isPadded}
  const marked = taken.prefix + taken.marker + padding + text.slice((own.prefix + own.marker + own.padding).length)

  const oldIndent = indentOf(own)
  const shift = indentOf(fitted) - oldIndent
  if (shift === 0) return marked
  const quotes = countQuotes(own.prefix)
  const {texts, ends} = splitLines(marked)
  const literal = literalLines(source, item, lineMap)
  const top = lineMap ? lineMap.line + 1 - texts.length : source.firstLine(item)
  // The tabs in code are content. Elsewhere they are indentation, whose width must not change.
  const shifted = texts.map(
    (line, at) => (at > 0 ? shiftLine(line, quotes, oldIndent, shift, literal.has(top + at)) : line) + ends[at]!
  )
  return shifted.join('')
}

/** Fits an item's text to a place among some items. Beyond the last, it counts on if their numbers rise. */
export function indentAtRank(
  source: SourceLines,
  text: string,
  item: Nodes,
  slots: readonly Nodes[],
  rank: number,
  lineMap?: LineMap
): string {
  if (rank < slots.length) return indentItem(source, text, item, slots[rank]!, lineMap)
  const [last, before = -1] = [slots.at(-1), slots.at(-2)].map((slot) => slot && parseInt(digitsOf(source, slot)))
  const number = last! > before ? last! + rank - slots.length + 1 : undefined
  return indentItem(source, text, item, slots.at(-1)!, lineMap, number)
}

/** Gives an item's text the number of another and leaves its other lines alone, for MkDocs, which wants them at four spaces. */
export function renumberItem(source: SourceLines, text: string, item: Nodes, slot: Nodes): string {
  const {prefix, marker, padding} = itemStartOf(source, item)
  const taken = itemStartOf(source, slot).marker
  const start = padding.includes('\t')
    ? taken + padding
    : taken.padEnd((marker + padding).length - 1) + padding.slice(0, 1)
  return prefix + start + text.slice((prefix + marker + padding).length)
}

function shiftLine(text: string, quotes: number, oldIndent: number, shift: number, keepsTabs: boolean): string {
  const marks = quoteMarksOf(text, quotes)
  const origin = widthOf(marks)
  const base = baseOf(text, marks)
  const limit = keepsTabs ? base + oldIndent : Infinity
  let column = origin
  let index = marks.length
  while (column < limit && (text[index] === ' ' || text[index] === '\t')) column = widthOf(text[index++]!, column)
  // A line with less is blank or lazy.
  if (countQuotes(marks) < quotes || column < base + oldIndent) return text
  const gap = quotes > 0 && base === origin ? 1 : 0
  return marks + ' '.repeat(column - origin + shift + gap) + text.slice(index)
}

/** The lines of the new text that lie inside code, HTML or math. */
function literalLines(source: SourceLines, item: Nodes, lineMap: LineMap | undefined): Set<number> {
  const lines = new Set<number>()
  for (const node of nodesIn(item)) {
    if (!node.position || !['code', 'html', 'math'].includes(node.type)) continue
    const last = source.lastLine(node)
    for (let line = source.firstLine(node) + 1; line <= last; line++) lines.add(lineMap?.places[line] ?? line)
  }
  return lines
}
