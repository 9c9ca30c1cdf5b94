import type {Nodes} from 'mdast'
import {visit} from 'unist-util-visit'
import {widthOf} from '../../model/lines.js'
import type {Draft} from './line-map.js'
import {countQuotes, type Source} from './source-lines.js'

/** How an item's first line is laid out. */
interface Opening {
  prefix: string
  marker: string
  /** The white space after the marker. */
  padding: string
  /** Where the item starts with a blank line or indented code, the padding says nothing of its indentation. */
  isPadded: boolean
}

function openingOf(source: Source, item: Nodes): Opening {
  const prefix = source.prefix(item)
  const rest = source.lines.texts[source.firstLine(item)]!.slice(prefix.length)
  const [whole = '', marker = '', padding = ''] = /^(\d*[^\d\s])([ \t]*)/.exec(rest) ?? []
  const column = widthOf(prefix + marker)
  return {prefix, marker, padding, isPadded: whole !== rest && widthOf(padding, column) - column <= 4}
}

/** Where a line goes on after its first `quotes` quote marks, and the column from which its indentation counts. */
function afterQuotes(text: string, quotes: number): {index: number; base: number} | undefined {
  let index = 0
  for (let left = quotes; left > 0; left--) if ((index = text.indexOf('>', index) + 1) === 0) return undefined
  return {index, base: widthOf(text.slice(0, index)) + Number(quotes > 0 && /[ \t]/.test(text[index] ?? ''))}
}

/** How far the lines that carry on an item are indented. */
function indentOf({prefix, marker, padding, isPadded}: Opening): number {
  return widthOf(prefix + marker + (isPadded ? padding : ' ')) - afterQuotes(prefix, countQuotes(prefix))!.base
}

/** Gives an item, which the draft ends with from line `from`, the marker and the indentation of another. */
export function fitItem(source: Source, draft: Draft, from: number, item: Nodes, slot: Nodes): void {
  const own = openingOf(source, item)
  const taken = openingOf(source, slot)
  const padding = own.isPadded ? (taken.isPadded ? taken.padding : ' ') : own.padding
  const fitted = {...taken, padding, isPadded: own.isPadded}
  draft.texts[from] =
    taken.prefix + taken.marker + padding + draft.texts[from]!.slice((own.prefix + own.marker + own.padding).length)

  const oldIndent = indentOf(own)
  const shift = indentOf(fitted) - oldIndent
  if (shift === 0 || draft.length === from + 1) return
  const quotes = countQuotes(own.prefix)
  const literal = literalLines(source, draft, item)
  for (let line = from + 1; line < draft.length; line++) {
    const text = draft.texts[line]!
    const start = afterQuotes(text, quotes)
    if (!start || /[^ \t>]/.test(text.slice(0, start.index))) continue
    // The tabs in code are content. Elsewhere they are indentation, whose width must not change.
    const limit = literal.has(line) ? start.base + oldIndent : Infinity
    const origin = widthOf(text.slice(0, start.index))
    let column = origin
    let index = start.index
    for (; column < limit && (text[index] === ' ' || text[index] === '\t'); index++)
      column = widthOf(text[index]!, column)
    // A line with less is blank or lazy.
    if (column < start.base + oldIndent) continue
    const gap = quotes > 0 && start.base === origin ? 1 : 0
    draft.texts[line] = text.slice(0, start.index) + ' '.repeat(column - origin + shift + gap) + text.slice(index)
  }
}

function literalLines(source: Source, draft: Draft, item: Nodes): Set<number> {
  const lines = new Set<number>()
  visit(item, ['code', 'html', 'math'], (node) => {
    if (!node.position) return
    const last = source.lastLine(node)
    for (let line = source.firstLine(node) + 1; line <= last; line++) lines.add(draft.places[line]!)
  })
  return lines
}
