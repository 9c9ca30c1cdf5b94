import type {ListItem, Nodes} from 'mdast'
import type {NodeEdit, Span, Splice} from '../../model/changes.js'
import {append} from '../../model/collections.js'
import {endOf, lineEndOf} from '../../model/lines.js'
import {settingsOfOrder} from '../../order/kept/candidates.js'
import {placeAmong} from '../../order/place-among.js'
import {rankEntries} from '../../order/rank-entries.js'
import {findRuns} from '../../order/runs.js'
import type {Misfiled} from '../by-letter.js'
import {readAsWritten} from '../prepare-scopes.js'
import type {SortedTree} from '../sorted-tree.js'
import type {MarkdownEntry, MarkdownScope} from '../types.js'
import {indentItem, numberOf} from './indent-item.js'
import {SourceLines} from './source-lines.js'

/** Moves items to other lists. Each list that loses or gains some is written anew, as one edit. */
export function refile(misfiled: readonly Misfiled[], sortedTree: SortedTree): NodeEdit[] {
  const leaving = new Set(misfiled.map(({list, index}) => list.entries[index]!))
  const arriving = new Map<MarkdownScope, MarkdownEntry[]>()
  for (const {list, index, target} of misfiled) append(arriving, target!, list.entries[index]!)
  const read = readAsWritten(sortedTree.document)
  let lines: SourceLines | undefined

  return [...new Set(misfiled.flatMap(({list, target}) => [list, target!]))].map((list) => {
    const staying = list.entries.filter((entry) => !leaving.has(entry))
    const entries = [...staying, ...(arriving.get(list) ?? [])]
    const arrivals = [...entries.keys()].slice(staying.length)
    const settings = list.kept ? settingsOfOrder(list.kept, list.settings) : list.settings
    // Pinned items have no say in where the others go, and those that close the list stay at its end.
    const free = findRuns(staying, list.settings).runs.flat()
    const ranks = rankEntries(read({...list, entries}), settings, [...free, ...arrivals]) ?? []
    const indexes = [...staying.keys()].toSpliced((free.at(-1) ?? staying.length) + 1, 0, ...arrivals)
    const items = placeAmong(indexes, ranks, (index) => index >= staying.length).order.map(
      (index) => entries[index]!.node as ListItem
    )
    sortedTree.replace(list.parent, 0, list.entries.length, items)
    return {
      node: list.parent,
      fields: {},
      toSplices: (_, source) => [spliceItems(list, items, (lines ??= new SourceLines(source)))]
    }
  })
}

/** The gaps and the bullets or numbers stay in place. Further items get the last gap, and count on. */
function spliceItems({parent, entries}: MarkdownScope, items: readonly ListItem[], source: SourceLines): Splice {
  const {text, lines} = source
  const spanOf = (node: Nodes): Span => ({
    start: lines.starts[source.firstLine(node)]!,
    end: endOf(lines, source.lastLine(node))
  })
  const spans = entries.map(({node}) => spanOf(node))
  const last = entries.length - 1
  const gapBefore = (rank: number): string =>
    last === 0 ? lineEndOf(text) : text.slice(spans[Math.min(rank, last) - 1]!.end, spans[Math.min(rank, last)]!.start)
  const lastNumber = numberOf(source, entries[last]!.node)
  const countsOn = lastNumber > (last > 0 ? numberOf(source, entries[last - 1]!.node) : -1)

  const parts = items.map((item, rank) => {
    const {start, end} = spanOf(item)
    const slot = entries[Math.min(rank, last)]!.node
    const number = rank > last && countsOn ? lastNumber + rank - last : undefined
    return (rank > 0 ? gapBefore(rank) : '') + indentItem(source, text.slice(start, end), item, slot, undefined, number)
  })
  const offset = parent.position!.start.offset!
  return {start: spans[0]!.start - offset, end: spans[last]!.end - offset, text: parts.join('')}
}
