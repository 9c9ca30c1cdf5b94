// Finds the lines that the parser has read in another way than the site does.
import type {Nodes, Root} from 'mdast'
import {append} from '../../model/collections.js'
import {maxNesting} from '../../model/limits.js'
import {childrenOf, holdsBlocks} from '../../model/mdast.js'
import {siteLinesOf} from './block-lines.js'
import {readSiteLines, type SiteLine} from './line-shapes.js'

/** A line to hide from the parser, from its first sign to its last. */
export interface Mask {
  start: number
  text: string
  /** Whether what is indented under it is its content. */
  isAdmonition?: boolean
  /** Whether the parser has made it part of something else. */
  isMisread: boolean
}

interface FoundLine extends SiteLine {
  block: Nodes
  /** Whether it is part of a block only because it touches it: a table, a heading, or an item that it is not indented under. */
  isGlued: boolean
  /** The block with the other half of its pair. */
  partner?: Nodes
}

/** MkDocs' `!!! note`, `???+ tip "Title"` and `=== "Tab"` */
export const admonition = /^[ \t>]*((?:!!!|\?\?\?\+?)(?: |(?=\S\S))[\w"](?:.*\S)?|===[!+]{0,2} +".*")[ \t]*$/gm
/** `` `code` ``, on one line */
const codeSpan = /(?<!`)(`+)[^`\r\n]+\1/g
/** The rest of a line, any labels, and a heading. */
const headingBelow = /[ \t]*(?:\r\n?|\n)(?:[ \t>]*(?:\S*[\]}]|\(.*\)=)[ \t]*(?:\r\n?|\n)){0,9}[ \t>]*#{1,6}[ \t]/y

export function findMasks(tree: Root, source: string, from: number, hasAdmonitions: boolean): Mask[] {
  const lines: FoundLine[] = []
  const admonitions: Mask[] = []

  function read(block: Nodes, isNested: boolean): void {
    const {start, end} = block.position!
    const written = source.slice(start.offset, end.offset)
    // A code span may show a tag.
    const found = readSiteLines(written.includes('`') ? written.replace(codeSpan, hide) : written)
    for (const line of found) {
      const offset = start.offset! + line.start
      const isLazy = isNested && line.start > 0 && line.opensLine && columnOf(source, offset) < start.column
      const isGlued =
        block.type === 'paragraph' ? isLazy : line.start > 0 || block.type === 'tableRow' || /[\r\n]/.test(written)
      const text = source.slice(offset, offset + line.text.length)
      lines.push({...line, start: offset, text, block, isGlued})
    }
    for (const {0: match, 1: text = '', index} of hasAdmonitions ? written.matchAll(admonition) : [])
      admonitions.push({start: start.offset! + index + match.indexOf(text), text, isAdmonition: true, isMisread: true})
  }

  function visit(nodes: readonly Nodes[], depth: number): void {
    for (const node of depth > 2 * maxNesting ? [] : nodes) {
      if (holdsBlocks(node)) visit(childrenOf(node), depth + 1)
      else if (node.position && childrenOf(node).length > 0) read(node, depth > 0)
    }
  }

  visit(tree.children.slice(from), 0)
  pairTemplates(lines)
  const masks = lines.flatMap((line): Mask[] =>
    isBlock(line, source) ? [{start: line.start, text: line.text, isMisread: isMisread(line)}] : []
  )
  return [...masks, ...admonitions]
}

function hide(span: string): string {
  return '`'.repeat(span.length)
}

function columnOf(source: string, offset: number): number {
  let start = offset
  while (start > 0 && !'\r\n'.includes(source[start - 1]!)) start--
  return offset - start + 1
}

function pairTemplates(lines: readonly FoundLine[]): void {
  const open = new Map<string, FoundLine[]>()
  for (const line of lines.filter(({isTemplate}) => isTemplate)) {
    if (line.role === 'open') append(open, line.name, line)
    const opener = line.role === 'close' ? open.get(line.name)?.pop() : undefined
    if (opener) [opener.partner, line.partner] = [line.block, opener.block]
  }
}

/** Whether the site reads a line as a block of its own. */
function isBlock(
  {role, isTemplate, opensLine, endsLine, block, partner, start, text}: FoundLine,
  source: string
): boolean {
  if (!opensLine || !endsLine || (block.type === 'heading' && source[block.position!.start.offset!] === '#'))
    return false
  if (role === 'label') {
    headingBelow.lastIndex = start + text.length
    return headingBelow.test(source) || (block.type === 'heading' && start + text.length < textEndOf(block))
  }
  // A tag without a pair, or a pair inside one paragraph, is part of that paragraph.
  if (isTemplate) return role === 'divide' || (!!partner && partner !== block)
  return ['open', 'close', 'divide', 'toggle', 'comment'].includes(role)
}

function textEndOf(heading: Nodes): number {
  return childrenOf(heading).at(-1)!.position?.end.offset ?? 0
}

function isMisread({role, isGlued, block, start, text}: FoundLine): boolean {
  if (isGlued) return true
  const {start: from, end: to} = block.position!
  const [isFirst, isLast] = [start === from.offset, start + text.length >= to.offset!]
  if (role === 'comment') return !isFirst || !isLast || childrenOf(block).length > 1
  if (role === 'open' || isFirst) return false
  // The text above a closer or a label belongs to the section before, unless the container opens in the same paragraph.
  return role === 'label' || !opensInside(block)
}

function opensInside(block: Nodes): boolean {
  const [line] = siteLinesOf(block)
  return childrenOf(block)[0]?.type === 'text' && line?.role === 'open' && line.start === 0
}
