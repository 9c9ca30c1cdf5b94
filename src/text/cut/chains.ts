// Finds the lines that one separator joins, such as `AND` or a comma at their start. It stays in its place.
import {spanAround, type Span} from '../../model/changes.js'
import {splitBetween} from '../../model/collections.js'
import {endOf} from '../../model/lines.js'
import {
  bracketAround,
  codeAbove,
  codeOf,
  indentOf,
  lineOf,
  mask,
  nextCodeLine,
  ownLevel,
  type LexedText
} from '../lex/lexed-text.js'
import {nameOfOperator, type Operators} from '../lex/operators.js'
import {listIn, type List} from './list-separators.js'

/** The code of one or more lines, without the operators before and after it. */
interface Operand extends Span {
  line: number
  before?: string
  after?: string
}

/** The end of `a =`, `grow(` or `WHERE`, after which an expression is due. */
const opensExpression = /(?:[([=,\\]|[-=]>|\b(?:return|where|having|on|select|set|by|as|when))$/i
/** `a = `, `a: `, `return ` or `if `, with which a whole statement or entry starts. */
const statementHead = /^(?:return|yield|throw|raise|assert|import|if|elif|while|for|case)\s|^\S+: |[^=!<>]=(?![=~])/
/** `SELECT `, `UNION` and `WHERE ` */
const queryHead = /^(?:select|insert|update|delete|create|alter|with)\s/i
const setOperator = /^(?:union|intersect|except)/i
const conditionHead = /^(?:where|having|on) +/i
/** The operators that may also be a bullet, or the `*` of `char *`. */
const ambiguousSign = /^[-+*&%/]$/
/** `GO` or `/`, on a line of its own. */
const batchEnd = /^(?:go|\/)$/i

/** Returns the operands between two offsets, if an operator stands between each two of their lines. */
export function findChain(text: LexedText, from: number, to: number): List | undefined {
  const {language, depth} = text
  const {operators, hasQueries} = language
  const [first, last] = [lineOf(text, from), lineOf(text, to)]
  if (!operators || first === last) return undefined
  const level = ownLevel(text, from, to)
  if (level.length > to - from || (from === text.starts[first] && depth[last + 1]! < depth[first]!)) return undefined
  const batches = hasQueries ? findBatches(text, level, from) : []
  const list = {separator: ',', hasLeadingCommas: true, chainStart: from} as const
  if (batches.length > 1) return {...list, parts: batches}

  const operands = findOperands(text, level, from, operators)
  if (!operands || operands.length < 2) return undefined
  const [top, second] = operands as [Operand, Operand]
  const codeIn = ({start, end}: Span): string => level.slice(start - from, end - from)
  const clause = hasQueries ? conditionHead.exec(codeIn(top))?.[0] : undefined
  top.start += clause?.length ?? 0
  const above = from === text.starts[first] && !clause ? codeAbove(text, first).slice(-200) : '='
  const sign = top.after ?? second.before!
  const isValueDue = opensExpression.test(above) || operators.trailing.test(above)
  const isOpen = !!top.before || second.before === ',' || isValueDue
  const hasHead = hasQueries
    ? !isOpen && queryHead.test(codeIn(top)) && !setOperator.test(sign)
    : statementHead.test(codeIn(top))

  // One statement or value that is wrapped is one entry, and so is a rule with several selectors.
  if (hasHead && !(isOpen && sign === ',')) return undefined
  if (!isOpen && indentOf(text, second.line) > indentOf(text, top.line)) return undefined
  if (ambiguousSign.test(sign) && !isValueDue && !above.endsWith(':')) return undefined
  if (language.semicolons && level.includes('{')) return undefined
  const bracket = bracketAround(text, from)
  const isWhole = ({start, end}: Span): boolean => start === top.start && end === operands.at(-1)!.end
  const isOneValue = !!bracket && !!listIn(text, bracket)?.parts.some(isWhole)
  if (isOneValue && (bracket.opener !== '(' || !operators.symmetric.has(nameOfOperator(sign)))) return undefined
  // If every line has the operator, whole lines can move and no chain is needed.
  const isUniform = language.isProse
    ? (top.before ?? operands.at(-1)!.after) && operators.symmetric.has(nameOfOperator(sign))
    : language.isLikeC && /^[|&]$/.test(top.before ?? '')
  if (isUniform) return undefined
  const skipsRest = !hasQueries && shortCircuit.test(sign)
  const guard = skipsRest ? (findGuard(text, operands) ?? findDefault(operands, codeIn)) : undefined
  return {...list, parts: operands, hazard: meaningfulOrderReason(text, operands, codeIn, above, operators) ?? guard}
}

/** Each line that holds code and does not go on with a string. */
function* linesOf(text: LexedText, level: string, offset: number): Generator<Operand> {
  let current: Operand | undefined
  for (const {0: code, index} of level.matchAll(/\S.*/g)) {
    const [start, end] = [offset + index, offset + index + code.trimEnd().length]
    const line = lineOf(text, start)
    if (current && text.inside[line] && code[0] === mask) current.end = end
    else {
      if (current) yield current
      current = {start, end, line}
    }
  }
  if (current) yield current
}

function findBatches(text: LexedText, level: string, offset: number): Span[] {
  const isEnd = ({start, end}: Span): boolean => batchEnd.test(text.masked.slice(start, end))
  const groups = splitBetween([...linesOf(text, level, offset)], (above, below) => isEnd(above) || isEnd(below))
  return groups.filter(([first]) => !isEnd(first!)).map(spanAround)
}

/** `;` or ` \` */
const lineEnding = /(?:;| ?\\)$/

/** Returns `undefined` at the first line that starts a statement of its own. */
function findOperands(
  text: LexedText,
  level: string,
  offset: number,
  {leading, trailing}: Operators
): Operand[] | undefined {
  const operands: Operand[] = []
  let isEnded = false
  for (const {start, end, line} of linesOf(text, level, offset)) {
    if (isEnded) return undefined
    const whole = level.slice(start - offset, end - offset)
    isEnded = whole.endsWith(';')
    const code = whole.replace(lineEnding, '').trimEnd()
    const before = leading.exec(code)?.[0]
    const rest = code.slice(before?.length).trimStart()
    const after = trailing.exec(rest.slice(-20))?.[0]
    const from = start + code.length - rest.length
    const own = {start: from, end: from + rest.slice(0, rest.length - (after?.length ?? 0)).trimEnd().length}
    const previous = operands.at(-1)

    if (own.start === own.end) {
      if (!previous || previous.after) return undefined
      previous.after = before ?? after
    } else if (!previous || before || previous.after) operands.push({...own, line, before, after})
    else if (goesOn(text, previous, line)) Object.assign(previous, {end: own.end, after})
    else return undefined
  }
  return operands
}

/** Whether a line without an operator is more of the operand above: it is indented further, or is a clause of a query. */
function goesOn(text: LexedText, operand: Operand, line: number): boolean {
  const {hasQueries, armEnd, leading} = text.language
  if (armEnd) return false
  if (indentOf(text, line) > indentOf(text, operand.line)) return true
  const isSelect = !!hasQueries && /^select\b/i.test(text.masked.slice(operand.start, operand.start + 7))
  return isSelect && leading!.test(codeOf(text, line))
}

/** The operators that skip the rest once the result is known. */
const shortCircuit = /^(?:&&|\|\||and|or)$/
/** `tree` or `tree.crown`, and the `.`, `[` or `->` that reaches into it. */
const path = /(?<![\w$.])[A-Za-z_$][\w$]*(?:(?:\.|->)[\w$]+){0,9}\[?/g

/** An operand may test what a later one reaches into, as in `tree && tree.size`. */
function findGuard({masked}: LexedText, operands: readonly Operand[]): string | undefined {
  const tested = new Map<string, number>()
  for (const {start, end, line} of operands) {
    const paths = Array.from(masked.slice(start, end).matchAll(path), ([found]) => found.split(/\.|->|\[/))
    const owners = paths.flatMap((steps) => steps.slice(1).map((_, at) => steps.slice(0, at + 1).join('.')))
    const owner = owners.find((each) => tested.has(each))
    if (owner) return `line ${tested.get(owner)! + 1} tests \`${owner}\` before line ${line + 1} uses it`
    for (const steps of paths) tested.set(steps.join('.'), line)
  }
  return undefined
}

/** A literal is a default: `a || 1` gives the first operand that is set. */
function findDefault(operands: readonly Operand[], codeIn: (span: Span) => string): string | undefined {
  const isLiteral = (code: string): boolean => /^[^\p{L}\s_$(!@]+$/u.test(code)
  const literal = operands.find((each) => isLiteral(codeIn(each)))
  return literal && `line ${literal.line + 1} is a default, and the first operand that is set gives the result`
}

/** `a BETWEEN 1`, which the next `AND` completes. */
const openBetween = /\sbetween\s(?![^]{0,500}\sand\s)/i

/** The `e` of `catch (A | B e)` */
const declaredName = /(?<=^[\w.]+ )\w+$/

/** Why the operands would mean something else in another order. */
function meaningfulOrderReason(
  text: LexedText,
  operands: readonly Operand[],
  codeIn: (span: Span) => string,
  above: string,
  {leading, trailing, all, ranks, symmetric}: Operators
): string | undefined {
  const written = operands[0]!.after ?? operands[1]!.before!
  const sign = nameOfOperator(written)
  const rankOf = (other: string): number => ranks.get(nameOfOperator(other)) ?? Infinity
  const joinsStrings = sign === '+' && operands.some((operand) => codeIn(operand).includes(mask))
  if (!symmetric.has(sign) || joinsStrings)
    return `\`${written}\` joins line ${operands[1]!.line + 1} to the one above, and their order gives the result`

  const below = nextCodeLine(text, lineOf(text, operands.at(-1)!.end) + 1)
  const next =
    below < text.texts.length && !text.masked.slice(operands.at(-1)!.end, endOf(text, below - 1)).includes(';')
  const outer = [
    operands[0]!.before ?? trailing.exec(above)?.[0],
    operands.at(-1)!.after ?? (next ? leading.exec(codeOf(text, below))?.[0] : undefined)
  ]
  for (const [at, operand] of operands.entries()) {
    const isOther = (each: string | undefined): each is string => !!each && nameOfOperator(each) !== sign
    const around = at === 0 ? outer[0] : at === operands.length - 1 ? outer[1] : undefined
    const other =
      (at > 0 ? [operands[at - 1]!.after, operand.before].find(isOther) : undefined) ??
      codeIn(operand)
        .match(all)
        ?.find((each) => rankOf(each) < rankOf(sign)) ??
      openBetween.exec(codeIn(operand))?.[0].trim() ??
      (at === 0 && !operand.before ? /(?:\bnot|[!~])$/i.exec(above)?.[0] : undefined) ??
      (sign === '|' ? declaredName.exec(codeIn(operand))?.[0] : undefined) ??
      (isOther(around) && sign !== ',' && rankOf(around) >= rankOf(sign) ? around : undefined)
    if (other)
      return `line ${operand.line + 1} has \`${other}\` beside \`${written}\`, so another order would group them otherwise`
  }
  return undefined
}
