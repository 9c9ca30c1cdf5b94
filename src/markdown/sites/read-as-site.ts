// Has a parser read a document as its site does. A line that the site takes for a block is replaced with something of the
// same length that every parser takes for one. So all positions hold for the real text too.
import type {Nodes, Parents, Root, RootContent} from 'mdast'
import {splitLines} from '../../model/lines.js'
import {childrenOf, holdsBlocks, type Parse} from '../../model/mdast.js'
import type {Settings} from '../../model/settings.js'
import {splitDefinitionLists} from '../blocks/definition-lists.js'
import {findFrontMatter} from '../blocks/front-matter.js'
import type {Document} from '../types.js'
import {admonition, findMasks, type Mask} from './find-masks.js'
import {siteOf} from './flavors.js'

/** Each parse can lay open one more level of admonitions. */
const maxParses = 12
/** An empty heading ends any block above it. An item takes in what is indented under it. */
const [asBlock, asContainer] = ['#', '1)  #']

const maskedLines = new WeakSet<Nodes>()

/** Whether a block is a site's line, which needs no blank line above it. */
export function isMaskedLine(node: Nodes): boolean {
  return maskedLines.has(node)
}

/** Returns the same tree if its parser has read it as the site does. Otherwise, another tree and its parser. */
export function readAsSite(document: Document, settings: Settings, fitsSource = (): boolean => true): Document {
  const read = splitDefinitionLists(readSiteBlocks(document, settings, fitsSource), settings, fitsSource)
  return read === document ? document : {...read, plainParse: document.parse}
}

export function parseAsSite(source: string, parse: Parse, settings: Settings): Document {
  return readAsSite({tree: parse(source), source, parse}, settings)
}

function readSiteBlocks(document: Document, settings: Settings, fitsSource: () => boolean): Document {
  const {tree, source, parse} = document
  if (source === undefined || !parse) return document
  const hasAdmonitions = siteOf(settings).isPythonMarkdown && source.search(admonition) !== -1
  if (findMasks(tree, source, hasAdmonitions).every(({isReadRight}) => isReadRight) || !fitsSource()) return document
  return {
    source,
    tree: parseWithMasks(source, tree, parse, hasAdmonitions),
    parse: (text) => parseWithMasks(text, parse(text), parse, hasAdmonitions)
  }
}

function parseWithMasks(source: string, first: Root, parse: Parse, hasAdmonitions: boolean): Root {
  const masks = new Map<number, Mask>()
  const tried = new Set<number>()
  let [tree, isSettled] = [first, true]
  for (let parses = 0; ; parses++) {
    const added =
      parses < maxParses ? findMasks(tree, source, hasAdmonitions).filter(({start}) => !tried.has(start)) : []
    if (added.length === 0 && isSettled) return tree
    for (const mask of added) masks.set(mask.start - (mask.outdent ?? 0), mask)
    for (const {start} of added) tried.add(start)
    tree = parse(withMasks(source, masks))
    const lost = new Map(masks)
    restore(tree, lost, source)
    // A mask that has ended up in code or in a paragraph is taken back.
    for (const start of lost.keys()) masks.delete(start)
    isSettled = lost.size === 0
  }
}

/** `masks` are by the offsets at which the parser is shown them. */
function withMasks(source: string, masks: ReadonlyMap<number, Mask>): string {
  let [masked, at] = ['', 0]
  for (const [shownAt, {end, kind}] of [...masks].sort(([a], [b]) => a - b)) {
    if (shownAt < at) continue
    const sign = kind === 'admonition' ? asContainer : asBlock
    const blanked = source.slice(shownAt, end).replace(/[^\r\n]/g, ' ')
    masked += source.slice(at, shownAt) + sign + blanked.slice(sign.length)
    at = end
  }
  return masked + source.slice(at)
}

/** Puts the lines back into the tree, and takes those that it finds out of `masks`. */
function restore(parent: Parents, masks: Map<number, Mask>, source: string): void {
  const take = (node: Nodes): Mask | undefined => {
    const offset = node.position?.start.offset ?? -1
    const mask = masks.get(offset)
    masks.delete(offset)
    return mask
  }
  const children = childrenOf(parent).flatMap((node): RootContent[] => {
    const mask = node.type === 'heading' ? take(node) : undefined
    if (mask) return [nodeFor(node, mask, source)]
    if (!holdsBlocks(node)) return [node]
    const isMasked = node.type === 'list' && node.children.some(({position}) => masks.has(position?.start.offset ?? -1))
    restore(node as Parents, masks, source)
    if (!isMasked) return [node]
    return node.children.map((item) => {
      const own = take(item)
      const content = own ? [nodeFor(item, own, source), ...item.children.slice(1)] : item.children
      return {type: 'admonition', children: content, position: item.position} as unknown as RootContent
    })
  })
  Object.assign(parent, {children})
  // The parser has seen only the first line of a block that is masked.
  const [end, own] = [children.at(-1)?.position?.end, parent.position]
  if (end && own && end.offset! > own.end.offset!) own.end = end
}

function nodeFor(shown: Nodes, mask: Mask, source: string): RootContent {
  const {kind, outdent = 0} = mask
  const {line, column} = shown.position!.start
  const {texts} = splitLines(source.slice(mask.start, mask.end))
  const endColumn = (texts.length > 1 ? 1 : column + outdent) + texts.at(-1)!.length
  const position = {
    start: {line, column: column + outdent, offset: mask.start},
    end: {line: line + texts.length - 1, column: endColumn, offset: mask.end}
  }
  const {start, end} = kind === 'yaml' ? findFrontMatter(source)!.inside : mask
  const value = source.slice(start, end)
  if (kind === 'yaml' || kind === 'opaque') return {type: kind, value, position} as RootContent
  const node: RootContent =
    kind === 'html'
      ? {type: kind, value, position}
      : {type: 'paragraph', children: [{type: 'text', value, position}], position}
  maskedLines.add(node)
  return node
}
