import {diffArrays} from 'diff'
import type {Range, TextEdit} from 'vscode-languageserver'
import {splitLines} from '../../../src/internal.js'

/** The shortest diff takes quadratic time, so beyond this many changed lines one edit spans them all. */
const maxEditLength = 2000

function linesOf(text: string): string[] {
  const {texts, ends} = splitLines(text)
  return texts.map((each, line) => each + ends[line]!).filter(Boolean)
}

/** Edits of whole lines, so that none can split a CRLF or an emoji. */
export function editsBetween(before: string, after: string): TextEdit[] {
  if (before === after) return []
  const [old, sorted] = [linesOf(before), linesOf(after)]
  let start = 0
  let kept = 0
  while (old[start] === sorted[start]) start++
  while (kept < Math.min(old.length, sorted.length) - start && old.at(-1 - kept) === sorted.at(-1 - kept)) kept++
  const [from, to] = [old.slice(start, old.length - kept), sorted.slice(start, sorted.length - kept)]
  const changes = diffArrays(from, to, {maxEditLength}) ?? [
    {value: from, removed: true, added: false},
    {value: to, removed: false, added: true}
  ]

  const isOpen = !/[\r\n]/.test(before.at(-1) ?? '\n')
  const startOf = (line: number): Range['start'] =>
    isOpen && line === old.length ? {line: line - 1, character: old.at(-1)!.length} : {line, character: 0}
  const edits: TextEdit[] = []
  let line = start
  let current: TextEdit | undefined
  for (const {value, added, removed} of changes) {
    if (!added && !removed) current = undefined
    else if (!current) edits.push((current = {range: {start: startOf(line), end: startOf(line)}, newText: ''}))
    if (!added) line += value.length
    if (current && added) current.newText += value.join('')
    if (current && removed) current.range.end = startOf(line)
  }
  return edits
}

/** From the first character of a line to its last, or over several lines. */
export function rangeOf(lines: readonly string[], first: number, last = first): Range {
  return {
    start: {line: first, character: Math.max(0, lines[first]?.search(/\S/) ?? 0)},
    end: {line: last, character: lines[last]?.length ?? 0}
  }
}
