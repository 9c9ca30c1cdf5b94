import type {Root, RootContent} from 'mdast'
import {append} from '../model/collections.js'
import {withoutPositions} from '../model/mdast.js'

/** Gives a tree the blocks of another text. One that the old text has too keeps its node. The others have no place in the file. */
export function replaceBlocks(tree: Root, source: string, other: Root, otherSource: string): void {
  const written = ({type, position}: RootContent, text: string): string =>
    `${type} ${position ? text.slice(position.start.offset, position.end.offset) : ''}`
  const old = new Map<string, RootContent[]>()
  for (const block of tree.children.toReversed()) append(old, written(block, source), block)
  tree.children = other.children.map((block) => old.get(written(block, otherSource))?.pop() ?? withoutPositions(block))
}
