// What an earlier version of a document has too.
import type {Code, Root} from 'mdast'
import {splitLines} from '../../model/lines.js'
import {nodesIn} from '../../model/mdast.js'
import {findOld} from '../../order/old-entries.js'
import type {DocumentIndex, MarkdownEntry} from '../types.js'

interface Described {
  entry: MarkdownEntry
  /** The kind, and the title of the entry around it. */
  where: string
  previous: string
}

/** Marks the entries that an earlier version of the document has too, also where it has them in another place. */
export function markOldEntries(document: DocumentIndex, earlier: DocumentIndex): void {
  const describe = ({scopes}: DocumentIndex): Described[] =>
    scopes.flatMap(({kind, entries, parentEntry}) => {
      const where = `${kind}\n${parentEntry?.entry.title}`
      return entries.map((entry, index) => ({entry, where, previous: entries[index - 1]?.text ?? ''}))
    })
  const old = findOld(describe(document), describe(earlier), [
    ({entry, where, previous}) => `${where}\n${previous}\n${entry.text}`,
    ({entry, where}) => `${where}\n${entry.text}`,
    ({entry}) => `${entry.node.type}\n${entry.text}`,
    // A new description does not make a new entry.
    ({entry, where}) => `${where}\n${entry.title}`
  ])
  for (const {entry} of old) entry.isOld = true
}

/**
 * Returns a function that gives the earlier text of a code block: that of the changed block with which it shares most
 * lines. A line that only other parts of the earlier document have is new to it.
 */
export function findEarlierCode(tree: Root, earlierTree: Root): (node: Code) => string {
  const [blocks, earlier] = [codeBlocksOf(tree), codeBlocksOf(earlierTree)]
  const keys = [({value}: Code): string => linesOf(value).join('\n')]
  const unchanged = findOld(blocks, earlier, keys)
  const stillThere = findOld(earlier, blocks, keys)
  const candidates = earlier.filter((node) => !stillThere.has(node)).map(({value}) => ({value, lines: linesOf(value)}))

  return (node) => {
    if (unchanged.has(node)) return node.value
    const own = new Set(linesOf(node.value))
    let [best, most] = ['', -1]
    for (const {value, lines} of candidates) {
      const shared = lines.filter((line) => own.has(line)).length
      if (shared > most) [best, most] = [value, shared]
    }
    return best
  }
}

function codeBlocksOf(tree: Root): Code[] {
  return nodesIn(tree).filter((node) => node.type === 'code')
}

function linesOf(text: string): string[] {
  return splitLines(text).texts.map((line) => line.trim())
}
