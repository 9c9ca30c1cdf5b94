import {findFirst} from './collections.js'

/** A text cut into lines, counted from 0. There is always a last line, which has no line end and may be empty. */
export interface Lines {
  texts: string[]
  ends: string[]
  /** The offset of each line. */
  starts: number[]
}

/** Lines from 0, both included. */
export interface LineRange {
  first: number
  last: number
}

/** Of some ranges that follow each other, those that share a line with another range. */
export function rangesOn<T extends LineRange>(ranges: readonly T[], {first, last}: LineRange): T[] {
  const low = findFirst(0, ranges.length, (at) => ranges[at]!.last >= first)
  const high = findFirst(low, ranges.length, (at) => ranges[at]!.first > last)
  return ranges.slice(low, high)
}

export function splitLines(text: string): Lines {
  const hasReturns = text.includes('\r')
  const texts = text.split(hasReturns ? /\r\n?|\n/ : '\n')
  const ends: string[] = hasReturns ? text.match(/\r\n?|\n/g)! : Array<string>(texts.length - 1).fill('\n')
  const starts = [0]
  for (let line = 0; line < ends.length; line++) starts.push(starts[line]! + texts[line]!.length + ends[line]!.length)
  ends.push('')
  return {texts, ends, starts}
}

export function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}

/** The offset at which a line ends, before its line end. */
export function endOf({starts, texts}: Lines, line: number): number {
  return starts[line]! + texts[line]!.length
}

/** The line in which an offset lies, by the offsets at which lines start. */
export function lineAt(starts: readonly number[], offset: number): number {
  return findFirst(0, starts.length, (line) => starts[line]! > offset) - 1
}

export function lastLineOf(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1)
}

/** The first line end of a text. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n'
}

/** Parsers leave a byte-order mark out of their offsets, so it is set aside and put back at the end. */
export function splitBom(text: string): [bom: string, rest: string] {
  return text.startsWith('\uFEFF') ? ['\uFEFF', text.slice(1)] : ['', text]
}

/** The column that a text reaches, with tab stops of four. */
export function widthOf(text: string, from = 0): number {
  let column = from
  for (let index = 0; index < text.length; index++) column += text[index] === '\t' ? 4 - (column % 4) : 1
  return column
}
