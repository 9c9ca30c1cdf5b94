import type {Nodes} from 'mdast'
import {countLineEnds, lastLineOf} from '../../model/lines.js'
import {childrenOf, lastChildOf, touches, typeOf, valueOf} from '../../model/mdast.js'
import {shorten} from '../../model/messages.js'
import {consistsOf, edgesIn, siteLinesOf, typedText} from '../sites/block-lines.js'
import {takesInNextLine} from '../sites/mkdocs-lists.js'
import {findMarkupLines} from '../sites/prose-lines.js'
import {fillsLine} from '../sites/site-line.js'
import type {DocumentIndex, MarkdownEntry} from '../types.js'
import {areEmptyAnchors, endingOf} from './html.js'

const openEnded = new Set(['admonition', 'listItem', 'list', 'blockquote', 'footnoteDefinition'])

/** Whether a block is a container that has no closing mark of its own. */
export function isOpenEnded({type}: Nodes): boolean {
  return openEnded.has(type)
}

function lastInnerBlock(node: Nodes): Nodes {
  const last = isOpenEnded(node) ? lastChildOf(node) : undefined
  return last ? lastInnerBlock(last) : node
}

const fenced = new Set(['code', 'math', 'containerDirective'])

export function onLine(line: number | undefined): string {
  return line ? ` on line ${line}` : ''
}

export function onLineOf(node: Nodes): string {
  return onLine(node.position?.start.line)
}

