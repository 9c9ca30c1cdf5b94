import type {ListItem, Nodes} from 'mdast'
import type {NodeEdit, Splice} from '../../model/changes.js'
import {groupBy} from '../../model/collections.js'
import {lineEndOf, splitLines} from '../../model/lines.js'
import {settingsOfOrder} from '../../order/kept/candidates.js'
import {placeAmong, rankEntries} from '../../order/ranks.js'
import {findSegments, hasGroups} from '../../order/segments.js'
import {readAsWritten} from '../entries/details.js'
import type {MarkdownChanges, SortedTree} from '../moves/sorted-tree.js'
import type {Decisions, MarkdownEntry, MarkdownScope, Misfiled} from '../types.js'
import {indentAtRank, quoteMarksOf} from './indent-item.js'
import {countQuotes, quoteMarksIn, SourceLines} from './source-lines.js'

/**
 * Moves items to other lists. Each list that loses or gains some is written anew, as one edit. A trial copies them
 * instead, so that any of them can be tried without leaving a list empty.
 */
export function refile(
  misfiled: readonly Misfiled[],
  sortedTree: SortedTree,
  {kept}: Decisions,
  isTrial = false
): MarkdownChanges {
  const entryOf = ({list, index}: Misfiled): MarkdownEntry => list.entries[index]!
  const leaving = new Set(isTrial ? [] : misfiled.map(entryOf))
  const arriving = groupBy(misfiled, ({target}) => target)
  const read = readAsWritten(sortedTree.document)
  let lines: SourceLines | undefined

  const lists = new Set(misfiled.flatMap(({list, target}) => (isTrial ? target! : [list, target!])))
  const edits = [...lists].map((list): NodeEdit => {
    const staying = list.entries.filter((entry) => !leaving.has(entry))
    const entries = [...staying, ...(arriving.get(list) ?? []).map(entryOf)]
    const arrivals = [...entries.keys()].slice(staying.length)
    const settings = kept.has(list) ? settingsOfOrder(kept.get(list)!, list.settings) : list.settings
    // Pinned items have no say in where the others go, and those that close the list stay at its end.
    const free = findSegments(staying, list.settings).segments.flat()
    const ranks = rankEntries(read({...list, entries}), settings, [...free, ...arrivals]) ?? []
    const indexes = [...staying.keys()].toSpliced((free.at(-1) ?? staying.length) + 1, 0, ...arrivals)
    const items = placeAmong(indexes, ranks, (index) => index >= staying.length).order.map(
      (index) => entries[index]!.node as ListItem
    )
    sortedTree.replace(list.parent, 0, list.entries.length, items)
    sortedTree.respaced.add(list.parent)
    return {
      node: list.parent,
      fields: {},
      toSplices: (_, source) => [spliceItems(list, items, (lines ??= new SourceLines(source)))]
    }
  })
  return {moves: [], sortedTree, edits, merges: []}
}

/** The bullets or numbers stay in place, and further items count on. */
function spliceItems(list: MarkdownScope, items: readonly ListItem[], source: SourceLines): Splice {
  const {text} = source
  const slots = list.entries.map(({node}) => node)
  const spans = slots.map((slot) => source.spanOf(slot))
  const gaps = chooseGaps(list, items).map((at) =>
    at === 0 ? lineEndOf(text) : text.slice(spans[at - 1]!.end, spans[at]!.start)
  )
  const parts = items.map((item, rank) => {
    const {start, end} = source.spanOf(item)
    const indented = indentAtRank(source, text.slice(start, end), item, slots, rank)
    return (
      (rank > 0 ? gaps[rank]! : '') +
      requote(indented, source.prefix(item), source.prefix(slots[rank] ?? slots.at(-1)!))
    )
  })
  const offset = list.parent.position!.start.offset!
  return {start: spans[0]!.start - offset, end: spans.at(-1)!.end - offset, text: parts.join('')}
}

/**
 * For each item, the entry whose gap goes before it. Gaps stay in place, and further items get the last one. But a blank
 * line that parts groups stays between those, and a new item joins the group before it.
 */
function chooseGaps({entries, settings, chosenBy}: MarkdownScope, items: readonly ListItem[]): number[] {
  const isParted = (settings.partition ?? (chosenBy === 'evidence' && hasGroups(entries))) === true
  const tight = entries.findIndex(({afterBlank}, index) => index > 0 && !afterBlank)
  if (!isParted || tight === -1) return items.map((_, rank) => Math.min(rank, entries.length - 1))

  let start = 0
  const groupStarts = new Map<Nodes, number>(
    entries.map(({node, afterBlank}, index) => [node, afterBlank ? (start = index) : start])
  )
  let previous: number | undefined
  return items.map((item) => {
    const group = groupStarts.get(item) ?? previous
    const gap = previous === undefined || group === previous ? tight : group!
    previous = group
    return gap
  })
}

/** Gives the further lines of an item the quote marks of its new list. `from` and `to` stand before the two bullets. */
function requote(text: string, from: string, to: string): string {
  if (countQuotes(from) === countQuotes(to)) return text
  const marks = quoteMarksIn(to)
  const {texts, ends} = splitLines(text)
  const requoteLine = (line: string): string => {
    const old = quoteMarksOf(line, countQuotes(from))
    const rest = line.slice(old.length + Number(old !== '' && line[old.length] === ' '))
    return marks && rest ? `${marks} ${rest}` : marks + rest
  }
  return texts.map((line, at) => (at > 0 ? requoteLine(line) : line) + ends[at]!).join('')
}
