// Finds the arms of a switch, and tells whether one runs on into the next.
import {endOf} from '../../model/lines.js'
import {maskedOf, type Block} from '../cut/block.js'
import {bracketsIn, codeOf, nested, ownLevel, type LexedText, type MarkedText} from '../lex/lexed-text.js'

/** `case 1:` or `default:` */
export const caseLabel = /^(?:case\b(?:::|[^:])+|default\s*):(?!:)/

export const isOnlyCaseLabel = (code: string): boolean => caseLabel.exec(code)?.[0] === code

/** The offset after the case label that a line starts with. */
export function endOfCaseLabel(text: LexedText, line: number): number {
  const label = caseLabel.exec(codeOf(text, line))![0]
  return text.masked.indexOf(label, text.starts[line]) + label.length
}

/** A shell's `-v | --verbose)` */
const shellArm = /^\(?[^\s()]+(?: *\| *[^\s()]+)* ?\)/

/** Whether a line starts an arm of a shell's `case`. Its patterns may go on after a backslash. */
export function isShellArm(text: LexedText, line: number): boolean {
  let code = codeOf(text, line)
  for (let next = line + 1; code.endsWith('\\') && next < Math.min(line + 20, text.texts.length); next++)
    code = code.slice(0, -1) + codeOf(text, next)
  return shellArm.test(code)
}

/** `default:`, `default ->`, `else`, `case _:` or `_ =>` */
const fallback = /^(?:default\s*(?:->|:)|else\b(?!\s*[=,])|case _:|_ =>)/

/** Whether an arm matches what no other does, like `default`. */
export function isFallback(text: MarkedText, {head, caseLines = [head]}: Block): boolean {
  return (
    !!text.language.catchAll?.test(codeOf(text, head)) || caseLines.some((line) => fallback.test(codeOf(text, line)))
  )
}

/** `case 1:`, `1 => a` or a shell's `-v)` */
const switchArm = /^(?:case|when|in)\s+\S|\s(?:->|=>)\s|^[^\s(]+\)/

/** Whether these are the arms of a switch, and not keys or words that happen to be `default` and `else`. */
export function areSwitchArms(text: MarkedText, segment: readonly Block[]): boolean {
  if (text.language.hasPlainValues || text.language.isTable) return false
  const isArm = (code: string): boolean => switchArm.test(code) && !/^(?:const|let|var)\b/.test(code)
  return segment.some(({head}) => (text.language.armEnd ? isShellArm(text, head) : isArm(codeOf(text, head))))
}

/** `break`, `abort()` or `UNREACHABLE()` */
const exit = /^(?:break|continue|return|throw|goto|yield|_?exit|abort|die|\w*(?:[uU]nreachable|UNREACHABLE)\w*)\b/
/** `if (…)`, `else` or `try`, where each bracket is its opener and spaces. */
const branchSource = String.raw`(else|if|try|catch|finally)\b(?:\s*if\b)?\s*(?:\(\s*)?`
const branchHead = new RegExp(`^${branchSource}`)
/** Up to `;`, a body, or a line end after which no more of it can follow. */
const statement = new RegExp(
  String.raw`(?:${branchSource})?(?:\{|[^\s;](?:[^;\r\n]|(?<=[-+*/=?:|&,.][ \t]*)[\r\n]+|[\r\n](?=\s*[-+*/?:|&.]))*)`,
  'g'
)

/** `#endif` */
const preprocessorLine = /^[ \t]*#.*/gm

/** Whether every way through some statements ends in `break` or the like. */
function endsInExit(text: MarkedText, from: number, to: number, depth: number): boolean {
  const inner = bracketsIn(text, from, to, true)
  const level = ownLevel(text, from, to)
    .replaceAll(nested, ' ')
    .replace(preprocessorLine, (line) => ' '.repeat(line.length))
  const statements = [...level.matchAll(statement)]
  const leavesAt = (at: number): boolean => {
    const {0: code = '', index = 0} = statements[at] ?? {}
    const [branch = '', keyword] = branchHead.exec(code) ?? []
    const body = inner.find(({start, opener}) => start === from + index + branch.length && opener === '{')
    const leaves = body
      ? depth < 20 && endsInExit(text, body.from, body.to, depth + 1)
      : exit.test(code.slice(branch.length))
    if (keyword === 'finally') return leaves || leavesAt(at - 1)
    // `else` and `catch` leave only if the branches before them do.
    return leaves && (keyword === 'else' || keyword === 'catch' ? leavesAt(at - 1) : true)
  }
  const last = statements.at(-1)?.[0] ?? ''
  return !/^(?:else\s+)?if\b/.test(last) && leavesAt(statements.length - 1)
}

/** Whether a case runs on into the one below it. */
export function fallsIntoNextCase(text: MarkedText, block: Block): boolean {
  const {head, last, caseLines = [head]} = block
  const {armEnd, fallsThrough} = text.language
  if (armEnd) return isShellArm(text, head) && !codeOf(text, last).endsWith(';;')
  if (!caseLabel.test(codeOf(text, head))) return false
  if (!fallsThrough) return /\bfallthrough\s*$/.test(maskedOf(text, block))
  return !endsInExit(text, endOfCaseLabel(text, caseLines.at(-1)!), endOf(text, last), 0)
}
