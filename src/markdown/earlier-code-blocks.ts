import type {Code, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {splitLines} from '../model/lines.js'
import {findOld} from '../order/old-entries.js'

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
  const blocks: Code[] = []
  visit(tree, 'code', (node) => void blocks.push(node))
  return blocks
}

function linesOf(text: string): string[] {
  return splitLines(text).texts.map((line) => line.trim())
}
