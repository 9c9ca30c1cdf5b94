// Sorts keep-sorted's regions in Markdown as text, verifies the result, and puts its blocks in place of the old ones.

import type {Nodes, Root, RootContent} from 'mdast'
import {createRenderer} from '../apply/render.js'
import {blocksOf, createBlockFinder, type BlockRange} from '../markdown/blocks-on-lines.js'
import {fingerprintOf} from '../markdown/entry-details.js'
import {findLinkedTwins} from '../markdown/links/same-name-targets.js'
import type {DocumentIndex} from '../markdown/types.js'
import {haveSameRoles} from '../markdown/write/same-roles.js'
import {verbOnLine} from '../markers/keep-sorted/marker.js'
import type {SortedSource, Splice} from '../model/changes.js'
import {append} from '../model/collections.js'
import {countLineEnds, endOf, splitLines, type Lines} from '../model/lines.js'
import {childrenOf, valueOf, type Parse} from '../model/mdast.js'
import {warning} from '../model/messages.js'
import type {Settings} from '../model/settings.js'
import {misreadReason} from '../plan/plan.js'
import type {EmbeddedChanges} from './embedded-text.js'
import type {RegionBlocks} from './find-keep-sorted-regions.js'
import {sortPlainText} from './sort-text.js'

/** The regions of some blocks, sorted. */
interface Candidate {
  range: RegionBlocks
  results: SortedSource[]
  splices: Splice[]
  /** How many lines the blocks gain. */
  growth: number
  /** Why the splices are refused without a parse. */
  cause?: string
}

/** After this many parses, all regions that fail are refused at once, though one may have spoilt the next. */
const maxParses = 30

export function sortKeepSorted(
  document: DocumentIndex,
  ranges: readonly RegionBlocks[],
  run: Settings,
  changes: EmbeddedChanges
): void {
  if (ranges.length === 0) return
  const {source = '', parse} = document
  const lines = splitLines(source)
  const candidates = ranges.map((range) => sortRegions(source, lines, range, run))
  for (const each of candidates)
    if (each.splices.length > 0) each.cause = findLinkedTwins(document, blocksOf(each.range))
  const changed = candidates.filter((each) => each.splices.length > 0 && !each.cause)
  const verified = parse && changed.length > 0 ? verify(source, lines, parse, changed) : undefined

  for (const candidate of candidates) {
    const {range, results, splices, cause = misreadReason} = candidate
    const nodes = verified?.get(candidate)
    const isRefused = splices.length > 0 && !nodes
    for (const {messages, checked} of results) {
      for (const message of isRefused ? [] : messages) changes.messages.push(message)
      const asRefused: typeof checked = () =>
        checked!().map((each) => (each.status === 'unsorted' ? {...each, status: 'refused'} : each))
      changes.checked.push(isRefused ? asRefused : checked!)
    }
    if (isRefused) {
      const place = {line: range.regions[0]!.first + 1, column: 1}
      changes.messages.push(warning('unsafe-move', `These lines stay as they are: ${cause}`, place))
    }
    if (!nodes || run.check) continue
    const old = blocksOf(range)
    const offset = old[0]!.position!.start.offset!
    changes.replacements.push({...range, nodes: detach(nodes, old)})
    changes.edits.push({
      node: old[0]!,
      fields: {},
      toSplices: () => splices.map(({start, end, text}) => ({start: start - offset, end: end - offset, text}))
    })
  }
}

function sortRegions(source: string, lines: Lines, range: RegionBlocks, run: Settings): Candidate {
  const candidate: Candidate = {range, results: [], splices: [], growth: 0}
  for (const region of range.regions) {
    const {first, last} = region
    const [start, end] = [lines.starts[first]!, endOf(lines, last)]
    const sort = (settings: Settings): SortedSource => sortPlainText(source.slice(start, end), settings, first, region)
    let result = sort(run)
    candidate.results.push(result)
    // A check must refuse what a write would.
    if (run.check && result.messages.length > 0) result = sort({...run, check: false})
    if (result.text === source.slice(start, end)) continue
    // The splice leaves the lines of both markers alone.
    const [from, to] = [lines.starts[first + 1]!, endOf(lines, last - 1)]
    candidate.splices.push({start: from, end: to, text: result.text.slice(from - start, to - end)})
    candidate.growth += countLineEnds(result.text) - (last - first)
  }
  return candidate
}

/** Returns the new blocks of the candidates that are safe. */
function verify(source: string, {texts}: Lines, parse: Parse, all: Candidate[]): Map<Candidate, Nodes[]> {
  const findBefore = createBlockFinder(parse(source))
  const befores = new Map(all.map((each) => [each, findBefore(each.range)]))
  // Another plugin's change to these blocks would be lost.
  let candidates = all.filter((each) => {
    const before = befores.get(each)
    return before && fingerprintOf(blocksOf(before)) === fingerprintOf(blocksOf(each.range))
  })

  for (let parses = 1; candidates.length > 0; parses++) {
    const text = createRenderer(
      source,
      candidates.flatMap(({splices}) => splices)
    )()
    const [findAfter, newTexts] = [createBlockFinder(tryParsing(parse, text)), splitLines(text).texts]
    const safe = new Map<Candidate, Nodes[]>()
    let shift = 0
    for (const candidate of candidates) {
      const before = befores.get(candidate)!
      const [first, last] = [before.first + shift, before.last + (shift += candidate.growth)]
      const after = findAfter({first, last})
      const isInPlace = after?.first === first && after.last === last && spreadOf(after) === spreadOf(before)
      if (isInPlace && haveSameRoles({range: before, texts}, {range: after, texts: newTexts}))
        safe.set(candidate, blocksOf(after))
    }
    if (safe.size === candidates.length) return safe
    const firstUnsafe = candidates.find((each) => !safe.has(each))
    candidates = candidates.filter((each) => (parses < maxParses ? each !== firstUnsafe : safe.has(each)))
  }
  return new Map()
}

function spreadOf({parent}: BlockRange): boolean {
  return 'spread' in parent && !!parent.spread
}

/** MDX can fail to parse. */
function tryParsing(parse: Parse, text: string): Root {
  try {
    return parse(text)
  } catch {
    return {type: 'root', children: []}
  }
}

/** Copies new blocks without their positions. Markers keep their old nodes, by which a host may know them. */
function detach(nodes: readonly Nodes[], old: readonly Nodes[]): RootContent[] {
  const markers = new Map<string, Nodes[]>()
  const isMarker = (node: Nodes): boolean => node.type === 'html' && !!verbOnLine(node.value)
  function collect(node: Nodes): void {
    if (isMarker(node)) append(markers, valueOf(node), node)
    childrenOf(node).forEach(collect)
  }
  function copy(node: Nodes): Nodes {
    const {position, ...fields} = node
    const marker = isMarker(node) ? markers.get(valueOf(node))?.shift() : undefined
    return marker ?? (('children' in node ? {...fields, children: childrenOf(node).map(copy)} : fields) as Nodes)
  }
  old.forEach(collect)
  return nodes.map(copy) as RootContent[]
}
