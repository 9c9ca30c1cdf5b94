import type {Span} from '../../model/changes.js'
import {endOf, lineEndOf} from '../../model/lines.js'
import {groupLabelOn, labelLine, withoutLabelLines} from '../group-labels.js'
import {bracketAt, codeOf, type Bracket, type MarkedText} from '../lex/lexed-text.js'
import {dropEnding, findEndings, isTuple, lacksComma, withEnding} from '../list-endings.js'
import {nameEntries, tieOverloads, unnameTableArrays} from '../names.js'
import {holdOfBlock, splitArguments} from '../safety/fixed-entries.js'
import {findBlockHazard, findBrokenBlocks, findCrossedOutdent, findScopeHazard} from '../safety/hazards.js'
import {keepMeaningfulOrder} from '../safety/meaningful-order.js'
import {findOverlappingShellArms} from '../safety/overlapping-arms.js'
import {areSwitchArms, endOfCaseLabel, isFallback, isOnlyCaseLabel} from '../safety/switch-arms.js'
import {
  hazardOfAll,
  readEntry,
  scopeOfParts,
  textDetails,
  type CutOptions,
  type Fitting,
  type TextContent,
  type TextMove,
  type TextPiece,
  type TextScope
} from '../scope.js'
import {linesAbove, maskedOf, partOf, type Block} from './block.js'
import {listIn} from './list-separators.js'

/** Makes scopes of a segment of blocks. This is how text is cut unless an option or another tool's marker says otherwise. */
export function cutByBlocks(text: MarkedText, segment: readonly Block[], options: CutOptions): TextScope[] {
  const {joiner} = options.settings
  const bracket = bracketAt(text, segment[0]!.first)
  const isList = listIn(text, bracket)?.separator === ','
  const spanOf = (block: Block): Span => partOf(text, block, true)
  const isReadAgain = joiner === undefined && !text.language.isProse
  return (isList ? splitArguments(text, bracket, segment, spanOf) : [segment]).map((blocks) => {
    const spans = blocks.map((block) => partOf(text, block))
    const read: TextScope['read'] = (sorted) => readBlocks(text, blocks, spans.map(sorted), options, bracket)
    const fit: TextScope['fit'] = (move, layer) => fitBlocks(text, blocks, move, layer)
    return {...options, kind: 'block', spans, joiner, read, fit, codes: isReadAgain ? spans : undefined}
  })
}

