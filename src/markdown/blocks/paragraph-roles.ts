// Tells which paragraphs are text that can be an entry, and which of those start one in a glossary.
import type {Nodes, Paragraph} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {tally} from '../../model/collections.js'
import {childrenOf, valueOf} from '../../model/mdast.js'
import {decorationLength} from '../../model/normalize.js'
import {siteLinesOf, typedText} from '../sites/block-lines.js'
import {isProseLine} from '../sites/prose-lines.js'
import {fillsLine} from '../sites/site-line.js'
import {holdsDefinition, isDefinitionText} from './definition-lists.js'
import {isComment, isEmptyAnchor} from './html.js'

/** Blocks with text that are no paragraphs to a site: `[!NOTE]`, `!!! tip`, `$$`, `[^1]: text`, or `| a |` */
const otherBlock = /^(?:\[![\w-]+\]|([!?=])\1\1|\$\$|\[\^[^\]\s]+\]:|\||\+[-=]{2})/

/** Whether a block is a paragraph of text, and not markup that the parser has taken for one. */
export function isProse(node: Nodes | undefined): node is Paragraph {
  if (node?.type !== 'paragraph' || isComment(node) || isEmptyAnchor(node) || looksLikeTable(node)) return false
  if ((node.data as {directiveLabel?: boolean} | undefined)?.directiveLabel) return false
  const text = typedText(node)
  const known = siteLinesOf(node).filter((line) => line.form !== 'guess' && fillsLine(line))
  const isText = (line: string): boolean => isProseLine(line.replaceAll('`', 'a')) || loneReference.test(line)
  const lines = text.split(/\r\n?|\n/)
  return !otherBlock.test(text) && known.length < lines.length && lines.some(isText)
}

/** `[Oak]` or `[[Oak]]`, but not `[TOC]` */
const loneReference = /^\[(?!\[?_?toc_?\]|[/!%])/i

/** Whether a block is `Table: Trees` or `: Trees`, next to a table. */
export function isCaption(nodes: readonly Nodes[], at: number): boolean {
  const isTable = (node: Nodes | undefined): boolean =>
    !!node &&
    (['table', 'opaque'].includes(node.type) || /^(?:\||\+[-=]{2})/.test(typedText(node)) || looksLikeTable(node))
  return /^(?:table)?: /i.test(typedText(nodes[at]!)) && (isTable(nodes[at - 1]) || isTable(nodes[at + 1]))
}

/** A paragraph without an anchor line, such as `(id)=`, that the parser has taken for its first line. */
export function withoutAnchorLine(paragraph: Paragraph): Paragraph {
  const [first, ...rest] = paragraph.children
  // No such line starts with a word, but for `r[id]`.
  if (first?.type !== 'text' || /^\w+(?![\w[])/.test(first.value) || !/[\r\n]/.test(first.value)) return paragraph
  const [line] = siteLinesOf(paragraph)
  if (line?.start !== 0 || line.form === 'guess' || !line.endsLine || !first.value.startsWith(line.text))
    return paragraph
  return {
    type: 'paragraph',
    children: [{type: 'text', value: first.value.slice(line.text.length).trimStart()}, ...rest]
  }
}

/** An anchor or an emoji may stand before the bold text, and a link or italics around it. */
function opensWithBold(node: Nodes): boolean {
  for (const child of childrenOf(node)) {
    if (child.type === 'strong' || (child.type === 'html' && /^<(?:b|strong|dfn)[\s>]/i.test(child.value))) return true
    if (childrenOf(child).length > 0) return opensWithBold(child)
    const value = valueOf(child)
    if (child.type === 'text' ? decorationLength(value) < value.length : child.type === 'inlineCode') return false
  }
  return false
}

/** Whether a block starts an entry of a glossary or a definition list. `next` is the block after it. */
export function isTerm(node: Nodes, next: Nodes | undefined): boolean {
  if (node.type !== 'paragraph' || isDefinitionText(node)) return false
  // A paragraph that is indented further than the definitions is part of one.
  const isAboveDefinition =
    isDefinitionText(next) && (node.position?.start.column ?? 0) <= (next!.position?.start.column ?? Infinity)
  return (isAboveDefinition || opensWithBold(withoutAnchorLine(node)) || holdsDefinition(node)) && isProse(node)
}

/** The words that lead a remark on a term, such as `**Note:**`. */
const asideLead = /^(?:notes?|nb|examples?|see(?: also)?|warning|caution|tip|important|synonyms?|also known as)$/i
/** A lead that opens so many paragraphs names a part of each entry, as `**Origin:**` does. */
const minRepeats = 3

/** Leaves out the terms that are only a remark on the term above them. */
export function withoutAsides(nodes: readonly Nodes[], terms: readonly number[]): number[] {
  const leads = terms.map((at) => /^[^:\r\n]{1,40}(?=:)/.exec(toString(nodes[at], {includeHtml: false}))?.[0].trim())
  // Neighbours with one lead are the meanings of one word.
  const counts = tally(leads.filter((each, at) => each !== leads[at - 1]))
  return terms.filter((_, index) => {
    const lead = leads[index]
    return !lead || !(asideLead.test(lead) || counts.get(lead)! >= minRepeats)
  })
}

/** Whether a marker that finds nothing else to sort in these blocks can mean their paragraphs. */
export function holdsParagraphs(nodes: readonly Nodes[]): boolean {
  return nodes.some(holdsDefinition) || nodes.filter(isProse).length > 1
}

/** `| --- | :-: |` on a later line of a text. */
const delimiterRow = /[\r\n](?=[ \t:-]*\|)(?=[ \t|:]*-)[ \t|:-]+(?![^\r\n])/

/** Whether a paragraph is what a parser without GFM makes of a table. */
export function looksLikeTable(node: Nodes): boolean {
  return (
    node.type === 'paragraph' && node.children.some((child) => child.type === 'text' && delimiterRow.test(child.value))
  )
}
