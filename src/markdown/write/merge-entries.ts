// Folds entries into the first one with their title, in the tree and in the text.
import type {List, Nodes, RootContent} from 'mdast'
import type {Reordering} from '../../model/changes.js'
import {groupBy} from '../../model/collections.js'
import {endOf, lineEndOf} from '../../model/lines.js'
import {childrenOf} from '../../model/mdast.js'
import {enclosingEntries} from '../entries/parents.js'
import {partsOf} from '../moves/repeated-titles.js'
import type {Draft, MarkdownChanges, SortedTree} from '../moves/sorted-tree.js'
import type {MarkdownScope, Merge, RepeatedTitle} from '../types.js'
import {digitsOf, indentAtRank} from './indent-item.js'

/** Merges in all scopes but those inside another that merges. They follow in the next round. */
export function mergeEntries(repeats: readonly RepeatedTitle[], sortedTree: SortedTree): MarkdownChanges {
  const byScope = groupBy(repeats, ({scope}) => scope)
  const merges = [...byScope]
    .filter(([{parentEntry}]) => !enclosingEntries(parentEntry).some(({scope}) => byScope.has(scope)))
    .map(([scope, own]) => mergeScope(scope, own, sortedTree))
  return {moves: [], sortedTree, edits: [], merges}
}

function mergeScope(scope: MarkdownScope, repeats: readonly RepeatedTitle[], sortedTree: SortedTree): Merge {
  const {parent, entries, kind} = scope
  const blocks: Nodes[] = parent.children
  const replace = (node: Nodes, from: number, to: number, nodes: readonly Nodes[]): void => {
    sortedTree.replace(node, from, to, nodes as RootContent[])
    sortedTree.respaced.add(node)
  }
  const pieces: Merge['pieces'] = []

  /** The blocks of some bodies, in which a list that opens one goes on with the list that ends the one before. */
  function joinBodies(bodies: readonly Nodes[][]): Nodes[] {
    const joined: Nodes[] = []
    const itemsOf = new Map<List, Nodes[]>()
    for (const body of bodies) {
      for (const block of body) {
        const list = joined.at(-1)
        if (block === body[0] && block.type === 'list' && list?.type === 'list' && !list.ordered === !block.ordered) {
          const items = itemsOf.get(list) ?? [...list.children]
          const spacedLike = list.children.length > 1 ? list.children.at(-1) : block.children[1]
          for (const node of block.children) pieces.push({node, joins: {list, rank: items.push(node) - 1, spacedLike}})
          itemsOf.set(list, items)
        } else {
          joined.push(block)
          pieces.push({node: block})
        }
      }
    }
    for (const [list, items] of itemsOf) replace(list, 0, list.children.length, items)
    return joined
  }
  const copy = (nodes: Nodes[]): Nodes[] => (nodes.forEach((node) => pieces.push({node})), nodes)

  const repeatsOf = groupBy(repeats, ({first}) => first)
  for (const {first, index} of repeats) sortedTree.merged.set(entries[index]!.node, {scope, into: entries[first]!.node})
  const isNumbered = parent.type === 'list' && !!parent.ordered
  const from = repeats.reduce((lowest, {first}) => Math.min(lowest, first), Infinity)
  const last = isNumbered ? entries.length - 1 : repeats.reduce((highest, {index}) => Math.max(highest, index), 0)
  const staying = isNumbered ? entries.filter(({node}) => !sortedTree.merged.has(node)) : []
  // By line, since an item that takes in others is written as its blocks.
  const slots = new Map(staying.map(({node}, at) => [node.position?.start.line, entries[at]!.node]))
  const children = entries.slice(from, last + 1).flatMap((entry, at) => {
    const gap = at > 0 ? blocks.slice(entries[from + at - 1]!.to, entry.from) : []
    // A rule that parts the sections goes with the repeat.
    if (sortedTree.merged.has(entry.node)) return copy(gap.filter(({type}) => type !== 'thematicBreak'))
    const others = repeatsOf.get(from + at)?.map(({index}) => entries[index]!)
    if (!others) return copy([...gap, ...blocks.slice(entry.from, entry.to)])

    const parts = [entry, ...others].map((each) => partsOf(scope, each, sortedTree.document.scopes))
    const own = [
      ...copy([...gap, ...parts[0]!.title]),
      ...joinBodies(parts.map(({body}) => body)),
      ...copy(parts.flatMap((each) => each.subsections))
    ]
    if (kind === 'section') return own
    replace(entry.node, 0, childrenOf(entry.node).length, own.slice(gap.length))
    return [...gap, entry.node]
  })
  replace(parent, entries[from]!.from, entries[last]!.to, children)
  for (const piece of pieces) piece.slot = slots.get(piece.node.position?.start.line)
  return {pieces, last: blocks[entries[last]!.to - 1]!}
}

/** Writes the pieces of one scope. Each brings the blank lines above it, but an item takes those of its new list. */
export function changeForMerge({pieces, last}: Merge, {source, lineMap}: Draft): Reordering {
  const {lines, text} = source
  const gapAbove = (node: Nodes): string => {
    let line = source.firstLine(node) - 1
    while (line > 0 && /^[ \t>]*$/.test(lines.texts[line]!)) line--
    return text.slice(endOf(lines, line), lines.starts[source.firstLine(node)])
  }
  const spans = pieces.map(({node}) => source.spanOf(node))
  const gaps = pieces.map(({node, joins}, index) =>
    index === 0 ? '' : !joins ? gapAbove(node) : joins.spacedLike ? gapAbove(joins.spacedLike) : lineEndOf(text)
  )

  return {
    start: spans[0]!.start,
    end: source.spanOf(last).end,
    // No gap stays in place, so the spans can stand in their new order.
    spans,
    arrangement: {order: [...pieces.keys()], held: new Set(), dropped: new Map()},
    joiner: '',
    label: (index) => gaps[index],
    fit(entry, index) {
      const {node, slot, joins} = pieces[index]!
      // A shorter number is padded, so that the item's other lines can stay.
      if (slot)
        return entry.replace(/(\d+)([.)])/, (old, _, sign: string) =>
          (digitsOf(source, slot) + sign).padEnd(old.length)
        )
      if (!joins) return entry
      const gap = gaps[index]!
      return gap + indentAtRank(source, entry.slice(gap.length), node, joins.list.children, joins.rank, lineMap)
    }
  }
}
