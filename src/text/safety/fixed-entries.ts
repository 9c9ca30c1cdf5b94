// The entries that must keep their place or their side, whatever the order.
import type {Span} from '../../model/changes.js'
import {memoize, splitBetween} from '../../model/collections.js'
import type {ScopeEntry} from '../../model/scope.js'
import {firstJoinedLine} from '../cut/bare-lists.js'
import {isHold, markersOn, maskedOf, type Block} from '../cut/block.js'
import {codeBefore, codeOf, ownLevel, type Bracket, type LexedText, type MarkedText} from '../lex/lexed-text.js'
import {isShellArm} from './switch-arms.js'

/** `NULL`, `{NULL, 0}` or `{0}`, which tells C that an array ends. */
const sentinel = /^(?:\(.*\) ?)?(?:NULL|nullptr|\{\s*(?:(?:NULL|nullptr)\b.*|0?[\s,0]*)\}),?$/s
/** `self`, `&mut self` or `this: Tree` */
const receiver = /^(?:self|cls|&?(?:mut )?self|&'\w+ (?:mut )?self|this)(?:,?$|:)/
/** `def grow`, up to its parameters. */
const functionHead = /\b(?:(?:def|fn|function) +[\w.:$]+[?!]?|function) ?(?:<[^{};]*>|\[.*\])?$/
/** `Class<?>... kinds` or `names...`, but not `Tuple[int, ...]` */
const restParameter = /^[^({[]*\.{3}(?!>)|\.{3} *\w*$/
/** `return a` or `break;`, but not the key in `return: 1` */
const exitStatement = /^(?:return|break|continue|throw|raise)(?:$|;| (?![:=]))/

/** Tells whether an entry keeps its place, and whether the others may cross it. `isLast` is for the last of a list. */
export function holdOf(
  text: LexedText,
  code: string,
  start: number,
  isLast: boolean,
  bracket: Bracket | undefined
): ScopeEntry['hold'] {
  const {language, masked} = text
  // In a list, a word such as `public` is only a name.
  const isName = bracket?.opener === '(' && !language.spacedLists && /^\w+$/.test(code)
  if (language.barrier?.test(code) && !language.tags && code[0] !== '[' && !isName && !language.ownKind?.test(code))
    return 'barrier'
  if (bracket?.opener === '(') {
    if (language.beforePinned?.test(codeBefore(text, start, 500))) return 'pin'
    const isReceiver = receiver.test(code) && functionHead.test(codeBefore(text, bracket.start, 200))
    const first = isReceiver ? masked.slice(bracket.from, bracket.from + 1000).trimStart() : undefined
    if (first?.startsWith(code)) return 'pin'
    if (isLast && restParameter.test(code)) return 'pin'
  }
  return language.pinned?.test(code) || (isLast && language.hasSentinels && sentinel.test(code)) ? 'pin' : undefined
}

/** The same for a block, at some depth of nesting. */
export function holdOfBlock(
  text: MarkedText,
  block: Block,
  depth: number,
  endsList: boolean,
  bracket: Bracket | undefined
): ScopeEntry['hold'] {
  const {armEnd, hasNames, opensBody, endsInTarget} = text.language
  const {head, last, keyStart} = block
  // What stands around a statement that leaves its body must stay on its side.
  if (depth > 1 && opensBody && exitStatement.test(codeOf(text, head))) return 'barrier'
  if (markersOn(text, block).some(isHold)) return 'pin'
  // The statement that ends in `;;` stays last in its arm.
  if (armEnd?.test(codeOf(text, last)) && !isShellArm(text, head)) return 'barrier'
  // The last argument of a command such as `COPY` says where the others go.
  const command = endsInTarget && !codeOf(text, last).endsWith('\\') ? firstJoinedLine(text, head) : head
  if (command < head && endsInTarget!.test(codeOf(text, command))) return 'pin'
  if (!hasNames) return undefined
  const code = endsList ? maskedOf(text, block).trim() : codeOf(text, head)
  return holdOf(text, code, keyStart, endsList, bracket)
}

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

  const kindOf = memoize((entry: T): string => {
    const {start, end} = spanOf(entry)
    const code = ownLevel(text, start, end).trimStart()
    if (namedArgument?.test(code)) return 'name'
    return isRound && withDefault.test(code) && !(takesAssignments && assignment.test(code)) ? 'default' : 'position'
  })
  return splitBetween(entries, (before, after) => kindOf(before) !== kindOf(after))
}
