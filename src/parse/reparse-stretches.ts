import type {Nodes, Root, RootContent} from 'mdast'
import type {Point} from 'unist'
import {childrenOf, holdsBlocks, isDefinition, type Parse} from '../model/mdast.js'

/** `# Trees` at the margin, or a word at the margin under an empty line. */
const freshStart = /(?<=[\r\n])#{1,6}[ \t]|(?<=\n\r?\n)[A-Za-z]/y

/**
 * Has another parser read only the stretches around some blocks: from one place where all parsers start afresh to the
 * next. Returns `undefined` if that would not give the tree of the whole text.
 */
export function reparseStretches(
  tree: Root,
  text: string,
  doubtful: readonly number[],
  parse: Parse
): Root | undefined {
  const blocks = tree.children
  const isFreshStart = (index: number): boolean => {
    freshStart.lastIndex = offsetOf(blocks[index]!)
    return ['heading', 'paragraph'].includes(blocks[index]!.type) && freshStart.test(text)
  }
  const labels = definitionsIn(blocks)
  let children: RootContent[] = []
  let [done, read] = [0, 0]
  for (const index of doubtful) {
    if (index < done) continue
    let [from, to] = [index, index + 1]
    while (from > 0 && !isFreshStart(from)) from--
    while (to < blocks.length && !isFreshStart(to)) to++
    const start = from > 0 ? offsetOf(blocks[from]!) : 0
    const end = to < blocks.length ? offsetOf(blocks[to]!) : text.length
    const stubs = stubsFor(text.slice(start, end), labels)
    if ((read += end - start + stubs.length + labels.length) > text.length * 0.8) return undefined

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

/** A link is one only if its label is defined. Returns a definition for each label whose words are all in a stretch. */
function stubsFor(stretch: string, labels: readonly string[]): string {
  const wordsOf = (text: string): string[] => text.toLowerCase().toUpperCase().match(/\w+/g) ?? []
  const words = new Set(wordsOf(stretch))
  return labels.map((label) => (wordsOf(label).every((word) => words.has(word)) ? `\n\n${label}: x` : '')).join('')
}

function offsetOf({position}: Nodes): number {
  return position!.start.offset!
}

/** `[label]` or `[^note]`, for each definition. */
function definitionsIn(nodes: readonly Nodes[]): string[] {
  return nodes.flatMap((node) => {
    const inner = holdsBlocks(node) && node.type !== 'table' ? definitionsIn(childrenOf(node)) : []
    if (!isDefinition(node)) return inner
    return [`[${node.type === 'definition' ? '' : '^'}${node.identifier}]`, ...inner]
  })
}

function shift(node: Nodes, offsets: number, lines: number): void {
  const move = ({line, column, offset}: Point): Point => ({line: line + lines, column, offset: offset! + offsets})
  if (node.position) node.position = {start: move(node.position.start), end: move(node.position.end)}
  for (const child of childrenOf(node)) shift(child, offsets, lines)
}
