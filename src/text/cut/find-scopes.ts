import {maxNesting, tooDeep} from '../../model/limits.js'
import {rejectMarker, type Marker} from '../../markers/marker.js'
import {failure} from '../../model/messages.js'
import {override, type Settings} from '../../model/settings.js'
import {splitFields} from '../../order/columns.js'
import {bodiesOf, runsOf, splitBlocks, type Block, type Text} from './split-blocks.js'
import {isFragment} from '../safety/expression-parts.js'
import {codeOf, isBlank} from '../lex/lexer.js'
import type {Patch} from '../fit.js'
import type {Run} from '../scope.js'
import {isIgnored, markerLinesOf, sortBlocks} from './by-blocks.js'
import {sortIndented} from './by-indentation.js'
import {sortParts} from './by-separator.js'

/** What holds at one place in the text. */
export interface Context {
  settings: Settings
  isOn: boolean
  /** The levels above that `depth` counts, and all of them. */
  counted: number
  nesting: number
  header?: readonly string[] | undefined
}

const none: Patch[] = []

/** Finds and sorts the scopes of a text, from the inside out. */
export class Walk {
  /** The markers that have found what they act on. */
  readonly used = new Set<Marker>()

  constructor(
    readonly text: Text,
    readonly run: Run
  ) {}

