// Where Python-Markdown's lists differ from CommonMark's. It reads one run of lines at a time, up to a blank line.
import type {List, ListItem, Nodes, Parents} from 'mdast'
import {getOrCreate} from '../../model/collections.js'
import {widthOf} from '../../model/lines.js'
import {childrenOf, holdsBlocks, isDefinition, startOfTail, touches} from '../../model/mdast.js'
import {siteLinesOf} from './block-lines.js'

const takesInBullets = new Set(['paragraph', 'code', 'blockquote', 'table'])

/** Whether a blank line parts two blocks anywhere inside. A bullet right under such an item would be part of it. */
export function hasBlankInside(node: Nodes, losesTail = false): boolean {
  const all = holdsBlocks(node) ? childrenOf(node) : []
  const blocks = losesTail ? all.slice(0, startOfTail(all)) : all
  return blocks.some((block, at) => (at > 0 && touches(blocks[at - 1]!, block) === false) || hasBlankInside(block))
}

/** Whether a list starts right under text, and so is more of that text. */
export function continuesText(parent: Parents, index: number): boolean {
  const [above, list] = [parent.children[index - 1], parent.children[index]!]
  if (!above || !takesInBullets.has(above.type) || !touches(above, list)) return false
  // Up to its first blank line, an item may hold a list right under its text.
  if (parent.type === 'listItem' && index < firstAfterBlank(parent)) return false
  const opensAdmonition = (parent.type as string) === 'admonition' && index === 1
  return !opensAdmonition && siteLinesOf(above).at(-1)?.role !== 'open'
}

const afterBlank = new WeakMap<Parents, number>()

function firstAfterBlank(item: Parents): number {
  return getOrCreate(afterBlank, item, () => {
    const at = item.children.findIndex((block, index) => index > 0 && !touches(item.children[index - 1]!, block))
    return at === -1 ? Infinity : at
  })
}

/** For each item, whether it is text or ends the list. Nothing may cross those. */
export function findNonItems({children}: List, startsAsText: boolean, source: string): boolean[] {
  let isText = startsAsText
  return children.map((item, at) => {
    const next = children[at + 1]
    const wasText = isText
    const isAbsorbing = !!next && !!touches(item, next) && (wasText || hasBlankInside(item))
    isText = isAbsorbing
    return wasText || isAbsorbing || endsList(item, source)
  })
}

/** A block after a blank line needs four spaces to be part of an item. */
function endsList(item: ListItem, source: string): boolean {
  const {children} = item
  return children.some(
    (block, at) =>
      at > 0 &&
      touches(children[at - 1]!, block) === false &&
      block.type !== 'list' &&
      !isDefinition(block) &&
      marginOf(block, source) < marginOf(item, source) + 4
  )
}

function marginOf({position}: Nodes, source: string): number {
  const {offset = 0, column} = position!.start
  return widthOf(/^[ \t>]*/.exec(source.slice(offset - column + 1, offset + 40))![0])
}
