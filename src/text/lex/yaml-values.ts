// Tells where a value starts in YAML. In the middle of a plain one, a quote or a bracket is only a character.

import {lastLineOf} from '../../model/lines.js'

/** `- `, `key: ` or `key: &anchor `, up to a value. */
const beforeValue = /(?:^ *(?:(?:[-?:]|---)[ \t]+)*|:[ \t]+)(?:[&!]\S*[ \t]+){0,2}$/
/** The margin and dashes of a line, and its key, if a plain value follows: `- key: a`, `- a` or `a` */
const plainLine = /^([ -]*)(?:(\w[^:]*: +)\w|\w(?!.*:(?:\s|$)))/
const maxLookBack = 1000

export function isInPlainValue(source: string, offset: number): boolean {
  const before = lastLineOf(source.slice(Math.max(0, offset - maxLookBack), offset))
  const start = offset - before.length
  if (before.trim() !== '') return !beforeValue.test(before)

  // A plain value goes on in the lines that are indented under its key or its dash.
  const above = source.slice(Math.max(0, start - maxLookBack), start).trimEnd()
  const [, margin, key] = plainLine.exec(lastLineOf(above)) ?? []
  if (margin === undefined) return false
  return before.length > (key ? margin.length : margin.includes('-') ? margin.lastIndexOf('-') : margin.length - 1)
}
