import type {Nodes} from 'mdast'
import {mayHoldMarker} from '../markers/marker.js'
import {maxNesting, tooDeep} from '../model/limits.js'
import {childrenOf} from '../model/mdast.js'
import type {BlockPath, MarkupNode} from './find-html-and-links.js'
import {commentsIn, endsExcerpt, htmlOf, readHtmlTokens} from './html.js'
import {edgesIn} from './sites/block-lines.js'
import {createCommentPairer} from './sites/comment-pairs.js'
import {branching, type SiteLine} from './sites/line-shapes.js'
import {pairVerbatimParts} from './sites/verbatim-parts.js'

/** Siblings between which something opens and closes: an HTML element, lines such as `:::`, two comments, or a region of markers. */
export interface Containers {
  /** For a block that opens some, the index of the last sibling that closes one. */
  closedAt: Map<Nodes, number>
  /** For a block that closes some, the index of the first sibling that opened one. */
  openedAt: Map<Nodes, number>
  /** Blocks that nothing may cross: the end of an excerpt, or half an element whose other half is not in a sibling. */
  barriers: Set<Nodes>
  /** Blocks that open an element and never close it, and its opener. */
  unclosed: Map<Nodes, string>
  /** Blocks that open a part which the site hides or shows as code, so that nothing in it is sorted. */
  verbatim: Set<Nodes>
}

/** Elements that outlast a paragraph. Another tag in running text, such as the one in `Vec<T>`, contains nothing. */
const structural = new Set(
  'article aside blockquote center details div dl fieldset figure footer form header main nav ol section table ul'.split(
    ' '
  )
)

interface Opener {
  name: string
  path: BlockPath
  /** How many levels of containers it holds, itself included. */
  height: number
}

export function findContainers(markup: readonly MarkupNode[], hasSiteLines: boolean): Containers {
  const containers: Containers = {
    closedAt: new Map(),
    openedAt: new Map(),
    barriers: new Set(),
    unclosed: new Map(),
    verbatim: new Set()
  }
  const open: Opener[] = []
  const counts = new Map<string, number>()
  const count = (name: string, change: number): unknown => counts.set(name, (counts.get(name) ?? 0) + change)
  const pairComment = createCommentPairer<BlockPath>()
  const verbatimParts = pairVerbatimParts(hasSiteLines ? markup.filter(({node, path}) => path.node === node) : [])
  let part: {path: BlockPath; isCode: boolean; closer: SiteLine | undefined} | undefined

  function start(name: string, path: BlockPath): void {
    open.push({name, path, height: 1})
    count(name, 1)
  }

  function end(name: string, path: BlockPath): void {
    if (!counts.get(name)) return
    let opener
    do count((opener = open.pop()!).name, -1)
    while (opener.name !== name)
    if (opener.path === path) return
    if (opener.height > maxNesting) throw tooDeep(opener.path.node.position?.start)
    if (open.length > 0) open.at(-1)!.height = Math.max(open.at(-1)!.height, opener.height + 1)
    enclose(containers, opener.path, path)
  }

  function readSiteLine(line: SiteLine, path: BlockPath): void {
    if (part) {
      if (line !== part.closer) return
      if (part.path !== path) encloseVerbatim(containers, part.path, path)
      part = undefined
    } else if (verbatimParts.has(line)) part = {path, isCode: line.isVerbatim, closer: verbatimParts.get(line)}
    else if (path.node.type !== 'heading') readEdge(line, path)
  }

  function readEdge({role, name, isTemplate}: SiteLine, path: BlockPath): void {
    const isDivided = (each: Opener): boolean => !isTemplate || branching.test(each.name)
    const branch = role === 'divide' ? open.slice(-maxNesting).findLast(isDivided) : undefined
    if (role === 'close' || branch) end(branch?.name ?? name, path)
    if (role === 'open' || branch) start(branch?.name ?? name, path)
  }

  for (const {node, path} of markup) {
    const isInHeading = path.node.type === 'heading'
    for (const comment of isInHeading || part?.isCode ? [] : commentsIn(node)) {
      const {value} = comment
      if (endsExcerpt(comment)) containers.barriers.add(path.node)
      if (!mayHoldMarker(value)) for (const opener of pairComment(value, path)) enclose(containers, opener, path)
    }
    const tags = isInHeading ? [] : readHtmlTokens(htmlOf(node) ?? '')
    const lines = hasSiteLines && path.node === node ? edgesIn(node) : []
    for (const edge of lines.length > 0 ? [...tags, ...lines].sort((a, b) => a.start - b.start) : tags) {
      if ('role' in edge) readSiteLine(edge, path)
      else if (part?.isCode || (path.node !== node && !structural.has(edge.value))) continue
      else if (edge.kind === 'open') start(edge.value, path)
      else if (edge.kind === 'close') end(edge.value, path)
    }
  }
  for (const {name, path} of open) {
    if (path.node.type === 'html' && structural.has(name)) containers.unclosed.set(path.node, `<${name}>`)
  }
  if (part) containers.unclosed.set(part.path.node, '%%')
  return containers
}

function encloseVerbatim(containers: Containers, opener: BlockPath, closer: BlockPath): void {
  const [first, last] = enclose(containers, opener, closer)
  containers.verbatim.add(first.node)
  // Items and rows form no container, so each is held in its place.
  if (isEntry(first.node))
    for (const node of childrenOf(first.parent!.node).slice(first.index, last.index)) containers.barriers.add(node)
}

function isEntry({type}: Nodes): boolean {
  return type === 'listItem' || type === 'tableRow'
}

/** Returns the first and the last of the siblings that the container spans. */
export function enclose(
  {closedAt, openedAt, barriers}: Containers,
  opener: BlockPath,
  closer: BlockPath
): [BlockPath, BlockPath] {
  while (opener.parent !== closer.parent) {
    const deeper = opener.depth >= closer.depth ? opener : closer
    barriers.add(deeper.node)
    if (deeper === opener) opener = opener.parent!
    else closer = closer.parent!
  }
  if (opener === closer) return [opener, closer]
  if (isEntry(opener.node)) barriers.add(opener.node).add(closer.node)
  else {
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
