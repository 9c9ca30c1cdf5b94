// Cuts a list whose entries share lines with each other or with its brackets.
import type {Span} from '../../model/changes.js'
import {endOf} from '../../model/lines.js'
import type {Arrangement} from '../../model/plan.js'
import {codeOf, Inside, isBlank, lineOf, markersBetween, type Bracket, type MarkedText} from '../lex/lexed-text.js'
import {isTuple} from '../list-endings.js'
import {nameEntries} from '../names.js'
import {holdOf, splitArguments} from '../safety/fixed-entries.js'
import {findUnmatched} from '../safety/hazards.js'
import {keepMeaningfulOrder} from '../safety/meaningful-order.js'
import {findUnreadSign} from '../safety/refuse-uncuttable.js'
import {
  hazardOfAll,
  readEntry,
  textDetails,
  withoutGroupLabels,
  type CutOptions,
  type Fitting,
  type Hazard,
  type TextContent,
  type TextPiece,
  type TextScope
} from '../scope.js'
import {isHold} from './block.js'
import type {List} from './list-separators.js'

/** An entry with its comments: those on the lines above it, and one that ends its last line. */
interface Item extends Span {
  code: Span
  line: number
  /** The separator after the code stays in its place. The comment after it moves with the entry. */
  separator: string
  comment: string
  /** Where separators open the lines: what stands before the code on its line. It belongs to the place. */
  lead: string
  hasLinesAbove: boolean
  opensLine: boolean
  endsLine: boolean
}

type Items = readonly Item[]

/** Makes scopes of a list's parts. Arguments by position and by name are two. */
export function cutByCommas(text: MarkedText, list: List, options: CutOptions): TextScope[] {
  const {parts, bracket} = list
  const items = parts.map((part, index) =>
    readItem(text, part, parts[index - 1]?.end ?? list.chainStart ?? bracket?.from ?? part.start, list)
  )
  const isWhole = list.fault || !list.separator || list.chainStart !== undefined
  const segments = isWhole ? [items] : splitArguments(text, bracket, items, ({code}) => code)
  return segments.map((segment) => ({
    ...options,
    kind: 'block',
    settings: withoutGroupLabels(options.settings),
    spans: segment,
    codes: segment.map(({code}) => code),
    read: (sorted) => readItems(text, list, segment, segment.map(sorted)),
    fit: (move, layer) => fitItems(text, bracket, segment, move, layer)
  }))
}

function readItems(text: MarkedText, list: List, items: Items, pieces: readonly TextPiece[]): TextContent {
  const {bracket} = list
  const last = list.goesOn ? undefined : list.parts.at(-1)
  const codeIn = ({code}: Item): string => text.masked.slice(code.start, code.end)
  const entries = items.map((item, index) => {
    const {start, end, code, line} = item
    const withoutEnding = (written: string): string => written.slice(0, written.length - (end - code.end))
    const {source, uncommented} = pieces[index]!
    const piece = {source: withoutEnding(source), uncommented: withoutEnding(uncommented)}
    const entry = readEntry(piece, code.start - start, text.firstLine + line)
    const markers = markersBetween(text, lineOf(text, start), item.comment ? line : line - 1)
    if (markers.some(isHold)) entry.hold = 'pin'
    else if (list.barriers?.has(code)) entry.hold = 'barrier'
    else entry.hold = holdOf(text, codeIn(item), code.start, code === last, bracket)
    if (index > 0 && item.opensLine && isBlank(text, lineOf(text, start) - 1)) entry.afterBlank = true
    return entry
  })
  nameEntries(text.language, entries)
  const codes = items.map(({code, line}) => ({...code, line}))
  const fault =
    list.fault ??
    findDirective(text, items) ??
    findHereDocument(text, items) ??
    findUnmatched(text, items[0]!.line, lineOf(text, items.at(-1)!.end)) ??
    findUnreadSign(text, codes, !!list.separator)
  const contentOf = (index: number): string => entries[index]!.piece!.source + items[index]!.comment
  return {
    entries,
    details: textDetails(entries, contentOf, (index) => codeIn(items[index]!)),
    precedences: keepMeaningfulOrder(text, codes, entries, bracket),
    fault: hazardOfAll(fault),
    findHazard: (arrangement) =>
      hazardOfAll(list.hazard) ?? findMisplacedComment(items, arrangement) ?? findSplitLine(text, items, arrangement)
  }
}

/** An item keeps its comment, and takes the separator and the lead of its new place. */
function fitItems(
  text: MarkedText,
  bracket: Bracket | undefined,
  items: Items,
  {order}: Arrangement,
  layer: keyof TextPiece
): Fitting {
  return {
    commentEnd(slot) {
      const [from, to] = [items[slot - 1]!.end, items[slot]!.start]
      return text.source.slice(from, to) === text.masked.slice(from, to) ? undefined : to
    },
    fit(written, index, rank) {
      // The last entry ends as the last one did, also when repeats are dropped.
      const isLast = rank === order.length - 1 && !(rank === 0 && isTuple(text, bracket))
      const {separator} = isLast ? items.at(-1)! : items[rank]!
      const {comment, lead, line, start} = items[index]!
      const at = lead ? text.starts[line]! - start : 0
      const ending = separator + (layer === 'source' ? comment : ' '.repeat(comment.length))
      return written.slice(0, at) + items[rank]!.lead + written.slice(at + lead.length) + ending
    }
  }
}

