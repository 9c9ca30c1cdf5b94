// Finds the lists that cannot be cut by lines, since their entries share them with each other or with operators.
import type {Span} from '../../model/changes.js'
import {findFirst} from '../../model/collections.js'
import {endOf} from '../../model/lines.js'
import {
  bracketAt,
  bracketsIn,
  lineOf,
  markersBetween,
  sharesLine,
  type Bracket,
  type MarkedText
} from '../lex/lexed-text.js'
import {isHold, type Block} from './block.js'
import {findChain} from './chains.js'
import {listIn, type List} from './list-separators.js'

/** If some lines are whole entries of a list, and not one a line, returns those entries. */
export function findSharedLines(text: MarkedText, from: number, to: number): List | undefined {
  const [start, end] = [text.starts[from]!, endOf(text, to - 1)]
  const list = listIn(text, bracketAt(text, from))
  if (!list || list.isOnePerLine) return undefined
  const indexAt = (offset: number): number => findFirst(0, list.parts.length, (at) => list.parts[at]!.end > offset)
  const parts = list.parts.slice(indexAt(start), indexAt(end))
  const isShared = parts.some((_, at) => sharesLine(text, parts, at))
  const isWhole = parts.length > 1 && parts[0]!.start >= start
  const isMixed = new Set(parts.map((part) => list.barriers?.has(part))).size > 1
  if (!isWhole || list.fault || !(list.hasLeadingCommas || isMixed || isShared)) return undefined
  return {...list, parts, goesOn: parts.at(-1) !== list.parts.at(-1)}
}

/** If some lines are one chain, returns its operands. Commas at the line ends are left to the blocks, where those can move them. */
export function findChainOfLines(text: MarkedText, from: number, to: number): List | undefined {
  const chain = findChain(text, text.starts[from]!, endOf(text, to - 1))
  if (!chain || !markersBetween(text, from, to - 1).every((marker) => isHold(marker) || marker.verb === 'file'))
    return undefined
  const movesCommas = text.language.commas === 'always' || listIn(text, bracketAt(text, from))?.separator === ','
  const hasComma = ({end}: Span): boolean => text.masked.slice(end, endOf(text, lineOf(text, end))).includes(',')
  return movesCommas && chain.parts.slice(0, -1).some(hasComma) ? undefined : chain
}

/** The lists of several lines in a block whose first or last entry stands beside the bracket. */
export function findHangingLists(text: MarkedText, {head, last}: Block): Bracket[] {
  const search = (from: number, to: number, depth: number): Bracket[] =>
    bracketsIn(text, from, to, true).flatMap((bracket) => {
      if (bracket.firstLine === bracket.lastLine || bracket.lastLine > last || depth > 9) return []
      const {parts = [], fault} = listIn(text, bracket) ?? {}
      const [opens, closes] = [parts[0]?.start ?? Infinity, parts.at(-1)?.end ?? -1]
      if (opens > endOf(text, bracket.firstLine) && closes < text.starts[bracket.lastLine]!) return []
      const isList = parts.length > 1 && !fault && bracket.firstLine === head
      return isList ? bracket : search(bracket.from, bracket.to, depth + 1)
    })
  return search(text.starts[head]!, endOf(text, head), 0)
}
