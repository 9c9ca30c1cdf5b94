// Where Python-Markdown's lists differ from CommonMark's. It reads one run of lines at a time, up to a blank line.
import type {List, ListItem, Nodes, Parents} from 'mdast'
import type {Point} from 'unist'
import {onceEach} from '../../model/collections.js'
import {widthOf} from '../../model/lines.js'
import {childrenOf, holdsBlocks, isDefinition, lastLeaf, startOfTail, touches, typeOf} from '../../model/mdast.js'
import {siteLinesOf} from './block-lines.js'
import {mayHoldSiteLines} from './line-shapes.js'

/** A code block right under a list is part of its last item. */
const fence = /^(?:```|~~~)/
const takesInBullets = new Set(['paragraph', 'code', 'blockquote', 'table'])

/** Whether a blank line parts two blocks anywhere inside. A bullet right under such an item would be part of it. */
export function hasBlankInside(node: Nodes, losesTail = false): boolean {
  const all = holdsBlocks(node) ? childrenOf(node) : []
  const blocks = losesTail ? all.slice(0, startOfTail(all)) : all
  return blocks.some((block, at) => (at > 0 && touches(blocks[at - 1]!, block) === false) || hasBlankInside(block))
}

/** Whether a list starts right under text, and so is more of that text. */
export function continuesText(parent: Parents, index: number, endsInText: ReadonlySet<Nodes>): boolean {
  const [above, list] = [parent.children[index - 1], parent.children[index]!]
  if (!above || !touches(above, list)) return false
  if (!takesInBullets.has(above.type)) return endsInText.has(above)
  // Up to its first blank line, an item may hold a list right under its text.
  if (parent.type === 'listItem' && index < firstAfterBlank(parent)) return false
  const opensAdmonition = typeOf(parent) === 'admonition' && index === 1
  const last = siteLinesOf(above).at(-1)
  return !opensAdmonition && (last?.role !== 'open' || last.form === 'guess')
}

const firstAfterBlank = onceEach(({children}: Parents): number => {
  const at = children.findIndex((block, index) => index > 0 && !touches(children[index - 1]!, block))
  return at === -1 ? Infinity : at
})

/** How MkDocs reads an item otherwise than CommonMark does. */
export interface MisreadItem {
  /** Whether it is text, or takes in the line under it. */
  isText: boolean
  /** Whether it is more of a paragraph above the list. */
  isParagraph: boolean
  /** Why it cannot move, and why nothing in it can. */
  reason: string | undefined
  reasonInside: string | undefined
}

export function findMisreadItems(
  list: List,
  startsAsText: boolean,
  isInAdmonition: boolean,
  source: string
): MisreadItem[] {
  let [isText, isParagraph] = [startsAsText, startsAsText]
  return list.children.map((item, at) => {
    const next = list.children[at + 1]
    const wasText = isText
    const under = next ? '' : lineUnder(list, source)
    isParagraph &&= wasText
    isText = fence.test(under) || ((next ? !!touches(item, next) : under !== '') && (wasText || hasBlankInside(item)))

    const own = item.position?.start.line
    const below = next ? next.position?.start.line : list.position!.end.line + 1
    const glued = wasText ? own : isText && below
    const reason = glued
      ? `MkDocs reads line ${glued} as more of the text above it. Put a blank line above it`
      : isInAdmonition && holdsSpacedSublist(item)
        ? `in an admonition, MkDocs needs a blank line above the sublist of the item on line ${own}`
        : undefined
    const ending =
      !reason && endsList(item, source)
        ? `MkDocs ends the list inside the item on line ${own}. Indent its blocks by four spaces`
        : undefined
    const inside = holdsFalseAdmonition(item)
      ? `MkDocs needs a blank line above the admonition in the item on line ${own}`
      : undefined
    return {isText: wasText || isText, isParagraph, reason: reason ?? ending, reasonInside: reason ?? inside}
  })
}

/** Whether an admonition stands right under an item's first lines. It is text there, and what it holds is code. */
function holdsFalseAdmonition(item: ListItem): boolean {
  return item.children.some((block, at) => typeOf(block) === 'admonition' && at < firstAfterBlank(item))
}

/** Whether a sublist touches an item's text and has a blank line. In an admonition, the text can end up below it. */
function holdsSpacedSublist(item: ListItem): boolean {
  return item.children.slice(1, firstAfterBlank(item)).some((block) => block.type === 'list' && hasBlankInside(block))
}

/** The rest of a line, and the next one. */
const nextLine = /[ \t]*(?:\r\n?|\n)[ \t>]*(.*)/y

/** A site's line or a closing tag ends the list, and so does not count. */
function lineUnder({position}: List, source: string): string {
  nextLine.lastIndex = position?.end.offset ?? source.length
  const line = nextLine.exec(source)?.[1]
  return !line || line.startsWith('</') || mayHoldSiteLines(line) ? '' : line
}

/** Whether the line right under a block would be a row of it, or part of its last item. */
export function takesInNextLine(block: Nodes, children: (node: Nodes) => readonly Nodes[] = childrenOf): boolean {
  if (block.type === 'table') return true
  const items = block.type === 'list' ? children(block) : []
  const lastGroup = items.findLastIndex((item, at) => at === 0 || !touches(items[at - 1]!, item))
  return items.slice(lastGroup).some((item) => hasBlankInside(item))
}

/** A block after a blank line needs four spaces to be part of an item, and a line left of the bullet ends an admonition. */
function endsList(item: ListItem, source: string): boolean {
  const {children, position} = item
  const margin = marginAt(position!.start, source)
  if (marginAt(lastLeaf(item, childrenOf).position!.end, source) < margin) return true
  return children.some(
    (block, at) =>
      at > 0 &&
      touches(children[at - 1]!, block) === false &&
      block.type !== 'list' &&
      !isDefinition(block) &&
      marginAt(block.position!.start, source) < (Math.floor(margin / 4) + 1) * 4
  )
}

function marginAt({offset = 0, column}: Point, source: string): number {
  return widthOf(/^[ \t>]*/.exec(source.slice(offset - column + 1, offset + 40))![0])
}
