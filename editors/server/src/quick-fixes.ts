import type {Diagnostic, TextEdit} from 'vscode-languageserver'
import {outlineOf, type PlainResult} from '../../../src/internal.js'
import {editsBetween} from './edits.js'
import {markerFixes, onlyMarker, sortingMarkers} from './markers.js'
import {sort, type DocumentContext} from './project.js'

/** Ways to fix a diagnostic, the likeliest first. */
export function quickFixes(
  file: DocumentContext,
  {code, message, range}: Diagnostic
): Array<{title: string; edits: TextEdit[]}> {
  const {line} = range.start
  if (code === 'bad-marker') return markerFixes(file, line, message).map(({title, edit}) => ({title, edits: [edit]}))
  const {messages} = sort(file, {target: file.checkedTarget, check: true, fixes: true})
  const isOwn = (found: PlainResult['messages'][number]): boolean => found.line === line + 1 && found.ruleId === code
  if (file.isIgnored || !messages.some((found) => isOwn(found) && found.fix)) return []

  // The marker that governs this line is nearly always the nearest above it.
  const marker = sortingMarkers(file)
    .filter((each) => each <= line)
    .slice(-4)
    .findLast((each) => sort(file, {...onlyMarker(each), check: true}).messages.some(isOwn))
  const texts = new Map(marker === undefined ? [] : [[sort(file, onlyMarker(marker)).value, 'Sort this region']])
  const fixed = fixScope(file, messages, line)
  const isKept = marker === undefined && file.checkedTarget === 'kept'
  if (!texts.has(fixed)) texts.set(fixed, isKept ? 'Move the strays of this scope' : 'Sort this scope')
  return Array.from(texts, ([text, title]) => ({title, edits: editsBetween(file.text, text)}))
}

/** Applies the fixes of the scope that has an entry on a line, from 0. */
function fixScope(
  {text, settings, isMarkdown}: DocumentContext,
  messages: PlainResult['messages'],
  line: number
): string {
  const scope = outlineOf(text, settings, isMarkdown).find(({entries}) => entries.some(({head}) => head === line))
  const lines = new Set([line, ...(scope?.entries.map(({head}) => head) ?? [])])
  const fixes = new Set(messages.flatMap((found) => (lines.has(found.line! - 1) && found.fix) || []))
  let [result, at] = ['', 0]
  for (const {range, text: written} of [...fixes].sort((a, b) => a.range[0] - b.range[0])) {
    if (range[0] < at) continue
    result += text.slice(at, range[0]) + written
    at = range[1]
  }
  return result + text.slice(at)
}
