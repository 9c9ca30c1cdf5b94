// Cuts a text where the options say so, and not where its language does.
import {countLineEnds, endOf, withLineFeeds} from '../../model/lines.js'
import {failure} from '../../model/messages.js'
import {escapeRegExp, findAll} from '../../model/normalize.js'
import type {Settings} from '../../model/settings.js'
import {codeOf, isBlank, isInLines, mask, placeOf, type MarkedText} from '../lex/lexed-text.js'
import {readEntry, scopeOfParts, withoutGroupLabels, type CutOptions, type Part, type TextScope} from '../scope.js'

/** Whether an option says where entries part, so that brackets and commas do not. */
export function cutsOtherwise({separator, starter, joiner, start, end, skip}: Settings): boolean {
  return (separator ?? starter ?? joiner ?? start ?? end ?? skip) !== undefined
}

/** The ranges of lines that the options `start` and `end` pick. */
export function linesBetween(
  text: MarkedText,
  from: number,
  to: number,
  start?: string,
  end?: string
): Array<[from: number, to: number]> {
  const find = (words: string | undefined, line: number): number => {
    if (words === undefined) return to
    while (line < to && (!text.texts[line]!.includes(words) || text.markers.at.has(line))) line++
    return line
  }
  if (start === undefined) return [[from, find(end, from)]]
  const ranges: Array<[number, number]> = []
  for (let line = find(start, from); line < to; line = find(start, ranges.at(-1)![1] + 1)) {
    const stop = find(end, line + 1)
    if (stop === to && end !== undefined)
      throw failure('bad-marker', `No line after this one holds the end, “${end}”`, placeOf(text, line))
    ranges.push([line + 1, stop])
  }
  return ranges
}

/** Makes a scope of the parts that `separator` or `starter` cuts some lines into, if there are any. */
export function cutBySeparator(text: MarkedText, from: number, to: number, options: CutOptions): TextScope[] {
  const {separator, starter} = options.settings
  const spans = starter ? splitAtStarter(text, from, to, starter) : splitAtSeparator(text, from, to, separator!)
  const settings = withoutGroupLabels(options.settings)
  const joiner = spans.some(({line}) => isInLines(text, line, settings)) ? settings.joiner : undefined
  const scope = scopeOfParts(spans, {...options, settings, joiner}, ({source, uncommented}, {start, line}) => {
    const skipped = starter ? text.starts[line]! - start : source.length - uncommented.trimStart().length
    // The starter may well be what the language takes for a comment.
    return readEntry({source, uncommented: starter ? source : uncommented}, skipped, text.firstLine + line)
  })
  return spans.length > 0 ? [scope] : []
}

function splitAtStarter(text: MarkedText, from: number, to: number, starter: RegExp): Part[] {
  const heads: number[] = []
  for (let line = from; line < to; line++) if (starter.test(text.texts[line]!)) heads.push(line)
  const isComment = (line: number): boolean => !codeOf(text, line) && !isBlank(text, line) && !text.markers.at.has(line)
  // The comments right above a starter are its own, unless it is one itself.
  const firsts = heads.map((head, index) => {
    let first = head
    const limit = index > 0 ? heads[index - 1]! + 1 : from
    while (first > limit && codeOf(text, head) && isComment(first - 1)) first--
    return first
  })
  return heads.map((line, index) => {
    let last = (firsts[index + 1] ?? to) - 1
    while (last > line && isBlank(text, last)) last--
    return {start: text.starts[firsts[index]!]!, end: endOf(text, last), line}
  })
}

function splitAtSeparator(text: MarkedText, from: number, to: number, separator: RegExp | string): Part[] {
  const pattern = typeof separator === 'string' ? new RegExp(escapeRegExp(separator)) : separator
  return splitAtMatches(text, from, to, pattern, true).flatMap((part) => {
    const written = text.source.slice(part.start, part.end)
    const start = part.end - written.trimStart().length
    const end = part.start + written.trimEnd().length
    return start < end ? {start, end, line: part.line + countLineEnds(written.slice(0, start - part.start))} : []
  })
}

/**
 * Splits some lines where a pattern matches, which sees each line end as `\n`. Our own `separator`, unlike scopedsort's,
 * matches `^` at each line and nothing inside a string.
 */
export function splitAtMatches(text: MarkedText, from: number, to: number, pattern: RegExp, isOurs = false): Part[] {
  const {source, masked} = text
  const end = endOf(text, to - 1)
  let part: Part = {start: text.starts[from]!, end, line: from}
  const parts = [part]
  let [seen, offset] = [0, part.start]
  const toSourceOffset = (index: number): number => {
    for (; seen < index; seen++) offset += source.startsWith('\r\n', offset) ? 2 : 1
    return offset
  }
  for (const {0: match, index} of findAll(pattern, withLineFeeds(source.slice(part.start, end)), isOurs ? 'm' : '')) {
    const [stop, start] = [toSourceOffset(index), toSourceOffset(index + match.length)]
    if (!match || (isOurs && masked[stop - 1] === mask && masked[stop] === mask)) continue
    part.end = stop
    parts.push((part = {start, end, line: part.line + countLineEnds(source.slice(part.start, start))}))
  }
  return parts
}
