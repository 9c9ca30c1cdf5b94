import {failure} from '../../model/messages.js'
import type {MarkedText} from '../lex/read-text.js'

/** The ranges of lines that the options `start` and `end` pick. */
export function linesBetween(
  text: MarkedText,
  from: number,
  to: number,
  start?: string,
  end?: string
): Array<[from: number, to: number]> {
  const find = (words: string, line: number): number => {
    while (line < to && (!text.texts[line]!.includes(words) || text.markers.at.has(line))) line++
    return line
  }
  if (start === undefined) return [[from, end === undefined ? to : find(end, from)]]
  const ranges: Array<[number, number]> = []
  for (let line = find(start, from); line < to; line = find(start, ranges.at(-1)![1] + 1)) {
    const stop = end === undefined ? to : find(end, line + 1)
    const place = {line: text.firstLine + line + 1, column: 1}
    if (stop === to && end !== undefined)
      throw failure('bad-marker', `No line after this one holds the end, “${end}”`, place)
    ranges.push([line + 1, stop])
  }
  return ranges
}
