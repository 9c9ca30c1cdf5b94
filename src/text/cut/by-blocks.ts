import {endOf} from '../../model/lines.js'
import {readEntry} from '../entry.js'
import {textDetails} from '../entry-details.js'
import {fitBlocks} from '../fit.js'
import {labelOn, withoutLabels} from '../labels.js'
import type {MarkedText} from '../lex/read-text.js'
import {findEndings, lacksComma, withEnding} from '../list-endings.js'
import {
  areSwitchArms,
  findBlockHazard,
  findScopeHazard,
  isExit,
  isFallback,
  isOverloadOf,
  maskedOf
} from '../safety/hazards.js'
import {findPrecedences} from '../safety/precedences.js'
import type {CutOptions, TextContent, TextPiece, TextScope} from '../scope.js'
import {linesAbove, markersOn, type Block} from './split-blocks.js'

/** Makes a scope of a run of blocks. This is how text is cut unless an option or another tool's marker says otherwise. */
export function cutByBlocks(text: MarkedText, blocks: readonly Block[], options: CutOptions): TextScope {
  const {settings, depth, header, chosenBy} = options
  const spans = blocks.map(({first, last}) => ({start: text.starts[first]!, end: endOf(text, last)}))
  const read: TextScope['read'] = (sorted) => readBlocks(text, blocks, spans.map(sorted), depth)
  const fit: TextScope['fit'] = (move, layer) => fitBlocks(text, blocks, move, layer)
  return {kind: 'block', depth, header, settings, chosenBy, spans, joiner: settings.joiner, read, fit}
}

function readBlocks(text: MarkedText, blocks: readonly Block[], pieces: TextPiece[], depth: number): TextContent {
  const {commas, label, continuers, opensBody, isYaml} = text.language
  const isSwitch = !!continuers && areSwitchArms(text, blocks)
  const entries = blocks.map((block, index) => {
    const entry = readEntry(pieces[index]!, block.keyStart - text.starts[block.first]!, text.firstLine + block.head)
    if (index > 0 && block.first > blocks[index - 1]!.last + 1) entry.afterBlank = true
    if (isSwitch && isFallback(text, block)) entry.isFallback = true
    if (isYaml || index === blocks.length - 1) entry.hazard = findBlockHazard(text, blocks, block)
    if (markersOn(text, block).some(({verb}) => verb === 'pin' || verb === 'ignore')) entry.hold = 'pin'
    if (depth > 1 && isExit(text, block)) entry.hold = 'barrier'
    const labels = linesAbove(block).flatMap((line) => labelOn(text, line) ?? [])
    if (labels.length > 0) entry.label = labels.join('\n')
    return entry
  })

  // Overloads get one key, so that they tie and keep their order.
  for (const [index, entry] of opensBody ? entries.entries() : []) {
    const above = entries[index - 1]
    if (above && isOverloadOf(entry, above)) Object.assign(entry, {title: above.title, text: above.text})
  }

  const endings = findEndings(text, blocks, entries)
  if (!endings && commas && text.depth[blocks[0]!.first]! > 0 && entries.length > 1 && lacksComma(entries))
    entries.at(-1)!.hazard ??=
      `only some of them end in a comma, and the one on line ${blocks.at(-1)!.head + 1} would need it`
  // An ending belongs to its place, so it is no part of the key.
  const trimmed = (key: string): string => key.replace(/ ?[;\\]$/, '')
  for (const entry of endings && endings.usual + endings.last !== ',' ? entries : [])
    Object.assign(entry, {title: trimmed(entry.title), text: trimmed(entry.text)})

  function contentOf(index: number): string {
    const source = withoutLabels(text, blocks[index]!, pieces[index]!.source)
    return endings || commas ? withEnding(source, entries[index]!, '') : source
  }
  return {
    entries,
    details: textDetails(entries, contentOf, (index) => maskedOf(text, blocks[index]!)),
    precedences: findPrecedences(text, blocks),
    findHazard: ({labels}) =>
      labels?.size && !label
        ? {reason: 'this format has no comments to write labels in', index: 0}
        : findScopeHazard(text, blocks)
  }
}
