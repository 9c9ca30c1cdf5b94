import {splitLines} from '../model/lines.js'
import {findOld} from '../order/old-entries.js'

/** The numbers of the lines that an earlier text has too. Margins, and the comma or the like at the end, do not count. */
export function findOldLines(source: string, base: string): Set<number> {
  const describe = (text: string): Array<{line: number; text: string; previous: string}> => {
    const texts = splitLines(text).texts.map((each) =>
      each
        .replace(/^[\s>]+/, '')
        .trimEnd()
        .replace(/ ?[,;\\]$/, '')
    )
    return texts.map((each, line) => ({line, text: each, previous: texts[line - 1] ?? ''}))
  }
  const old = findOld(describe(source), describe(base), [
    ({text, previous}) => `${previous}\n${text}`,
    ({text}) => text
  ])
  return new Set(Array.from(old, ({line}) => line))
}