/** Why no block may follow this one: it ends in a fence or in HTML that would swallow it. */
export function unclosedBlockReason(block: Nodes, source: string | undefined): string | undefined {
  const node = lastInnerBlock(block)
  if (node.type === 'html' && endingOf(node.value) === 'never') return `the HTML${onLineOf(node)} is never closed`
  if (!node.position || !fenced.has(node.type)) return undefined

  const written = source?.slice(node.position.start.offset, node.position.end.offset).trimEnd() ?? ''
  const fence = /^([`~$:])\1+/.exec(written)?.[0]
  if (!fence) return undefined
  const closer = lastLineOf(written).replace(/^[ \t>]+/, '')
  const looksClosed =
    /[\r\n]/.test(written) && closer.length >= fence.length && closer === fence[0]!.repeat(closer.length)
  // A closer that is indented too far is content, so the value has as many lines as follow the opener.
  const isContent = valueOf(node) !== '' && countLineEnds(valueOf(node)) >= countLineEnds(written) - 1
  return looksClosed && !isContent ? undefined : `the ${fence} fence${onLineOf(node)} is never closed`
}

const gluedAdvice = 'is part of the paragraph above it. Put a blank line between them'

/**
 * Why this block must stay above the next: its last line is an anchor for it, but part of a paragraph. A site's line, such
 * as `(id)=`, is glued only in a tree that could not be parsed again.
 */
export function gluedAnchorReason(block: Nodes, hasSiteLines = false): string | undefined {
  const node = lastInnerBlock(block)
  if (node.type === 'paragraph' && lastChildOf(node)?.type === 'html') {
    const parts = node.children
    const lineEnd = parts.findLastIndex((part) => part.type === 'text' && /[\r\n]$/.test(part.value))
    if (lineEnd !== -1 && areEmptyAnchors(parts.slice(lineEnd + 1)))
      return `the anchor${onLineOf(parts.at(-1)!)} ${gluedAdvice}`
  }
  const line = hasSiteLines ? siteLinesOf(node).at(-1) : undefined
  if (
    line?.role !== 'anchorLine' ||
    !line.opensLine ||
    line.start === 0 ||
    (node === block && consistsOf(node, 'anchorLine'))
  )
    return undefined
  const isLast = typedText(node).trimEnd().length === line.start + line.text.length
  return isLast ? `the label \`${line.text}\`${onLine(node.position?.end.line)} ${gluedAdvice}` : undefined
}

/** Why a heading cannot be parted from the block above it. */
export function joinedHeadingReason(
  nodes: readonly Nodes[],
  at: number,
  {hasSiteLines, site}: DocumentIndex
): string | undefined {
  if (at === 0 || nodes[at]?.type !== 'heading') return undefined
  const above = nodes[at - 1]!
  return (
    gluedAnchorReason(above, hasSiteLines) ??
    sharedSettingsReason(above, at > 1 ? nodes[at - 2] : undefined) ??
    (site.isPythonMarkdown ? headingAbsorbedByListReason(above, nodes[at]) : undefined)
  )
}

/** Why the sections on both sides of a block must stay: it holds settings between rules, which head a slide in Slidev. */
function sharedSettingsReason(block: Nodes, above: Nodes | undefined): string | undefined {
  const isSettings = typeOf(block) === 'opaque' && /^---\s+\w/.test(valueOf(block))
  if (!isSettings || siteLinesOf(above).at(-1)?.syntax === ':::') return undefined
  return `the settings${onLineOf(block)} may be meant for the section below them`
}

/** Why these blocks must stay together on MkDocs: it reads the second as part of the first. */
function headingAbsorbedByListReason(above: Nodes, below: Nodes): string | undefined {
  if (!takesInNextLine(above) || !touches(above, below)) return undefined
  return `MkDocs reads the heading${onLineOf(below)} as part of the ${above.type} above it. Put a blank line between them`
}

/** A line end, and the margin after it. */
const lineMargin = /[\r\n](?!\n)[ \t>]*/g

/** Why this item must stay: a line under it is no prose, and is not indented. It may be meant for the list, or end it. */
export function gluedLineReason(item: Nodes, isLast: boolean, source: string | undefined): string | undefined {
  const node = lastInnerBlock(item)
  const {position} = node
  if (node.type !== 'paragraph' || (position && position.start.line === position.end.line)) return undefined
  const bullet = item.position?.start.column ?? 0
  // Most items indent all their lines.
  const margins = position && source?.slice(position.start.offset, position.end.offset).match(lineMargin)
  if (margins?.every(({length}) => length > bullet)) return undefined
  const ownRoles = isLast ? ['comment', 'toggle'] : ['comment', 'toggle', 'blockId']
  const isOwn = (text: string): boolean =>
    siteLinesOf(node).some((line) => line.text === text && ownRoles.includes(line.role))
  const line = findMarkupLines(node, source).find(
    ({text, index, column = 0}) => index > 0 && column <= bullet && !isOwn(text)
  )
  if (!line) return undefined
  return `the \`${shorten(line.text)}\`${onLine(position && position.start.line + line.index)} is part of the ${isLast ? 'last item' : 'item above it'}. Put a blank line above it, or indent it if it is that item's own`
}

/** Why the last item of a list in a component must stay: MDC indents the components inside another, and they end the list. */
export function componentAfterListReason(item: Nodes): string | undefined {
  const block = childrenOf(item).find((node, at) => at > 0 && siteLinesOf(node)[0]?.syntax === ':::')
  return block && `the component${onLineOf(block)} may be part of the last item, or follow the list`
}

/** Why this section must stay: its heading is underlined, and starts with a line that is no prose. */
export function markupHeadingReason(heading: Nodes, source: string | undefined): string | undefined {
  const {start, end} = heading.position ?? {}
  if (!start || end!.line - start.line < 2) return undefined
  const line = findMarkupLines(heading, source).find(({index}) => start.line + index < end!.line)
  return (
    line &&
    `the \`${shorten(line.text)}\` on line ${start.line + line.index} is part of a heading, which line ${end!.line} underlines`
  )
}

/** Why the last section of a container must stay: the block that closes the container holds the end of that section. */
export function textInCloserReason(
  nodes: readonly Nodes[],
  {from, to}: MarkdownEntry,
  openedAt: ReadonlyMap<Nodes, number>
): string | undefined {
  const block = nodes[to]
  if (!block || (openedAt.get(block) ?? to) >= from) return undefined
  const [line] = edgesIn(block).filter((each) => each.form !== 'guess' || each.role === 'close' || fillsLine(each))
  const [first] = childrenOf(block)
  // HTML takes in a closer under it. One that starts with a closing tag is a closer itself.
  const holdsText =
    block.type === 'html'
      ? !!line && !/^\s*<\//.test(block.value)
      : !!first && first.type !== 'html' && line?.start !== 0
  if (!holdsText) return undefined
  return `the end of their container${onLine(lastInnerBlock(block).position?.end.line)} is part of the last section's text. Put a blank line above it`
}

/** Why this item must stay: on GitHub, a line that is only a tag ends the list and takes in the lines under it. */
export function tagAfterListReason(item: Nodes): string | undefined {
  const node = lastInnerBlock(item)
  if (node.type !== 'html' || !node.position || !item.position) return undefined
  if (node.position.start.column > item.position.start.column) return undefined
  return `GitHub ends the list at the tag${onLineOf(node)}, and other sites do not. Indent that line`
}