  /** Sorts a whole text or a region: `start`, `end`, `skip`, `separator` and `starter` count from here. */
  stretch(from: number, to: number, context: Context): Patch[] {
    if (!context.isOn) return this.#blocks(from, to, context)
    const {start, end, skip = 0, separator, starter, ...inherited} = context.settings
    const {texts, language} = this.text
    const settings = {fieldSeparator: language.fieldSeparator, ...inherited}

    return this.#between(from, to, start, end).flatMap(([first, stop]) => {
      while (skip > 0 && first < stop && (isBlank(this.text, first) || this.text.marks.at.has(first))) first++
      const body = Math.min(first + skip, stop)
      if (body === stop) return []
      const header = skip > 0 ? splitFields(texts[body - 1]!, settings.fieldSeparator) : undefined
      if (!separator && !starter) return this.#blocks(body, stop, {...context, settings, header})
      return sortParts(this.text, body, stop, {settings: {...settings, separator, starter}, depth: 1, header}, this.run)
    })
  }

  #between(from: number, to: number, start: string | undefined, end: string | undefined): Array<[number, number]> {
    const find = (words: string, line: number): number => {
      while (line < to && (!this.text.texts[line]!.includes(words) || this.text.marks.at.has(line))) line++
      return line
    }
    if (start === undefined) return [[from, end === undefined ? to : find(end, from)]]
    const stretches: Array<[number, number]> = []
    for (let line = find(start, from); line < to; line = find(start, stretches.at(-1)![1] + 1)) {
      const stop = end === undefined ? to : find(end, line + 1)
      if (stop === to && end !== undefined) {
        throw failure('bad-marker', `No line after this one holds the end, “${end}”`, {
          line: this.run.offset + line + 1,
          column: 1
        })
      }
      stretches.push([line + 1, stop])
    }
    return stretches
  }

  #blocks(from: number, to: number, context: Context): Patch[] {
    const {text} = this
    if (context.nesting > maxNesting) throw tooDeep({line: this.run.offset + from + 1, column: 1})
    if (!context.isOn && !this.#holdsMarkers(from, to)) return []
    const blocks = splitBlocks(text, from, to)
    const marked = this.#holdsMarkers(from, to) ? this.#placeMarkers(blocks) : blocks
    const regions = marked.flatMap((block) => (block.kind === 'region' ? this.#region(block, context) : []))
    const runs = runsOf(text, marked).flatMap((run) => this.#sortRun(run, from, context))
    return regions.length > 0 ? [...regions, ...runs].sort((a, b) => a.start - b.start) : runs
  }

  /** The marker that sorts each block's children, or each run of lines that has been made a region. */
  readonly #sorters = new Map<Block, Marker>()

  /** A marker above a block sorts its children. Above a line without any, it sorts the lines down to the next blank one. */
  #placeMarkers(blocks: readonly Block[]): Block[] {
    const {text} = this
    const result: Block[] = []
    let waiting: Marker | undefined
    for (let at = 0; at < blocks.length; at++) {
      const block = blocks[at]!
      const lines = block.kind === 'region' ? [] : markerLinesOf(text, block)
      const line = lines.findLast((each) => text.marks.at.get(each)!.verb === 'next')
      for (const each of lines) if (text.marks.at.get(each)!.verb !== 'next') this.used.add(text.marks.at.get(each)!)
      const marker = line === undefined ? waiting : text.marks.at.get(line)
      const hasChildren = !!marker && block.kind === 'entry' && bodiesOf(text, block).length > 0
      // Block Sort's marker passes over lines without children.
      waiting = marker?.dialect === 'blocksort' && !hasChildren ? marker : undefined
      if (marker && hasChildren) this.#sorters.set(block, marker)
      if (!marker || hasChildren || waiting || line === block.head) {
        result.push(block)
        continue
      }
      while (blocks[at + 1]?.kind === 'entry' && blocks[at + 1]!.first === blocks[at]!.last + 1) at++
      const region: Block = {...block, kind: 'region', first: line!, head: line!, last: blocks[at]!.last}
      this.#sorters.set(region, marker)
      result.push(region)
    }
    return result
  }

  #enter(marker: Marker, context: Context): Context {
    this.used.add(marker)
    const settings = marker.dialect === 'scoped-sort' ? override(context.settings, marker.settings) : marker.settings
    return {settings, isOn: true, counted: 0, nesting: context.nesting + 1}
  }

  #region(block: Block, context: Context): Patch[] {
    const {text} = this
    const opener = this.#sorters.get(block)
    const marker = opener ?? text.marks.at.get(block.first)!
    const [from, to] = [block.first + 1, opener ? block.last + 1 : block.last]
    if (marker.dialect === 'scopedsort') {
      this.#spend(block.first, block.last + 1)
      return sortIndented(text, from, to, marker.settings, this.run)
    }
    let line = from
    while (line < to && !codeOf(text, line)) line++
    if (line === to) rejectMarker(marker, 'This region holds nothing to sort')
    return this.stretch(from, to, this.#enter(marker, context))
  }

  #sortRun(blocks: readonly Block[], from: number, context: Context): Patch[] {
    const {text} = this
    const {settings, isOn, header} = context
    const {depth = 1, lines, skipLevels = 0} = settings
    const isInReach =
      isOn &&
      (!lines || blocks.some(({head}) => this.run.offset + head >= lines[0] - 1 && this.run.offset + head < lines[1]))
    const counted = context.counted + Number(isInReach)
    const deeper = {
      settings: {...settings, joiner: isInReach ? undefined : settings.joiner},
      isOn: isOn && counted < depth,
      counted,
      nesting: context.nesting + 1
    }

    const inner = (block: Block): Patch[] => {
      if (block.last === block.head) return none
      const marker = this.#sorters.get(block)
      if (isIgnored(text, block)) return this.#spend(block.first, block.last + 1)
      if (!marker && !deeper.isOn && !this.#holdsMarkers(block.head, block.last + 1)) return []
      const bodies = bodiesOf(text, block)
      if (marker) return bodies.flatMap(([from, to]) => this.stretch(from, to, this.#enter(marker, context)))
      return bodies.flatMap(([from, to]) => this.#blocks(from, to, deeper))
    }
    const isOffLimits = context.counted > 0 && isFragment(text, blocks, from)
    if (!isInReach || counted <= skipLevels || isOffLimits) return blocks.flatMap(inner)
    return sortBlocks(text, blocks, inner, {settings, depth: context.nesting + 1, header}, this.run)
  }

  #holdsMarkers(from: number, to: number): boolean {
    return this.text.marks.before[to] !== this.text.marks.before[from]
  }

  /** Passes over the markers on some lines. */
  #spend(from: number, to: number): [] {
    for (let line = from; line < to; line++)
      if (this.text.marks.at.has(line)) this.used.add(this.text.marks.at.get(line)!)
    return []
  }
}
