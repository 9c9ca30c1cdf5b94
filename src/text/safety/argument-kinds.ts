// Arguments by position and by name stay on their sides.
import type {Span} from '../../model/changes.js'
import type {Bracket} from '../lex/brackets.js'
import type {LexedText} from '../lex/lexer.js'
import {ownLevel} from '../lex/own-level.js'
import {functionHead} from './fixed-entries.js'

/** `size=2`, `size: int = 2` or `size?: number`, but no closure, element or comparison. */
const withDefault = /^(?!(?:move )?\||lambda\b|<)[^=]*[^=!<>:]=(?![=>~])|^(?:\w+ ){0,3}[^\s?]+\?:/
/** `size = 2` or `sizes[0] += 2`, without a type before it. */
const assignment = /^[^\s=]+(?: +[-+*/%&|^?]*)?=/
/** What follows the parameters in `(a) {`, `(a) =>` or `(a): T` */
const afterParameters = /^(?:\s*(?:\{|=>)|:)/

function holdsParameters({masked}: LexedText, {start, end}: Bracket): boolean {
  return (
    functionHead.test(masked.slice(Math.max(0, start - 200), start)) ||
    afterParameters.test(masked.slice(end, end + 200))
  )
}

/** Parts the entries of a list where they change between those by position, with a `=`, and with a label. */
export function splitArguments<T>(
  text: LexedText,
  bracket: Bracket | undefined,
  entries: readonly T[],
  spanOf: (entry: T) => Span
): T[][] {
  const {argumentLabel, assignsInCalls} = text.language
  const isRound = bracket?.opener === '('
  if (!isRound && !(argumentLabel && bracket?.opener !== '{')) return [[...entries]]
  const takesAssignments = isRound && !!assignsInCalls && !holdsParameters(text, bracket)

  function kindOf({start, end}: Span): string {
    const code = ownLevel(text, start, end).trimStart()
    if (argumentLabel?.test(code)) return 'label'
    return isRound && withDefault.test(code) && !(takesAssignments && assignment.test(code)) ? 'default' : 'position'
  }

  const runs: T[][] = []
  let previous: string | undefined
  for (const entry of entries) {
    const kind = kindOf(spanOf(entry))
    if (kind === previous) runs.at(-1)!.push(entry)
    else runs.push([entry])
    previous = kind
  }
  return runs
}
