import type {Nodes, Root, RootContent} from 'mdast'
import {childrenOf, holdsBlocks, isDefinition, type Parse} from '../model/mdast.js'

/**
 * Has another parser read only the stretches around some blocks: from one `#` heading at the margin to the next, where
 * all parsers start afresh. Returns `undefined` if that would not give the tree of the whole text.
 */
export function reparseStretches(
  tree: Root,
  text: string,
  doubtful: readonly number[],
  parse: Parse
): Root | undefined {
  const blocks = tree.children
  const isFreshStart = (index: number): boolean =>
    blocks[index]!.type === 'heading' &&
    blocks[index]!.position!.start.column === 1 &&
    /^#{1,6}[ \t]/.test(text.slice(offsetOf(blocks[index]!), offsetOf(blocks[index]!) + 7))
  // A link is one only if its label is defined.
  const stubs = definitionsIn(blocks)
    .map((label) => `\n\n${label}: x`)
    .join('')
  let children: RootContent[] = []
  let [done, read] = [0, 0]
  for (const index of doubtful) {
    if (index < done) continue
    let [from, to] = [index, index + 1]
    while (from > 0 && !isFreshStart(from)) from--
    while (to < blocks.length && !isFreshStart(to)) to++
    const [start, end] = [
      from > 0 ? offsetOf(blocks[from]!) : 0,
      to < blocks.length ? offsetOf(blocks[to]!) : text.length
    ]
    if ((read += end - start + stubs.length) > text.length * 0.8) return undefined

    // The stubs go first, so that the stretch ends as it does in the text. Front matter must be first itself.
    const [lead, trail] = from > 0 ? [`#${stubs}\n\n`, to < blocks.length ? '#' : ''] : ['', `#${stubs}`]
    const nodes = parse(lead + text.slice(start, end) + trail).children
    const stop = lead.length + end - start
    if (trail && !nodes.some((node) => node.type === 'heading' && offsetOf(node) === stop)) return undefined
    const own = nodes.filter((node) => offsetOf(node) >= lead.length && offsetOf(node) < stop)
    if (definitionsIn(own).join() !== definitionsIn(blocks.slice(from, to)).join()) return undefined
    const lines = from > 0 ? blocks[from]!.position!.start.line - own[0]!.position!.start.line : 0
    for (const node of own) shift(node, start - lead.length, lines)
    children = children.concat(blocks.slice(done, from), own)
    done = to
  }
  return {...tree, children: children.concat(blocks.slice(done))}
}

function offsetOf({position}: Nodes): number {
  return position!.start.offset!
}

/** `[label]` or `[^note]`, for each definition. */
function definitionsIn(nodes: readonly Nodes[]): string[] {
  return nodes.flatMap((node) => {
    const inner = holdsBlocks(node) && node.type !== 'table' ? definitionsIn(childrenOf(node)) : []
    if (!isDefinition(node) || !('identifier' in node)) return inner
    return [`[${node.type === 'definition' ? '' : '^'}${node.identifier}]`, ...inner]
  })
}

function shift(node: Nodes, offsets: number, lines: number): void {
  if (node.position) {
    const [start, end] = [node.position.start, node.position.end].map(({line, column, offset}) => ({
      line: line + lines,
      column,
      offset: offset! + offsets
    }))
    node.position = {start: start!, end: end!}
  }
  for (const child of childrenOf(node)) shift(child, offsets, lines)
}
