import {lineEndOf} from '../../model/lines.js'
import type {Settings} from '../../model/settings.js'
import type {Scope} from '../../model/scope.js'
import {caseLabel} from './block-end.js'
import {labelOn, type Block, type Text} from './split-blocks.js'
import {findEndings, lacksComma, withEnding} from '../endings.js'
import {findFault, findHazard, isExit, isFallback, isSwitch, maskedOf, restates} from '../safety/hazards.js'
import {codeOf, endOf, isBlank} from '../lex/lexer.js'
import {TextEntry} from '../entry.js'
import {cut, join, type Patch, type Piece} from '../fit.js'
import {findPrecedences} from '../safety/precedences.js'
import {judge, type Run} from '../scope.js'

export interface Level {
  settings: Settings
  depth: number
  header: readonly string[] | undefined
}

/** Sorts one run of blocks. `inner` gives the patches inside each. */
export function sortBlocks(
  text: Text,
  blocks: readonly Block[],
  inner: (block: Block) => Patch[],
  level: Level,
  run: Run
): Patch[] {
  const {settings} = level
  const hasCases = !!text.language.continuers && isSwitch(text, blocks)
  const patches: Patch[] = []
  const entries = blocks.map((block, index) => {
    const own =
      block.stack && !isIgnored(text, block)
        ? [...sortStack(text, block.stack, level, run), ...inner(block)]
        : inner(block)
    for (const patch of own) patches.push(patch)
    const start = text.starts[block.first]!
    const entry = new TextEntry(
      cut(text, start, endOf(text, block.last), own),
      block.keyStart - start,
      run.offset + block.head
    )
    if (index > 0 && block.first > blocks[index - 1]!.last + 1) entry.afterBlank = true
    if (hasCases && isFallback(text, block)) entry.isFallback = true
    if (text.language.isYaml || index === blocks.length - 1) entry.hazard = findHazard(text, blocks, block)
    if (text.marks.all.length > 0 && verbsOn(text, block).some((verb) => verb === 'pin' || verb === 'ignore'))
      entry.hold = 'pin'
    if (level.depth > 1 && isExit(text, block)) entry.hold = 'wall'
    if (block.first < block.head)
      entry.label =
        linesAbove(block)
          .flatMap((line) => labelOn(text, line) ?? [])
          .join('\n') || undefined
    return entry
  })

  // With one key they tie, and so keep their order.
  for (const [index, entry] of text.language.opensBody ? entries.entries() : []) {
    const above = entries[index - 1]
    if (above && restates(entry, above)) Object.assign(entry, {title: above.title, text: above.text})
  }

  const {commas, label} = text.language
  const isEnclosed = text.depth[blocks[0]!.first]! > 0
  const endings = findEndings(text, blocks, entries)
  if (!endings && commas && isEnclosed && entries.length > 1 && lacksComma(entries)) {
    entries.at(-1)!.hazard ??=
      `only some of them end in a comma, and the one on line ${blocks.at(-1)!.head + 1} would need it`
  }
  // The ending is the place's, so it is no part of the key.
  const trimmed = (key: string): string => key.replace(/ ?[;\\]$/, '')
  for (const entry of endings && endings.usual + endings.last !== ',' ? entries : [])
    Object.assign(entry, {title: trimmed(entry.title), text: trimmed(entry.text)})

  const scope: Scope<TextEntry> = {
    kind: 'block',
    depth: level.depth,
    header: level.header,
    entries,
    precedences: findPrecedences(text, blocks)
  }
  const unlabelled = (index: number): Piece => withoutLabels(text, blocks[index]!, entries[index]!)
  const outcome = judge(scope, settings, run, {
    findFault: ({labels}) =>
      labels?.size && !label
        ? {reason: 'this format has no comments to write labels in', index: 0}
        : findFault(text, blocks),
    codeOf: (index) => maskedOf(text, blocks[index]!),
    contentOf: (index) => (endings || commas ? withEnding(unlabelled(index), '') : unlabelled(index)).source
  })
  if (outcome === 'refused' || (!outcome && settings.joiner === undefined)) return patches

  const labels = outcome?.labels
  const count = outcome?.order.length ?? entries.length
  const fit = (index: number, rank: number): Piece => {
    const piece = labels ? withLabel(text, unlabelled(index), labels.get(index)) : entries[index]!
    return endings ? withEnding(piece, rank === count - 1 ? endings.last : endings.usual) : piece
  }
  return [join(text, scope, outcome, {joiner: settings.joiner, fit: labels || endings ? fit : undefined})]
}

function linesAbove({first, head}: Block): number[] {
  return first === head ? [] : Array.from({length: head - first}, (_, index) => first + index)
}

/** The lines of the markers that act on a block: above it, and at the end of its head. */
export function markerLinesOf({marks}: Text, block: Block): number[] {
  if (marks.before[block.last + 1] === marks.before[block.first]) return []
  return [...linesAbove(block), block.head].filter((line) => marks.at.has(line))
}

function verbsOn(text: Text, block: Block): string[] {
  return markerLinesOf(text, block).map((line) => text.marks.at.get(line)!.verb)
}

export function isIgnored(text: Text, block: Block): boolean {
  return verbsOn(text, block).includes('ignore')
}

/** Stacked labels trade whole lines, comments included, unless the last one's line goes on with code. */
function sortStack(text: Text, lines: readonly number[], {settings, depth}: Level, run: Run): Patch[] {
  const labels = lines.map((line) => caseLabel.exec(codeOf(text, line))![0])
  const isWhole = labels.at(-1) === codeOf(text, lines.at(-1)!)
  const entries = lines.map((line, index) => {
    const start = text.starts[line]!
    const end = isWhole ? endOf(text, line) : text.masked.indexOf(labels[index]!, start) + labels[index]!.length
    return Object.assign(new TextEntry(cut(text, start, end), 0, run.offset + line), {
      isFallback: labels[index]!.startsWith('default')
    })
  })
  const scope: Scope<TextEntry> = {kind: 'block', depth, entries}
  const outcome = judge(scope, {...settings, groups: undefined, unique: undefined}, run)
  return typeof outcome === 'object' ? [join(text, scope, outcome)] : []
}

function withoutLabels(text: Text, block: Block, entry: TextEntry): Piece {
  if (entry.label === undefined) return entry
  const patches: Patch[] = []
  let isDropping = false
  for (const line of linesAbove(block)) {
    isDropping = labelOn(text, line) !== undefined || (isDropping && isBlank(text, line))
    if (isDropping)
      patches.push({
        start: text.starts[line]! - entry.start,
        end: text.starts[line + 1]! - entry.start,
        source: '',
        bare: ''
      })
  }
  return cut(entry, 0, entry.source.length, patches)
}

function withLabel({language, source}: Text, piece: Piece, label: string | undefined): Piece {
  if (label === undefined) return piece
  const [open, close] = language.label!
  const safe = close ? label.replaceAll(close.trim(), [...close.trim()].join(' ')) : label
  const line = `${/^[ \t]*/.exec(piece.source)![0]}${open}!! ${safe}${close}`
  const end = lineEndOf(source)
  return {source: line + end + piece.source, bare: ' '.repeat(line.length) + end + piece.bare}
}
