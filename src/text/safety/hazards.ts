// Why a scope or an entry must not move.
import {maskedOf, type Block} from '../cut/block.js'
import {isCloser} from '../cut/continued-lines.js'
import {isOutdented} from '../cut/split-blocks.js'
import {bracketAt, codeBefore, codeOf, nextCodeLine, type MarkedText} from '../lex/lexed-text.js'
import type {Hazard} from '../scope.js'
import {areSwitchArms, fallsIntoNextCase} from './switch-arms.js'

/** `[key] = 1`, `(a || b).run()` or `*items()`, but no member of a type, such as `[key]: A` */
const joiningStart = /^(?:\*|[[(](?!.*[\])]\??:))/
/** Go's `A = iota` */
const usesIota = /^[^=]*=.*\biota\b/
/** `then` or `elif`, which only a block above can have. */
const middleWord = /^(?:then|do|elif|elsif)\b/

/** The first bracket or string on some lines that has no partner, or that closes one of the `depth` around them. */
export function findUnmatched(
  {unmatched, low}: MarkedText,
  first: number,
  last: number,
  depth = 0
): string | undefined {
  for (let line = first; line <= last; line++) {
    const fault = unmatched.get(line) ?? (low[line]! < depth && 'a bracket closes that opens outside')
    if (fault) return `on line ${line + 1}, ${fault}`
  }
  return undefined
}

/** The same for some blocks. A lone one that closes a bracket from outside has taken in lines that are no part of it. */
export function findBrokenBlocks(text: MarkedText, blocks: readonly Block[]): string | undefined {
  const [{first, head}, {last}] = [blocks[0]!, blocks.at(-1)!]
  const isLone = blocks.length === 1
  return (
    findUnmatched(text, first, last) ?? (isLone ? findUnmatched(text, head + 1, last, text.depth[first]) : undefined)
  )
}

/** Why nothing in a segment may move, and the entry to point at. */
export function findScopeHazard(text: MarkedText, segment: readonly Block[]): Hazard | undefined {
  const {depth, language} = text
  const base = depth[segment[0]!.first]!
  const hasCases = areSwitchArms(text, segment)
  const hasNoValue = (block: Block): boolean => !maskedOf(text, block).includes('=')
  const counter = language.hasIota && base > 0 ? segment.findIndex(({head}) => usesIota.test(codeOf(text, head))) : -1
  if (counter !== -1) return {reason: 'with `iota`, their order gives them their values', index: counter}
  const repeater = language.hasIota && areConstants(text, segment) ? segment.findIndex(hasNoValue) : -1
  if (repeater !== -1)
    return {reason: `the constant on line ${segment[repeater]!.head + 1} repeats the value above it`, index: repeater}
  const joined = language.joinsBrackets ? findJoinedLine(text, segment) : -1
  if (joined !== -1) {
    const reason = `line ${segment[joined]!.head + 1} starts with a bracket or a \`*\`, and would carry on a line that has no \`;\``
    return {reason, index: joined}
  }
  for (const [index, block] of segment.entries()) {
    const {first, head, last} = block
    const reason = findUnmatched(text, first, last, base)
    if (reason) return {reason, index}
    if (depth[last + 1] !== base) return {reason: `a bracket in the block on line ${head + 1} closes outside`, index}
    if (language.needsOpeners && (isCloser(text, codeOf(text, head)) || middleWord.test(codeOf(text, head))))
      return {reason: `the word on line ${head + 1} closes no indented block`, index}
    if (hasCases && index < segment.length - 1 && fallsIntoNextCase(text, block))
      return {reason: `the case on line ${head + 1} may fall through`, index}
  }
  return undefined
}

/** No entry may pass one that is indented less than the entry above it, since one would become the other's child. */
export function findCrossedOutdent(
  text: MarkedText,
  segment: readonly Block[],
  order: readonly number[]
): Hazard | undefined {
  const starts = [0]
  for (let at = 1; at < segment.length; at++)
    starts.push(isOutdented(text, segment[at - 1]!, segment[at]!) ? at : starts[at - 1]!)
  const rank = order.findIndex((each, at) => at > 0 && starts[each]! < starts[order[at - 1]!]!)
  if (rank === -1) return undefined
  const index = starts[order[rank - 1]!]!
  return {reason: `line ${segment[index]!.head + 1} is indented less than the entry above it. Indent them alike`, index}
}

/** Whether blocks lie in Go's `const (…)`. */
function areConstants(text: MarkedText, [first]: readonly Block[]): boolean {
  const bracket = bracketAt(text, first!.head)
  return bracket?.opener === '(' && /\bconst ?$/.test(codeBefore(text, bracket.start, 7))
}

/** The entry that JavaScript might read as an index, a call or a product, under a sibling without a semicolon. */
function findJoinedLine(text: MarkedText, segment: readonly Block[]): number {
  const mayJoin = ({head}: Block): boolean => joiningStart.test(codeOf(text, head))
  const isUnended = (block: Block): boolean => !/[,;}]$/.test(codeOf(text, block.last))
  // Only the last entry of a list lacks its comma.
  if (codeOf(text, segment[0]!.last).endsWith(',') || !segment.some((block) => isUnended(block) && !mayJoin(block)))
    return -1
  return segment.findIndex(mayJoin)
}

/** Why one block of a segment must stay where it is. */
export function findBlockHazard(text: MarkedText, segment: readonly Block[], block: Block): string | undefined {
  const {keepsBlankLines, sectionHead} = text.language
  if (keepsBlankLines?.test(maskedOf(text, block)))
    return `the text that starts on line ${block.head + 1} keeps the blank lines after it`
  if (block !== segment.at(-1)) return undefined
  if (fallsIntoNextCase(text, block) && areSwitchArms(text, segment))
    return `the case on line ${block.head + 1} would fall through if it were not the last`
  if (!sectionHead?.test(codeOf(text, block.head)) || text.depth[block.head] !== 0) return undefined
  const next = nextCodeLine(text, block.last + 1)
  const goesOn = next < text.texts.length && !sectionHead.test(codeOf(text, next))
  return goesOn ? `the table on line ${block.head + 1} goes on at line ${next + 1}` : undefined
}