function skipSpaces(text: string, at: number): number {
  while (text[at] === ' ' || text[at] === '\t') at++
  return at
}

function readItem(text: MarkedText, code: Span, limit: number, list: List): Item {
  const {masked, source, starts} = text
  const line = lineOf(text, code.start)
  const isChain = list.chainStart !== undefined
  const before = starts[line]! >= limit ? masked.slice(starts[line], code.start).trim() : undefined
  const opensLine = before === '' || (before !== undefined && (isChain || before === ','))
  let top = line
  while (opensLine && starts[top - 1]! >= limit && isOwnComment(text, top - 1)) top--
  // A comment right before the code is the entry's too, as in `/* size */ 2`.
  let start = opensLine ? starts[top]! : code.start
  while (!opensLine && start > limit && masked[start - 1] === ' ') start--
  const hasLead = opensLine && list.hasLeadingCommas
  while (!hasLead && start < code.start && /\s/.test(source[start]!)) start++
  const lead = hasLead
    ? source.slice(starts[line], skipSpaces(source, masked.indexOf(before, starts[line]) + before.length))
    : ''

  const lineEnd = endOf(text, lineOf(text, code.end))
  const after = skipSpaces(masked, code.end)
  // So is one between the code and its separator, or the closing bracket.
  if (list.separator && after < lineEnd) code.end += source.slice(code.end, after).trimEnd().length
  const signs = isChain ? masked.slice(after, lineEnd).trimEnd().length : Number(masked[after] === list.separator)
  const from = list.separator && signs > 0 ? after + signs : code.end
  const endsLine = skipSpaces(masked, from) === lineEnd
  const comment = endsLine && !text.inside[lineOf(text, code.end) + 1] ? source.slice(from, lineEnd).trimEnd() : ''
  return {
    start,
    end: from + comment.length,
    code,
    line,
    separator: source.slice(code.end, from),
    comment,
    lead,
    hasLinesAbove: top < line,
    opensLine,
    endsLine
  }
}

/** Whether a line is a comment that can belong to the entry below it. */
function isOwnComment(text: MarkedText, line: number): boolean {
  const verb = text.markers.at.get(line)?.verb ?? 'pin'
  return !codeOf(text, line) && !isBlank(text, line) && (verb === 'pin' || verb === 'ignore' || verb === 'next')
}

/** `#if A` or `#include "a.h"` */
const directive = /^#\s*(?:if|el|endif|define|include)/

/** A line such as `#if`, or a region, lies between or in the entries. */
function findDirective(text: MarkedText, items: Items): string | undefined {
  for (let line = items[0]!.line, last = lineOf(text, items.at(-1)!.end); line <= last; line++) {
    if (text.markers.regions.has(line) || (text.language.isLikeC && directive.test(codeOf(text, line))))
      return `they share lines, and line ${line + 1} must keep its place among them. Put each on a line of its own`
  }
  return undefined
}

/** The text of a here-document stands below its line, wherever its opener goes. */
function findHereDocument(text: MarkedText, items: Items): string | undefined {
  const item = items.find(
    ({code, line}) =>
      text.inside[line + 1] === Inside.string &&
      code.end <= endOf(text, line) &&
      text.masked.slice(code.start, code.end).includes('<<')
  )
  return item && `the here-document that opens on line ${item.line + 1} would be parted from its text`
}

const filledWidth = 79

/** Where most entries have a line of their own, those that share one may belong together. */
function findSplitLine(text: MarkedText, items: Items, {order, segments = []}: Arrangement): Hazard | undefined {
  for (const segment of segments) {
    const opening = segment.filter((index) => items[index]!.opensLine)
    const members = new Set(segment)
    const isFollowed = (index: number): boolean => members.has(index + 1) && !items[index]!.endsLine
    if (opening[0] !== segment[0] || opening.filter(isFollowed).length * 2 >= opening.length) continue
    // A formatter that fills its lines leaves long entries alone on theirs.
    const widthAt = (index: number): number => text.texts[items[index]!.line]!.length
    const hasRoom = (index: number): boolean =>
      members.has(index + 1) && widthAt(index) + items[index + 1]!.end - items[index + 1]!.start < filledWidth
    if (!opening.some((index) => items[index]!.endsLine && hasRoom(index))) continue
    const index = segment.find((each) => isFollowed(each) && (order[each] !== each || order[each + 1] !== each + 1))
    if (index === undefined) continue
    const reason = `line ${items[index]!.line + 1} would be split, though most have a line of their own. Put each on its own line`
    return {reason, index}
  }
  return undefined
}

/** A comment that ends a line would hide what follows it in the middle of one. */
function findMisplacedComment(items: Items, {order}: Arrangement): Hazard | undefined {
  const index = order.find((each, rank) => {
    const [item, place] = [items[each]!, rank === order.length - 1 ? items.at(-1)! : items[rank]!]
    return (item.comment !== '' && !place.endsLine) || (item.hasLinesAbove && !items[rank]!.opensLine)
  })
  if (index === undefined) return undefined
  const reason = `the comment of the one on line ${items[index]!.line + 1} would land in the middle of a line. Put each on a line of its own`
  return {reason, index}
}
