import {endWords, startWords} from '../../markers/keep-sorted/marker.js'
import {findRegions} from '../../markers/keep-sorted/regions.js'
import {mayHoldMarker, pairRegions, readMarkers} from '../../markers/marker.js'
import {splitLines} from '../../model/lines.js'
import {failure} from '../../model/messages.js'
import type {Syntax} from '../../model/options.js'
import type {Settings} from '../../model/settings.js'
import {mask, type LexedText, type TextMarkers} from './lexed-text.js'

/** A comment that may be a marker. Markers are found in any comment syntax, before the language is known. */
export interface MarkerComment {
  line: number
  column: number
  comment: string
  opener: string
  closer?: string
}

/** A comment's opener, such as `//`, `<!--` or `REM`, right before a marker. */
const opening =
  /(?:(?<=^|\s)(\{\/\*|<!--|\/\*+|\(\*|\{-|\{#|<#|<%#|\/\/+|#+|--|;+|%+)|^\s*(['"!] |\.\. |::|rem ))\s*(?=scoped-sort(?![\w-])|@blocksort\b)/i
const closers: Readonly<Record<string, string>> = {
  '{/*': '*/}',
  '<!--': '-->',
  '/*': '*/',
  '(*': '*)',
  '{-': '-}',
  '{#': '#}',
  '<#': '#>',
  '<%#': '%>'
}

export function findMarkerComments(source: string): MarkerComment[] {
  if (!mayHoldMarker(source)) return []
  return splitLines(source).texts.flatMap((text, line): MarkerComment[] => {
    if (!mayHoldMarker(text)) return []
    const found = opening.exec(text)
    if (!found) {
      // scopedsort asks for no comment around its markers.
      const column = text.search(/(?<!`)\{ sort-(?:start|end|ignore-file) /)
      return column === -1 ? [] : [{line, column, comment: text.slice(column, text.lastIndexOf(' }') + 2), opener: ''}]
    }
    const opener = (found[1] ?? found[2]!)
      .trim()
      .replace(/^\/\*+/, '/*')
      .replace(/^([#;%])\1+/, '$1')
    const closer = closers[opener]
    const rest = text.slice(found.index + found[0].length)
    const comment = closer && rest.includes(closer) ? rest.slice(0, rest.indexOf(closer)) : rest
    return [{line, column: found.index + found[0].search(/\S/), comment, opener, closer}]
  })
}

/** The comment syntax of the markers that the language does not take for comments. */
export function syntaxOf(comments: readonly MarkerComment[], {uncommented, starts}: LexedText): Syntax | undefined {
  const unknown = comments.filter(({line, column, opener}) => opener && /\S/.test(uncommented[starts[line]! + column]!))
  if (unknown.length === 0) return undefined
  const pairs = [...new Map(unknown.map(({opener, closer}) => [opener, closer]))]
  return {
    lineComments: pairs.flatMap(([opener, closer]) => (closer ? [] : [/['"!]/.test(opener) ? `${opener} ` : opener])),
    blockComments: pairs.flatMap(([opener, closer]) => (closer ? [[opener, closer] as const] : []))
  }
}

/** A marker in a string is text. One in the code inside a string is meant, but nothing there can be sorted. */
export function isInString({line, column}: MarkerComment, {masked, starts, commentsInStrings}: LexedText): boolean {
  const place = {line: line + 1, column: column + 1}
  if (commentsInStrings.has(starts[line]! + column))
    throw failure('bad-marker', 'Code inside a string cannot be sorted. Move it out of the string', place)
  return masked[starts[line]! + column] === mask
}

export function indexMarkers(comments: readonly MarkerComment[], lineCount: number, caller: Settings): TextMarkers {
  const found = readMarkers(
    comments.map((each) => ({...each, place: {line: each.line + 1, column: each.column + 1}})),
    caller
  )
  const at = new Map(found.map(({line, marker}) => [line, marker]))
  const before = new Int32Array(lineCount + 1)
  for (let line = 0; at.size > 0 && line < lineCount; line++) before[line + 1] = before[line]! + Number(at.has(line))
  return {
    all: [...at.values()],
    at,
    before,
    regions: new Map(pairRegions(found).map(([start, end]) => [start.line, end.line]))
  }
}

/**
 * Adds the markers of keep-sorted's outermost regions, so that other scopes end at them. A region in a string is part of
 * an entry, and other markers inside a region are plain comments.
 */
export function withKeepSortedComments(
  comments: readonly MarkerComment[],
  {source, inside}: LexedText
): MarkerComment[] {
  const byLine = new Map(comments.map((each) => [each.line, each]))
  for (const {first, last} of findRegions(source, {}).regions) {
    if (inside[first] || inside[last]) continue
    for (let line = first; line <= last; line++)
      if (!byLine.get(line)?.comment.includes('ignore-file')) byLine.delete(line)
    byLine.set(first, {line: first, column: 0, comment: startWords, opener: ''})
    byLine.set(last, {line: last, column: 0, comment: endWords, opener: ''})
  }
  return [...byLine.values()].sort((a, b) => a.line - b.line)
}
