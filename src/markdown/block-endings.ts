import type {Nodes} from 'mdast'
import {countLineEnds} from '../model/lines.js'
import {childrenOf, valueOf} from '../model/mdast.js'
import {closerIn} from './container-lines.js'
import {areEmptyAnchors, endingOf} from './html.js'

/** Whether a block is a container that has no closing mark of its own. */
export function isOpenEnded({type}: Nodes): boolean {
  return type === 'listItem' || type === 'list' || type === 'blockquote' || type === 'footnoteDefinition'
}

function lastInnerBlock(block: Nodes): Nodes {
  let node = block
  while (isOpenEnded(node) && childrenOf(node).length > 0) node = childrenOf(node).at(-1)!
  return node
}

const fenced = new Set(['code', 'math', 'containerDirective'])

export function onLineOf(node: Nodes): string {
  return node.position ? ` on line ${node.position.start.line}` : ''
}

/** Why no block may follow this one: it ends in a fence or in HTML that would swallow it. */
export function whyLeftOpen(block: Nodes, source: string | undefined): string | undefined {
  const node = lastInnerBlock(block)
  if (node.type === 'html' && endingOf(node.value) === 'never') return `the HTML${onLineOf(node)} is never closed`
  if (!node.position || !fenced.has(node.type)) return undefined

  const written = source?.slice(node.position.start.offset, node.position.end.offset).trimEnd() ?? ''
  const fence = /^([`~$:])\1+/.exec(written)?.[0]
  if (!fence) return undefined
  const lastLineOf = (text: string): string => text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1)
  const closer = lastLineOf(written).replace(/^[ \t>]+/, '')
  const looksClosed =
    /[\r\n]/.test(written) && closer.length >= fence.length && closer === fence[0]!.repeat(closer.length)
  // A closer that is indented too far is content, so the value has as many lines as follow the opener.
  const isContent = valueOf(node) !== '' && countLineEnds(valueOf(node)) >= countLineEnds(written) - 1
  return looksClosed && !isContent ? undefined : `the ${fence} fence${onLineOf(node)} is never closed`
}

/** Why this block must stay above the next: its last line is an anchor for it, but part of a paragraph. */
export function whyAnchorIsGlued(block: Nodes): string | undefined {
  const node = lastInnerBlock(block)
  const parts = node.type === 'paragraph' ? node.children : []
  if (parts.at(-1)?.type !== 'html') return undefined
  const lineEnd = parts.findLastIndex((part) => part.type === 'text' && /[\r\n]$/.test(part.value))
  if (lineEnd === -1 || !areEmptyAnchors(parts.slice(lineEnd + 1))) return undefined
  return `the anchor${onLineOf(parts.at(-1)!)} is part of the paragraph above it. Put a blank line between them`
}

/** Why this item must stay last: its last line is meant to close something around the list, but is part of its text. */
export function whyCloserIsGlued(item: Nodes): string | undefined {
  const node = lastInnerBlock(item)
  const last = node.type === 'paragraph' ? node.children.at(-1) : undefined
  const closer = last?.type === 'text' ? closerIn(last.value) : undefined
  if (!closer || !last?.position || !item.position) return undefined
  // One that is indented under the item is the item's own.
  const {line, column} = last.position.end
  if (column - closer.length > item.position.start.column) return undefined
  return `the \`${closer}\` on line ${line} is part of the last item. Put a blank line above it`
}
