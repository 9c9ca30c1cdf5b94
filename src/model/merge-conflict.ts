import {countLineEnds} from './lines.js'
import {failure} from './messages.js'

/**
 * Fails for a text with git's three conflict lines. `isCode` tells whether a line, from 1, is only an example, and
 * `firstLine` how many lines stand above the text.
 */
export function checkMergeConflict(text: string, isCode?: (line: number) => boolean, firstLine = 0): void {
  if (!text.includes('<<<')) return
  let [line, counted] = [1, 0]
  let opener: number | undefined
  let isDivided = false
  for (const {0: signs, index} of text.matchAll(/^(?:<{7}(?= |$)|={7}$|>{7}(?= |$))/gm)) {
    line += countLineEnds(text.slice(counted, index))
    counted = index
    if (signs[0] === '<') [opener, isDivided] = [isCode?.(line) ? undefined : line, false]
    else if (signs[0] === '=') isDivided = true
    else if (opener && isDivided) {
      const reason = 'A merge conflict starts here, so nothing is sorted. Resolve it first'
      throw failure('bad-syntax', reason, {line: opener + firstLine, column: 1})
    }
  }
}
