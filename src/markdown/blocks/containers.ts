import type {Nodes} from 'mdast'
import {mayHoldMarker} from '../../markers/marker.js'
import {append} from '../../model/collections.js'
import {countLineEnds} from '../../model/lines.js'
import {childrenOf} from '../../model/mdast.js'
import {shorten} from '../../model/messages.js'
import {edgesIn} from '../sites/block-lines.js'
import {createCommentPairer} from '../sites/comment-pairs.js'
import type {Site} from '../sites/flavors.js'
import {pairEdges, type Edge, type Pair} from '../sites/pairs.js'
import type {DocumentIndex} from '../types.js'
import {onLine} from './endings.js'
import type {BlockPath, MarkupNode} from './find-markup.js'
import {commentsIn, endsExcerpt, htmlOf, markupText, readHtmlTokens} from './html.js'

/** Siblings between which something opens and closes: an HTML element, lines such as `:::`, two comments, or a region of markers. */
export interface Containers {
  /** For a block that opens some, the index of the last sibling that closes one. */
  closedAt: Map<Nodes, number>
  /** For a block that closes some, the index of the first sibling that opened one. */
  openedAt: Map<Nodes, number>
  /** Blocks that nothing crosses, and whose own place is right: the end of an excerpt, or what is hidden. */
  barriers: Set<Nodes>
  /** Blocks that hold only one edge of something. */
  halves: Map<Nodes, Half[]>
  /** Blocks that open a part which the site hides or shows as code, so that nothing in it is sorted. */
  verbatim: Set<Nodes>
}

export interface Half {
  reason(): string
  /** Whether it is known where the other edge is. If not, a move may not even be made around it. */
  isSure: boolean
  /** The sibling with the other edge. An entry that holds both is whole. */
  partner?: number
}

/** An edge, or a comment or a marker that is one. */
type Place = Pick<PlacedEdge, 'path' | 'text'> & {line(): number | undefined}

interface PlacedEdge extends Edge, MarkupNode {}

/** Elements that outlast a paragraph. Another tag in running text, such as the one in `Vec<T>`, may be none. */
const structural = new Set(
  'article aside blockquote center details div dl fieldset figure footer form header main nav ol section table ul'.split(
    ' '
  )
)

function edgesOf({node, path}: MarkupNode, hasSiteLines: boolean): PlacedEdge[] {
  const isBlock = path.node === node
  const tags = readHtmlTokens(path.node.type === 'heading' ? '' : (htmlOf(node) ?? '')).flatMap(
    ({kind: role, value, start}): PlacedEdge[] => {
      if (role !== 'open' && role !== 'close') return []
      const form = isBlock || structural.has(value) ? 'tag' : 'guess'
      const text = `<${role === 'close' ? '/' : ''}${value}>`
      const line = {syntax: 'html', names: [value], text, start, opensLine: false, endsLine: false}
      return [{role, form, ...line, block: path.node, node, path}]
    }
  )
  const lines = hasSiteLines && isBlock ? edgesIn(node).map((line) => ({...line, block: node, node, path})) : []
  return lines.length > 0 ? [...tags, ...lines].sort((a, b) => a.start - b.start) : tags
}

function placeOf({node, path, start, text}: PlacedEdge): Place {
  const first = node.position?.start.line
  return {path, text, line: () => first && first + countLineEnds(markupText(node).slice(0, start))}
}

function nameOf({text, line}: Place): string {
  return `the \`${shorten(text)}\`${onLine(line())}`
}

/** `:::tip` takes in the rest of a page. `::: trees.Oak` is an include of mkdocstrings, which needs no closer. */
function takesInRest({syntax, role, names, text, block}: Edge, site: Site): boolean {
  if (syntax === 'html') return block.type === 'html' && structural.has(names[0]!)
  return role === 'toggle' || (names.includes('long') && !site.isPythonMarkdown && !/^:+ *\w*[._]\w[\w.]*$/.test(text))
}

export function findContainers({markup, hasSiteLines, site}: DocumentIndex): Containers {
  const containers: Containers = {
    closedAt: new Map(),
    openedAt: new Map(),
    barriers: new Set(),
    halves: new Map(),
    verbatim: new Set()
  }
  const {pairs, withoutOpener, withoutCloser} = pairEdges(markup.flatMap((each) => edgesOf(each, hasSiteLines)))
  for (const pair of pairs) addPair(containers, pair)
  for (const edge of withoutOpener) {
    const verb = edge.role === 'close' ? 'closes' : 'continues'
    const reason = (): string => `${nameOf(placeOf(edge))} ${verb} something whose start is not to be seen`
    for (let {path} = edge; path.parent; path = path.parent)
      append(containers.halves, path.node, {reason, isSure: false})
  }
  for (const edge of withoutCloser.filter((each) => takesInRest(each, site)))
    append(containers.halves, edge.block, {reason: () => `${nameOf(placeOf(edge))} is never closed`, isSure: false})
  pairComments(containers, markup, pairs)
  return containers
}

