// Arguments by position and by name stay on their sides.
import type {Span} from '../../model/changes.js'
import {splitBetween} from '../../model/collections.js'
import {codeBefore, ownLevel, type Bracket, type LexedText} from '../lex/lexed-text.js'
import {functionHead} from './fixed-entries.js'

/** `size=2`, `size: int = 2` or `size?: number`, but no closure, element or comparison. */
const withDefault = /^(?!(?:move )?\||lambda\b|<)[^=]*[^=!<>:]=(?![=>~])|^(?:\w+ ){0,3}[^\s?]+\?:/
/** `size = 2` or `sizes[0] += 2`, without a type before it. */
const assignment = /^[^\s=]+(?: +[-+*/%&|^?]*)?=/
/** What follows the parameters in `(a) {`, `(a) =>` or `(a): T` */
const afterParameters = /^(?:\s*(?:\{|=>)|:)/

function holdsParameters(text: LexedText, {start, end}: Bracket): boolean {
  return functionHead.test(codeBefore(text, start, 200)) || afterParameters.test(text.masked.slice(end, end + 200))
}

/** Parts the entries of a list where they change between those by position, with a `=`, and with a name and a colon. */
export function splitArguments<T>(
  text: LexedText,
  bracket: Bracket | undefined,
  entries: readonly T[],
  spanOf: (entry: T) => Span
): T[][] {
  const {namedArgument, assignsInCalls} = text.language
  const isRound = bracket?.opener === '('
  if (!isRound && !(namedArgument && bracket?.opener !== '{')) return [[...entries]]
  const takesAssignments = isRound && !!assignsInCalls && !holdsParameters(text, bracket)

  function kindOf({start, end}: Span): string {
    const code = ownLevel(text, start, end).trimStart()
    if (namedArgument?.test(code)) return 'name'
    return isRound && withDefault.test(code) && !(takesAssignments && assignment.test(code)) ? 'default' : 'position'
  }

  const kinds = new Map(entries.map((entry) => [entry, kindOf(spanOf(entry))]))
  return splitBetween(entries, (before, after) => kinds.get(before) !== kinds.get(after))
}
