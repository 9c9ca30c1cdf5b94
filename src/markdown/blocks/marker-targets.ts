import type {Nodes} from 'mdast'
import {verbOnLine} from '../../markers/keep-sorted/marker.js'
import {mayHoldMarker, pairRegions, rejectMarker, type Marker} from '../../markers/marker.js'
import {append, getOrCreate, groupBy} from '../../model/collections.js'
import {countLineEnds} from '../../model/lines.js'
import {childrenOf, holdsBlocks, isDefinition, touches} from '../../model/mdast.js'
import {consistsOf, siteLinesOf} from '../sites/block-lines.js'
import {enclose, type Containers} from './containers.js'
import type {BlockPath, MarkupNode} from './find-markup.js'
import {commentsIn, isComment, isEmptyAnchor, markupText} from './html.js'
import {holdsParagraphs, isProse, looksLikeTable} from './paragraph-roles.js'

interface PlacedComment extends Pick<Marker, 'place'> {
  comment: string
  /** The block that it is, or lies in. */
  path: BlockPath
  isInline: boolean
}

export type PlacedMarker = PlacedComment & {marker: Marker}

/** The markers of a document, by the blocks that they act on. */
export interface MarkerTargets {
  /** `next`, `pin` and `ignore`. */
  on: Map<Nodes, PlacedMarker[]>
  /** `start` and `end`, by the block that holds them. */
  edges: Map<Nodes, PlacedMarker[]>
}

/** The comments that may be markers. */
export function findComments(markup: readonly MarkupNode[]): PlacedComment[] {
  const found = markup.flatMap(({node, path}) => {
    const value = markupText(node)
    if (!mayHoldMarker(value)) return []
    let {line, column} = (node.position ?? path.node.position)?.start ?? {line: 1, column: 1}
    let counted = 0
    const isInline = path.node !== node || (childrenOf(node).length > 0 && !isComment(node))
    return commentsIn(node).map(({value: comment, start}) => {
      const lineEnds = countLineEnds(value.slice(counted, start))
      ;[line, column, counted] = [line + lineEnds, lineEnds > 0 ? 1 : column, start]
      return {comment, place: {line, column}, path, isInline}
    })
  })
  // Block Sort's marker goes by indentation, which says too little about Markdown.
  return withoutLoneKeepSorted(found.filter(({comment}) => !comment.includes('@blocksort')))
}

/** Finds what each marker acts on, and makes each region a container. */
export function placeMarkers(found: readonly PlacedMarker[], containers: Containers): MarkerTargets {
  const edges = found.filter(({marker: {verb}}) => verb === 'start' || verb === 'end')
  const markers: MarkerTargets = {on: new Map(), edges: groupBy(edges, ({path}) => path.node)}
  const skips = new Map<Nodes, number>()
  for (const placed of found) {
    const {verb} = placed.marker
    if (verb === 'next' || verb === 'pin' || verb === 'ignore')
      for (const node of withLaterParts(findTarget(placed, skips), placed)) append(markers.on, node, placed)
  }
  for (const [parent, siblings] of groupBy(edges, ({path}) => path.parent!.node)) {
    for (const [start, end] of pairRegions(siblings)) {
      enclose(containers, placeOf(start), placeOf(end))
      if (start.marker.dialect === 'scoped-sort')
        placeRegion(start, childrenOf(parent).slice(start.path.index + 1, end.path.index), markers)
    }
  }
  return markers
}

function placeOf({marker, path}: PlacedMarker): Parameters<typeof enclose>[1] {
  return {path, text: marker.verb, line: () => marker.place.line}
}

/** A template's line between two items ends the list for us, but a marker above it means all the items. */
function withLaterParts(target: Nodes, {path}: PlacedMarker): Nodes[] {
  const siblings: readonly Nodes[] = childrenOf(path.parent!.node)
  const parts = [target]
  for (let at = siblings.indexOf(target, path.index) + 1; target.type === 'list' && siblings[at]; at++) {
    const [above, node] = [siblings[at - 1]!, siblings[at]!]
    const isTag = consistsOf(node, 'open', 'divide', 'close') && siteLinesOf(node)[0]!.form !== 'block'
    if (!touches(above, node) || !(isTag || (node.type === 'list' && above.type !== 'list'))) break
    if (!isTag) parts.push(node)
  }
  return parts
}

