import {findFirst, getOrCreate} from '../../model/collections.js'
import {endOf} from '../../model/lines.js'
import {groupLabelOn} from '../group-labels.js'
import {
  bracketAt,
  codeAbove,
  codeOf,
  indentOf,
  isBlank,
  lineOf,
  partners,
  type LexedText,
  type MarkedText
} from '../lex/lexed-text.js'
import {isShellArm} from '../safety/switch-arms.js'
import {findEnumConstants} from './bare-lists.js'
import type {Block} from './block.js'
import {endsWordBlock, extendBlock} from './block-end.js'
import {isFileComment, isShebang} from './file-comments.js'
import {listIn} from './list-separators.js'

/** JSX's `{...props}` */
const spreadAttribute = /^\{\.{3}.*[^,]$/

/** The blocks on the lines from `from` up to `to`. What is in none of them is a gap. */
export function splitBlocks(text: MarkedText, from: number, to: number, most = Infinity): Block[] {
  const {markers, language} = text
  const blocks: Block[] = []
  const areArguments = isContinued(text, from)
  const ends = entryEndsAround(text, from)

  for (let line = from; line < to && blocks.length < most; line++) {
    let first = line
    let isSticky = false
    for (; line < to && (!codeOf(text, line) || isShebang(text, line)) && !markers.regions.has(line); line++) {
      const verb = markers.at.get(line)?.verb
      isSticky ||= (!!verb && verb !== 'file') || groupLabelOn(text, line) !== undefined
      // A comment above a blank line does not move with the entry below.
      if ((isBlank(text, line) && !isSticky) || verb === 'file' || isFileComment(text, line)) first = line + 1
    }
    if (line === to) break

    const end = markers.regions.get(line)
    const block: Block = {first, head: line, last: line, keyStart: text.starts[line]!, kind: 'entry'}
    if (end !== undefined) Object.assign(block, {kind: 'region', first: line, last: end})
    else if (isBarrier(text, line, blocks.length === 0, areArguments)) block.kind = 'barrier'
    else if (!ends && language.isLikeC && spreadAttribute.test(codeOf(text, line))) block.kind = 'barrier'
    else if (language.decorator) skipDecorators(text, block, to, language.decorator)
    if (ends && block.kind === 'entry') extendToComma(text, block, to, ends)
    else if (end === undefined) extendBlock(text, block, to, areArguments)
    blocks.push(block)
    line = block.last
  }
  // Lines such as `#define` part the others, but are entries where there are no others.
  if (blocks.every(({kind, head}) => kind === 'barrier' && language.ownKind?.test(codeOf(text, head))))
    for (const block of blocks) block.kind = 'entry'
  return blocks
}

const knownEnds = new WeakMap<object, number[]>()

/** If a line lies in a list whose commas end lines, the last line of each of its entries. */
function entryEndsAround(text: LexedText, line: number): readonly number[] | undefined {
  const list = listIn(text, bracketAt(text, line))
  if (list?.separator !== ',' || list.hasLeadingCommas) return undefined
  return getOrCreate(knownEnds, list, () => list.parts.map(({end}) => lineOf(text, end)))
}

/** In such a list, an entry goes on to its comma, however it is indented. */
function extendToComma(text: MarkedText, block: Block, to: number, ends: readonly number[]): void {
  const {depth, inside, markers, language} = text
  const base = depth[block.first]!
  const endsLine = (line: number): boolean =>
    line === ends.at(-1) || (depth[line + 1] === base && codeOf(text, line).endsWith(','))
  let at = findFirst(0, ends.length, (index) => ends[index]! >= block.head)
  while (at < ends.length && !endsLine(ends[at]!)) at++
  for (let line = block.head + 1; line < to && (line <= (ends[at] ?? 0) || inside[line]); line++) {
    const code = inside[line] ? '' : codeOf(text, line)
    if (depth[line] === base && (markers.regions.has(line) || (code[0] === '#' && language.barrier?.test(code)))) return
    if (code || inside[line]) block.last = line
  }
}

/** Whether the lines from here carry on one above, as a command's arguments do. Each is an entry, despite its backslash. */
export function isContinued(text: LexedText, from: number): boolean {
  return !text.language.hasPlainValues && codeAbove(text, from).endsWith('\\')
}

/** `&& \` at the end of a line, which ends a command's arguments. */
export const commandEnd = / ?(?:&&|\|\||[;|]) *\\$/
/** `a && b`, `a | b` or `a > file` */
const shellOperator = /&&|[|;<>]/
/** The `k>=` of `flask>=2` */
const versionBound = /\S[<>]=?/g

function isBarrier(text: LexedText, line: number, isFirst: boolean, isArgument: boolean): boolean {
  const {barrier, directive, armEnd} = text.language
  const code = codeOf(text, line)
  if (isFirst && text.depth[line] === 0 && directive?.test(text.texts[line]!.trim())) return true
  if (armEnd?.test(code) && !isShellArm(text, line) && !/^case\b/.test(code)) return true
  // What follows an operator belongs to another command.
  if (isArgument && commandEnd.test(codeAbove(text, line))) return true
  if (isArgument && shellOperator.test(code.replace(commandEnd, '').replace(versionBound, ''))) return true
  // An INI section is one only outside brackets.
  return !!barrier?.test(code) && (code[0] !== '[' || text.depth[line] === 0)
}

/** More than this in a row are taken for entries, and not for decorators. */
const maxDecorators = 100
/** The first character of `size`, `#size`, `*items()`, `~Tree()` or `[key]()` */
const declarationStart = /[\p{L}_$#*~[]/u

/** Moves the head past the decorators, unless nothing follows them. */
function skipDecorators(text: MarkedText, block: Block, to: number, decorator: RegExp): void {
  const {masked, starts, markers} = text
  const limit = endOf(text, to - 1)
  let at = block.keyStart
  let count = 0
  for (; ; count++) {
    while (at < limit && /\s/.test(masked[at]!)) at++
    if (at >= limit || count > maxDecorators) return
    decorator.lastIndex = at
    if (!decorator.test(masked)) break
    at = decorator.lastIndex
    const [opener = '', closer] = [masked[at], partners[masked[at] ?? '']]
    for (let open = 0; closer && at < limit;) {
      open += Number(masked[at] === opener) - Number(masked[at] === closer)
      at++
      if (open === 0) break
    }
  }
  if (count === 0) return
  let head = block.head
  while (head + 1 < to && starts[head + 1]! <= at) if (markers.regions.has(++head)) return
  // Rust's attributes may stand above any value or pattern.
  const isAttribute = codeOf(text, block.head).startsWith('#[')
  // `[[1, 2]],` looks like an attribute, but no declaration follows it.
  if (isAttribute || declarationStart.test(masked[at]!)) Object.assign(block, {head, last: head, keyStart: at})
}

/** `) {`, `then` or `do` */
const afterCondition = /^(?:\)|(?:then|do)$)/

/** The ranges of lines, each from one up to another, that hold a block's children; `withHeads`, also its parameters and conditions. */
export function bodiesOf(
  text: MarkedText,
  {head, last, ownLines = [], caseLines = []}: Block,
  withHeads = false
): Array<[from: number, to: number]> {
  const {depth, low, inside, markers, language} = text
  const bodies: Array<[number, number]> = []
  const own = new Set(ownLines.concat(caseLines))
  const base = low[head]!
  const code = codeOf(text, head)
  // Such as `[table]` or Python's `class Tree:`, which no line can carry on.
  const isWholeHead = !!language.sectionHead?.test(code) || (!language.isFreeForm && code.endsWith(':'))
  const after = (line: number): number => {
    do line++
    while (line <= last && inside[line])
    return line
  }

  for (let from = after(head), line = from; line <= last + 1 && from <= last; line++) {
    const regionEnd = markers.regions.get(line)
    if (line <= last && regionEnd !== undefined) {
      line = regionEnd
      continue
    }
    if (line <= last && !own.has(line) && low[line]! >= depth[from]!) {
      if (isWholeHead || depth[line] !== base || depth[line + 1]! <= base) continue
      // A bracket that closes back at the head's margin opens the body: the lines so far carried on the head.
      const opener = line
      while (line < last && depth[line + 1]! > base) line++
      if (inside[line] || indentOf(text, line) > indentOf(text, head)) continue
      line = opener
    } else if (line > from) {
      // Parameters and conditions are no body.
      if (withHeads || line >= last || !afterCondition.test(codeOf(text, line))) bodies.push([from, line])
    }
    from = after(line)
    line = from - 1
  }
  return bodies
}

/** Whether a block is indented less than the one above it, and would take that for its child. */
export function isOutdented(text: MarkedText, above: Block, block: Block): boolean {
  const {isTable, isFreeForm, armEnd, ownKind} = text.language
  if (isTable || indentOf(text, block.head) >= indentOf(text, above.head)) return false
  const ending = codeOf(text, above.last)
  return (
    !(text.depth[block.first]! > 0 && ending.endsWith(',')) &&
    !endsWordBlock(text, above) &&
    !ownKind?.test(codeOf(text, above.head)) &&
    !((isFreeForm || armEnd) && /[;}>]$/.test(ending))
  )
}

