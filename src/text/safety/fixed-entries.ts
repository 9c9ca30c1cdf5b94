// The entries whose place means something in any order.
import type {ScopeEntry} from '../../model/scope.js'
import type {Bracket} from '../lex/brackets.js'
import type {LexedText} from '../lex/lexer.js'

/** `NULL`, `{NULL, 0}` or `{0}`, which tells C that an array ends. */
const sentinel = /^(?:\(.*\) ?)?(?:NULL|nullptr|\{\s*(?:(?:NULL|nullptr)\b.*|0?[\s,0]*)\}),?$/s
/** `self`, `&mut self` or `this: Tree` */
const receiver = /^(?:self|cls|&?(?:mut )?self|&'\w+ (?:mut )?self|this)(?:,?$|:)/
/** `def grow`, up to its parameters. */
const functionHead = /\b(?:def|fn|function)(?: +\w[^(]*)?$/
/** `Class<?>... kinds` or `names...`, but not `Tuple[int, ...]` */
const restParameter = /^[^({[]*\.{3}(?!>)|\.{3} *\w*$/
/** `return a` or `break;`, but not the key in `return: 1` */
const exitStatement = /^(?:return|break|continue|throw|raise)(?:$|;| (?![:=]))/

/** Tells whether an entry keeps its place, and whether the others may cross it. `isLast` is for the last of a list. */
export function holdOf(
  {language, masked}: LexedText,
  code: string,
  isLast: boolean,
  bracket: Bracket | undefined
): ScopeEntry['hold'] {
  if (language.barrier?.test(code) && !language.tags && code[0] !== '[') return 'barrier'
  if (bracket?.opener === '(') {
    const isFirst = (): boolean =>
      masked
        .slice(bracket.from, bracket.from + 1000)
        .trimStart()
        .startsWith(code)
    if (
      receiver.test(code) &&
      isFirst() &&
      functionHead.test(masked.slice(Math.max(0, bracket.start - 200), bracket.start))
    )
      return 'pin'
    if (isLast && restParameter.test(code)) return 'pin'
  }
  return language.pinned?.test(code) || (isLast && language.decorator && language.label && sentinel.test(code))
    ? 'pin'
    : undefined
}

/** Whether a statement leaves its body, so that those around it must stay on their sides. */
export function isExit({language}: LexedText, code: string): boolean {
  return !!language.opensBody && exitStatement.test(code)
}

/** `size=2`, `size: int = 2` or `size?: number`, but no closure. */
const withDefault =
  /^(?!(?:move )?\||lambda\b)[^=([{]*?[\w$?\]>]\s*(?::[^=]*)?=(?![=>])|^(?:(?:\w+ )*[\w$]+|\{[^}]*\}|\[[^\]]*\])\?:/
/** `size = 2`, without a type before it. */
const assignment = /^[\w.]+ *=/
/** `size: 2` */
const withLabel = /^\w+:\s/

/** Parts the arguments of a call where they change from those by position to those by name. */
export function splitArguments<T>(
  {language, masked}: LexedText,
  bracket: Bracket | undefined,
  entries: readonly T[],
  codeOf: (entry: T) => string
): T[][] {
  if (bracket?.opener !== '(') return entries.length > 0 ? [[...entries]] : []
  // Where no argument has a name, `a.b(c = 1)` passes an assignment.
  const isMethodCall = /\.[\w$]+$/.test(masked.slice(Math.max(0, bracket.start - 80), bracket.start))
  if (isMethodCall && language.variables === 'code' && !language.hasLabels && entries.length > 0) return [[...entries]]
  const runs: T[][] = []
  let previous: boolean | undefined
  for (const entry of entries) {
    const code = codeOf(entry).trimStart().slice(0, 300)
    const isAssignment = !!language.assignsInCalls && assignment.test(code)
    const isNamed = (withDefault.test(code) && !isAssignment) || (!!language.hasLabels && withLabel.test(code))
    if (isNamed === previous) runs.at(-1)!.push(entry)
    else runs.push([entry])
    previous = isNamed
  }
  return runs
}
