import type {List, ListItem, Nodes} from 'mdast'
import {childrenOf, typeOf, valueOf} from '../../model/mdast.js'
import {decorationLength, normalizeSpaces} from '../../model/normalize.js'
import {isExpression, visibleText} from '../blocks/html.js'
import {shownWikiLink, withObsidianSyntax} from '../sites/obsidian-text.js'
import {withReadings} from './ruby.js'
import {hasSmartPunctuation, withTypedPunctuation} from './undo-smart-punctuation.js'

export interface EntryText {
  title: string
  text: string
  /** The title as it is shown, where the host has changed its punctuation. */
  name?: string
  spelling?: string
}

const titleTypes = new Set([
  'link',
  'linkReference',
  'inlineCode',
  'emphasis',
  'strong',
  'delete',
  'mdxJsxTextElement',
  'wikiLink'
])
const titleTag = /^<(a|b|strong|i|em|code|kbd)[\s>]/i
/** A bare address, and the signs that part it from the text before. */
const address = /(?<![ (<])[ (<]+(?:https?:\/\/|www\.)/
/** `{#id}` or `{: .wide #id }` at the end of a heading. The second pair of braces is how the MDX parser is shown them. */
export const explicitId = /[{⦃]:? *(?:\.[\w-]+ +)*#([^\s{}⦃⦄]+)(?: [^{}⦃]*)?[}⦄]\s*$/

function shownText(node: Nodes, withImages: boolean): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value
  if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'link')
    return shownTextOf(node.children, withImages)
  if (node.type === 'html') return visibleText(node.value)
  if (node.type === 'break') return ' '
  if (node.type === 'image' || node.type === 'imageReference') return withImages ? (node.alt ?? '') : ''
  if (isExpression(node)) return ''
  if (typeOf(node) === 'wikiLink') return shownWikiLink(node)
  // Whether "$5 to $6" is math depends on the parser. The text must not.
  if (typeOf(node) === 'inlineMath') return `$${valueOf(node)}$`
  if (typeOf(node) === 'textDirective' && 'name' in node && childrenOf(node).length === 0)
    return `:${String(node.name)}`
  return valueOf(node) + shownTextOf(childrenOf(node), withImages)
}

function shownTextOf(nodes: readonly Nodes[], withImages: boolean): string {
  let text = ''
  for (let at = 0; at < nodes.length; at++) text += shownText(nodes[at]!, withImages)
  return text
}

/** The text and the title of a heading, a paragraph or a cell, with the punctuation that it has in `source`. */
export function readEntryText(node: Nodes | undefined, source?: string, omit?: RegExp): EntryText {
  if (!node) return {title: '', text: ''}
  const shown = readShown(node, omit)
  if (!/[^ -~]/.test(shown.text)) return shown
  const read = /[^\0-\u2DFF]/.test(shown.text) ? withReadings(node) : node
  if (read !== node) return {...readShown(read, omit), spelling: shown.title}
  const typed = source && hasSmartPunctuation(shown.text) ? withTypedPunctuation(node, source) : node
  return typed === node ? shown : {...readShown(typed, omit), name: shown.title}
}

/** What the first inline node of a block shows: a link, code or emphasis, or the plain text before one. */
export function openingText(block: Nodes | undefined, source: string | undefined): string {
  if (!block) return ''
  const read = (node: Nodes): string => shownText(childrenOf(withObsidianSyntax(node))[0] ?? node, true)
  const shown = read(block)
  return source && hasSmartPunctuation(shown) ? read(withTypedPunctuation(block, source)) : shown
}

function readShown(given: Nodes, omit: RegExp | undefined): EntryText {
  const node = withObsidianSyntax(given)
  const text = cleanText(shownText(node, false), omit) || cleanText(shownText(node, true), omit)
  return {title: findTitle(childrenOf(node), omit) || beforeAddress(text), text}
}

function cleanText(text: string, omit: RegExp | undefined): string {
  return normalizeSpaces(omit ? text.replace(omit, '') : text)
}

function beforeAddress(text: string): string {
  const end = text.includes('://') || text.includes('www.') ? text.search(address) : -1
  const title = end === -1 ? '' : text.slice(0, end).replace(/ ?[:,|–—-]$/, '')
  return decorationLength(title) < title.length ? title : text
}

function findTitle(children: readonly Nodes[], omit: RegExp | undefined): string | undefined {
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!
    // Most texts start with a plain word.
    if (child.type === 'text' && /^[A-Za-z]/.test(child.value)) return undefined
    const tag = child.type === 'html' ? titleTag.exec(child.value)?.[1] : undefined
    const last = tag ? findCloser(children, index, tag) : index
    const part = tag ? shownTextOf(children.slice(index, last + 1), false) : shownText(child, false)
    const shown = index === 0 && omit ? cleanText(`${part} `, omit) : normalizeSpaces(part)
    const isTitle = !!tag || titleTypes.has(child.type)
    if (decorationLength(shown) === shown.length && (child.type !== 'inlineCode' || shown === '')) continue
    if (!isTitle) return undefined
    let after = ''
    for (let at = last + 1; after === '' && at < children.length; at++) after = shownText(children[at]!, false)
    return !/^[ .,:;)]/.test(after) && isInWord(part, after) ? undefined : shown
  }
  return undefined
}

function isInWord(before: string, after: string): boolean {
  return after !== '' && /^[\p{L}\p{N}\p{M}]/u.test(after) && /[\p{L}\p{N}\p{M}]$/u.test(before)
}

/** A title is short, so its closing tag is near. */
function findCloser(children: readonly Nodes[], index: number, tag: string): number {
  const closer = `</${tag.toLowerCase()}>`
  const distance = children.slice(index, index + 20).findIndex((each) => valueOf(each).toLowerCase() === closer)
  return index + Math.max(0, distance)
}

export function readHeading(heading: Nodes, source?: string): EntryText {
  return readEntryText(heading, source, explicitId)
}

/** The block that gives an item its text. */
export function textBlockOf(item: ListItem): Nodes | undefined {
  return item.children.find(
    (child) =>
      child.type === 'paragraph' ||
      child.type === 'heading' ||
      typeOf(child) === 'mdxJsxFlowElement' ||
      (child.type === 'html' && visibleText(child.value).trim() !== '')
  )
}

/** A box that the parser left in the text: `[x]` without GFM, or another state such as `[/]`. A digit is a source's number. */
const taskBox = /^\[([^\p{N}\]\\]\uFE0F?)\](?=\s)/u

/** The text of each item, and the sign in its task box. */
export function readItems({children}: List, source: string | undefined): Array<EntryText & {box?: string}> {
  const blocks = children.map(textBlockOf)
  const boxes = blocks.map((block, index) => boxOf(children[index]!, block))
  const isTaskList = boxes.some((box) => box === ' ' || box === 'x')
  return children.map((item, index) => {
    const block = blocks[index]
    if (block?.type === 'heading') return readHeading(block, source)
    const box = boxes[index]
    // In another list, `[a]` is text.
    if (box === undefined || (!isTaskList && /\p{L}/u.test(box))) return readEntryText(block, source)
    return {...readEntryText(block, source, typeof item.checked === 'boolean' ? undefined : taskBox), box}
  })
}

function boxOf(item: ListItem, block: Nodes | undefined): string | undefined {
  if (typeof item.checked === 'boolean') return item.checked ? 'x' : ' '
  const opening = block && childrenOf(block)[0]
  return opening?.type === 'text' && opening.value[0] === '['
    ? taskBox.exec(opening.value)?.[1]!.toLowerCase()
    : undefined
}
