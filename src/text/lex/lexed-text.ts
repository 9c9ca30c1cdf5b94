// What the lexer returns, and the functions that read it.
import type {Point} from 'unist'
import type {Marker} from '../../markers/marker.js'
import type {Span} from '../../model/changes.js'
import {findFirst} from '../../model/collections.js'
import {lineAt, widthOf, type Lines} from '../../model/lines.js'
import {startsWithin} from '../../model/scope.js'
import type {Settings} from '../../model/settings.js'
import type {Language} from './language.js'

/** Stands for each character of a string in masked text. */
export const mask = '\x01'
/** Stands for each character of a bracket but its first, in what `ownLevel` returns. */
export const nested = '\x02'

export const Inside = {string: 1, comment: 2} as const

/** A pair of brackets, tags or words such as `do` and `done`. */
export interface Bracket {
  opener: string
  closer: string
  /** The offsets at which its opener starts, its inside starts and ends, and its closer ends. */
  start: number
  from: number
  to: number
  end: number
  firstLine: number
  lastLine: number
  parent?: Bracket | undefined
  /** Whether it is a list of words such as Ruby's `%w[…]`, which can have no comments. */
  holdsWords: boolean
}

export const partners: Readonly<Record<string, string>> = {'(': ')', '[': ']', '{': '}', '<': '>'}

/** A text, and what its language makes of each line. */
export interface LexedText extends Lines {
  source: string
  language: Language
  /** The source with spaces for its comments. */
  uncommented: string
  /** The same, with its strings masked too. */
  masked: string
  /** Whether it has neither comments nor strings. */
  isAllCode: boolean
  /** What each line starts in the middle of, or 0. */
  inside: Uint8Array
  /** How many brackets are open at the start of each line, and the fewest that are anywhere on it. */
  depth: Int32Array
  low: Int32Array
  brackets: Bracket[]
  /** The lines with something that has no partner or cannot be read, and what it is. Such a bracket adds no depth. */
  unmatched: Map<number, string>
  /** The offsets of the comments in the code that strings hold. */
  commentsInStrings: Set<number>
}

/** The markers of a text, by line. */
export interface TextMarkers {
  all: Marker[]
  at: Map<number, Marker>
  /** The line that ends the region that each line starts. */
  regions: Map<number, number>
  /** For each line, how many markers stand before it. */
  before: Int32Array
}

export interface MarkedText extends LexedText {
  markers: TextMarkers
  /** Its language before options and markers add to it. */
  detected: Language
  /** How many lines stand above the text, if it is part of a document. */
  firstLine: number
}

/** Where a line, counted from 0, starts in the document. */
export function placeOf({firstLine}: MarkedText, line: number): Point {
  return {line: firstLine + line + 1, column: 1}
}

/** Whether a line is among those that the option `lines` names. */
export function isInLines(text: MarkedText, line: number, {lines}: Settings): boolean {
  return startsWithin({place: placeOf(text, line)}, lines)
}

/** The markers on some lines, both included. */
export function markersBetween({markers: {all, before}}: MarkedText, first: number, last: number): Marker[] {
  return all.slice(before[first], before[last + 1])
}

/** A line without its comments and its margins, and with its strings masked. */
export function codeOf({masked, starts, texts, isAllCode}: LexedText, line: number): string {
  if (isAllCode) return texts[line]!.trim()
  return masked.slice(starts[line], starts[line]! + texts[line]!.length).trim()
}

/** The code of the nearest line above that has any. */
export function codeAbove(text: LexedText, line: number): string {
  for (let above = line - 1; above >= 0; above--) if (codeOf(text, above)) return codeOf(text, above)
  return ''
}

export function lineOf({starts}: LexedText, offset: number): number {
  return lineAt(starts, offset)
}

export function indentOf({texts, language: {marginless, sectionHead}}: LexedText, given: number): number {
  // Where heads give the structure, indentation tells nothing.
  if (sectionHead) return 0
  let line = given
  // A template's line stands where the lines that it holds do.
  while (marginless?.test(texts[line]!) && line < given + 20 && line + 1 < texts.length) line++
  const text = texts[line]!
  return text[0] === ' ' || text[0] === '\t' ? widthOf(/^[ \t]+/.exec(text)![0]) : 0
}

export function isBlank({texts, inside}: LexedText, line: number): boolean {
  return !inside[line] && texts[line]!.trim() === ''
}

/** The first line from this one on that has code, or else the number of lines. */
export function nextCodeLine(text: LexedText, line: number): number {
  while (line < text.texts.length && !codeOf(text, line)) line++
  return line
}

/** The masked text right before an offset, up to some length. */
export function codeBefore({masked}: LexedText, offset: number, length: number): string {
  return masked.slice(Math.max(0, offset - length), offset)
}

/** The innermost bracket that is open at the start of a line. */
export function bracketAt(text: LexedText, line: number): Bracket | undefined {
  return text.depth[line]! > 0 ? bracketAround(text, text.starts[line]!) : undefined
}

/** Whether one of some parts starts on the line on which the part before it ends. */
export function sharesLine(text: LexedText, parts: readonly Span[], at: number): boolean {
  return at > 0 && at < parts.length && lineOf(text, parts[at - 1]!.end) === lineOf(text, parts[at]!.start)
}

/** The masked text between two offsets, with what its brackets hold hidden too. */
export function ownLevel(text: LexedText, from: number, to: number): string {
  const {masked} = text
  let level = ''
  for (const {start, end, opener} of bracketsIn(text, from, to, true))
    level += masked.slice(from + level.length, start) + opener[0]! + nested.repeat(end - start - 1)
  return level + masked.slice(from + level.length, to)
}

/** The innermost bracket whose inside holds an offset. */
export function bracketAround({brackets}: LexedText, offset: number): Bracket | undefined {
  let bracket: Bracket | undefined = brackets[findFirst(0, brackets.length, (at) => brackets[at]!.from > offset) - 1]
  while (bracket && bracket.to < offset) bracket = bracket.parent
  return bracket
}

/** The brackets that open between two offsets, in written order. With `isOutermost`, none that lies in another of them. */
export function bracketsIn({brackets}: LexedText, from: number, to: number, isOutermost = false): Bracket[] {
  const indexAt = (offset: number, low: number): number =>
    findFirst(low, brackets.length, (at) => brackets[at]!.start >= offset)
  const found: Bracket[] = []
  for (let at = indexAt(from, 0); at < brackets.length && brackets[at]!.start < to;) {
    found.push(brackets[at]!)
    at = isOutermost ? indexAt(brackets[at]!.end, at) : at + 1
  }
  return found
}
