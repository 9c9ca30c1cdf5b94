import type {Nodes} from 'mdast'
import {once} from '../../model/collections.js'
import {withLineFeeds} from '../../model/lines.js'
import {
  attributesOf,
  childrenOf,
  hostAssignedId,
  isContentField,
  isDefinition,
  typeOf,
  valueOf
} from '../../model/mdast.js'
import type {EntryDetails, ReadScope} from '../../model/scope.js'
import {SortedTree} from '../moves/sorted-tree.js'
import {withObsidianSyntax} from '../sites/obsidian-text.js'
import type {DocumentIndex, MarkdownEntry, MarkdownScope} from '../types.js'
import {enclosingEntries} from './parents.js'
import {openingText, textBlockOf} from './text.js'

/** A text that is equal for blocks that say the same, however they are spaced and marked up. */
export function fingerprintOf(
  nodes: readonly Nodes[],
  children: (node: Nodes) => readonly Nodes[] = childrenOf
): string {
  const parts = nodes.map((node) => {
    const fields = JSON.stringify(node, (name, value: unknown) => {
      if (!isContentField(name) || name === 'spread' || value === null) return undefined
      return typeof value === 'string' ? withLineFeeds(node.type === 'html' ? value.trim() : value) : value
    })
    return `${fields}${hostAssignedId(node) ?? ''}(${fingerprintOf(children(node), children)})`
  })
  return parts.join()
}

/** Reads entries through the sorted tree, so that a second run, which finds their insides sorted, sees the same. */
export function createDetailsReader(sortedTree: SortedTree): (scope: MarkdownScope) => EntryDetails {
  const {document} = sortedTree
  const children = (node: Nodes): readonly Nodes[] => sortedTree.children(node)
  const contents = new Set<Nodes>([...document.contents.lists.keys()].map(({parent}) => parent))
  const uses = once(() => rankUses(sortedTree))

  function linkedEntries(node: Nodes, scope: MarkdownScope, found: number[]): void {
    if (contents.has(node)) return
    const anchors = document.anchors()
    const url = node.type === 'text' ? undefined : anchors.urlOf(node)
    const target = url && anchors.resolve(url)?.node
    if (target)
      for (const parentEntry of enclosingEntries(document.linkTargets.get(target)!.parentEntry))
        if (parentEntry.scope === scope) found.push(parentEntry.index)
    for (const child of children(node)) linkedEntries(child, scope, found)
  }

  return (scope) => {
    const blocksOf = (index: number): Nodes[] => sortedTree.blocksOf(scope.parent, scope.entries[index]!)
    return {
      content: (index) => fingerprintOf(blocksOf(index), children),
      opening: (index) => openingOf(scope.entries[index]!, document.source),
      source: (index) => firstLineOf(scope.entries[index]!, document.source),
      url: (index, column) => firstUrl(ownTextOf(scope.entries[index]!.node, column), document),
      shape: (index) => shapeOf(scope, scope.entries[index]!),
      references: () => ({
        targets: scope.entries.map((_, index) => {
          const found: number[] = []
          for (const block of blocksOf(index)) linkedEntries(block, scope, found)
          return found
        })
      }),
      firstUses:
        scope.kind === 'definition' ? () => scope.entries.map(({node}) => uses().get(nameOf(node)!)) : undefined
    }
  }
}

/** A scope as it is written, before anything moves. */
export function readAsWritten(document: DocumentIndex): (scope: MarkdownScope) => ReadScope {
  const detailsOf = createDetailsReader(new SortedTree({document}))
  return (scope) => {
    const {kind, option, depth, header, settings, chosenBy, rule, isMarked, entries} = scope
    const targets = isMarked ? undefined : document.contents.lists.get(scope)
    const ranks = targets?.map((node) => node && document.linkTargets.get(node)!.sequence)
    return {kind, option, depth, header, settings, chosenBy, rule, isMarked, entries, ranks, details: detailsOf(scope)}
  }
}

function nameOf(node: Nodes): string | undefined {
  if (!('identifier' in node)) return undefined
  return `${node.type.startsWith('footnote') ? 'note' : 'link'} ${node.identifier}`
}

