// Finds the lines that the parser has read in another way than the site does.
import type {Nodes, Root} from 'mdast'
import type {Span} from '../../model/changes.js'
import {maxNesting} from '../../model/limits.js'
import {countLineEnds} from '../../model/lines.js'
import {childrenOf, holdsBlocks, lastChildOf, lastLeaf} from '../../model/mdast.js'
import {countFrontMatter, findFrontMatter} from '../blocks/front-matter.js'
import {siteLinesOf} from './block-lines.js'
import {mayHoldSiteLines, readSiteLines} from './line-shapes.js'
import {findOpaqueBlocks} from './opaque-blocks.js'
import {pairEdges, type Edge} from './pairs.js'
import {fillsLine} from './site-line.js'

/** Some text to hide from the parser, from its first sign to its last. */
export interface Mask extends Span {
  /** What the site reads there, if not a line. What is indented under an admonition is its content. */
  kind?: 'admonition' | 'opaque' | 'yaml' | 'html'
  /** How far left of its place the parser is shown it, so that it ends the items around it. */
  outdent?: number
  /** Whether the parser has read it as the site does, so that it alone is no reason to parse again. */
  isReadRight?: boolean
}

interface FoundLine extends Edge, Span {
  /** The blocks around its own, from the outside. */
  parents: readonly Nodes[]
}

