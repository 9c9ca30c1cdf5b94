// Finds keep-sorted's regions in Markdown, by lines as that tool does, and keeps all other scopes out of them.

import type {Nodes} from 'mdast'
import {blocksOf, createBlockFinder, linesOfNode, type BlockRange} from '../../markdown/blocks/on-lines.js'
import {indexDocument} from '../../markdown/scopes/index-document.js'
import type {Document, DocumentIndex, MarkdownEntry} from '../../markdown/types.js'
import {verbOnLine} from '../../markers/keep-sorted/marker.js'
import {findRegions, splitReason, withRegions, type Region} from '../../markers/keep-sorted/regions.js'
import {rangesOn, type LineRange} from '../../model/lines.js'
import {childrenOf, nodesIn, valueOf} from '../../model/mdast.js'
import {warning} from '../../model/messages.js'
import type {Settings} from '../../model/settings.js'

/** Some blocks, and the outermost regions that lie in them. */
export interface RegionBlocks extends BlockRange {
  regions: Region[]
}

/** Indexes a document. There is no `document` if it is ignored. */
export function indexWithKeepSorted(
  given: Document,
  settings: Settings
): {document: DocumentIndex | undefined; keepSorted: RegionBlocks[]} {
  const findBlocks = createBlockFinder(given.tree)
  const isCode = (line: number): boolean => {
    const range = findBlocks({first: line, last: line})
    return !!range && blocksOf(range)[0]!.type === 'code'
  }
  const found = findRegions(given.source ?? '', settings, isCode)
  let document = indexDocument(given, withRegions(settings, found))
  if (document && !given.source) warnOfMissingSource(document)
  if (found.regions.length === 0 && !found.error) return {document, keepSorted: []}

  // Where no marker is a comment, there is no index yet.
  document ??= withoutScopes(indexDocument(given, {target: 'all', contents: false}))
  if (!document) return {document, keepSorted: []}
  if (found.error) throw found.error
  for (const message of found.warnings) document.messages.push(message)

  const keepSorted: RegionBlocks[] = []
  for (const region of found.regions) {
    let range = findBlocks(region)
    if (!range || document.ignoredRegions.has(region.first + 1)) continue
    let regions = [region]
    // Regions that share a block are sorted together.
    while (keepSorted.length > 0 && keepSorted.at(-1)!.last >= range.first) {
      const previous = keepSorted.pop()!
      previous.regions.push(...regions)
      regions = previous.regions
      range = findBlocks({first: Math.min(previous.first, range.first), last: Math.max(previous.last, range.last)})!
    }
    keepSorted.push({...range, regions})
  }
  keepOtherScopesOut(document, keepSorted)
  return {document, keepSorted}
}

function withoutScopes(document: DocumentIndex | undefined): DocumentIndex | undefined {
  return document && {...document, scopes: [], contents: {lists: new Map(), hasCandidates: false}, messages: []}
}

function warnOfMissingSource({markup, messages}: DocumentIndex): void {
  const reason = 'This region stays as it is: keep-sorted’s markers need the text of the file, not only its tree'
  for (const {node} of markup)
    if (verbOnLine(valueOf(node)) === 'start') messages.push(warning('unsafe-move', reason, node.position?.start))
}

/** Turns off the scopes inside these blocks, and holds those whose entries would cut through them. */
function keepOtherScopesOut(document: DocumentIndex, ranges: readonly RegionBlocks[]): void {
  const linesOf = (parent: Nodes, from: number, to: number): LineRange | undefined => {
    const [start, end] = [childrenOf(parent)[from], childrenOf(parent)[to - 1]]
    return start?.position && end?.position && {first: linesOfNode(start).first, last: linesOfNode(end).last}
  }
  const overlapping = (lines: LineRange | undefined): RegionBlocks[] => (lines ? rangesOn(ranges, lines) : [])
  const holds = (outer: LineRange, inner: LineRange): boolean => outer.first <= inner.first && outer.last >= inner.last
  const replaced = new Set(ranges.flatMap(blocksOf).flatMap((block) => nodesIn(block)))

  for (const scope of document.scopes) {
    const {parent, entries} = scope
    const isInside = ({from, to}: MarkdownEntry): boolean =>
      replaced.has(childrenOf(parent)[from]!) && replaced.has(childrenOf(parent)[to - 1]!)
    const cutsThrough = ({from, to}: MarkdownEntry): boolean => {
      const lines = linesOf(parent, from, to)
      return overlapping(lines).some((range) => !holds(lines!, range))
    }
    if (entries.every(isInside)) {
      Object.assign(scope, {isOn: false, skippedBy: 'ignore'})
      document.contents.lists.delete(scope)
    } else if (entries.some(cutsThrough)) for (const entry of entries) entry.hazard = splitReason
  }
  document.codeBlocks = document.codeBlocks.filter(({node}) => !replaced.has(node))
  document.textRegions = document.textRegions.filter(
    ({parent, from, to}) => overlapping(linesOf(parent, from, to)).length === 0
  )
}
