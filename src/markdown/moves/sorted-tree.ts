import type {Nodes, Root, RootContent} from 'mdast'
import type {NodeEdit} from '../../model/changes.js'
import {getOrCreate} from '../../model/collections.js'
import {childrenOf, holdsBlocks, startOfTail} from '../../model/mdast.js'
import {movesOf, slotsOf, type Plan} from '../../model/plan.js'
import {enclosingEntries} from '../entries/parents.js'
import type {DocumentIndex, MarkdownEntry, MarkdownMove, MarkdownScope, Merge, ParentEntry} from '../types.js'
import type {LineMap} from '../write/line-map.js'
import type {SourceLines} from '../write/source-lines.js'

/** The tree as it will be after some moves. The tree itself is not touched. */
export class SortedTree {
  /** By parent, then by the child at which each starts. */
  readonly #moves = new Map<Nodes, Map<number, MarkdownMove>>()
  readonly #arranged = new Map<Nodes, RootContent[]>()
  readonly #replaced = new Map<Nodes, {to: number; nodes: readonly RootContent[]}>()
  /** The items that lose or gain the tail of their list, and the item that it comes from. */
  readonly #tails = new Map<Nodes, Nodes>()
  /** The new label above each entry that gets one. */
  readonly labels = new Map<MarkdownEntry, RootContent>()
  /** The headings and items that are folded into an earlier one. */
  readonly merged = new Map<Nodes, {scope: MarkdownScope; into: Nodes}>()
  /** The lists and items that gain or lose blocks, so that their spacing may change. */
  readonly respaced = new Set<Nodes>()
  #steps = 0
  #hasDropped = false
  readonly document: DocumentIndex
  readonly #isMdx: boolean

  constructor({document, isMdx = false}: {document: DocumentIndex; isMdx?: boolean}) {
    this.document = document
    this.#isMdx = isMdx
  }

  /** Takes the moves that a plan has gained since the last call. */
  follow(plan: Readonly<Plan<MarkdownScope, MarkdownEntry>>): this {
    for (const move of movesOf(plan.slice(this.#steps))) this.#add(move)
    this.#steps = plan.length
    return this
  }

  #add(move: MarkdownMove): void {
    const {parent, entries} = move.scope
    getOrCreate(this.#moves, parent, () => new Map()).set(entries[0]!.from, move)
    this.#arranged.delete(parent)
    this.#hasDropped ||= move.dropped.size > 0
    // A repeat takes its gap with it, which may have been a list's only blank line; and a label may bring one.
    if (move.dropped.size > 0 || move.labels) this.respaced.add(parent)
    const [oldLast, newLast] = [entries.at(-1)!.node, entries[move.order.at(-1)!]!.node]
    if (move.scope.hasTail && oldLast !== newLast) this.#tails.set(oldLast, oldLast).set(newLast, oldLast)
    for (const [index, label] of move.labels ?? []) {
      // A label is an HTML comment, or an expression in MDX.
      const [type, value] = this.#isMdx ? ['mdxFlowExpression', `/* !! ${label} */`] : ['html', `<!-- !! ${label} -->`]
      this.labels.set(entries[index]!, {type, value} as RootContent)
    }
  }

  /** Puts other blocks in place of some siblings, in which nothing moves. */
  replace(parent: Nodes, from: number, to: number, nodes: readonly RootContent[]): void {
    getOrCreate(this.#moves, parent, () => new Map())
    this.#replaced.set(childrenOf(parent)[from]!, {to, nodes})
  }

  /** The new children of each node whose children change. */
  edits(): Array<Pick<NodeEdit, 'node' | 'fields'>> {
    return Array.from(new Set([...this.#moves.keys(), ...this.#tails.keys()]), (node) => ({
      node,
      fields: {children: this.children(node)}
    }))
  }

  moveOf(scope: MarkdownScope): MarkdownMove | undefined {
    const move = this.#moves.get(scope.parent)?.get(scope.entries[0]?.from ?? -1)
    return move?.scope === scope ? move : undefined
  }

  /** The innermost of an entry and those around it that is dropped as a repeat. */
  droppedAround(entry: ParentEntry | undefined): ParentEntry | undefined {
    if (!this.#hasDropped) return undefined
    return enclosingEntries(entry).find(({scope, index}) => this.moveOf(scope)?.dropped.has(index))
  }

  /** Whether an item loses or gains the tail of its list. */
  changesTail(item: Nodes): boolean {
    return this.#tails.has(item)
  }

  children(node: Nodes): readonly RootContent[] {
    const holder = this.#tails.size > 0 ? this.#tails.get(node) : undefined
    if (!holder) return this.#ownChildren(node)
    const blocks = this.#ownChildren(holder)
    const start = startOfTail(blocks)
    return holder === node ? blocks.slice(0, start) : [...this.#ownChildren(node), ...blocks.slice(start)]
  }

  #ownChildren(node: Nodes): readonly RootContent[] {
    if (!this.#moves.has(node)) return childrenOf(node)
    return getOrCreate(this.#arranged, node, () => this.#place(node, 0, childrenOf(node).length, []))
  }

  /** The blocks of one entry. */
  blocksOf(parent: Nodes, {from, to, labelNodes}: MarkdownEntry, keepsLabels = false): RootContent[] {
    const blocks = this.#place(parent, from + 1, to, [childrenOf(parent)[from]!])
    return labelNodes && !keepsLabels ? blocks.filter((block) => !labelNodes.includes(block)) : blocks
  }

  /** The link targets below a node, in the new order. */
  linkTargets(node: Nodes = this.document.tree, found: Nodes[] = []): Nodes[] {
    for (const child of this.children(node)) {
      if (this.document.linkTargets.has(child)) found.push(child)
      if (holdsBlocks(child)) this.linkTargets(child, found)
    }
    return found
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
        const label = this.labels.get(entry)
        if (label) result.push(label)
        for (const block of this.blocksOf(parent, entry, !move.labels)) result.push(block)
      })
      index = entries.at(-1)!.to
    }
    return result
  }
}

/** What a plan does to a document. */
export interface MarkdownChanges {
  moves: readonly MarkdownMove[]
  sortedTree: SortedTree
  edits: readonly NodeEdit[]
  merges: readonly Merge[]
}

/** One try at writing the changes into the document's text. */
export interface Draft extends Pick<MarkdownChanges, 'sortedTree' | 'edits'> {
  tree: Root
  source: SourceLines
  lineMap: LineMap
}