function isSortable(node: Nodes): boolean {
  return node.type === 'list' || node.type === 'table' || isDefinition(node) || looksLikeTable(node)
}

function holdsScope(node: Nodes): boolean {
  return node.type === 'heading' || isSortable(node) || (holdsBlocks(node) && childrenOf(node).some(holdsScope))
}

/** Whether a marker for some blocks means their paragraphs, since they hold no other scope. Without any, it is faulty. */
export function meansParagraphs(marker: Marker, blocks: readonly Nodes[], holder: 'section' | 'region'): boolean {
  if (blocks.some(holdsScope)) return false
  return (
    holdsParagraphs(blocks) ||
    rejectMarker(marker, `This ${holder} holds no list, heading, table, definition or paragraphs to sort`)
  )
}

/** A region around one kind of thing that is not sorted by default, such as a table, can only mean that thing. */
function placeRegion(start: PlacedMarker, inside: readonly Nodes[], markers: MarkerTargets): void {
  if (inside.length > 0 && meansParagraphs(start.marker, inside, 'region'))
    start.marker.settings = {paragraphs: true, ...start.marker.settings}
  const held = inside.filter(holdsScope)
  if (held.some((node) => !isSortable(node) || (node.type === 'list' && !node.ordered))) return
  const marker: Marker = {...start.marker, verb: 'next', settings: {}}
  for (const node of held) if (!markers.on.has(node)) append(markers.on, node, {...start, marker})
}

/** `skips` remembers where the latest run of comments in each parent ends, so that a stack of markers is walked once. */
function findTarget({marker, path, isInline}: PlacedMarker, skips: Map<Nodes, number>): Nodes {
  const parent = path.parent!.node
  if (path.node.type === 'heading' && (parent.type !== 'listItem' || marker.verb === 'next')) return path.node
  if (marker.verb !== 'next') {
    if (path.node.type === 'tableRow') return path.node
    const opensItem = path.index === 0 && (!isComment(path.node) || childrenOf(parent).length === 1)
    if (parent.type === 'listItem' && (isInline || opensItem)) return parent
  }

  const siblings = childrenOf(parent)
  const isPassed = (node: Nodes): boolean => isComment(node) || isEmptyAnchor(node) || consistsOf(node, 'anchorLine')
  let at = Math.max(path.index + 1, skips.get(parent) ?? 0)
  while (siblings[at] && isPassed(siblings[at]!)) at++
  skips.set(parent, at)

  const next = siblings[at]
  if (marker.verb !== 'next') return next ?? rejectMarker(marker, `Nothing follows this marker to ${marker.verb}`)
  if (next?.type === 'heading' || next?.type === 'code') return next
  if (marker.settings.paragraphs && isProse(next)) return next
  const first = at
  // A sentence may introduce the list.
  while (siblings[at]?.type === 'paragraph' && !isSortable(siblings[at]!)) at++
  if (siblings[at] && isSortable(siblings[at]!)) return siblings[at]!
  while (siblings[at] && siblings[at]!.type !== 'heading') at++
  if (isProse(next) && holdsParagraphs(siblings.slice(first, at))) return next
  return rejectMarker(
    marker,
    'No list, table, definition, heading, code block or run of paragraphs follows this marker'
  )
}

/**
 * keep-sorted pairs its markers by lines. Only a pair of sibling blocks is a container too, at which other scopes end, so
 * this leaves out the rest.
 */
function withoutLoneKeepSorted(comments: readonly PlacedComment[]): PlacedComment[] {
  const open = new Map<BlockPath | undefined, PlacedComment[]>()
  const paired = new Set<PlacedComment>()
  const isMarker = ({comment}: PlacedComment): boolean => /^\s*(?:go\/)?keep-sorted (?:start|end)/.test(comment)
  for (const each of comments.filter((comment) => isMarker(comment) && !comment.isInline)) {
    const starts = getOrCreate(open, each.path.parent, (): PlacedComment[] => [])
    if (verbOnLine(each.comment) === 'start') starts.push(each)
    else if (starts.length > 0) paired.add(starts.pop()!).add(each)
  }
  return comments.filter((each) => !isMarker(each) || paired.has(each))
}
