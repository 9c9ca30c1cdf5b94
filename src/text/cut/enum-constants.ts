// In Java and Kotlin, an enum's constants come first, and a semicolon parts them from its other members.
import {endOf} from '../../model/lines.js'
import {bracketAround} from '../lex/brackets.js'
import {enumHead} from '../lex/common-syntax.js'
import {lineOf, type LexedText} from '../lex/lexer.js'
import {ownLevel} from '../lex/own-level.js'
import {listBetween, type List} from './list-separators.js'

type Lines = {first: number; last: number}

/** `ASH, YEW(2);`, but not PHP's `case Ash;` or protobuf's `ASH = 1;` */
const constants = /^(?!\s*case\s)[^=;]*;(?=\s*$)/

/** If the blocks from `top` to `bottom` are all the constants of an enum, returns the offset of their semicolon. */
export function findEndOfConstants(text: LexedText, top: Lines, bottom: Lines): number | undefined {
  const {masked, starts, language, depth} = text
  const start = starts[top.first]!
  const bracket = language.isLikeC && depth[top.first]! > 0 ? bracketAround(text.brackets, start) : undefined
  if (!bracket || !enumHead.test(masked.slice(Math.max(0, bracket.start - 300), bracket.start))) return undefined
  if (masked.slice(bracket.from, start).trim() !== '') return undefined
  const found = constants.exec(ownLevel(text, start, endOf(text, bottom.last)))
  return found ? start + found[0].length - 1 : undefined
}

/** If a run is the constants of an enum and some of them share a line, returns them as a list. */
export function findSharedConstants(text: LexedText, run: readonly Lines[]): List | undefined {
  const end = findEndOfConstants(text, run[0]!, run.at(-1)!)
  const list = end === undefined ? undefined : listBetween(text, text.starts[run[0]!.first]!, end)
  return list?.parts.some(({start}, at, parts) => at > 0 && lineOf(text, parts[at - 1]!.end) === lineOf(text, start))
    ? list
    : undefined
}