/**
 * Cuts blocks into the segments within which they can trade places. Barriers and regions are in none. What a marker names
 * is not cut at an outdented line, so that it is checked as a whole.
 */
export function segmentsOf<T extends Block>(text: MarkedText, blocks: readonly T[], isMarked = false): T[][] {
  const segments: T[][] = [[]]
  const lastCode = (block: Block | undefined): string => (block ? codeOf(text, block.last) : '')
  const {ownKind, listItem, sectionHead, hasTypesFirst} = text.language
  const kindOf = ({head}: Block): string | boolean =>
    ownKind?.exec(codeOf(text, head))?.[1] ??
    !!(listItem ?? (text.depth[head] === 0 ? sectionHead : undefined))?.test(codeOf(text, head))
  for (const block of blocks) {
    const segment = segments.at(-1)!
    const previous = segment.at(-1)
    const changesLevel = !isMarked && previous && isOutdented(text, previous, block)
    const endsConstants =
      !!hasTypesFirst &&
      lastCode(previous).endsWith(';') &&
      (lastCode(segment[0]).endsWith(',') || (segment.length === 1 && !!findEnumConstants(text, segment)))
    const changesKind = previous && kindOf(previous) !== kindOf(block)
    if (block.kind !== 'entry') segments.push([])
    else if (changesLevel || endsConstants || changesKind) segments.push([block])
    else segment.push(block)
  }
  return segments.filter((segment) => segment.length > 0)
}