/** `pieces` are the blocks with the scopes inside them sorted, and `bracket` is the one around them. */
function readBlocks(
  text: MarkedText,
  blocks: readonly Block[],
  pieces: TextPiece[],
  {depth, chosenBy}: CutOptions,
  bracket: Bracket | undefined
): TextContent {
  const {commas, labelComment, continuers, hasOverloads, hasNames, unreadable, armEnd, variables, isProse} =
    text.language
  const list = listIn(text, bracket)
  const isSwitch = !!continuers && areSwitchArms(text, blocks)
  const isShellCase = isSwitch && !!armEnd
  const overlapping = isShellCase
    ? findOverlappingShellArms(pieces.map(({uncommented}) => uncommented.slice(0, 2000)))
    : []
  const entries = blocks.map((block, index) => {
    const entry = readEntry(pieces[index]!, block.keyStart - text.starts[block.first]!, text.firstLine + block.head)
    if (index > 0 && block.first > blocks[index - 1]!.last + 1) entry.afterBlank = true
    if (isSwitch && (overlapping[index] || isFallback(text, block))) entry.isFallback = true
    const hazard = findBlockHazard(text, blocks, block)
    if (hazard) entry.hazard = hazard
    const endsList =
      block === blocks.at(-1) && !!list && list.parts.length > 1 && list.parts.at(-1)!.start >= block.keyStart
    const hold = holdOfBlock(text, block, depth, endsList, bracket)
    if (hold) entry.hold = hold
    const labels = linesAbove(block).flatMap((line) => groupLabelOn(text, line) ?? [])
    if (labels.length > 0) entry.label = labels.join('\n')
    return entry
  })

  const endings = findEndings(text, blocks, entries)
  if (!endings && commas && text.depth[blocks[0]!.first]! > 0 && lacksComma(entries))
    entries.at(-1)!.hazard ??=
      `only some of them end in a comma, and the one on line ${blocks.at(-1)!.head + 1} would need it`
  // An ending stays in its place, so it is no part of the key. Keys already lack a comma.
  if (endings && endings.usual + endings.last !== ',') entries.forEach(dropEnding)
  nameEntries(text.language, entries)
  if (chosenBy === 'marker') unnameTableArrays(text.language, entries)
  if (hasOverloads && !list && !isSwitch) tieOverloads(entries)
  // Where a bracket or a string has no end, it is not even known where the entries part.
  const fault = (hasNames || unreadable) && chosenBy === 'marker' ? findBrokenBlocks(text, blocks) : undefined
  const hasOrderRules = !isShellCase && !isProse && !!(variables ?? continuers)
  // Python's decorators run where they stand, so the names in them count.
  const parts = hasOrderRules ? blocks.map((block) => partOf(text, block, variables !== 'python')) : []

  function contentOf(index: number): string {
    const source = withoutLabelLines(text, blocks[index]!, pieces[index]!.source)
    return endings || commas ? withEnding(source, entries[index]!, '') : source
  }
  return {
    entries,
    details: textDetails(entries, contentOf, (index) => maskedOf(text, blocks[index]!)),
    precedences: keepMeaningfulOrder(text, parts, entries, bracket),
    fault: hazardOfAll(fault),
    findHazard: ({labels, order}) =>
      labels?.size && !labelComment
        ? {reason: 'this format has no comments to write labels in', index: 0}
        : (findScopeHazard(text, blocks) ?? findCrossedOutdent(text, blocks, order))
  }
}

/** Blocks keep the comments between them, get their labels, and take the comma or the like of their new place. */
function fitBlocks(text: MarkedText, blocks: readonly Block[], move: TextMove, layer: keyof TextPiece): Fitting {
  const {entries, labels, order} = move
  const {spans} = move.scope
  const endings = findEndings(text, blocks, entries)
  const keepsComma = order.length === 1 && isTuple(text, bracketAt(text, blocks[0]!.first))

  function commentEnd(slot: number): number | undefined {
    const {length} = text.source.slice(spans[slot - 1]!.end, spans[slot]!.start).trimEnd()
    return length > 0 ? spans[slot - 1]!.end + length : undefined
  }

  function withLabel(written: string, index: number): string {
    const unlabelled = (each: string): string => withoutLabelLines(text, blocks[index]!, each)
    if (!labels!.has(index)) return unlabelled(written)
    const line = labelLine(text, unlabelled(entries[index]!.piece!.source), labels!.get(index)!)
    return (layer === 'source' ? line : ' '.repeat(line.length)) + lineEndOf(text.source) + unlabelled(written)
  }

  function fit(written: string, index: number, rank: number): string {
    const result = labels ? withLabel(written, index) : written
    return endings
      ? withEnding(result, entries[index]!, rank === order.length - 1 && !keepsComma ? endings.last : endings.usual)
      : result
  }
  return {commentEnd, fit}
}

/** Makes a scope of stacked `case` labels. They trade whole lines, unless the last one's line goes on with code. */
export function cutCaseLabels(
  text: MarkedText,
  lines: readonly number[],
  {settings, depth, chosenBy}: CutOptions
): TextScope {
  const isWhole = isOnlyCaseLabel(codeOf(text, lines.at(-1)!))
  const parts = lines.map((line) => ({
    start: text.starts[line]!,
    end: isWhole ? endOf(text, line) : endOfCaseLabel(text, line),
    line
  }))
  const options = {depth, chosenBy, settings: {...settings, groups: undefined, unique: undefined}}
  return scopeOfParts(parts, options, (piece, {line}) =>
    Object.assign(readEntry(piece, 0, text.firstLine + line), {isFallback: codeOf(text, line).startsWith('default')})
  )
}
