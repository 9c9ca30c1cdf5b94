// The site lines of a block, read from the tree, since a host's tree may have no source.
import type {Heading, Nodes} from 'mdast'
import {onceEach} from '../../model/collections.js'
import {childrenOf, valueOf} from '../../model/mdast.js'
import {readSiteLines} from './line-shapes.js'
import {fillsLine, placeLine, type LineRole, type SiteLine} from './site-line.js'

/** A block's text, as near to what was typed as the shapes need. */
export function typedText(node: Nodes): string {
  if (node.type === 'text' || node.type === 'html') return node.value
  if (node.type === 'break') return '\n'
  if (valueOf(node) !== '' || node.type.startsWith('image')) return '`'
  if (node.type === 'tableRow') return node.children.map(typedText).filter(Boolean).join('|')
  const text = childrenOf(node).reduce(withTypedText, '')
  return node.type === 'linkReference' ? `[${text}]` : text
}

function withTypedText(text: string, next: Nodes): string {
  return text + typedText(next)
}

const read = onceEach((node: Nodes) => readSiteLines(typedText(node)))

export function siteLinesOf(node: Nodes | undefined): readonly SiteLine[] {
  return node?.type === 'paragraph' || node?.type === 'tableRow' ? read(node) : []
}

/** The same, but also in a heading or in HTML. Those are never a site's line, but may hold a tag or take in a closer. */
export function edgesIn(node: Nodes): readonly SiteLine[] {
  if (node.type === 'blockquote') return readQuoteFence(node)
  // These HTML blocks do not absorb the next line.
  const takesInLines = node.type === 'html' && !/^\s*<(?:!|(?:pre|script|style|textarea)\b)/i.test(node.value)
  if (node.type === 'heading') return [...read(node), ...readUnderline(node)]
  return takesInLines ? read(node) : siteLinesOf(node)
}

/** A parser reads the `===` that closes `=== Title` as the underline of a heading. */
function readUnderline({depth, position}: Heading): SiteLine[] {
  const {start, end} = position ?? {}
  if (depth > 1 || !start || start.line === end!.line || end!.column - start.column > 6) return []
  const meaning = {role: 'close', form: 'guess', syntax: 'line =', names: []} as const
  return [{...meaning, text: '===', start: Infinity, opensLine: true, endsLine: true}]
}

/** A parser reads GitLab's fence `>>>` as three quotes. */
function readQuoteFence(quote: Nodes): SiteLine[] {
  let [inner, text]: [Nodes | undefined, string] = [quote, '']
  for (; inner?.type === 'blockquote'; inner = inner.children[0]) text += '>'
  if (text.length < 3) return []
  return [placeLine({role: inner ? 'open' : 'fence', form: 'guess', syntax: 'line >', names: []}, text, 0, text)]
}

/** Whether each line of a block has one of these roles. */
export function consistsOf(node: Nodes | undefined, ...roles: LineRole[]): boolean {
  const lines = siteLinesOf(node).filter((line) => roles.includes(line.role) && fillsLine(line))
  return lines.length > 0 && lines.length >= typedText(node!).split(/\r\n?|\n/).length
}
