// Has a parser read a document as its site does. A line that the site takes for a block is replaced with something of the
// same length that every parser takes for one. So all positions hold for the real text too.
import type {Nodes, Paragraph, Parents, Root, RootContent} from 'mdast'
import {childrenOf, holdsBlocks, type Parse} from '../../model/mdast.js'
import type {Settings} from '../../model/settings.js'
import {splitDefinitionLists} from '../definition-lists.js'
import {countFrontMatter} from '../front-matter.js'
import type {Document} from '../types.js'
import {admonition, findMasks, type Mask} from './find-masks.js'
import {mayHoldSiteLines} from './line-shapes.js'

/** Each parse can lay open one more level of admonitions. */
const maxParses = 12
/** An empty heading ends any block above it. An item takes in what is indented under it. */
const [asBlock, asContainer] = ['#', '1)  #']

const maskedLines = new WeakSet<Nodes>()

/** Whether a paragraph is a site's line, which needs no blank line above it. */
export function isMaskedLine(node: Nodes): boolean {
  return maskedLines.has(node)
}

/** Returns the same tree if its parser has read it as the site does. Otherwise, another tree and its parser. */
export function readAsSite(document: Document, settings: Settings, fitsSource = (): boolean => true): Document {
  return splitDefinitionLists(readSiteBlocks(document, settings, fitsSource), settings, fitsSource)
}

function readSiteBlocks(document: Document, {flavor}: Settings, fitsSource: () => boolean): Document {
  const {tree, source, parse} = document
  if (source === undefined || !parse) return document
  const hasAdmonitions = flavor === 'mkdocs' && source.search(admonition) !== -1
  if (!hasAdmonitions && !mayHoldSiteLines(source)) return {...document, hasSiteLines: false}
  const find = (text: string, root: Root): Mask[] => findMasks(root, text, countFrontMatter(root, text), hasAdmonitions)
  if (!find(source, tree).some(({isMisread}) => isMisread) || !fitsSource()) return document
  return {
    source,
    tree: parseWithMasks(source, tree, parse, find),
    parse: (text) => parseWithMasks(text, parse(text), parse, find)
  }
}

function parseWithMasks(source: string, first: Root, parse: Parse, find: (text: string, tree: Root) => Mask[]): Root {
  const masks = new Map<number, Mask>()
  const tried = new Set<number>()
  let [tree, isSettled] = [first, true]
  for (let parses = 0; ; parses++) {
    const added = parses < maxParses ? find(source, tree).filter(({start}) => !tried.has(start)) : []
    if (added.length === 0 && isSettled) return tree
    for (const mask of added) masks.set(mask.start, mask)
    for (const {start} of added) tried.add(start)
    tree = parse(withMasks(source, masks))
    const lost = new Map(masks)
    restore(tree, lost)
    // A mask that has ended up in code or in a paragraph is taken back.
    for (const start of lost.keys()) masks.delete(start)
    isSettled = lost.size === 0
  }
}

function withMasks(source: string, masks: ReadonlyMap<number, Mask>): string {
  let [masked, at] = ['', 0]
  for (const {start, text, isAdmonition} of [...masks.values()].sort((a, b) => a.start - b.start)) {
    masked += source.slice(at, start) + (isAdmonition ? asContainer : asBlock).padEnd(text.length)
    at = start + text.length
  }
  return masked + source.slice(at)
}

/** Puts the lines back into the tree, and takes those that it finds out of `masks`. */
function restore(parent: Parents, masks: Map<number, Mask>): void {
  const maskAt = (node: Nodes): Mask | undefined => masks.get(node.position?.start.offset ?? -1)
  const children = childrenOf(parent).flatMap((node): RootContent[] => {
    const mask = maskAt(node)
    if (node.type === 'heading' && mask) {
      masks.delete(mask.start)
      return [paragraphFor(node, mask)]
    }
    if (!holdsBlocks(node)) return [node]
    const isMasked = node.type === 'list' && node.children.some((item) => maskAt(item))
    restore(node as Parents, masks)
    if (!isMasked) return [node]
    return node.children.map((item) => {
      const own = maskAt(item)
      masks.delete(own?.start ?? -1)
      const content = own ? [paragraphFor(item, own), ...item.children.slice(1)] : item.children
      return {type: 'admonition', children: content, position: item.position} as unknown as RootContent
    })
  })
  Object.assign(parent, {children})
}

function paragraphFor(node: Nodes, {text}: Mask): Paragraph {
  const {start} = node.position!
  const position = {
    start,
    end: {line: start.line, column: start.column + text.length, offset: start.offset! + text.length}
  }
  const paragraph: Paragraph = {type: 'paragraph', children: [{type: 'text', value: text, position}], position}
  maskedLines.add(paragraph)
  return paragraph
}
