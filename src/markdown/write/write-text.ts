import type {Nodes} from 'mdast'
import {joinLines, lineEndOf} from '../../model/lines.js'
import type {BlockEntry, BlockMove, BlockScope} from '../scopes/context.js'
import type {Edit} from '../../model/changes.js'
import type {Layout} from '../sorted-tree.js'
import {childrenOf, valueOf} from '../../model/mdast.js'
import {slotsOf} from '../../model/scope.js'
import {Draft} from './line-map.js'
import {fitItem} from './indent-item.js'
import {findSeams} from './blank-lines.js'
import type {Source} from './source-lines.js'

export interface Changes {
  moves: readonly BlockMove[]
  layout: Layout
  edits: readonly Edit[]
  /** Scopes whose entries take the indentation of their new places, and do not bring their own. */
  fitted: ReadonlySet<BlockScope>
}

export interface MovedText {
  text: string
  /** Where a line of the source now stands. */
  placeOf(line: number): number
  /** The lines that each move now takes. */
  ranges: Array<{move: BlockMove; first: number; last: number}>
}

/** Moves the author's own lines. The gaps between entries, and the line end that closes each, stay in place. */
export function moveText(tree: Nodes, source: Source, {moves, layout, edits, fitted}: Changes): MovedText {
  const draft = new Draft(source, edits)
  const ranges: MovedText['ranges'] = []
  const labelLines = new Map<Nodes, number>()
  const levelOf = ({scope}: BlockMove): number => scope.owner?.level ?? 0
  const firstOf = ({parent}: BlockScope, {from}: BlockEntry): Nodes => childrenOf(parent)[from]!
  const lastLineOf = ({parent}: BlockScope, {to}: BlockEntry): number => source.lastLine(childrenOf(parent)[to - 1]!)

  // Nested lists can start on one line. The outer comes first.
  const starting = new Map<number, BlockMove[]>()
  for (const move of moves.toSorted((a, b) => levelOf(a) - levelOf(b))) {
    const line = source.firstLine(firstOf(move.scope, move.scope.entries[0]!))
    if (!starting.get(line)?.push(move)) starting.set(line, [move])
  }

  function writeLines(first: number, last: number, level: number): void {
    for (let line = first; line <= last; line++) {
      const move = starting.get(line)?.find((each) => levelOf(each) >= level)
      if (move) line = writeMove(move)
      else draft.copy(line)
    }
  }

  /** Returns the last line of the source that the move takes. */
  function writeMove(move: BlockMove): number {
    const {scope, order} = move
    const {entries, parent} = scope
    const first = draft.length
    const slots = slotsOf(move)
    const firstLines = entries.map((entry) => source.firstLine(firstOf(scope, entry)))
    const lastLines = entries.map((entry) => lastLineOf(scope, entry))
    // The first entry may share its line with the marker of an item around it, which must stay.
    const sharesLine = /[^ \t>]/.test(source.prefix(firstOf(scope, entries[0]!)))
    const takesPlace = sharesLine || fitted.has(scope) || (parent.type === 'list' && !!parent.ordered)

    slots.forEach((slot, rank) => {
      if (rank > 0) {
        const gap = lastLines[slot - 1]! + 1
        draft.ends[draft.length - 1] = source.lines.ends[gap - 1]!
        writeLines(gap, firstLines[slot]! - 1, levelOf(move) + 1)
      }
      const entry = entries[order[rank]!]!
      const from = draft.length
      if (!takesPlace && !move.labels)
        return writeLines(firstLines[order[rank]!]!, lastLines[order[rank]!]!, levelOf(move) + 1)
      const prefix = writeEntry(move, entry, order[rank]!)
      if (!takesPlace) return
      const place = firstOf(scope, entries[rank]!)
      if (scope.kind === 'item') return fitItem(source, draft, from, entry.node, place)
      const isFlush = !sharesLine && (parent.type === 'root' || parent.type === 'blockquote')
      const taken = isFlush ? source.prefix(place).replace(/(^|> )[ \t]+$/, '$1') : source.prefix(place)
      draft.texts[from] = taken + draft.texts[from]!.slice(prefix.length)
    })

    const last = lastLines.at(-1)!
    draft.ends[draft.length - 1] = source.lines.ends[last]!
    ranges.push({move, first, last: draft.length - 1})
    return last
  }

  /** Returns what stands before the entry on its first line. */
  function writeEntry(move: BlockMove, entry: BlockEntry, index: number): string {
    const {scope, labels} = move
    const blocks = childrenOf(scope.parent)
    const oldLabels = (labels && entry.labelNodes) ?? []
    let at = entry.from
    while (oldLabels.includes(blocks[at]!)) at++
    let prefix = source.prefix(blocks[at]!)

    const label = labels?.has(index) ? layout.labelOf(entry) : undefined
    if (label) {
      prefix = prefix.replace(/[^\t>]/g, ' ')
      labelLines.set(label, draft.length)
      draft.add(prefix + (label.type === 'html' ? label.value : `{${valueOf(label)}}`), lineEndOf(source.text))
    }
    let line = source.firstLine(blocks[at]!)
    for (; oldLabels.length > 0 && blocks[at] !== entry.node; at++) {
      if (!oldLabels.includes(blocks[at]!)) continue
      writeLines(line, source.firstLine(blocks[at]!) - 1, levelOf(move) + 1)
      line = source.firstLine(blocks[at + 1]!)
    }
    writeLines(line, lastLineOf(scope, entry), levelOf(move) + 1)
    return prefix
  }

  writeLines(0, source.lines.texts.length - 1, 0)

  const blanks = findSeams(tree, source, draft, layout, labelLines)
  const added = new Int32Array(draft.length)
  for (let line = 1; line < draft.length && blanks.size > 0; line++) {
    const blank = blanks.get(line)
    added[line] = added[line - 1]! + Number(blank !== undefined)
    if (blank !== undefined) draft.ends[line - 1] += blank + draft.ends[line - 1]!
  }
  const final = (line: number): number => line + (added[line] ?? 0)
  return {
    text: joinLines(draft),
    placeOf: (line) => final(draft.places[line]!),
    ranges: ranges.map(({move, first, last}) => ({move, first: final(first), last: final(last)}))
  }
}
