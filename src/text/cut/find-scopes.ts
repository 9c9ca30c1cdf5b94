import {chooserOf, rejectMarker, sortsMarkedOnly, type Marker} from '../../markers/marker.js'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {endOf} from '../../model/lines.js'
import {isScopedsort, override, settingsFor, type Settings} from '../../model/settings.js'
import {splitFields} from '../../order/columns.js'
import {
  bracketsIn,
  isBlank,
  isInLines,
  lineOf,
  markersBetween,
  nextCodeLine,
  placeOf,
  sharesLine,
  type MarkedText
} from '../lex/lexed-text.js'
import {areArguments, arePartsOfExpression} from '../safety/expression-parts.js'
import {refusedScope, sharedBracketReason} from '../safety/refuse-uncuttable.js'
import {innerFirst, type CutOptions, type TextScope} from '../scope.js'
import {attachMarkers, type MarkedBlock} from './attach-markers.js'
import {findEnumConstants} from './bare-lists.js'
import {isHold, markersOn, type Block} from './block.js'
import {cutByBlocks, cutCaseLabels} from './by-blocks.js'
import {cutByCommas} from './by-commas.js'
import {cutByIndentation} from './by-indentation.js'
import {cutBySeparator, cutsOtherwise, linesBetween} from './by-separator.js'
import type {List} from './list-separators.js'
import {findInlineList, findOnlyBlock, findOpenBracket, inBracket, type Target} from './marker-target.js'
import {findChainOfLines, findHangingLists, findSharedLines} from './shared-lines.js'
import {bodiesOf, segmentsOf, splitBlocks} from './split-blocks.js'

/** The settings at one place in the text. `isOn` tells whether entries are sorted there. */
interface TextContext extends CutOptions {
  isOn: boolean
  /** The levels above this place that the option `depth` counts. The field `depth` counts all, from 1. */
  counted: number
}

/** The context inside the entries of a scope. `isInReach` is false if `lines` leaves that scope out. */
function innerContext({settings, isOn, chosenBy, counted, depth}: TextContext, isInReach: boolean): TextContext {
  const levels = counted + Number(isInReach)
  return {
    settings: isInReach && settings.joiner !== undefined ? {...settings, joiner: undefined} : settings,
    isOn: isOn && levels < (settings.depth ?? 1),
    chosenBy,
    counted: levels,
    depth: depth + 1
  }
}