/** The order in which a reader meets identifiers: in the text, then in each footnote as it is called for. */
function rankUses(sortedTree: SortedTree): Map<string, number> {
  const {tree, linkTargets} = sortedTree.document
  const uses = new Map<string, number>()
  const visit = (node: Nodes): void => {
    const name = node.type.endsWith('Reference') ? nameOf(node) : undefined
    if (name && !uses.has(name)) uses.set(name, uses.size)
    for (const child of sortedTree.children(node)) if (child.type !== 'footnoteDefinition') visit(child)
  }
  visit(tree)
  const footnotes = [...linkTargets.keys()].filter(({type}) => type === 'footnoteDefinition')
  const notes = new Map(footnotes.reverse().map((node) => [nameOf(node), node]))
  // The map grows while it is read.
  for (const name of uses.keys()) if (notes.has(name)) visit(notes.get(name)!)
  return uses
}

// What the options `key`, `distinct` and `target: 'kept'` read of an entry, beside its title and its text.

/** The node that holds an entry's own text, without the entries inside it. */
function ownTextOf(node: Nodes, column?: number): Nodes | undefined {
  if (node.type === 'tableRow' && column !== undefined) return node.children[column]
  return node.type === 'listItem' ? textBlockOf(node) : node
}

/** A definition has no markup in its title. */
function openingOf({node, title}: MarkdownEntry, source: string | undefined): string {
  if (isDefinition(node)) return title
  return openingText(ownTextOf(node, 0), source)
}

/** A bullet with its task box, or the signs before a heading or a row. */
const entrySigns: Partial<Record<Nodes['type'], RegExp>> = {
  listItem: /^(?:[*+-]|\d+[.)])(?:[ \t]+\[[^\d\]]\](?=[ \t]))?/,
  heading: /^#{1,6}(?=[ \t]|$)/,
  tableRow: /^\|/
}

/** Without a source, the entry's text stands in for it. */
function firstLineOf({node, text}: MarkdownEntry, source: string | undefined): string {
  if (source === undefined || !node.position) return text
  const line = /[^\r\n]*/y
  line.lastIndex = node.position.start.offset!
  return line
    .exec(source)![0]
    .trimStart()
    .replace(entrySigns[node.type] ?? '', '')
    .trim()
}

function isBadge(node: Nodes): boolean {
  const children = childrenOf(node)
  return children.length > 0 && children.every(({type}) => type === 'image' || type === 'imageReference')
}

function firstUrl(node: Nodes | undefined, document: DocumentIndex): string | undefined {
  if (!node || node.type === 'text') return undefined
  if (node.type === 'link' || node.type === 'definition') return node.url
  if (node.type === 'linkReference') return document.anchors().urlOf(node)
  if (node.type === 'html') return /<a\s(?:[^<>]*\s)?href\s*=\s*["']?([^\s"'>]+)/i.exec(node.value)?.[1]
  const href = attributesOf(node).find(({name}) => name === 'href' || name === 'to')?.value
  if (typeof href === 'string') return href
  if (typeOf(node) === 'wikiLink') return valueOf(node).split('|')[0]
  const children = childrenOf(withObsidianSyntax(node))
  // A badge leads to the entry's own address only if nothing else does.
  for (const child of [...children.filter((each) => !isBadge(each)), ...children.filter(isBadge)]) {
    const url = firstUrl(child, document)
    if (url !== undefined) return url
  }
  return undefined
}

/** What an entry starts with. For a section: also the look of its title, and what follows the heading. */
function shapeOf({kind, parent}: MarkdownScope, {node, title, to, from}: MarkdownEntry): string {
  const own = kind === 'row' ? childrenOf(node)[0] : ownTextOf(node)
  const start = (own && childrenOf(own)[0]?.type.replace('Reference', '')) ?? ''
  if (kind !== 'section') return start
  const blocks: readonly Nodes[] = parent.children
  const body = blocks.indexOf(node, from) + 1
  return `${start} ${/^\p{Ll}/u.test(title)} ${body < to ? blocks[body]!.type : ''}`
}
