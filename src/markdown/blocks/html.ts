import {htmlVoidElements} from 'html-void-elements'
import type {Nodes} from 'mdast'
import {htmlBlockNames} from 'micromark-util-html-tag-name'
import {attributesOf, childrenOf, holdsBlocks, isTextBlock, valueOf} from '../../model/mdast.js'
import {edgesIn, typedText} from '../sites/block-lines.js'

export interface HtmlToken {
  kind: 'open' | 'close' | 'empty' | 'comment'
  /** A tag's name in lower case, or the inside of a comment. */
  value: string
  start: number
  end: number
}

// The list has obsolete elements too, whose names docs sites use for components, as in `<Frame>` … `</Frame>`.
const voids = new Set(htmlVoidElements.filter((name) => !['command', 'frame', 'image'].includes(name)))
const rawTextElements = new Set(['pre', 'script', 'style', 'textarea'])

/** The tags and comments in some HTML. What `pre`, `script`, `style` and `textarea` hold is passed over. */
export function readHtmlTokens(html: string): HtmlToken[] {
  const tokens: HtmlToken[] = []
  const next = /<!--|<(\/?)([a-z][a-z\d:-]*)(?=[\s/>])(?:[^<>"']|"[^"<]*"|'[^'<]*')*>/gi
  for (let found; (found = next.exec(html));) {
    const start = found.index
    if (found[0] === '<!--') {
      const close = html.indexOf('-->', start + 2)
      if (close === -1) break
      next.lastIndex = close + 3
      tokens.push({kind: 'comment', value: html.slice(start + 4, close), start, end: close + 3})
      continue
    }
    const value = found[2]!.toLowerCase()
    const kind = voids.has(value) || found[0].endsWith('/>') ? 'empty' : found[1] ? 'close' : 'open'
    tokens.push({kind, value, start, end: next.lastIndex})
    if (kind === 'open' && rawTextElements.has(value)) {
      const closer = new RegExp(`</${value}`, 'gi')
      closer.lastIndex = next.lastIndex
      next.lastIndex = closer.exec(html)?.index ?? html.length
    }
  }
  return tokens
}

/** What a reader sees of some HTML. */
export function visibleText(html: string): string {
  let text = ''
  let at = 0
  for (const {kind, value, start, end} of readHtmlTokens(html)) {
    text +=
      html.slice(at, start) + (kind !== 'comment' && (value === 'br' || htmlBlockNames.includes(value)) ? ' ' : '')
    at = end
  }
  return text + html.slice(at)
}

/** The HTML of a node. Docusaurus unwraps the code blocks that are marked `mdx-code-block`. */
export function htmlOf(node: Nodes): string | undefined {
  return node.type === 'html' || (node.type === 'code' && node.lang === 'mdx-code-block') ? node.value : undefined
}

/** Whether a comment ends the excerpt of a post: `<!--more-->`, or Docusaurus's `<!-- truncate -->`. */
export function endsExcerpt({value}: HtmlToken): boolean {
  return /^\s*(?:more|truncate)\s*$/.test(value)
}

export function isExpression({type}: {type: string}): boolean {
  return type === 'mdxFlowExpression' || type === 'mdxTextExpression'
}

/** The text in which `commentsIn` counts its offsets. */
export function markupText(node: Nodes): string {
  return isTextBlock(node) ? typedText(node) : valueOf(node)
}

/** The comments in an HTML node or an MDX expression, or those of a site in a paragraph, a heading or a row. */
export function commentsIn(node: Nodes): HtmlToken[] {
  if (isTextBlock(node)) {
    return edgesIn(node).flatMap(({role, text, value = '', start}): HtmlToken[] =>
      role === 'comment' ? [{kind: 'comment', value, start, end: start + text.length}] : []
    )
  }
  const value = valueOf(node)
  if (node.type === 'html')
    return value.includes('<!--') ? readHtmlTokens(value).filter(({kind}) => kind === 'comment') : []
  const inside = isExpression(node) ? /^\s*\/\*((?:(?!\*\/).)*)\*\/\s*$/s.exec(value)?.[1] : undefined
  return inside === undefined ? [] : [{kind: 'comment', value: inside, start: 0, end: value.length}]
}

/** Whether the node is comments and nothing else. */
export function isComment(node: Nodes): boolean {
  if (node.type === 'heading' || node.type === 'code' || holdsBlocks(node)) return false
  if (node.type === 'paragraph' && !/^(?:%%|\{\/\*)/.test(valueOf(node.children[0] ?? node))) return false
  const value = markupText(node)
  let at = 0
  for (const {start, end} of commentsIn(node)) {
    if (value.slice(at, start).trim() !== '') return false
    at = end
  }
  return at > 0 && value.slice(at).trim() === ''
}

/** The anchors that an HTML node or a JSX element sets: any `id`, and the `name` of an `a`. */
export function idsIn(node: Nodes): string[] {
  if (node.type !== 'html') {
    const isLink = 'name' in node && node.name === 'a'
    return attributesOf(node).flatMap(({name, value}) =>
      (name === 'id' || (name === 'name' && isLink)) && typeof value === 'string' ? [value] : []
    )
  }
  if (!/\s(?:id|name)\s*=/i.test(node.value)) return []
  return readHtmlTokens(node.value).flatMap(({kind, value, start, end}) => {
    if (kind === 'comment') return []
    return [...node.value.slice(start, end).matchAll(/\s(id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*[^\s>/]))/gi)]
      .filter((found) => value === 'a' || found[1]!.toLowerCase() === 'id')
      .map((found) => found[2] ?? found[3] ?? found[4]!)
  })
}

/** Whether a block sets an anchor and shows nothing. */
export function isEmptyAnchor(node: Nodes): boolean {
  return areEmptyAnchors(node.type === 'paragraph' ? node.children : [node])
}

export function areEmptyAnchors(parts: readonly Nodes[]): boolean {
  return parts.every(showsNothing) && parts.some((part) => idsIn(part).length > 0)
}

function showsNothing(part: Nodes): boolean {
  if (part.type === 'text') return !/\S/.test(part.value)
  if (part.type === 'html')
    return visibleText(part.value).trim() === '' && !/<(?!\/?(?:a|span|div)\b|!--)/i.test(part.value)
  return 'name' in part && ['a', 'span', 'div'].includes(String(part.name)) && childrenOf(part).length === 0
}

const delimited: ReadonlyArray<readonly [opener: RegExp, closer: RegExp]> = [
  [/^\s*<(?:pre|script|style|textarea)(?:[\s>]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
  [/^\s*<!--/, /-->/],
  [/^\s*<\?/, /\?>/],
  [/^\s*<!\[CDATA\[/, /]]>/],
  [/^\s*<![a-z]/i, />/]
]

/** How an HTML block ends, by CommonMark's rules: at its own closer, never, or at a blank line. */
export function endingOf(html: string): 'closer' | 'never' | 'blank' {
  const closer = delimited.find(([opener]) => opener.test(html))?.[1]
  return closer ? (closer.test(html) ? 'closer' : 'never') : 'blank'
}

export function interruptsParagraph(html: string): boolean {
  return endingOf(html) !== 'blank' || htmlBlockNames.includes(/^\s*<\/?([\w-]+)/.exec(html)?.[1]?.toLowerCase() ?? '')
}

/** What a block says that is only a comment, also in the form `[//]: # (A note)`. */
export function commentTextOf(node: Nodes): string | undefined {
  if (node.type === 'definition') return /^(?:#|)$/.test(node.url) ? (node.title ?? undefined) : undefined
  const comments = isComment(node) ? commentsIn(node) : undefined
  return comments?.map(({value}) => value).join('\n')
}
