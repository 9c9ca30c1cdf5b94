import type {Nodes, Parents, RootContent} from 'mdast'
import {slotsOf} from '../model/scope.js'
import type {BlockEntry, BlockMove} from './scopes/context.js'
import {childrenOf, holdsBlocks} from '../model/mdast.js'

/** The tree as it will be after some moves. The tree itself is not touched. */
export class Layout {
  /** By parent, then by the child at which each starts. */
  readonly #moves = new Map<Nodes, Map<number, BlockMove>>()
  readonly #arranged = new Map<Nodes, RootContent[]>()
  readonly #replaced = new Map<Nodes, {to: number; nodes: readonly RootContent[]}>()
  readonly #labels = new Map<BlockEntry, RootContent>()

  constructor(
    readonly createLabel: (label: string) => RootContent,
    moves: Iterable<BlockMove> = []
  ) {
    for (const move of moves) this.add(move)
  }

  add(move: BlockMove): void {
    const {parent, entries} = move.scope
    if (!this.#moves.has(parent)) this.#moves.set(parent, new Map())
    this.#moves.get(parent)!.set(entries[0]!.from, move)
    this.#arranged.delete(parent)
    for (const [index, label] of move.labels ?? []) this.#labels.set(entries[index]!, this.createLabel(label))
  }

  /** Puts other blocks in place of some siblings, in which nothing moves. */
  replace(parent: Nodes, from: number, to: number, nodes: readonly RootContent[]): void {
    if (!this.#moves.has(parent)) this.#moves.set(parent, new Map())
    this.#replaced.set(childrenOf(parent)[from]!, {to, nodes})
  }

  /** The nodes whose children change. */
  parents(): Parents[] {
    return [...this.#moves.keys()] as Parents[]
  }

  movesIn(parent: Nodes): BlockMove[] {
    return [...(this.#moves.get(parent)?.values() ?? [])]
  }

  labelOf(entry: BlockEntry): RootContent | undefined {
    return this.#labels.get(entry)
  }

  children(node: Nodes): readonly RootContent[] {
    if (!this.#moves.has(node)) return childrenOf(node)
    if (!this.#arranged.has(node)) this.#arranged.set(node, this.#place(node, 0, childrenOf(node).length, []))
    return this.#arranged.get(node)!
  }

  /** The blocks of one entry. */
  blocksOf(parent: Nodes, {from, to, labelNodes}: BlockEntry, keepsLabels = false): RootContent[] {
    const blocks = this.#place(parent, from + 1, to, [childrenOf(parent)[from]!])
    return labelNodes && !keepsLabels ? blocks.filter((block) => !labelNodes.includes(block)) : blocks
  }

  /** Visits every block below a node, in the new order. */
  eachBlock(node: Nodes, visit: (block: RootContent) => void): void {
    for (const child of this.children(node)) {
      visit(child)
      if (holdsBlocks(child)) this.eachBlock(child, visit)
    }
  }

  #place(parent: Nodes, from: number, to: number, result: RootContent[]): RootContent[] {
    const nodes = childrenOf(parent)
    const moves = this.#moves.get(parent)
    for (let index = from; index < to;) {
      const move = moves?.get(index)
      if (!move) {
        const replacement = this.#replaced.get(nodes[index]!)
        for (const node of replacement?.nodes ?? [nodes[index]!]) result.push(node)
        index = replacement?.to ?? index + 1
        continue
      }
      const {entries} = move.scope
      slotsOf(move).forEach((slot, rank) => {
        if (rank > 0) this.#place(parent, entries[slot - 1]!.to, entries[slot]!.from, result)
        const entry = entries[move.order[rank]!]!
        const label = this.#labels.get(entry)
        if (label) result.push(label)
        for (const block of this.blocksOf(parent, entry, !move.labels)) result.push(block)
      })
      index = entries.at(-1)!.to
    }
    return result
  }
}
