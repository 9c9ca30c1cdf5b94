import {chooserOf, rejectMarker, sortsMarkedOnly, type Marker} from '../../markers/marker.js'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {failure} from '../../model/messages.js'
import type {Scope} from '../../model/scope.js'
import {isScopedsort, override, settingsFor, type Settings} from '../../model/settings.js'
import {splitFields} from '../../order/columns.js'
import {codeOf, isBlank} from '../lex/lexer.js'
import {isInLines, type MarkedText} from '../lex/read-text.js'
import {arePartsOfExpression} from '../safety/expression-parts.js'
import type {TextScope} from '../scope.js'
import {cutByBlocks} from './by-blocks.js'
import {cutByIndentation} from './by-indentation.js'
import {cutBySeparator} from './by-separator.js'
import {cutCaseLabels} from './case-labels.js'
import {bodiesOf, markersOn, runsOf, splitBlocks, type Block} from './split-blocks.js'

/** What holds at one place in the text. */
interface TextContext {
  settings: Settings
  isOn: boolean
  chosenBy: Scope['chosenBy']
  /** The levels above that the option `depth` counts, and all of them. */
  counted: number
  nesting: number
  header?: readonly string[]
}

/** Walks a text, follows its markers, and calls the right cutter for each place. Inner scopes come first. */
export function findTextScopes(text: MarkedText, caller: Settings): TextScope[] {
  const {markers, firstLine} = text
  if (isScopedsort(caller)) return cutByIndentation(text, 0, text.texts.length, caller, 'option')
  const scopes: TextScope[] = []
  const unused = new Set(markers.all.filter(({verb}) => verb !== 'end' && verb !== 'file'))
  /** The marker that sorts each block's children, or the lines that have been made a region for it. */
  const sortedBy = new Map<Block, Marker>()
  const holdsMarkers = (from: number, to: number): boolean => markers.before[to] !== markers.before[from]

  function skipMarkers({first, last}: Block): void {
    for (let line = first; line <= last; line++) unused.delete(markers.at.get(line)!)
  }

  function enter(marker: Marker, context: TextContext): TextContext {
    unused.delete(marker)
    const settings = marker.dialect === 'scoped-sort' ? override(context.settings, marker.settings) : marker.settings
    return {settings, isOn: true, chosenBy: 'marker', counted: 0, nesting: context.nesting + 1}
  }

  /** Visits the whole text or what a marker names. `start`, `end`, `skip`, `separator` and `starter` count from here. */
  function visitLines(from: number, to: number, context: TextContext): void {
    if (!context.isOn) return visitBlocks(from, to, context)
    const {start, end, skip = 0, separator, starter, ...inherited} = context.settings
    const settings = {fieldSeparator: text.language.fieldSeparator, ...inherited}
    for (const [top, stop] of linesBetween(text, from, to, start, end)) {
      let first = top
      while (skip > 0 && first < stop && (isBlank(text, first) || markers.at.has(first))) first++
      const body = Math.min(first + skip, stop)
      if (body === stop) continue
      const header = skip > 0 ? splitFields(text.texts[body - 1]!, settings.fieldSeparator) : undefined
      if (!separator && !starter) visitBlocks(body, stop, {...context, settings, header})
      else
        scopes.push(
          ...cutBySeparator(text, body, stop, {
            settings: {...settings, separator, starter},
            depth: 1,
            header,
            chosenBy: context.chosenBy
          })
        )
    }
  }

  function visitBlocks(from: number, to: number, context: TextContext): void {
    if (context.nesting > maxNesting) throw tooDeep({line: firstLine + from + 1, column: 1})
    if (!context.isOn && !holdsMarkers(from, to)) return
    const blocks = holdsMarkers(from, to) ? attachMarkers(splitBlocks(text, from, to)) : splitBlocks(text, from, to)
    for (const block of blocks) if (block.kind === 'region') visitRegion(block, context)
    for (const run of runsOf(text, blocks)) visitRun(run, from, context)
  }

  /** A marker above a block sorts its children. Above a line without any, it sorts the lines down to the next blank one. */
  function attachMarkers(blocks: readonly Block[]): Block[] {
    const result: Block[] = []
    let waiting: Marker | undefined
    for (let at = 0; at < blocks.length; at++) {
      let block = blocks[at]!
      const own = block.kind === 'region' ? [] : markersOn(text, block)
      for (const each of own) if (each.verb !== 'next') unused.delete(each)
      const marker = own.findLast(({verb}) => verb === 'next') ?? waiting
      const hasChildren = !!marker && block.kind === 'entry' && bodiesOf(text, block).length > 0
      // Block Sort's marker passes over lines without children.
      waiting = marker?.dialect === 'blocksort' && !hasChildren ? marker : undefined
      const line = (marker?.place.line ?? 0) - 1
      if (marker && !hasChildren && !waiting && line !== block.head) {
        while (blocks[at + 1]?.kind === 'entry' && blocks[at + 1]!.first === blocks[at]!.last + 1) at++
        block = {...block, kind: 'region', first: line, head: line, last: blocks[at]!.last}
        sortedBy.set(block, marker)
      } else if (marker && hasChildren) sortedBy.set(block, marker)
      result.push(block)
    }
    return result
  }

  function visitRegion(block: Block, context: TextContext): void {
    const marker = sortedBy.get(block) ?? markers.at.get(block.first)!
    const [from, to] = [block.first + 1, marker.verb === 'start' ? block.last : block.last + 1]
    if (marker.dialect === 'scopedsort') {
      skipMarkers(block)
      for (const scope of cutByIndentation(text, from, to, marker.settings, 'marker')) scopes.push(scope)
      return
    }
    let line = from
    while (line < to && !codeOf(text, line)) line++
    if (line === to) rejectMarker(marker, 'This region holds nothing to sort')
    visitLines(from, to, enter(marker, context))
  }

  function visitRun(run: readonly Block[], from: number, context: TextContext): void {
    const {settings, isOn, header, chosenBy} = context
    const {depth = 1, joiner, dialect} = settings
    const isInReach = isOn && run.some(({head}) => isInLines(text, head, settings))
    const counted = context.counted + Number(isInReach)
    const nesting = context.nesting + 1
    const isSorted =
      isInReach &&
      counted > (dialect?.skipLevels ?? 0) &&
      !(context.counted > 0 && arePartsOfExpression(text, run, from))
    const inner = {
      settings: {...settings, joiner: isInReach ? undefined : joiner},
      isOn: isOn && counted < depth,
      chosenBy,
      counted,
      nesting
    }

    for (const block of run) {
      if (block.last === block.head) continue
      if (markersOn(text, block).some(({verb}) => verb === 'ignore')) {
        skipMarkers(block)
        continue
      }
      if (isSorted && block.caseLines)
        scopes.push(cutCaseLabels(text, block.caseLines, {settings, chosenBy, depth: nesting}))
      const marker = sortedBy.get(block)
      if (marker) for (const body of bodiesOf(text, block)) visitLines(...body, enter(marker, context))
      else if (inner.isOn || holdsMarkers(block.head, block.last + 1))
        for (const body of bodiesOf(text, block)) visitBlocks(...body, inner)
    }
    if (isSorted) scopes.push(cutByBlocks(text, run, {settings, chosenBy, depth: nesting, header}))
  }

  const settings = settingsFor([
    caller,
    ...markers.all.flatMap((marker) => (marker.verb === 'file' ? marker.settings : []))
  ])
  const isOn = !sortsMarkedOnly(caller, markers.all)
  const chosenBy = chooserOf(caller, markers.all)
  visitLines(0, text.texts.length, {settings, isOn, chosenBy, counted: 0, nesting: 0})
  // These options cut the text without a look at its markers.
  const skipsMarkers = isOn && (settings.separator ?? settings.starter ?? settings.start ?? settings.end) !== undefined
  for (const marker of skipsMarkers ? [] : unused)
    rejectMarker(marker, 'Nothing that this marker could act on follows it')
  return scopes
}

/** The ranges of lines that the options `start` and `end` pick. */
function linesBetween(
  text: MarkedText,
  from: number,
  to: number,
  start?: string,
  end?: string
): Array<[from: number, to: number]> {
  const find = (words: string, line: number): number => {
    while (line < to && (!text.texts[line]!.includes(words) || text.markers.at.has(line))) line++
    return line
  }
  if (start === undefined) return [[from, end === undefined ? to : find(end, from)]]
  const ranges: Array<[number, number]> = []
  for (let line = find(start, from); line < to; line = find(start, ranges.at(-1)![1] + 1)) {
    const stop = end === undefined ? to : find(end, line + 1)
    const place = {line: text.firstLine + line + 1, column: 1}
    if (stop === to && end !== undefined)
      throw failure('bad-marker', `No line after this one holds the end, “${end}”`, place)
    ranges.push([line + 1, stop])
  }
  return ranges
}
