import {childrenOf, isSimpleItem, touches} from '../../model/mdast.js'
import type {MarkdownMove, MarkdownScope} from '../types.js'
import type {SourceLines} from './source-lines.js'

/**
 * Whether a move is of the everyday kind that cannot fail: evenly indented entries outside quotes, with room after
 * them. A check writes nothing, so for these it spares the second parse. A text that is handed out is always parsed.
 */
export function canSkipVerification({scope, dropped, labels}: MarkdownMove, source: SourceLines): boolean {
  const {entries, parent, kind} = scope
  const {texts} = source.lines
  if (dropped.size > 0 || labels || kind === 'definition' || (scope.hasTail && !hasPlainTail(scope))) return false
  const blocks = childrenOf(parent)
  const lineOf = (index: number): string => texts[source.firstLine(blocks[index]!)]!

  if (kind === 'section') {
    const isFlush = (index: number): boolean => index >= blocks.length || /^\S/.test(lineOf(index))
    // Definitions that are indented can be moved to the margin.
    return (
      parent.type === 'root' &&
      entries.every(({from, to}) => isFlush(from) && (isFlush(to) || blocks[to]!.type === 'definition'))
    )
  }
  const opening = (kind === 'row' ? /^\|/ : /^ *[*+-] {1,4}(?=\S)/).exec(lineOf(entries[0]!.from))?.[0]
  if (
    !opening ||
    !entries.every(
      ({from}) => lineOf(from).startsWith(opening) && (kind === 'row' || /\S/.test(lineOf(from)[opening.length] ?? ''))
    )
  )
    return false
  return /^(?: *$| *(?:[*+-]|\d{1,9}[.)]) +\S|<!--|#{1,6} )/.test(texts[source.lastLine(parent) + 1] ?? '')
}

/** Whether each item is one paragraph, and a blank line parts the last from the definitions under it. */
function hasPlainTail({entries}: MarkdownScope): boolean {
  const [text, first, ...more] = childrenOf(entries.at(-1)!.node)
  const isTail = [first!, ...more].every(({type}) => type === 'definition') && touches(text!, first!) === false
  return isTail && text!.type === 'paragraph' && entries.slice(0, -1).every(({node}) => isSimpleItem(node))
}
