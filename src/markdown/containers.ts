import type {Nodes} from 'mdast'
import {mayHoldMarker} from '../markers/marker.js'
import {maxNesting, tooDeep} from '../model/limits.js'
import type {BlockPath, MarkupNode} from './find-html-and-links.js'
import {commentsIn, readHtmlTokens} from './html.js'
import {siteLinesOf} from './sites/block-lines.js'
import {createCommentPairer} from './sites/comment-pairs.js'
import {branching, type SiteLine} from './sites/line-shapes.js'

/** Siblings between which something opens and closes: an HTML element, lines such as `:::`, two comments, or a region of markers. */
export interface Containers {
  /** For a block that opens some, the index of the last sibling that closes one. */
  closedAt: Map<Nodes, number>
  /** For a block that closes some, the index of the first sibling that opened one. */
  openedAt: Map<Nodes, number>
  /** Blocks with one half of an element whose other half is not in a sibling. Nothing may cross them. */
  splitElements: Set<Nodes>
  /** Blocks that open an element and never close it, and its opener. */
  unclosed: Map<Nodes, string>
  /** Blocks that open a part which the site does not show. */
  hiding: Set<Nodes>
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

export function findContainers(markup: readonly MarkupNode[]): Containers {
  const containers: Containers = {
    closedAt: new Map(),
    openedAt: new Map(),
    splitElements: new Set(),
    unclosed: new Map(),
    hiding: new Set()
  }
  const open: Opener[] = []
  const counts = new Map<string, number>()
  const count = (name: string, change: number): unknown => counts.set(name, (counts.get(name) ?? 0) + change)
  const pairComment = createCommentPairer<BlockPath>()
  let hider: {path: BlockPath; opensLine: boolean} | undefined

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

  function readSiteLine({role, name, opensLine}: SiteLine, path: BlockPath): void {
    if (role === 'toggle') {
      if (hider && hider.path !== path) containers.hiding.add(enclose(containers, hider.path, path))
      hider = hider ? undefined : {path, opensLine}
    }
    if (hider) return
    const branch = role === 'divide' ? open.slice(-maxNesting).findLast((each) => branching.test(each.name)) : undefined
    if (role === 'close' || branch) end(branch?.name ?? name, path)
    if (role === 'open' || branch) start(branch?.name ?? name, path)
  }

  for (const {node, path} of markup) {
    if (path.node.type === 'heading') continue
    for (const line of siteLinesOf(node)) readSiteLine(line, path)
    for (const {value} of commentsIn(node)) {
      if (!mayHoldMarker(value)) for (const opener of pairComment(value, path)) enclose(containers, opener, path)
    }
    for (const {kind, value: name} of node.type === 'html' ? readHtmlTokens(node.value) : []) {
      if (path.node !== node && !structural.has(name)) continue
      if (kind === 'open') start(name, path)
      else if (kind === 'close') end(name, path)
    }
  }
  for (const {name, path} of open) {
    if (path.node.type === 'html' && structural.has(name)) containers.unclosed.set(path.node, `<${name}>`)
  }
  if (hider?.opensLine) containers.unclosed.set(hider.path.node, '%%')
  return containers
}

/** Returns the block that opens the container, among the siblings that it spans. */
export function enclose({closedAt, openedAt, splitElements}: Containers, opener: BlockPath, closer: BlockPath): Nodes {
  while (opener.parent !== closer.parent) {
    const deeper = opener.depth >= closer.depth ? opener : closer
    splitElements.add(deeper.node)
    if (deeper === opener) opener = opener.parent!
    else closer = closer.parent!
  }
  if (opener === closer) return opener.node
  if (opener.node.type === 'listItem' || opener.node.type === 'tableRow') {
    splitElements.add(opener.node).add(closer.node)
    return opener.node
  }
  closedAt.set(opener.node, Math.max(closer.index, closedAt.get(opener.node) ?? 0))
  openedAt.set(closer.node, Math.min(opener.index, openedAt.get(closer.node) ?? Infinity))
  return opener.node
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
