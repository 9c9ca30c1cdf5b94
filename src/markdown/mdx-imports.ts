import type {Nodes} from 'mdast'
import type {Edit} from '../model/changes.js'
import type {Layout} from './sorted-tree.js'
import {childrenOf, typeOf, valueOf} from '../model/mdast.js'

/** MDX runs imports and exports in written order. Their places move with their sections, and they refill those places in the old order. */
export function keepModuleOrder(tree: Nodes, layout: Layout): Edit[] {
  const isModule = (node: Nodes): boolean => typeOf(node) === 'mdxjsEsm'
  const written = childrenOf(tree).filter(isModule)
  if (written.length < 2) return []
  const places = layout.children(tree).filter(isModule)
  const present = new Set(places)
  return written
    .filter((node) => present.has(node))
    .flatMap((wanted, rank): Edit[] => {
      if (places[rank] === wanted) return []
      const {start, end} = wanted.position ?? {}
      const locate: Edit['locate'] = (old, source) => [
        {start: 0, end: old.length, text: source.slice(start?.offset, end?.offset)}
      ]
      return [{node: places[rank]!, changes: {value: valueOf(wanted), data: wanted.data}, locate}]
    })
}
