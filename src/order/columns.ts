import type {Span} from '../model/changes.js'
import {escapeRegExp, foldCase} from '../model/normalize.js'
import type {Scope} from '../model/scope.js'
import type {KeySettings} from '../model/settings.js'

const whiteSpace = /\s+/
/** "a ""b""" or 'a b' */
const quotedField = /^ *(?:"((?:[^"]|"")*)"|'([^']*)')/

/** Splits a line into fields. A quoted field stays whole, and loses its quotes. */
export function splitFields(line: string, separator: RegExp | string = whiteSpace): string[] {
  const pattern = typeof separator === 'string' ? new RegExp(escapeRegExp(separator)) : separator
  const fields: string[] = []
  let rest = separator === whiteSpace ? line.trimStart() : line
  const findGap = (from: number): Span | undefined => {
    const found = pattern.exec(rest.slice(from))
    return found?.[0] ? {start: from + found.index, end: from + found.index + found[0].length} : undefined
  }
  for (;;) {
    const [quoted = '', double, single] = quotedField.exec(rest) ?? []
    let gap = findGap(quoted.length)
    const isWhole = quoted && rest.slice(quoted.length, gap?.start).trim() === ''
    // An apostrophe that opens a word ('tis) quotes nothing, unless its partner ends the field.
    if (single !== undefined && !isWhole) gap = findGap(0) ?? gap
    fields.push(isWhole ? (single ?? double!.replaceAll('""', '"')) : rest.slice(0, gap?.start).trim())
    if (!gap) return fields
    rest = rest.slice(gap.end)
  }
}

/** The index of the column that a key names: `undefined` if it names none, and -1 if the scope lacks it. */
export function findColumn({header, kind}: Pick<Scope, 'header' | 'kind'>, {column}: KeySettings): number | undefined {
  if (column === undefined) return undefined
  const named = header?.findIndex((name) => foldCase(name) === foldCase(String(column))) ?? -1
  if (typeof column === 'string') return named
  // A flag or marker cannot tell the header "2024" from the number.
  const isPastLastColumn = header && column > header.length && (named !== -1 || kind === 'row')
  return isPastLastColumn ? named : column - 1
}
