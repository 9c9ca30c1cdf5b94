import type {Nodes} from 'mdast'
import {endingOf, interruptsParagraph, isComment} from '../html.js'
import type {Layout} from '../sorted-tree.js'
import {
  childrenOf,
  holdsBlocks,
  isDefinition,
  isSimpleItem,
  lastLeaf,
  touches,
  typeOf,
  valueOf
} from '../../model/mdast.js'
import {labelOf} from '../scopes/section-bounds.js'
import {mayHoldMarker} from '../../markers/marker.js'
import type {Draft} from './line-map.js'
import type {Source} from './source-lines.js'

/** Blocks that end by themselves, whatever comes next. */
const closed = new Set(
  'heading thematicBreak code math yaml toml listItem blockquote footnoteDefinition mdxFlowExpression mdxJsxFlowElement leafDirective'.split(
    ' '
  )
)
/** Blocks that may start right under a paragraph. */
const interrupting = new Set(
  'blockquote math footnoteDefinition mdxFlowExpression mdxJsxFlowElement containerDirective leafDirective'.split(' ')
)

/**
 * Where moves have put two blocks on neighbouring lines, and the first would run on into the second.
 * Returns the blank line to put above each such line of the draft.
 */
export function findSeams(
  tree: Nodes,
  source: Source,
  draft: Draft,
  layout: Layout,
  labelLines: ReadonlyMap<Nodes, number>
): Map<number, string> {
  const blanks = new Map<number, string>()
  const children = (node: Nodes): readonly Nodes[] => layout.children(node)
  const firstOf = (node: Nodes): Nodes => (node.type === 'list' ? children(node)[0]! : node)

  function check(above: Nodes, below: Nodes, after: Nodes | undefined): void {
    const leaf = lastLeaf(above, children)
    if (!leaf.position || (!below.position && !labelLines.has(below))) return
    const first = below.position ? firstOf(below) : undefined
    const line = first ? draft.places[source.firstLine(first)]! : labelLines.get(below)!
    if (draft.texts[line - 1] === '') return
    const last = source.lastLine(leaf)
    const wereNeighbours =
      first && source.firstLine(first) === last + 1 && (first === below || first === childrenOf(below)[0])
    if (draft.places[last] !== line - 1 || wereNeighbours) return
    const opening = first ? source.lines.texts[source.firstLine(first)]!.slice(source.prefix(first).length) : ''
    if (runsOn(leaf, leaf === above || above.type === 'table', below, opening) || changesOwner(above, below, after)) {
      blanks.set(line, /^[ \t>]*/.exec(source.prefix(below.position ? below : above))![0].trimEnd())
    }
  }

  /** A comment belongs to a heading that it touches, unless it also touches what comes before. */
  function changesOwner(above: Nodes, below: Nodes, after: Nodes | undefined): boolean {
    const isNote = (node: Nodes): boolean =>
      isComment(node) && labelOf(node) === undefined && !mayHoldMarker(valueOf(node))
    return (isNote(below) && !!after && !!touches(below, after)) || (isNote(above) && below.type === 'heading')
  }

  function visit(parent: Nodes): void {
    const blocks = children(parent)
    const hasSeams = parent.type !== 'list' && parent.type !== 'table'
    blocks.forEach((block, index) => {
      if (hasSeams && index > 0) check(blocks[index - 1]!, block, blocks[index + 1])
      if (holdsBlocks(block) && !isSimpleItem(block)) visit(block)
    })
  }

  visit(tree)
  return blanks
}

/** `isDirect` tells that the leaf is a sibling of the block below, and does not lie deeper. */
function runsOn(leaf: Nodes, isDirect: boolean, below: Nodes, opening: string): boolean {
  if (typeOf(leaf) === 'mdxjsEsm' || typeOf(below) === 'mdxjsEsm') return true
  if (closed.has(leaf.type)) return false
  if (leaf.type === 'html') return isDirect && endingOf(leaf.value) === 'blank'
  if (leaf.type === 'tableRow' && !isDirect) return false
  if (leaf.type === 'definition' && isDirect && isDefinition(below)) return false

  if (below.type === 'heading') return !/^#{1,6}(?:[ \t]|$)/.test(opening)
  if (below.type === 'code') return !/^(?:```|~~~)/.test(opening)
  if (below.type === 'html') return !interruptsParagraph(below.value)
  if (below.type === 'thematicBreak') return isDirect && /^-+[ \t]*$/.test(opening)
  if (below.type === 'list') return isDirect && /^\S+[ \t]*$/.test(opening)
  return !interrupting.has(below.type)
}
