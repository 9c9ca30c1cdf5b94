// The site lines of a block, read from the tree, since a host's tree may have no source.
import type {Nodes} from 'mdast'
import {getOrCreate} from '../../model/collections.js'
import {childrenOf, valueOf} from '../../model/mdast.js'
import {readSiteLines, type LineRole, type SiteLine} from './line-shapes.js'

/** A block's text, as near to what was typed as the shapes need. */
export function typedText(node: Nodes): string {
  if (node.type === 'text' || node.type === 'html') return node.value
  if (node.type === 'break') return '\n'
  if (valueOf(node) !== '' || node.type.startsWith('image')) return '`'
  const parts = childrenOf(node).map(typedText)
  if (node.type === 'tableRow') return parts.filter(Boolean).join('|')
  return node.type === 'linkReference' ? `[${parts.join('')}]` : parts.join('')
}

const known = new WeakMap<Nodes, SiteLine[]>()

export function siteLinesOf(node: Nodes | undefined): readonly SiteLine[] {
  return node?.type === 'paragraph' || node?.type === 'tableRow' ? read(node) : []
}

/** The same, but also in a heading or in HTML. Those are never a site's line, but may hold a tag or take in a closer. */
export function edgesIn(node: Nodes): readonly SiteLine[] {
  // A comment or a script ends by itself, and so takes in nothing.
  const takesInLines = node.type === 'html' && !/^\s*<(?:[!?]|(?:pre|script|style|textarea)\b)/i.test(node.value)
  return takesInLines || node.type === 'heading' ? read(node) : siteLinesOf(node)
}

function read(node: Nodes): SiteLine[] {
  return getOrCreate(known, node, () => readSiteLines(typedText(node)))
}

/** Whether each line of a block has one of these roles. */
export function consistsOf(node: Nodes | undefined, ...roles: LineRole[]): boolean {
  const lines = siteLinesOf(node).filter(({role, opensLine, endsLine}) => roles.includes(role) && opensLine && endsLine)
  return lines.length > 0 && lines.length === typedText(node!).split(/\r\n?|\n/).length
}

/** The site line with which a block's text ends, if that is not its only line. */
export function gluedLastLine(node: Nodes): SiteLine | undefined {
  const last = siteLinesOf(node).at(-1)
  return last?.opensLine && last.start > 0 && typedText(node).trimEnd().length === last.start + last.text.length
    ? last
    : undefined
}
