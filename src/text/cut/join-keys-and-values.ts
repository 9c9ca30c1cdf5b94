import type {Span} from '../../model/changes.js'
import type {Bracket} from '../lex/brackets.js'
import {lineOf, mask, type LexedText} from '../lex/lexer.js'

/** Java's `Map.of(key, value, …)` */
const takesPairs = /Map\s*\.(?:<.*>)?of$/

/** Joins the entries of a list that are a key and its values: in `Map.of`, or where each line is a string and other things, or a flag and its value. */
export function joinRows(text: LexedText, given: Span[], {start}: Bracket): Span[] {
  const parts = text.language.sharesTypes ? joinSharedTypes(text, given) : given
  const width = takesPairs.test(text.masked.slice(Math.max(0, start - 60), start)) ? 2 : widthOfRows(text, parts)
  if (width < 2 || parts.length % width !== 0) return parts
  return parts.flatMap((part, at) => (at % width === 0 ? {start: part.start, end: parts[at + width - 1]!.end} : []))
}

/** `size int` or `tree *Tree`, but not `a * b` or `chan int` */
const nameAndType = /^(?!chan |func )\w+ +(?:[\w[(]|\*\S|\.\.\.|<-)/

/** Joins the parameters that share a type, as in `width, height int`. */
function joinSharedTypes({masked}: LexedText, parts: Span[]): Span[] {
  const hasType = ({start, end}: Span): boolean => nameAndType.test(masked.slice(start, end))
  if (parts.length === 0 || !hasType(parts.at(-1)!)) return parts
  const joined: Span[] = []
  let start: number | undefined
  for (const part of parts) {
    start ??= part.start
    if (!hasType(part)) continue
    joined.push({start, end: part.end})
    start = undefined
  }
  return joined
}

function widthOfRows(text: LexedText, parts: readonly Span[]): number {
  const kindAt = (at: number): string => {
    const {start} = parts[at]!
    return text.masked[start] !== mask ? 'other' : text.source[start + 1] === '-' ? 'flag' : 'string'
  }
  if (parts.length < 4 || kindAt(0) === kindAt(1)) return 1
  const lines = parts.map((part) => lineOf(text, part.start))
  const width = lines.findIndex((line) => line !== lines[0])
  const isRegular = (line: number, at: number): boolean =>
    at === 0 || ((line === lines[at - 1]) !== (at % width === 0) && kindAt(at) === kindAt(at % width))
  return width > 1 && lines.every(isRegular) ? width : 1
}
