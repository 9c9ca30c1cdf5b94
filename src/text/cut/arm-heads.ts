// The lines that start an arm of a switch.
import {codeOf, type LexedText} from '../lex/lexer.js'

/** `case 1:` or `default:` */
export const caseLabel = /^(?:case\b(?:::|[^:])+|default\s*):(?!:)/
/** A shell's `-v | --verbose)` */
const shellArm = /^\(?[^\s()]+(?: *\| *[^\s()]+)* ?\)/

/** Whether a line starts an arm of a shell's `case`. Its patterns may go on after a backslash. */
export function isShellArm(text: LexedText, line: number): boolean {
  let code = codeOf(text, line)
  for (let next = line + 1; code.endsWith('\\') && next < Math.min(line + 20, text.texts.length); next++)
    code = code.slice(0, -1) + codeOf(text, next)
  return shellArm.test(code)
}
