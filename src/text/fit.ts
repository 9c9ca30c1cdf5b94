import {lineEndOf} from '../model/lines.js'
import {slotsOf, type Arrangement, type Scope} from '../model/scope.js'
import type {TextEntry} from './entry.js'

/** Some text, and the same with spaces for its comments. */
export interface Piece {
  source: string
  bare: string
  /** Whether the two are known to be the same. */
  isBare?: boolean
}

/** What takes the place of the source from `start` up to `end`. */
export interface Patch extends Piece {
  start: number
  end: number
}

/** A stretch of a text with some patches applied, which must be in order and lie within it. */
export function cut(text: Piece, start: number, end: number, patches: readonly Patch[] = []): Patch {
  if (patches.length === 0 && text.isBare) {
    const source = text.source.slice(start, end)
    return {start, end, source, bare: source}
  }
  let source = ''
  let bare = ''
  let at = start
  for (const patch of patches) {
    source += text.source.slice(at, patch.start) + patch.source
    bare += text.bare.slice(at, patch.start) + patch.bare
    at = patch.end
  }
  return {start, end, source: source + text.source.slice(at, end), bare: bare + text.bare.slice(at, end)}
}

export interface Joining {
  /** What stands between entries in place of each gap that `isPlainGap`. */
  joiner?: string | undefined
  isPlainGap?(gap: string): boolean
  /** Adapts an entry to its new place. */
  fit?(index: number, rank: number): Piece
}

/** The entries of a scope in a new order, or else in the old one, with the gaps where they were. */
export function join(
  text: Piece,
  scope: Scope<TextEntry>,
  arrangement: Arrangement | undefined,
  {joiner, isPlainGap, fit}: Joining = {}
): Patch {
  const {entries} = scope
  const order = arrangement?.order ?? entries.map((_, index) => index)
  const between = joiner?.replace(/\r\n?|\n/g, lineEndOf(text.source))
  const hasComments = !text.isBare
  const sources: string[] = []
  const bares: string[] = []
  const slots = arrangement ? slotsOf({...arrangement, scope}) : order
  const add = ({source, bare}: Piece): void => {
    sources.push(source)
    if (hasComments || fit) bares.push(bare)
  }
  const gapBefore = (slot: number): Piece => cut(text, entries[slot - 1]!.end, entries[slot]!.start)
  const isPlain = isPlainGap ?? ((gap: string): boolean => gap.trim() === '')
  /** The gap before a dropped entry goes with it, unless a comment stands there. */
  const keepComments = (from: number, to: number): void => {
    for (let slot = from; slot < to; slot++) {
      const gap = gapBefore(slot)
      if (!isPlain(gap.source)) add(cut(gap, 0, gap.source.trimEnd().length))
    }
  }

  slots.forEach((slot, rank) => {
    if (rank > 0) {
      if (slot > slots[rank - 1]! + 1) keepComments(slots[rank - 1]! + 1, slot)
      const gap = gapBefore(slot)
      add(between !== undefined && isPlain(gap.source) ? {source: between, bare: between} : gap)
    }
    add(fit ? fit(order[rank]!, rank) : entries[order[rank]!]!)
  })
  keepComments(slots.at(-1)! + 1, entries.length)
  const source = sources.join('')
  return {
    start: entries[0]!.start,
    end: entries.at(-1)!.end,
    source,
    bare: hasComments || fit ? bares.join('') : source
  }
}
