import type {Diagnostic, TextEdit} from 'vscode-languageserver'
import {moveStraysAt, run, type Result} from '../../../src/internal.js'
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
  if (file.isIgnored || (code !== 'unsorted' && code !== 'duplicate')) return []

  const {title, result} = sortAround(file, line, code)
  // `unique` drops a repeat and leaves a note. What `distinct` warns of, no sort mends.
  const isMended =
    code === 'unsorted' ||
    result.messages.some((each) => each.ruleId === code && each.line === line + 1 && each.fatal === undefined)
  return isMended ? [{title, edits: editsBetween(file.text, result.value)}] : []
}

/** Sorts as little of a document as covers the finding on a line, from 0. */
function sortAround(file: DocumentContext, line: number, code: string): {title: string; result: Result} {
  // The marker that governs this line is nearly always the nearest above it.
  const own = sortingMarkers(file)
    .filter((each) => each <= line)
    .slice(-4)
    .findLast((each) =>
      sort(file, {...onlyMarker(each), check: true}).messages.some(
        (found) => found.line === line + 1 && found.ruleId === code
      )
    )
  if (own !== undefined) return {title: 'Sort this region', result: sort(file, onlyMarker(own))}
  if (file.checkedTarget !== 'kept') return {title: 'Sort this file', result: sort(file)}

  const result = run(moveStraysAt(line + 1), file.text, {...file.settings, target: 'kept'})
  if (result.changed) return {title: 'Move the strays of this scope', result}
  // An entry of a table of contents can be out of order only because its section is.
  return {title: 'Sort all marked regions and move all strays', result: sort(file, {target: 'kept'})}
}
