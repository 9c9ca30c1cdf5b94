import type {Position} from 'vscode-languageserver'
import {outlineOf, scopeKinds, splitLines, type PlainResult, type Settings} from '../../../src/internal.js'
import {sort, type DocumentContext} from './project.js'

export const columnCommands = {
  'scopedSort.columnAscending': {title: 'Sort this table by this column, rising', reverse: false},
  'scopedSort.columnDescending': {title: 'Sort this table by this column, falling', reverse: true}
}

/** The marks of quotes and items before a row, and its opening pipe. */
const rowStart = /^(?:[\s>]|[-*+] |\d+[.)] )*\|?/

/** The lines of the table at a position, and the number of the cell there, all from 1. */
export function columnAt(
  {text, settings, isMarkdown}: DocumentContext,
  {line, character}: Position
): Pick<Settings, 'lines' | 'column'> | undefined {
  const row = splitLines(text).texts[line] ?? ''
  if (!isMarkdown || !row.includes('|')) return undefined
  const {table} =
    outlineOf(text, settings, true).find(({table}) => table && table.first <= line && line <= table.last) ?? {}
  if (!table) return undefined
  const before = row.slice(rowStart.exec(row)![0].length, character)
  const column = before.replace(/\\./g, '').split('|').length
  return {lines: [table.first + 1, table.last + 1], column: Math.min(column, table.columns)}
}

/** What the config and the markers say of keys and repeats is meant for another column. */
const withdrawn = ['key', 'match', 'replace', 'groups', 'thenBy', 'unique', 'distinct', 'under', 'notUnder'] as const

/** Returns `undefined` if the position is in no table. */
export function sortByColumn(file: DocumentContext, position: Position, reverse: boolean): PlainResult | undefined {
  const place = columnAt(file, position)
  if (!place) return undefined
  const forced: Settings = {
    ...Object.fromEntries(scopeKinds.map((kind) => [kind, kind === 'tables'])),
    ...Object.fromEntries(withdrawn.map((name) => [name, undefined])),
    ...place,
    by: 'auto',
    reverse
  }
  return sort(file, {...forced, target: 'all', overMarkers: {settings: forced}})
}
