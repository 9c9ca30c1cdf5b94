import {endOf} from '../../model/lines.js'
import {caseLabel, isCloser} from '../cut/block-end.js'
import {bodiesOf, splitBlocks, type Block} from '../cut/split-blocks.js'
import type {TextEntry} from '../entry.js'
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
  return run.some(({head}) => isArm(codeOf(text, head)))
}

/** `break` or `return`, at the start of a statement. */
const leaves = /(?:^|[:;{]\s*)(?:break|continue|return|throw|goto|yield|exit|abort)\b/

/** Whether the last statement of a case, or of the braces that hold all of it, leaves the switch. */
function leavesSwitch(text: MarkedText, block: Block): boolean {
  for (let current = block; ;) {
    const body = bodiesOf(text, current).at(-1)
    const last = body && splitBlocks(text, ...body).at(-1)
    const head = codeOf(text, current.caseLines?.at(-1) ?? current.head)
    const own = current === block ? head.replace(caseLabel, '').trim() : head
    if (!last || (own !== '' && own !== '{' && current !== block))
      return leaves.test(
        own
          .replace(/^\{|\}$/g, '')
          .replace(/\{.*\}/, '{}')
          .trim()
      )
    current = last
  }
}

/** Why a case must keep the one below it: it runs on into it. */
function fallsIntoNextCase(text: MarkedText, block: Block): boolean {
  const head = codeOf(text, block.head)
  const {armEnd} = text.language
  if (armEnd) return /^[^\s(]+(?: ?\| ?\S+)*\)/.test(head) && !codeOf(text, block.last).endsWith(armEnd)
  if (!caseLabel.test(head)) return false
  return text.language.fallsThrough ? !leavesSwitch(text, block) : /\bfallthrough\s*$/.test(maskedOf(text, block))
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
