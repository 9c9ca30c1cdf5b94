import type {Nodes} from 'mdast'
import type {Point} from 'unist'
import type {KeySettings} from './settings.js'
import type {Entry} from './options.js'

/** One of the siblings in a scope. */
export interface ScopeEntry {
  title: string
  text: string
  /** Where messages point, and what `lines` tests. A tree without positions has none. */
  place: Point | undefined
  node?: Nodes
  /** The cells of a table's row. */
  cells?: readonly string[]
  /** The text with its own spacing, for `column` and for the markers of tools that compare it. */
  raw?: string
  /** Another name that a pattern can match, such as what a block of code declares. */
  name?: string
  checked?: boolean
  /** A `pin` keeps its place. A `wall` does too, and nothing crosses it. */
  hold?: 'pin' | 'wall'
  /** Goes behind all others, like `default` in a switch. */
  isFallback?: boolean
  /** Why the scope is refused if this entry would move or be crossed. */
  hazard?: string
  afterBlank?: boolean
  /** The label that stands above it now. */
  label?: string
}

/** A run of sibling entries, from Markdown or from plain text. */
export interface Scope<E extends ScopeEntry = ScopeEntry> {
  kind: Entry['kind']
  depth: number
  entries: E[]
  /** The names of the columns. */
  header?: readonly string[]
  precedences?: Precedence[]
}

/** Two entries, by their index, that must keep their order. */
export interface Precedence {
  before: number
  after: number
  reason: string
}

/** What only the source of a scope can tell about its entries. Asked for by few options, so worked out late. */
export interface Insight {
  /** Equal for two entries that are equal in full. */
  content(index: number): string
  /** For each entry, those that it refers to, in the order of mention; and its name, where that is not its title. */
  references(settings: KeySettings): {targets: number[][]; names?: Array<string | undefined>}
  /** For definitions: where each is first used. */
  firstUses?(): Array<number | undefined>
}

/** The new order of a scope. */
export interface Arrangement {
  /** Entries by their old index. One that is absent is dropped. */
  order: number[]
  /** The entries that were not free to move. */
  held: ReadonlySet<number>
  /** Each dropped entry, and the one that it repeats. */
  dropped: ReadonlyMap<number, number>
  /** The label above each entry that has one. Absent where labels are none of our business. */
  labels?: ReadonlyMap<number, string>
}

export interface Move<S extends Scope = Scope> extends Arrangement {
  scope: S
}

/** Why a scope stays as it is. */
export interface Refusal {
  ruleId: 'unsafe-move' | 'ambiguous-date' | 'ambiguous-number'
  reason: string
  /** The entry to point at. */
  index: number
}

/** The old places that are still there once repeats are dropped. The first always is: no gap stands before it. */
export function slotsOf({order, scope}: Move): number[] {
  if (order.length === scope.entries.length) return order.map((_, index) => index)
  const slots = order.toSorted((a, b) => a - b)
  slots[0] = 0
  return slots
}