function addPair(containers: Containers, {edges, isSure, isVerbatim}: Pair<PlacedEdge>): void {
  for (let at = 1; at < edges.length; at++) {
    if (edges[at - 1]!.path === edges[at]!.path) continue
    // A heading is no edge of a container.
    const isContainer = isSure && (isVerbatim || [at - 1, at].every((each) => edges[each]!.block.type !== 'heading'))
    const [first, last] = enclose(containers, placeOf(edges[at - 1]!), placeOf(edges[at]!), isContainer)
    if (!isVerbatim) continue
    containers.verbatim.add(first.node)
    // Items and rows form no container, so each is held in its place.
    if (isEntry(first.node))
      for (const node of childrenOf(first.parent!.node).slice(first.index, last.index)) containers.barriers.add(node)
  }
}

/** Comments in code do not count. */
function pairComments(containers: Containers, markup: readonly MarkupNode[], pairs: Array<Pair<PlacedEdge>>): void {
  const code = pairs.filter(({isVerbatim, edges}) => isVerbatim && edges[0]!.isVerbatim)
  const ends = new Map(code.map(({edges}) => [edges[0]!.node, edges[1]!.node]))
  const pairComment = createCommentPairer<Place>()
  let end: Nodes | undefined
  for (const {node, path} of markup) {
    for (const comment of end || path.node.type === 'heading' ? [] : commentsIn(node)) {
      if (endsExcerpt(comment)) containers.barriers.add(path.node)
      const place = {path, text: `<!--${comment.value}-->`, line: () => node.position?.start.line}
      if (!mayHoldMarker(comment.value))
        for (const opener of pairComment(comment.value, place)) enclose(containers, opener, place)
    }
    end ??= ends.get(node)
    if (end === node) end = undefined
  }
}

function isEntry({type}: Nodes): boolean {
  return type === 'listItem' || type === 'tableRow'
}

/** Returns the first and the last of the siblings that a pair spans. They become a container if it is sure. */
export function enclose(
  {closedAt, openedAt, halves}: Containers,
  start: Place,
  end: Place,
  isSure = true
): [BlockPath, BlockPath] {
  const reason = (): string => `${nameOf(start)} and ${nameOf(end)} ${isSure ? '' : 'may '}belong together`
  const addHalf = ({node}: BlockPath, partner?: number): void => append(halves, node, {reason, isSure, partner})
  let [opener, closer] = [start.path, end.path]
  while (opener.parent !== closer.parent) {
    const deeper = opener.depth >= closer.depth ? opener : closer
    addHalf(deeper)
    if (deeper === opener) opener = opener.parent!
    else closer = closer.parent!
  }
  if (opener === closer) return [opener, closer]
  if (isEntry(opener.node) || !isSure) {
    addHalf(opener, closer.index)
    addHalf(closer, opener.index)
  } else {
    closedAt.set(opener.node, Math.max(closer.index, closedAt.get(opener.node) ?? 0))
    openedAt.set(closer.node, Math.min(opener.index, openedAt.get(closer.node) ?? Infinity))
  }
  return [opener, closer]
}

/** The siblings that open, divide and close the container at `index`; or that block alone, where it opens none. */
export function boundariesAt({closedAt, openedAt}: Containers, nodes: readonly Nodes[], index: number): number[] {
  const boundaries = [index]
  for (let at = index + 1, end = closedAt.get(nodes[index]!) ?? index; at <= end; at++) {
    const reach = closedAt.get(nodes[at]!) ?? at
    // The second case is a pair that crosses this one.
    if ((openedAt.get(nodes[at]!) ?? at) > boundaries.at(-1)! && reach < end) continue
    boundaries.push(at)
    end = Math.max(end, reach)
  }
  return boundaries
}

/** The indexes from one up to another of the siblings that are no part of a container. */
export function indexesOutside(containers: Containers, nodes: readonly Nodes[], from: number, to: number): number[] {
  const indexes: number[] = []
  for (let index = from; index < to; index++) {
    if (containers.closedAt.has(nodes[index]!)) index = boundariesAt(containers, nodes, index).at(-1)!
    else indexes.push(index)
  }
  return indexes
}
