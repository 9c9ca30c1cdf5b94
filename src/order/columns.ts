import {escapeRegExp} from '../model/normalize.js'

const whiteSpace = /\s+/

/** Splits a line into fields. A quoted field stays whole, and loses its quotes. */
export function splitFields(line: string, separator: RegExp | string = whiteSpace): string[] {
  const pattern = typeof separator === 'string' ? new RegExp(escapeRegExp(separator)) : separator
  const fields: string[] = []
  let rest = separator === whiteSpace ? line.trimStart() : line
  for (;;) {
    const quoted = /^ *(?:"((?:[^"]|"")*)"|'([^']*)')/.exec(rest)
    const from = quoted?.[0].length ?? 0
    const found = pattern.exec(from ? rest.slice(from) : rest)
    const gap = found?.[0] ? found : undefined
    const field = gap ? rest.slice(0, from + gap.index) : rest
    const isWhole = quoted && field.slice(from).trim() === ''
    // An apostrophe that opens a word ('tis) quotes nothing, unless its partner ends the field.
    const plain = quoted?.[2] !== undefined && !isWhole ? pattern.exec(rest) : undefined
    if (plain?.[0]) {
      fields.push(rest.slice(0, plain.index).trim())
      rest = rest.slice(plain.index + plain[0].length)
      continue
    }
    fields.push(isWhole ? (quoted[2] ?? quoted[1]!.replaceAll('""', '"')) : field.trim())
    if (!gap) return fields
    rest = rest.slice(field.length + gap[0].length)
  }
}
