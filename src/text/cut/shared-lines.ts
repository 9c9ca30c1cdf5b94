// Finds the lists that cannot be cut by lines, since their entries share them.
import type {Span} from '../../model/changes.js'
import {findFirst} from '../../model/collections.js'
import {endOf} from '../../model/lines.js'
import {bracketAround, bracketsIn, type Bracket} from '../lex/brackets.js'
import {lineOf} from '../lex/lexer.js'
import type {MarkedText} from '../lex/read-text.js'
import {listIn, type List} from './list-separators.js'
import type {Block} from './split-blocks.js'

/** If some lines are whole entries of a list, and not one a line, returns those entries. */
export function findSharedLines(
  text: MarkedText,
  from: number,
  to: number
): {list: List; bracket: Bracket; parts: Span[]} | undefined {
  const [start, end] = [text.starts[from]!, endOf(text, to - 1)]
  const bracket = text.depth[from]! > 0 ? bracketAround(text.brackets, start) : undefined
  const list = bracket && listIn(text, bracket)
  if (!list || list.isOnePerLine) return undefined
  const indexAt = (offset: number): number => findFirst(0, list.parts.length, (at) => list.parts[at]!.end > offset)
  const parts = list.parts.slice(indexAt(start), indexAt(end))
  const isShared = (part: Span, at: number): boolean =>
    at > 0 && lineOf(text, parts[at - 1]!.end) === lineOf(text, part.start)
  const isWhole = parts.length > 1 && parts[0]!.start >= start
  return isWhole && !list.fault && (list.hasLeadingCommas || parts.some(isShared)) ? {list, bracket, parts} : undefined
}

/** The lists of several lines in a block whose first or last entry stands beside the bracket. */
export function findHangingLists(text: MarkedText, {head, last}: Block): Bracket[] {
  const found: Bracket[] = []
  const search = (from: number, to: number, depth: number): void => {
    for (const bracket of bracketsIn(text.brackets, from, to, true)) {
      if (bracket.firstLine === bracket.lastLine || bracket.lastLine > last || depth > 9) continue
      const {parts = [], fault} = listIn(text, bracket) ?? {}
      const [opens, closes] = [parts[0]?.start ?? Infinity, parts.at(-1)?.end ?? -1]
      if (opens > endOf(text, bracket.firstLine) && closes < text.starts[bracket.lastLine]!) continue
      if (parts.length > 1 && !fault && bracket.firstLine === head) found.push(bracket)
      else search(bracket.from, bracket.to, depth + 1)
    }
  }
  search(text.starts[head]!, endOf(text, head), 0)
  return found
}
