import {endOf} from '../../model/lines.js'
import {caseLabel, isCloser, isShellArm} from '../cut/block-end.js'
import type {Block} from '../cut/split-blocks.js'
import type {TextEntry} from '../entry.js'
import {bracketsIn} from '../lex/brackets.js'
import {codeOf} from '../lex/lexer.js'
import type {MarkedText} from '../lex/read-text.js'

export function maskedOf(text: MarkedText, block: Block): string {
  return text.masked.slice(block.keyStart, endOf(text, block.last))
}

/** Whether it takes what no sibling does, like `default`. */
export function isFallback(text: MarkedText, block: Block): boolean {
  const fallback = /^(?:default\s*->|else\b(?!\s*[=,])|case _:|_ =>)/
  if (text.language.catchAll?.test(codeOf(text, block.head))) return true
  return (block.caseLines ?? [block.head]).some(
    (line) => fallback.test(codeOf(text, line)) || /^default\s*:/.test(codeOf(text, line))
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

const exit = /^(?:break|continue|return|throw|goto|yield|_?exit|abort|die|\w*(?:[uU]nreachable|UNREACHABLE)\w*)\b/
/** `if (…)`, `else` or `try`, where each bracket is its opener and spaces. */
const branchSource = String.raw`(else|if|try|catch|finally)\b(?:\s*if\b)?\s*(?:\(\s*)?`
const branchHead = new RegExp(`^${branchSource}`)
/** Up to `;`, a body, or a line end after which no more of it can follow. */
const statement = new RegExp(
  String.raw`(?:${branchSource})?(?:\{|[^\s;](?:[^;\r\n]|(?<=[-+*/=?:|&,.][ \t]*)[\r\n]+|[\r\n](?=\s*[-+*/?:|&.]))*)`,
  'g'
)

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
  const {masked, brackets} = text
  const inner = bracketsIn(brackets, from, to, true)
  let level = ''
  for (const {start, end, opener} of inner)
    level += masked.slice(from + level.length, start) + opener[0]! + ' '.repeat(end - start - 1)
  level = (level + masked.slice(from + level.length, to)).replace(/^[ \t]*#.*/gm, (line) => ' '.repeat(line.length))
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

/** Why a case must keep the one below it: it runs on into it. */
function fallsIntoNextCase(text: MarkedText, block: Block): boolean {
  const head = codeOf(text, block.head)
  const {armEnd} = text.language
  if (armEnd) return isShellArm(text, block.head) && !codeOf(text, block.last).endsWith(';;')
  if (!caseLabel.test(head)) return false
  return text.language.fallsThrough ? !leavesSwitch(text, block) : /\bfallthrough\s*$/.test(maskedOf(text, block))
}

/** The first bracket or string on some lines that has no partner. */
export function findUnmatched({unmatched}: MarkedText, first: number, last: number): string | undefined {
  for (let line = first; unmatched.size > 0 && line <= last; line++)
    if (unmatched.has(line)) return `on line ${line + 1}, ${unmatched.get(line)}`
  return undefined
}

/** Why nothing in a run may move, and the entry to point at. */
export function findScopeHazard(text: MarkedText, run: readonly Block[]): {reason: string; index: number} | undefined {
  const {unmatched, depth, low, language} = text
  const base = depth[run[0]!.first]!
  const hasCases = areSwitchArms(text, run)
  const counter =
    language.continuers && base > 0 ? run.findIndex(({head}) => /=.*\biota\b/.test(codeOf(text, head))) : -1
  if (counter !== -1) return {reason: 'with `iota`, their order gives them their values', index: counter}
  for (const [index, block] of run.entries()) {
    for (let line = block.first; line <= block.last; line++) {
      const fault = unmatched.get(line) ?? (low[line]! < base ? 'a bracket closes that opens outside' : undefined)
      if (fault) return {reason: `on line ${line + 1}, ${fault}`, index}
    }
    if (depth[block.last + 1] === base && !language.needsOpeners && !hasCases) continue
    const where = `line ${block.head + 1}`
    if (depth[block.last + 1] !== base) return {reason: `a bracket in the block on ${where} closes outside`, index}
    if (
      language.needsOpeners &&
      (isCloser(text, codeOf(text, block.head)) || /^(?:then|do|elif|elsif)\b/.test(codeOf(text, block.head)))
    )
      return {reason: `the word on ${where} closes no indented block`, index}
    if (hasCases && index < run.length - 1 && fallsIntoNextCase(text, block))
      return {reason: `the case on ${where} may fall through`, index}
  }
  return undefined
}

/** Why one block must stay where it is. */
export function findBlockHazard(text: MarkedText, run: readonly Block[], block: Block): string | undefined {
  const where = `line ${block.head + 1}`
  if (block === run.at(-1) && fallsIntoNextCase(text, block) && areSwitchArms(text, run))
    return `the case on ${where} would fall through if it were not the last`
  if (text.language.sectionHead?.test(codeOf(text, block.head)) && text.depth[block.head] === 0) {
    let line = block.last + 1
    while (line < text.texts.length && !codeOf(text, line)) line++
    if (line < text.texts.length && !text.language.sectionHead.test(codeOf(text, line)))
      return `the table on ${where} goes on at line ${line + 1}`
  }
  if (text.language.isYaml && /[|>]\d?\+\d?\s*[\r\n][^\S\r\n]*\S/.test(maskedOf(text, block))) {
    return `the text that starts on ${where} keeps the blank lines after it`
  }
  return undefined
}

/** Whether a statement leaves its body, so that those around it must stay on their sides. */
export function isExit(text: MarkedText, {head}: Block): boolean {
  return !!text.language.opensBody && /^(?:return|break|continue|throw|raise)(?:$|;| (?![:=]))/.test(codeOf(text, head))
}

/** Whether a block is another form of the function above it, such as a setter or an overload, and must follow it. */
export function isOverloadOf(entry: TextEntry, above: TextEntry): boolean {
  return /^\s*(?:async )?def |\)\s*:[^{]*$/.test(above.raw.slice(0, 500)) && !!entry.name && entry.name === above.name
}
