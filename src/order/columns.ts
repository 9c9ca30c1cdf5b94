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
  for (;;) {
    const quoted = quotedField.exec(rest)
    const from = quoted?.[0].length ?? 0
    const found = pattern.exec(from ? rest.slice(from) : rest)
    const gap = found?.[0] ? found : undefined
    const field = gap ? rest.slice(0, from + gap.index) : rest
    const isWhole = quoted && field.slice(from).trim() === ''
    // An apostrophe that opens a word ('tis) quotes nothing, unless its partner ends the field.
    const unquotedGap = quoted?.[2] !== undefined && !isWhole ? pattern.exec(rest) : undefined
    if (unquotedGap?.[0]) {
      fields.push(rest.slice(0, unquotedGap.index).trim())
      rest = rest.slice(unquotedGap.index + unquotedGap[0].length)
      continue
    }
    fields.push(isWhole ? (quoted[2] ?? quoted[1]!.replaceAll('""', '"')) : field.trim())
    if (!gap) return fields
    rest = rest.slice(field.length + gap[0].length)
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
