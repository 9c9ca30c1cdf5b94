import type {Definition, FootnoteDefinition, Nodes, Root, RootContent} from 'mdast'
import {countLineEnds} from './lines.js'

export type Parse = (text: string) => Root

const noChildren: readonly RootContent[] = []

export function childrenOf(node: Nodes): readonly RootContent[] {
  const {children} = node as {children?: RootContent[]}
  return children !== undefined && Array.isArray(children) ? children : noChildren
}

/** Quicker than `at`, which is slow on the arrays that the fast parser makes. */
export function lastChildOf(node: Nodes): RootContent | undefined {
  const children = childrenOf(node)
  return children.length > 0 ? children[children.length - 1] : undefined
}

/** A node and all inside it, in written order. */
export function nodesIn(node: Nodes, found: Nodes[] = []): Nodes[] {
  found.push(node)
  for (const child of childrenOf(node)) nodesIn(child, found)
  return found
}

/** Extensions add types that mdast does not list. */
export function typeOf(node: Nodes | undefined): string | undefined {
  return node?.type
}

export function valueOf(node: Nodes): string {
  const {value} = node as {value?: unknown}
  return typeof value === 'string' ? value : ''
}

export function isTextBlock({type}: Nodes): boolean {
  return type === 'paragraph' || type === 'heading' || type === 'tableRow'
}

/** Whether a block may hold blocks. Any unknown parent may. */
export function holdsBlocks(node: Nodes): boolean {
  return !isTextBlock(node) && childrenOf(node).length > 0
}

/** Whether it is an item of one paragraph. Most are, and most walks can pass over them. */
export function isSimpleItem(node: Nodes): boolean {
  return node.type === 'listItem' && node.children.length === 1 && node.children[0]!.type === 'paragraph'
}

export function isDefinition(node: Nodes | undefined): node is Definition | FootnoteDefinition {
  return node?.type === 'definition' || node?.type === 'footnoteDefinition'
}

/** Whether no blank line parts two siblings. Unknown without positions. */
export function touches(above: Nodes, below: Nodes): boolean | undefined {
  if (!above.position || !below.position) return undefined
  let leaf = above
  // Where a list or an item is said to end depends on the parser.
  while ((leaf.type === 'list' || leaf.type === 'listItem') && lastChildOf(leaf)?.position) leaf = lastChildOf(leaf)!
  const {start, end} = leaf.position!
  const last = leaf.type === 'html' ? start.line + countLineEnds(leaf.value.trimEnd()) : end.line
  return below.position.start.line - last <= 1
}

/** The fields that say what a node is, as opposed to where it stands and what plugins have noted on it. */
export function isContentField(name: string): boolean {
  return name !== 'position' && name !== 'data' && name !== 'children'
}

/** Hosts such as Docusaurus and Sätteri take `{#id}` out of the text and note it on the node. */
export function hostAssignedId({data}: Nodes): string | undefined {
  const noted = data as {id?: unknown; hProperties?: {id?: unknown}} | undefined
  const id = noted?.id ?? noted?.hProperties?.id
  return typeof id === 'string' ? id : undefined
}

export interface JsxAttribute {
  name?: string
  value?: unknown
}

export function attributesOf(node: Nodes): readonly JsxAttribute[] {
  const {attributes} = node as {attributes?: unknown}
  return Array.isArray(attributes) ? attributes : []
}

/** The last block inside a block that holds none itself. */
export function lastLeaf(node: Nodes, children: (node: Nodes) => readonly Nodes[]): Nodes {
  let leaf = node
  while (holdsBlocks(leaf)) leaf = children(leaf).at(-1)!
  return leaf
}

/** Whether a line, from 1, lies in a code block. */
export function isInCode(node: Nodes, line: number): boolean {
  const holder = childrenOf(node).findLast(({position}) => !!position && position.start.line <= line)
  if (!holder || holder.position!.end.line < line) return false
  return holder.type === 'code' || (holdsBlocks(holder) && isInCode(holder, line))
}

/** Where the definitions that end an item start. The item's first block is its own, whatever it is. */
export function startOfTail(blocks: readonly Nodes[]): number {
  const last = blocks.findLastIndex((block) => !isDefinition(block))
  return 1 + Math.max(0, last)
}

export function withoutPositions<T extends Nodes>({position, ...node}: T): T {
  return ('children' in node ? {...node, children: (node.children as Nodes[]).map(withoutPositions)} : node) as T
}
