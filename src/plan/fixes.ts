import type {Splice} from '../model/changes.js'
import {findFirst, memoize, once} from '../model/collections.js'
import {endOf, lineAt, splitBom, splitLines, type Lines} from '../model/lines.js'
import type {Finding, Fix} from '../model/messages.js'

/** The second half of a character or of a line end, before which no edit may start or end. */
const isInside = (text: string, at: number): boolean =>
  /[\uDC00-\uDFFF]/.test(text[at] ?? '') || (text[at] === '\n' && text[at - 1] === '\r')

/** Leaves out what a splice does not change at its ends; with `keepsLines`, only in its first and its last line. */
export function toFix(source: string, {start, end, text}: Splice, keepsLines = false): Fix {
  const old = source.slice(start, end)
  const shortest = Math.min(old.length, text.length)
  let [before, after] = [0, 0]
  while (before < shortest && old[before] === text[before] && !(keepsLines && old[before] === '\n')) before++
  while (isInside(old, before) || isInside(text, before)) before--
  while (before + after < shortest && old.at(-1 - after) === text.at(-1 - after)) {
    if (keepsLines && after > 0 && old.at(-1 - after) === '\n') break
    after++
  }
  while (isInside(old, old.length - after) || isInside(text, text.length - after)) after--
  return {range: [start + before, end - after], text: text.slice(before, text.length - after)}
}

/** A fix, and the last entry or line that it is about. */
export type PlacedFix = {fix: Fix; last: number}

export function fixAt(fixes: readonly PlacedFix[], place: number): Fix | undefined {
  return fixes[findFirst(0, fixes.length, (at) => fixes[at]!.last >= place)]?.fix
}

/** Makes the fixes of a text count in a longer one. Findings that share a fix go on sharing it. */
export function shiftFixes(messages: readonly Finding[], by: number): void {
  for (const fix of new Set(messages.flatMap(({fix}) => fix ?? []))) fix.range = [fix.range[0] + by, fix.range[1] + by]
}

/** Gives each message an end: that of its line. Its offsets and those of its fix then count the byte-order mark too. */
export function addRanges(messages: readonly Finding[], source: string, bom: string): void {
  const lines = splitLines(source)
  shiftFixes(messages, bom.length)
  for (const message of messages) {
    const {line = 1, column = 1} = message
    if (lines.texts[line - 1] === undefined) continue
    const [lineStart, lineEnd] = [lines.starts[line - 1]! + bom.length, endOf(lines, line - 1) + bom.length]
    message.place = {
      start: {line, column, offset: lineStart + column - 1},
      end: {line, column: lineEnd - lineStart + 1, offset: lineEnd}
    }
  }
}

/** The same edit as a fix, in whole lines from 1. The last line's end is no part of it. */
export interface LineFix {
  startLine: number
  endLine: number
  text: string
}

/** Widens the fix of each message to whole lines. Messages that share the one share the other. */
export function addLineFixes(
  messages: ReadonlyArray<{fix?: Fix | undefined; lineFix?: LineFix}>,
  source: string
): void {
  const lines = once(() => splitLines(source))
  const widen = memoize((fix: Fix) => toLineFix(fix, source, lines()))
  for (const message of messages) if (message.fix) message.lineFix = widen(message.fix)
}

/** A fix that removes lines takes in the next. */
function toLineFix({range: [from, to], text}: Fix, source: string, lines: Lines): LineFix {
  const [first, last] = [lineAt(lines.starts, from), lineAt(lines.starts, to)]
  const whole = source.slice(lines.starts[first], from) + text + source.slice(to, endOf(lines, last))
  const isLastSpare = last > first && to === lines.starts[last] && /[\r\n]$/.test(text)
  const kept = isLastSpare
    ? whole.slice(0, whole.length - lines.texts[last]!.length).replace(/(?:\r\n?|\n)$/, '')
    : whole
  return {startLine: first + 1, endLine: last + 1 - Number(isLastSpare), text: splitBom(kept)[1]}
}