/** MkDocs' `!!! note`, `???+ tip "Title"` and `=== "Tab"` */
export const admonition = /^[ \t>]*((?:!!!|\?\?\?\+?)(?: |(?=\S\S))[\w"](?:.*\S)?|===[!+]{0,2} +".*")[ \t]*$/gm
/** `` `code` ``, on one line */
const codeSpan = /(?<!`)(`+)[^`\r\n]+\1/g
/** The rest of a line, any anchor lines, and a heading. */
const headingBelow = /[ \t]*(?:\r\n?|\n)(?:[ \t>]*(?:\S*[\]}]|\(.*\)=)[ \t]*(?:\r\n?|\n)){0,9}[ \t>]*#{1,6}[ \t]/y

export function findMasks(tree: Root, source: string, hasAdmonitions: boolean): Mask[] {
  const skipped = countFrontMatter(tree, source)
  const frontMatter = skipped > 0 ? findFrontMatter(source) : undefined
  const {start = 0, end = 0} = frontMatter ?? {}
  // The other masks are found once these have made the blocks right.
  if (frontMatter && source.slice(end, tree.children[skipped - 1]!.position?.end.offset ?? 0).trim() !== '')
    return [{start, end, kind: 'yaml'}]
  const opaque = findOpaqueBlocks(tree, source, end)
  if (opaque.length > 0) return opaque.map((span) => ({...span, kind: 'opaque'}))
  const blocks = tree.children.slice(skipped)
  const lines = hasAdmonitions || mayHoldSiteLines(source, tree) ? findLineMasks(blocks, source, hasAdmonitions) : []
  // Spaces are common, so the first search is much the quicker.
  return source.includes('</') && source.includes('  </') ? [...lines, ...findIndentedEndTags(blocks, source)] : lines
}

/** `</details>`, as the last line of a block */
const endTag = /(?:^|[\r\n])[ \t>]*(<\/([\w.:-]+)>)[ \t]*$/

/** The end tags that are indented into the last item of a list, though their element holds that list. */
function findIndentedEndTags(blocks: readonly Nodes[], source: string, depth = 0): Mask[] {
  return blocks.flatMap((node): Mask[] => {
    if (!holdsBlocks(node) || !node.position || depth > maxNesting) return []
    const inner = findIndentedEndTags(childrenOf(node), source, depth + 1)
    const block = node.type === 'list' ? lastLeaf(node, childrenOf) : undefined
    if (block?.type !== 'html' && block?.type !== 'paragraph') return inner
    const written = source.slice(block.position!.start.offset, block.position!.end.offset).trimEnd()
    const end = block.position!.start.offset! + written.length
    const [, text, name] = endTag.exec(written.slice(-200)) ?? []
    if (!text || source.slice(node.position.start.offset, end).includes(`<${name}`)) return inner
    const span = {start: end - text.length, end}
    const outdent = outdentOf({...span, block}, lastChildOf(node), source)
    // Of nested lists, the outermost one counts.
    return outdent ? [{...span, kind: 'html', outdent}] : inner
  })
}

function findLineMasks(blocks: readonly Nodes[], source: string, hasAdmonitions: boolean): Mask[] {
  const lines: FoundLine[] = []
  const admonitions: Mask[] = []

  function read(block: Nodes, parents: readonly Nodes[]): void {
    const {offset = 0} = block.position!.start
    const written = source.slice(offset, block.position!.end.offset)
    const spanOf = (at: number, {length}: string): Span => ({start: offset + at, end: offset + at + length})
    // A code span may show a tag.
    for (const line of readSiteLines(written.includes('`') ? written.replace(codeSpan, hide) : written))
      lines.push({...line, ...spanOf(line.start, line.text), block, parents})
    for (const {0: match, 1: text = '', index} of hasAdmonitions ? written.matchAll(admonition) : [])
      admonitions.push({...spanOf(index + match.indexOf(text), text), kind: 'admonition'})
  }

  function visit(nodes: readonly Nodes[], parents: readonly Nodes[]): void {
    for (const node of parents.length > 2 * maxNesting ? [] : nodes) {
      if (holdsBlocks(node)) visit(childrenOf(node), [...parents, node])
      else if (node.position && childrenOf(node).length > 0) read(node, parents)
    }
  }

  visit(blocks, [])
  const pairs = new Map<FoundLine, FoundLine[]>()
  for (const {edges, isSure} of pairEdges(lines).pairs) if (isSure) for (const edge of edges) pairs.set(edge, edges)
  const masks = lines.flatMap((line): Mask[] => {
    const pair = pairs.get(line)
    if (!isBlock(line, pair, source)) return []
    const outdent = pair && outdentOf(line, itemBelow(pair[0]!, line), source)
    return [{start: line.start, end: line.end, outdent, isReadRight: !outdent && isReadRight(line, source)}]
  })
  return [...masks, ...admonitions]
}

/** The outermost item around a line whose list starts below the opener. */
function itemBelow(opener: FoundLine, {parents}: FoundLine): Nodes | undefined {
  return parents.find((node, at) => node.type === 'listItem' && parents[at - 1]!.position!.start.offset! > opener.start)
}

/** Formatters indent a closer into the item above it. Returns how far, if it ends that item. */
function outdentOf(
  {block, start, end}: Span & {block: Nodes},
  item: Nodes | undefined,
  source: string
): number | undefined {
  if (!item || lastLeaf(item, childrenOf) !== block) return undefined
  const outdent = columnOf(source, start) - item.position!.start.column
  if (outdent <= 0 || source.slice(start - outdent, start).trim() !== '') return undefined
  const rest = source.slice(end, block.position!.end.offset)
  const lineCount = countLineEnds(rest.trimEnd())
  return lineCount < 9 && readSiteLines(rest).filter(fillsLine).length >= lineCount ? outdent : undefined
}

function hide(span: string): string {
  return '`'.repeat(span.length)
}

function columnOf(source: string, offset: number): number {
  let start = offset
  while (start > 0 && !'\r\n'.includes(source[start - 1]!)) start--
  return offset - start + 1
}

/** Whether the site reads a line as a block of its own. `pair` is the one that it is an edge of. */
function isBlock(line: FoundLine, pair: readonly FoundLine[] | undefined, source: string): boolean {
  const {role, form, block, end} = line
  if (!fillsLine(line) || (block.type === 'heading' && source[block.position!.start.offset!] === '#')) return false
  if (role === 'anchorLine') {
    headingBelow.lastIndex = end
    const textEnd = lastChildOf(block)!.position?.end.offset ?? 0
    return headingBelow.test(source) || (block.type === 'heading' && end < textEnd)
  }
  if (form === 'block') return ['open', 'close', 'divide', 'toggle', 'comment'].includes(role)
  // A tag without a pair, or a pair inside one paragraph, is part of that paragraph.
  const isEdge = !!pair && (pair[0]!.syntax === ':::' || pair.some((edge) => edge.block !== block))
  return isEdge && !isAmongRows(line, source)
}

/** Further tags, and then a row that is no header: `| a |` without `| - |` under it. */
const rowBelow = /(?:[^\r\n|]*(?:\r\n?|\n)){1,9}[^\r\n|]*\|.*(?![^\r\n])(?!\s*[ \t>|:]*-[ \t|:-]*(?![^\r\n]))/y

/** Whether a template's tag stands between rows. The table goes on under it. */
function isAmongRows({block, parents, start}: FoundLine, source: string): boolean {
  rowBelow.lastIndex = start
  return (
    block.type === 'tableRow' && rowBelow.test(source) && rowBelow.lastIndex <= parents.at(-1)!.position!.end.offset!
  )
}

function isReadRight({role, block, parents, start, end}: FoundLine, source: string): boolean {
  const {start: from, end: to} = block.position!
  // It may be part of a block only because it touches it: a table, a heading, or an item that it is not indented under.
  if (block.type !== 'paragraph' || (parents.length > 0 && columnOf(source, start) < from.column)) return false
  const isFirst = start === from.offset
  if (role === 'comment') return isFirst && end >= to.offset! && block.children.length === 1
  if (role === 'open' || isFirst) return true
  // The text above a closer or an anchor line belongs to the section before, unless the container opens in the same paragraph.
  const [line] = siteLinesOf(block)
  const opensInside =
    block.children[0]!.type === 'text' && line?.role === 'open' && line.start === 0 && line.form !== 'guess'
  return opensInside && role !== 'anchorLine'
}
