// Finds the arms of a switch, and tells whether one runs on into the next.
import {endOf} from '../../model/lines.js'
import {caseLabel, isShellArm} from '../cut/arm-heads.js'
import {maskedOf, type Block} from '../cut/split-blocks.js'
import {bracketsIn} from '../lex/brackets.js'
import {codeOf} from '../lex/lexer.js'
import {nested, ownLevel} from '../lex/own-level.js'
import type {MarkedText} from '../lex/read-text.js'

/** `default:`, `default ->`, `else`, `case _:` or `_ =>` */
const fallback = /^(?:default\s*(?:->|:)|else\b(?!\s*[=,])|case _:|_ =>)/

/** Whether it takes what no sibling does, like `default`. */
export function isFallback(text: MarkedText, {head, caseLines = [head]}: Block): boolean {
  return (
    !!text.language.catchAll?.test(codeOf(text, head)) || caseLines.some((line) => fallback.test(codeOf(text, line)))
  )
}

/** `case 1:`, `1 => a` or a shell's `-v)` */
const switchArm = /^(?:case|when|in)\s+\S|\s(?:->|=>)\s|^[^\s(]+\)/

/** Whether these are the arms of a switch, and not keys or words that happen to be `default` and `else`. */
export function areSwitchArms(text: MarkedText, run: readonly Block[]): boolean {
  if (text.language.isYaml || text.language.isTable) return false
  const isArm = (code: string): boolean => switchArm.test(code) && !/^(?:const|let|var)\b/.test(code)
  return run.some(({head}) => (text.language.armEnd ? isShellArm(text, head) : isArm(codeOf(text, head))))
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

/** Whether the last statement of a case leaves the switch. */
function leavesSwitch(text: MarkedText, block: Block): boolean {
  const code = maskedOf(text, block)
  const labels = block.caseLines ?? [block.head]
  const start = text.masked.indexOf(':', text.starts[labels.at(-1)!]! + caseLabelAt(text, labels.at(-1)!)) + 1
  return endsInExit(text, start, block.keyStart + code.length, 0)
}

function caseLabelAt(text: MarkedText, line: number): number {
  return (
    text.masked.slice(text.starts[line], endOf(text, line)).search(/\S/) +
    caseLabel.exec(codeOf(text, line))![0].length -
    1
  )
}

/** Whether every way through some statements ends in `break` or the like. */
function endsInExit(text: MarkedText, from: number, to: number, depth: number): boolean {
  const inner = bracketsIn(text.brackets, from, to, true)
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
  const head = codeOf(text, block.head)
  const {armEnd} = text.language
  if (armEnd) return isShellArm(text, block.head) && !codeOf(text, block.last).endsWith(';;')
  if (!caseLabel.test(head)) return false
  return text.language.fallsThrough ? !leavesSwitch(text, block) : /\bfallthrough\s*$/.test(maskedOf(text, block))
}
