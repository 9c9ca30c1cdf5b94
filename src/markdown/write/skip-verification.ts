import {childrenOf} from '../../model/mdast.js'
import type {MarkdownMove} from '../types.js'
import type {SourceLines} from './source-lines.js'

/**
 * Whether a move is of the everyday kind that cannot fail: evenly indented entries outside quotes, with room after
 * them. A check writes nothing, so for these it spares the second parse. A text that is handed out is always parsed.
 */
export function canSkipVerification({scope, dropped, labels}: MarkdownMove, source: SourceLines): boolean {
  const {entries, parent, kind} = scope
  const {texts} = source.lines
  if (dropped.size > 0 || labels || kind === 'definition' || scope.hasTail) return false
  const blocks = childrenOf(parent)
  const lineOf = (index: number): string => texts[source.firstLine(blocks[index]!)]!

  if (kind === 'section') {
    const isFlush = (index: number): boolean => index >= blocks.length || /^\S/.test(lineOf(index))
    return parent.type === 'root' && entries.every(({from, to}) => isFlush(from) && isFlush(to))
  }
  const opening = (kind === 'row' ? /^\|/ : /^ *[*+-] (?=\S)/).exec(lineOf(entries[0]!.from))?.[0]
  if (
    !opening ||
    !entries.every(
      ({from}) => lineOf(from).startsWith(opening) && (kind === 'row' || /\S/.test(lineOf(from)[opening.length] ?? ''))
    )
  )
    return false
  return /^(?: *$| *[*+-] +\S|#{1,6} )/.test(texts[source.lastLine(parent) + 1] ?? '')
}
