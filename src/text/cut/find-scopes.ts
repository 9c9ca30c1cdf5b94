import {chooserOf, rejectMarker, sortsMarkedOnly, type Marker} from '../../markers/marker.js'
import type {Span} from '../../model/changes.js'
import {endOf} from '../../model/lines.js'
import {maxNesting, tooDeep} from '../../model/limits.js'
import type {Scope} from '../../model/scope.js'
import {isScopedsort, override, settingsFor, type Settings} from '../../model/settings.js'
import {splitFields} from '../../order/columns.js'
import {bracketsIn} from '../lex/brackets.js'
import {codeOf, isBlank, lineOf} from '../lex/lexer.js'
import {isInLines, type MarkedText} from '../lex/read-text.js'
import {areArguments, arePartsOfExpression} from '../safety/expression-parts.js'
import {refusedScope, whyBracketIsShared, whyMeantInline} from '../safety/uncut.js'
import type {TextScope} from '../scope.js'
import {cutByBlocks} from './by-blocks.js'
import {cutByCommas} from './by-commas.js'
import {cutByIndentation} from './by-indentation.js'
import {cutBySeparator} from './by-separator.js'
import {cutCaseLabels} from './case-labels.js'
import {linesBetween} from './lines-between.js'
import {findChildren, findInlineList, findOnlyBlock, findOpenBracket, inBracket, type Target} from './marker-target.js'
import {findHangingLists, findSharedLines} from './shared-lines.js'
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
  let scopes: TextScope[] = []
  const unused = new Set(
    markers.all.filter(({verb, dialect}) => verb !== 'end' && verb !== 'file' && dialect !== 'keep-sorted')
  )
  /** What a marker names in each block. Lines that have been made a region for it have no targets. */
  const named = new Map<Block, {marker: Marker; targets: Target[]; fault?: string}>()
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
    if (from >= to || (!context.isOn && !holdsMarkers(from, to))) return
    const shared = context.isOn ? findSharedLines(text, from, to) : undefined
    if (shared && (context.counted === 0 || !areArguments(text, shared.bracket!))) return visitList(shared, context)
    const blocks = holdsMarkers(from, to) ? attachMarkers(splitBlocks(text, from, to)) : splitBlocks(text, from, to)
    for (const block of blocks) {
      if (block.kind === 'region') visitRegion(block, context)
      else if (block.kind === 'barrier') visitChildren(block, {...context, isOn: false}, context)
    }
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
      if (marker?.dialect === 'blocksort') {
        // Block Sort's marker passes over lines without children.
        const bodies = block.kind === 'entry' ? bodiesOf(text, block) : []
        if (bodies.length > 0) named.set(block, {marker, targets: bodies.map((lines) => ({lines}))})
        waiting = bodies.length > 0 ? undefined : marker
      } else if (marker) {
        const line = marker.place.line - 1
        let last = at
        while (blocks[last + 1]?.kind === 'entry' && blocks[last + 1]!.first === blocks[last]!.last + 1) last++
        const isInline = marker.settings.inline ?? caller.inline
        const children = isInline ? undefined : findChildren(text, block)
        const target =
          children ??
          (isInline || ((last === at || line === block.head) && !cutsOtherwise(marker.settings))
            ? findInlineList(text, {
                keyStart: isInline ? text.starts[Math.min(line + 1, block.head)]! : block.keyStart,
                last: block.last
              })
            : undefined)
        if (target) named.set(block, {marker, targets: [target]})
        else if (isInline) rejectMarker(marker, 'The statement below this marker holds no list')
        else if (line !== block.head) {
          const lines = blocks.slice(at, last + 1)
          block = {...block, kind: 'region', first: line, head: line, last: blocks[(at = last)]!.last}
          named.set(block, {marker, targets: [], fault: whyMeantInline(text, lines)})
        }
      }
      result.push(block)
    }
    return result
  }

  /** Visits what a marker names. */
  function visitTarget({lines, list, bracket}: Target, context: TextContext): void {
    if (list && (!lines || !(list.isOnePerLine || cutsOtherwise(context.settings))))
      return visitList({list, bracket}, context)
    const fault = bracket && whyBracketIsShared(text, bracket, list)
    if (fault) scopes.push(refusedScope(text, bracket, fault, context))
    else if (lines) visitLines(...lines, context)
  }

  /** Visits a list that is cut at its separators, or `parts` of it. */
  function visitList(
    {list, bracket, parts = list!.parts}: Target & {parts?: readonly Span[]},
    context: TextContext
  ): void {
    const isInReach = parts.some(({start}) => isInLines(text, lineOf(text, start), context.settings))
    const inner = innerContext(context, isInReach)
    for (const {start, end} of inner.isOn ? parts : []) visitBrackets(start, end, inner)
    const {settings, chosenBy, header} = context
    if (isInReach)
      for (const scope of cutByCommas(text, list!, parts, bracket, {settings, chosenBy, depth: inner.nesting, header}))
        scopes.push(scope)
  }

  /** Visits the brackets of several lines in an entry of a list. Arguments stay, but what they hold is visited. */
  function visitBrackets(start: number, end: number, context: TextContext): void {
    if (context.nesting > maxNesting) throw tooDeep({line: firstLine + lineOf(text, start) + 1, column: 1})
    for (const bracket of bracketsIn(text.brackets, start, end, true)) {
      if (bracket.firstLine === bracket.lastLine || bracket.end > end) continue
      const {lines, list} = inBracket(text, bracket)
      const isWrapper = list ? list.parts.length < 2 : whyBracketIsShared(text, bracket, list)
      if (isWrapper || (context.counted > 0 && areArguments(text, bracket)))
        visitBrackets(bracket.from, bracket.to, {...context, nesting: context.nesting + 1})
      else if (list && !list.isOnePerLine) visitList({list, bracket}, context)
      else visitBlocks(...lines!, context)
    }
  }

  function visitRegion(block: Block, context: TextContext): void {
    const {marker = markers.at.get(block.first)!, fault} = named.get(block) ?? {}
    const [from, to] = [block.first + 1, marker.verb === 'start' ? block.last : block.last + 1]
    if (marker.dialect === 'keep-sorted') return skipMarkers(block)
    if (marker.dialect === 'scopedsort') {
      skipMarkers(block)
      for (const scope of cutByIndentation(text, from, to, marker.settings, 'marker')) scopes.push(scope)
      return
    }
    const inner = enter(marker, context)
    if (fault) scopes.push(refusedScope(text, {from: text.starts[from]!, to: endOf(text, to - 1)}, fault, inner))
    else visitLines(from, to, inner)
  }

  function visitRun(run: readonly Block[], from: number, context: TextContext): void {
    const {settings, isOn, header, chosenBy} = context
    const isInReach = isOn && run.some(({head}) => isInLines(text, head, settings))
    const inner = innerContext(context, isInReach)
    const isSorted =
      isInReach &&
      inner.counted > (settings.dialect?.skipLevels ?? 0) &&
      !(context.counted > 0 && arePartsOfExpression(text, run, from))
    const options = {settings, chosenBy, depth: inner.nesting, header}

    for (const block of run) {
      if (markersOn(text, block).some(({verb}) => verb === 'ignore')) {
        skipMarkers(block)
        continue
      }
      if (isSorted && block.caseLines) scopes.push(cutCaseLabels(text, block.caseLines, options))
      visitChildren(block, inner, context)
    }
    if (isSorted) for (const scope of cutByBlocks(text, run, options)) scopes.push(scope)
  }

  function visitChildren(block: Block, inner: TextContext, outer: TextContext): void {
    const {marker, targets = []} = named.get(block) ?? {}
    for (const target of targets) visitTarget(target, enter(marker!, outer))
    if (block.last === block.head) return
    const hasMarkers = holdsMarkers(block.head + 1, block.last + 1)
    const isOn = inner.isOn && !marker
    if (!isOn && !hasMarkers) return
    // A list whose entries share lines is cut as a whole, also where it has no line to itself.
    const lists = isOn ? findHangingLists(text, block) : []
    for (const bracket of lists) visitBrackets(bracket.start, bracket.end, inner)
    const done = [...lists.map(({firstLine, lastLine}) => [firstLine, lastLine]), ...targets.map(linesOfTarget)]
    const bodies = bodiesOf(text, block)
    for (const [from, to] of hasMarkers ? bodiesOf(text, block, true) : bodies) {
      if (done.some(([first, last]) => from <= last! && to > first! + 1)) continue
      visitBlocks(from, to, {...inner, isOn: isOn && bodies.some(([each]) => each === from)})
    }
  }

  /** Follows a marker in the middle of a statement, such as one above `}, {`. It replaces what was found there. */
  function visitStrayMarker(marker: Marker, context: TextContext): void {
    let line = marker.place.line
    while (line < text.texts.length && !codeOf(text, line)) line++
    if (marker.verb !== 'next' || marker.dialect !== 'scoped-sort' || line === text.texts.length) return
    const keyStart = text.starts[line]!
    const opened = marker.settings.inline ? undefined : findOpenBracket(text, keyStart, line)
    const target = opened ? inBracket(text, opened) : findInlineList(text, {keyStart, last: line})
    if (!target?.bracket) return
    const {from, to} = target.bracket
    scopes = scopes.filter(({spans}) => spans[0]!.start < from || spans.at(-1)!.end > to)
    visitTarget(target, enter(marker, context))
  }

  const settings = settingsFor([
    caller,
    ...markers.all.flatMap((marker) => (marker.verb === 'file' ? marker.settings : []))
  ])
  const isOn = !sortsMarkedOnly(caller, markers.all)
  const chosenBy = chooserOf(caller, markers.all)
  const context = {settings, isOn, chosenBy, counted: 0, nesting: 0}
  const whole =
    isOn && settings.depth === undefined && !settings.lines && !cutsOtherwise(settings)
      ? findOnlyBlock(text)
      : undefined
  if (whole) visitTarget(whole, context)
  else visitLines(0, text.texts.length, context)
  // These options cut the text without a look at its markers.
  const skipsMarkers = isOn && (settings.separator ?? settings.starter ?? settings.start ?? settings.end) !== undefined
  for (const marker of skipsMarkers ? [] : unused) {
    visitStrayMarker(marker, context)
    if (unused.has(marker)) rejectMarker(marker, 'Nothing that this marker could act on follows it')
  }
  return markers.all.length > 0 ? scopes.sort(innerFirst) : scopes
}

function innerFirst(a: TextScope, b: TextScope): number {
  return a.spans.at(-1)!.end - b.spans.at(-1)!.end || b.spans[0]!.start - a.spans[0]!.start
}

/** The context inside the entries of a scope. */
function innerContext({settings, isOn, chosenBy, counted, nesting}: TextContext, isInReach: boolean): TextContext {
  const levels = counted + Number(isInReach)
  return {
    settings: isInReach && settings.joiner !== undefined ? {...settings, joiner: undefined} : settings,
    isOn: isOn && levels < (settings.depth ?? 1),
    chosenBy,
    counted: levels,
    nesting: nesting + 1
  }
}

function cutsOtherwise({separator, starter, joiner, start, end, skip}: Settings): boolean {
  return (separator ?? starter ?? joiner ?? start ?? end ?? skip) !== undefined
}

function linesOfTarget({bracket, lines}: Target): number[] {
  return bracket ? [bracket.firstLine, bracket.lastLine - 1] : lines ? [lines[0] - 1, lines[1] - 1] : [0, -1]
}
