import {splitLines} from '../model/lines.js'
import type {Settings} from '../model/settings.js'
import {findOld} from '../order/old-entries.js'
import type {TextEntry} from './scope.js'

interface Line {
  text: string
  /** The line with the deeper ones below it. Many entries may start alike, as objects do with `{`. */
  block: string
  next: string
}

/** How many lines of a block are compared. */
const maxBlockLines = 20

/** Returns a function that marks the entries of a scope that `base` has too. */
export function compareWithBase(
  source: string,
  base: string,
  firstLine: number
): (entries: readonly TextEntry[], settings: Settings) => void {
  const keys = [({block}: Line) => block, ({text, next}: Line) => `${text}\n${next}`, ({text}: Line) => text]
  const lines = readLines(source)
  const oldLines = findOld(lines, readLines(base), keys)

  return (entries, {separator}) => {
    // A line that has gained an entry still holds the old ones.
    const shareLines = entries.some(({line}, index) => line === entries[index - 1]?.line)
    if (separator === undefined || !shareLines) {
      for (const entry of entries) entry.isOld = oldLines.has(lines[entry.line - firstLine]!)
      return
    }
    const partsOf = (text: string): Array<{text: string}> =>
      splitLines(text).texts.flatMap((line) => line.split(separator).map((part = '') => ({text: withoutEdges(part)})))
    const parts = entries.map(({raw}) => partsOf(raw)[0]!)
    const old = findOld(parts, partsOf(base), [({text}) => text])
    entries.forEach((entry, index) => (entry.isOld = old.has(parts[index]!)))
  }
}

function readLines(source: string): Line[] {
  const written = splitLines(source).texts
  const texts = written.map(withoutEdges)
  const margins = written.map((line) => line.search(/[^\s>]/))
  return texts.map((text, number) => {
    let end = number + 1
    while (text && end < number + maxBlockLines && margins[end]! > margins[number]!) end++
    return {text, block: texts.slice(number, end).join('\n'), next: texts[number + 1] ?? ''}
  })
}

/** Margins, and the comma or the like at the end, do not count. */
function withoutEdges(line: string): string {
  return line
    .replace(/^[\s>]+/, '')
    .trimEnd()
    .replace(/ ?[,;\\]$/, '')
}
