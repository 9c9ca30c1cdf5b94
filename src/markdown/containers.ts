import type {Nodes} from 'mdast'
import {maxNesting, tooDeep} from '../model/limits.js'
import {readContainerLines} from './container-lines.js'
import type {BlockPath, MarkupNode} from './find-html-and-links.js'
import {readHtmlTokens} from './html.js'

/** Siblings between which something opens and closes: an HTML element, lines such as `:::`, or a region of markers. */
export interface Containers {
  /** For a block that opens some, the index of the last sibling that closes one. */
  closedAt: Map<Nodes, number>
  /** For a block that closes some, the index of the first sibling that opened one. */
  openedAt: Map<Nodes, number>
  /** Blocks with one half of an element whose other half is not in a sibling. Nothing may cross them. */
  splitElements: Set<Nodes>
  /** Blocks that open an element and never close it, and its name. */
  unclosed: Map<Nodes, string>
}

/** Elements that outlast a paragraph. Another tag in running text, such as the one in `Vec<T>`, contains nothing. */
const structural = new Set(
  'article aside blockquote center details div dl fieldset figure footer form header main nav ol section table ul'.split(
    ' '
  )
)

export function findContainers(markup: readonly MarkupNode[]): Containers {
  const containers: Containers = {
    closedAt: new Map(),
    openedAt: new Map(),
    splitElements: new Set(),
    unclosed: new Map()
  }
  const open: Array<{name: string; path: BlockPath; height: number}> = []
  const counts = new Map<string, number>()
  const count = (name: string, change: number): unknown => counts.set(name, (counts.get(name) ?? 0) + change)

  for (const {node, path} of markup) {
    if ((node.type !== 'html' && node.type !== 'text') || path.node.type === 'heading') continue
    for (const {kind, value: name} of (node.type === 'html' ? readHtmlTokens : readContainerLines)(node.value)) {
      if (node.type === 'html' && path.node !== node && !structural.has(name)) continue
      if (kind === 'open') {
        open.push({name, path, height: 1})
        count(name, 1)
      } else if (kind === 'close' && counts.get(name)) {
        let opener
        do count((opener = open.pop()!).name, -1)
        while (opener.name !== name)
        if (opener.path === path) continue
        if (opener.height > maxNesting) throw tooDeep(opener.path.node.position?.start)
        if (open.length > 0) open.at(-1)!.height = Math.max(open.at(-1)!.height, opener.height + 1)
        enclose(containers, opener.path, path)
      }
    }
  }
  for (const {name, path} of open) {
    if (path.node.type === 'html' && structural.has(name)) containers.unclosed.set(path.node, name)
  }
  return containers
}

export function enclose({closedAt, openedAt, splitElements}: Containers, opener: BlockPath, closer: BlockPath): void {
  while (opener.parent !== closer.parent) {
    const deeper = opener.depth >= closer.depth ? opener : closer
    splitElements.add(deeper.node)
    if (deeper === opener) opener = opener.parent!
    else closer = closer.parent!
  }
  if (opener === closer) return
  if (opener.node.type === 'listItem' || opener.node.type === 'tableRow') {
    splitElements.add(opener.node).add(closer.node)
    return
  }
  closedAt.set(opener.node, Math.max(closer.index, closedAt.get(opener.node) ?? 0))
  openedAt.set(closer.node, Math.min(opener.index, openedAt.get(closer.node) ?? Infinity))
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
