import type {Nodes} from 'mdast'
import {getOrCreate} from '../../model/collections.js'
import {countLineEnds, rangesOn, type LineRange} from '../../model/lines.js'
import {childrenOf, holdsBlocks, lastChildOf} from '../../model/mdast.js'

/** The children of a node from one up to another, and the lines that they take. */
export interface BlockRange extends LineRange {
  parent: Nodes
  from: number
  to: number
}

function lastLineOf(node: Nodes): number {
  const {start, end} = node.position!
  // Where a container or HTML is said to end depends on the parser.
  const child = /^(?:list|listItem|footnoteDefinition)$/.test(node.type) ? lastChildOf(node) : undefined
  if (child?.position) return lastLineOf(child)
  if (node.type === 'html') return start.line - 1 + countLineEnds(node.value.trimEnd())
  return Math.max(start.line, end.column === 1 ? end.line - 1 : end.line) - 1
}

/** The lines of a node that has a position. */
export function linesOfNode(node: Nodes): LineRange {
  return {first: node.position!.start.line - 1, last: lastLineOf(node)}
}

/**
 * Returns a function that finds the fewest blocks of a tree that hold some lines. They are never a part of a list or of a
 * table. It returns `undefined` if no block lies there.
 */
export function createBlockFinder(tree: Nodes): (lines: LineRange) => BlockRange | undefined {
  const placed = new Map<Nodes, Array<LineRange & {index: number}>>()

  function find(parent: Nodes, lines: LineRange): BlockRange | undefined {
    const children = getOrCreate(placed, parent, () =>
      childrenOf(parent).flatMap((child, index) => (child.position ? {...linesOfNode(child), index} : []))
    )
    const found = rangesOn(children, lines)
    if (found.length === 0) return undefined
    const [start, end] = [found[0]!, found.at(-1)!]
    const only = start === end ? childrenOf(parent)[start.index]! : undefined
    const inner = only && holdsBlocks(only) ? find(only, lines) : undefined
    const isWithin = inner && inner.first <= lines.first && inner.last >= lines.last
    if (isWithin && inner.parent.type !== 'list' && inner.parent.type !== 'table') return inner
    return {parent, from: start.index, to: end.index + 1, first: start.first, last: end.last}
  }

  return (lines) => find(tree, lines)
}

export function blocksOf({parent, from, to}: BlockRange): Nodes[] {
  return childrenOf(parent).slice(from, to)
}