/** Walks a text, follows its markers, and calls the right cutter for each place. Inner scopes come first. */
export function findTextScopes(text: MarkedText, caller: Settings): TextScope[] {
  const {markers} = text
  if (isScopedsort(caller)) return cutByIndentation(text, 0, text.texts.length, caller, 'option')
  let scopes: TextScope[] = []
  const unused = new Set(
    markers.all.filter(({verb, dialect}) => verb !== 'end' && verb !== 'file' && dialect !== 'keep-sorted')
  )
  const holdsMarkers = (from: number, to: number): boolean => markers.before[to] !== markers.before[from]

  function addScopes(found: readonly TextScope[]): void {
    for (const scope of found) scopes.push(scope)
  }

  /** Notes that the `pin` and `ignore` markers on some lines have an entry to hold. */
  function markHoldsUsed(first: number, last: number): void {
    for (const marker of markersBetween(text, first, last)) if (isHold(marker)) unused.delete(marker)
  }

  function skipMarkers({first, last}: Block): void {
    for (const marker of markersBetween(text, first, last)) unused.delete(marker)
  }

  function checkNesting({depth}: TextContext, line: number): void {
    if (depth - 1 > maxNesting) throw tooDeep(placeOf(text, line))
  }

  function enter(marker: Marker, context: TextContext): TextContext {
    unused.delete(marker)
    const settings = marker.dialect === 'scoped-sort' ? override(context.settings, marker.settings) : marker.settings
    return {settings, isOn: true, chosenBy: 'marker', counted: 0, depth: context.depth + 1}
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
      const options = {settings: {...settings, separator, starter}, depth: 1, header, chosenBy: context.chosenBy}
      if (separator || starter) addScopes(cutBySeparator(text, body, stop, options))
      else visitBlocks(body, stop, {...context, settings, header})
    }
  }

  function visitBlocks(from: number, to: number, context: TextContext): void {
    checkNesting(context, from)
    if (from >= to || (!context.isOn && !holdsMarkers(from, to))) return
    const list = context.isOn ? findListOnLines(text, from, to, context) : undefined
    if (list) {
      markHoldsUsed(from, to - 1)
      return visitList(list, context)
    }
    let blocks = splitBlocks(text, from, to)
    if (holdsMarkers(from, to)) {
      for (const {first, head} of blocks) markHoldsUsed(first, head)
      blocks = attachMarkers(text, blocks, caller)
    }
    for (const block of blocks) {
      if (block.kind === 'region') visitRegion(block, context)
      else if (block.kind === 'barrier') visitChildren(block, {...context, isOn: false}, context)
    }
    for (const segment of segmentsOf(text, blocks, context.chosenBy === 'marker' && context.counted === 0))
      visitSegment(segment, from, context)
  }

  /** Visits what a marker names. */
  function visitTarget({lines, list, bracket}: Target, context: TextContext): void {
    if (list && (!lines || !(list.isOnePerLine || cutsOtherwise(context.settings)))) {
      if (bracket) markHoldsUsed(bracket.firstLine, bracket.lastLine)
      return visitList(list, context)
    }
    const fault = bracket && sharedBracketReason(text, bracket, list)
    if (fault) scopes.push(refusedScope(text, bracket, fault, context))
    else if (lines) visitLines(...lines, context)
  }

  /** Visits a list that is cut at its separators. */
  function visitList(list: List, context: TextContext): void {
    const isInReach = list.parts.some(({start}) => isInLines(text, lineOf(text, start), context.settings))
    const inner = innerContext(context, isInReach)
    for (const {start, end} of inner.isOn ? list.parts : []) visitBrackets(start, end, inner)
    if (isInReach) addScopes(cutByCommas(text, list, context))
  }

  /** Visits the brackets of several lines in an entry of a list. Arguments stay, but what they hold is visited. */
  function visitBrackets(start: number, end: number, context: TextContext): void {
    checkNesting(context, lineOf(text, start))
    for (const bracket of bracketsIn(text, start, end, true)) {
      if (bracket.firstLine === bracket.lastLine || bracket.end > end) continue
      const {lines, list} = inBracket(text, bracket)
      const isWrapper = list ? list.parts.length < 2 : sharedBracketReason(text, bracket, list)
      if (isWrapper || (context.counted > 0 && areArguments(text, bracket)))
        visitBrackets(bracket.from, bracket.to, {...context, depth: context.depth + 1})
      else if (list && !list.isOnePerLine) visitList(list, context)
      else visitBlocks(...lines!, context)
    }
  }

  function visitRegion(block: MarkedBlock, context: TextContext): void {
    const {marker = markers.at.get(block.first)!, fault} = block
    const [from, to] = [block.first + 1, marker.verb === 'start' ? block.last : block.last + 1]
    if (marker.dialect === 'keep-sorted') return skipMarkers(block)
    if (marker.dialect === 'scopedsort') {
      skipMarkers(block)
      return addScopes(cutByIndentation(text, from, to, marker.settings, 'marker'))
    }
    const inner = enter(marker, context)
    if (fault) scopes.push(refusedScope(text, {from: text.starts[from]!, to: endOf(text, to - 1)}, fault, inner))
    else visitLines(from, to, inner)
  }

  function visitSegment(segment: readonly MarkedBlock[], from: number, context: TextContext): void {
    const {settings, isOn} = context
    const isInReach = isOn && segment.some(({head}) => isInLines(text, head, settings))
    const inner = innerContext(context, isInReach)
    const isSorted =
      isInReach &&
      inner.counted > (settings.toolRules?.skipLevels ?? 0) &&
      !(context.counted > 0 && arePartsOfExpression(text, segment, from))

    for (const block of segment) {
      if (markersOn(text, block).some(({verb}) => verb === 'ignore')) {
        skipMarkers(block)
        continue
      }
      if (isSorted && block.caseLines) scopes.push(cutCaseLabels(text, block.caseLines, context))
      visitChildren(block, inner, context)
    }
    if (!isSorted) return
    const constants = findEnumConstants(text, segment)
    const isShared = constants?.parts.some((_, at, parts) => sharesLine(text, parts, at))
    addScopes(isShared ? cutByCommas(text, constants!, context) : cutByBlocks(text, segment, context))
  }

  function visitChildren(block: MarkedBlock, inner: TextContext, outer: TextContext): void {
    const {marker, targets = []} = block
    for (const target of targets) visitTarget(target, enter(marker!, outer))
    if (block.last === block.head) return
    const hasMarkers = holdsMarkers(block.head + 1, block.last + 1)
    const isOn = inner.isOn && !marker
    if (!isOn && !hasMarkers) return
    // A list whose entries share lines is cut as a whole, also where it starts on the head's line.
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
  function visitInnerMarker(marker: Marker, context: TextContext): void {
    const line = nextCodeLine(text, marker.place.line)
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
  const context = {settings, isOn, chosenBy, counted: 0, depth: 1}
  const whole =
    isOn && settings.depth === undefined && !settings.lines && !cutsOtherwise(settings)
      ? findOnlyBlock(text)
      : undefined
  if (whole) visitTarget(whole, context)
  else visitLines(0, text.texts.length, context)
  // These options ignore markers, so an unused one is no fault.
  const skipsMarkers = isOn && (settings.separator ?? settings.starter ?? settings.start ?? settings.end) !== undefined
  for (const marker of skipsMarkers ? [] : unused) {
    visitInnerMarker(marker, context)
    if (unused.has(marker)) rejectMarker(marker, 'Nothing that this marker could act on follows it')
  }
  return markers.all.length > 0 ? scopes.sort(innerFirst) : scopes
}

/** The line above a target's first, and its last. */
function linesOfTarget({bracket, lines}: Target): number[] {
  return bracket ? [bracket.firstLine, bracket.lastLine - 1] : lines ? [lines[0] - 1, lines[1] - 1] : [0, -1]
}

/** The list or the chain that some lines are, if they cannot be cut by lines. `depth` reaches no arguments or chains. */
function findListOnLines(text: MarkedText, from: number, to: number, context: TextContext): List | undefined {
  const shared = findSharedLines(text, from, to)
  if (context.counted > 0) return shared && !areArguments(text, shared.bracket!) ? shared : undefined
  return shared ?? (context.settings.joiner === undefined ? findChainOfLines(text, from, to) : undefined)
}
