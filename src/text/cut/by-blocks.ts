import {endOf} from '../../model/lines.js'
import {readEntry} from '../entry.js'
import {textDetails} from '../entry-details.js'
import {fitBlocks} from '../fit.js'
import {labelOn, withoutLabels} from '../labels.js'
import {bracketAround, type Bracket} from '../lex/brackets.js'
import {codeOf} from '../lex/lexer.js'
import type {MarkedText} from '../lex/read-text.js'
import {findEndings, lacksComma, withEnding} from '../list-endings.js'
import {nameEntries} from '../names.js'
import {holdOf, splitArguments} from '../safety/fixed-entries.js'
import {
  areSwitchArms,
  findBlockHazard,
  findScopeHazard,
  findUnmatched,
  isExit,
  isFallback,
  isOverloadOf,
  maskedOf
} from '../safety/hazards.js'
import {findPrecedences} from '../safety/precedences.js'
import {findOverlappingArms} from '../safety/shell-patterns.js'
import type {CutOptions, TextContent, TextPiece, TextScope} from '../scope.js'
import {isShellArm} from './block-end.js'
import {listIn} from './list-separators.js'
import {commandEnd, linesAbove, markersOn, type Block} from './split-blocks.js'

/** Makes scopes of a run of blocks. This is how text is cut unless an option or another tool's marker says otherwise. */
export function cutByBlocks(text: MarkedText, run: readonly Block[], options: CutOptions): TextScope[] {
  const {settings, depth, header, chosenBy} = options
  const bracket = text.depth[run[0]!.first]! > 0 ? bracketAround(text.brackets, text.starts[run[0]!.first]!) : undefined
  const isList = !!bracket && listIn(text, bracket)?.separator === ','
  return splitArguments(text, isList ? bracket : undefined, run, (block) => maskedOf(text, block)).map((blocks) => {
    const spans = blocks.map(({first, last}) => ({start: text.starts[first]!, end: endOf(text, last)}))
    const read: TextScope['read'] = (sorted) => readBlocks(text, blocks, spans.map(sorted), options, bracket)
    const fit: TextScope['fit'] = (move, layer) => fitBlocks(text, blocks, move, layer)
    const {joiner} = settings
    return {
      kind: 'block',
      depth,
      header,
      settings,
      chosenBy,
      spans,
      joiner,
      read,
      fit,
      isReadAgain: joiner === undefined
    }
  })
}

function readBlocks(
  text: MarkedText,
  blocks: readonly Block[],
  pieces: TextPiece[],
  {depth, chosenBy}: CutOptions,
  bracket: Bracket | undefined
): TextContent {
  const {commas, label, continuers, opensBody, isYaml, hasNames, armEnd, variables} = text.language
  const list = bracket && listIn(text, bracket)
  const isSwitch = !!continuers && areSwitchArms(text, blocks)
  const overlapping =
    isSwitch && armEnd ? findOverlappingArms(pieces.map(({uncommented}) => uncommented.slice(0, 2000))) : []
  const entries = blocks.map((block, index) => {
    const entry = readEntry(pieces[index]!, block.keyStart - text.starts[block.first]!, text.firstLine + block.head)
    if (index > 0 && block.first > blocks[index - 1]!.last + 1) entry.afterBlank = true
    if (isSwitch && (overlapping[index] || isFallback(text, block))) entry.isFallback = true
    if (isYaml || index === blocks.length - 1) entry.hazard = findBlockHazard(text, blocks, block)
    if (hasNames) {
      const isLast =
        !!list && list.parts.length > 1 && list.parts.at(-1)!.start >= block.keyStart && index === blocks.length - 1
      const hold = holdOf(text, (isLast ? maskedOf(text, block) : codeOf(text, block.head)).trim(), isLast, bracket)
      if (hold) entry.hold = hold
    }
    // What ends a shell's case stays at its end.
    if (armEnd?.test(codeOf(text, block.last)) && !isShellArm(text, block.head)) entry.hold = 'barrier'
    if (markersOn(text, block).some(({verb}) => verb === 'pin' || verb === 'ignore')) entry.hold = 'pin'
    if (depth > 1 && isExit(text, block)) entry.hold = 'barrier'
    const labels = linesAbove(block).flatMap((line) => labelOn(text, line) ?? [])
    if (labels.length > 0) entry.label = labels.join('\n')
    return entry
  })

  const endings = findEndings(text, blocks, entries)
  if (!endings && commas && text.depth[blocks[0]!.first]! > 0 && entries.length > 1 && lacksComma(entries))
    entries.at(-1)!.hazard ??=
      `only some of them end in a comma, and the one on line ${blocks.at(-1)!.head + 1} would need it`
  // An ending belongs to its place, so it is no part of the key.
  const trimmed = (key: string): string => key.replace(commandEnd, '').replace(/ ?[;\\]$/, '')
  for (const entry of endings && endings.usual + endings.last !== ',' ? entries : [])
    Object.assign(entry, {title: trimmed(entry.title), text: trimmed(entry.text)})
  nameEntries(text.language, entries)
  // Overloads get one key, so that they tie and keep their order.
  for (const [index, entry] of opensBody && !list ? entries.entries() : []) {
    const above = entries[index - 1]
    if (above && isOverloadOf(entry, above))
      Object.assign(entry, {title: above.title, text: above.text, isNamed: above.isNamed})
  }
  // Where a bracket or a string has no end, even the entries are in doubt.
  const fault =
    hasNames && chosenBy === 'marker' ? findUnmatched(text, blocks[0]!.first, blocks.at(-1)!.last) : undefined
  const parts =
    variables && !(isSwitch && armEnd)
      ? blocks.map(({first, head, last, keyStart}) => ({
          start: variables === 'python' ? text.starts[first]! : keyStart,
          end: endOf(text, last),
          line: head
        }))
      : []

  function contentOf(index: number): string {
    const source = withoutLabels(text, blocks[index]!, pieces[index]!.source)
    return endings || commas ? withEnding(source, entries[index]!, '') : source
  }
  return {
    entries,
    details: textDetails(entries, contentOf, (index) => maskedOf(text, blocks[index]!)),
    precedences: findPrecedences(text, parts, bracket),
    fault: fault === undefined ? undefined : {reason: fault, index: 0},
    findHazard: ({labels}) =>
      labels?.size && !label
        ? {reason: 'this format has no comments to write labels in', index: 0}
        : findScopeHazard(text, blocks)
  }
}
