import type {Nodes} from 'mdast'
import {countLineEnds} from '../model/lines.js'
import {mayHoldMarker, pairRegions, rejectMarker, type Marker} from '../markers/marker.js'
import {enclose, type Containers} from './containers.js'
import {commentsIn, isAnchor, isComment} from './html.js'
import {childrenOf, holdsBlocks, isDefinition, valueOf} from '../model/mdast.js'
import type {Sighting, Site} from './find-markup.js'
import {looksLikeTable} from './scopes/tables.js'

export interface Mark {
  marker: Marker
  /** The block that the marker is, or lies in. */
  site: Site
  isInline: boolean
}

/** The markers of a document, by the blocks that they act on. */
export interface Marks {
  /** `next`, `pin` and `ignore`. */
  on: Map<Nodes, Mark[]>
  /** `start` and `end`, by the block that holds them. */
  edges: Map<Nodes, Mark[]>
}

/** The comments that may be markers. */
export function findComments(
  markup: readonly Sighting[]
): Array<Omit<Mark, 'marker'> & Pick<Marker, 'place'> & {comment: string}> {
  const found = markup.flatMap(({node, site}) => {
    const value = valueOf(node)
    if (!mayHoldMarker(value)) return []
    let {line, column} = (node.position ?? site.node.position)?.start ?? {line: 1, column: 1}
    let counted = 0
    return commentsIn(node).map(({value: comment, start}) => {
      const lineEnds = countLineEnds(value.slice(counted, start))
      ;[line, column, counted] = [line + lineEnds, lineEnds > 0 ? 1 : column, start]
      return {comment, place: {line, column}, site, isInline: site.node !== node}
    })
  })
  // Block Sort's marker goes by indentation, which says too little about Markdown.
  return found.filter(({comment}) => !comment.includes('@blocksort'))
}

/** Finds what each marker acts on, and makes each region a container. */
export function placeMarks(found: readonly Mark[], containers: Containers): Marks {
  const marks: Marks = {on: new Map(), edges: new Map()}
  const edgesByParent = new Map<Site, Mark[]>()
  const skips = new Map<Nodes, number>()
  for (const mark of found) {
    const {verb} = mark.marker
    if (verb === 'next' || verb === 'pin' || verb === 'ignore') add(marks.on, findTarget(mark, skips), mark)
    if (verb !== 'start' && verb !== 'end') continue
    add(marks.edges, mark.site.node, mark)
    add(edgesByParent, mark.site.parent!, mark)
  }
  for (const [parent, edges] of edgesByParent) {
    for (const [start, end] of pairRegions(edges)) {
      enclose(containers, start.site, end.site)
      if (start.marker.dialect === 'scoped-sort')
        placeRegion(start, childrenOf(parent.node).slice(start.site.index + 1, end.site.index), marks)
    }
  }
  return marks
}

function add<K>(map: Map<K, Mark[]>, key: K, mark: Mark): void {
  if (!map.get(key)?.push(mark)) map.set(key, [mark])
}

function isSortable(node: Nodes): boolean {
  return node.type === 'list' || node.type === 'table' || isDefinition(node) || looksLikeTable(node)
}

export function holdsScope(node: Nodes): boolean {
  return node.type === 'heading' || isSortable(node) || (holdsBlocks(node) && childrenOf(node).some(holdsScope))
}

/** A region around one kind of thing that is not sorted by default, such as a table, can only mean that thing. */
function placeRegion(start: Mark, inside: readonly Nodes[], marks: Marks): void {
  const held = inside.filter(holdsScope)
  if (held.length === 0) rejectMarker(start.marker, 'This region holds no list, heading, table or definition to sort')
  if (held.some((node) => !isSortable(node) || (node.type === 'list' && !node.ordered))) return
  const marker: Marker = {...start.marker, verb: 'next', settings: {}}
  for (const node of held) if (!marks.on.has(node)) add(marks.on, node, {...start, marker})
}

/** `skips` remembers where each run of comments ends, so that a stack of markers is walked once. */
function findTarget({marker, site, isInline}: Mark, skips: Map<Nodes, number>): Nodes {
  const parent = site.parent!.node
  if (site.node.type === 'heading' && (parent.type !== 'listItem' || marker.verb === 'next')) return site.node
  if (marker.verb !== 'next') {
    if (site.node.type === 'tableRow') return site.node
    const opensItem = site.index === 0 && (!isComment(site.node) || childrenOf(parent).length === 1)
    if (parent.type === 'listItem' && (isInline || opensItem)) return parent
  }

  const siblings = childrenOf(parent)
  const passed: Nodes[] = []
  let at = site.index + 1
  for (let next; (next = siblings[at]) && (skips.has(next) || isComment(next) || isAnchor(next));) {
    passed.push(next)
    at = skips.get(next) ?? at + 1
  }
  for (const node of passed) skips.set(node, at)

  const next = siblings[at]
  if (marker.verb !== 'next') return next ?? rejectMarker(marker, `Nothing follows this marker to ${marker.verb}`)
  if (next?.type === 'heading' || next?.type === 'code') return next
  // A sentence may introduce the list.
  while (siblings[at]?.type === 'paragraph' && !isSortable(siblings[at]!)) at++
  if (siblings[at] && isSortable(siblings[at]!)) return siblings[at]!
  return rejectMarker(marker, 'No list, table, definition, heading or code block follows this marker')
}
