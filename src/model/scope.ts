import type {Nodes} from 'mdast'
import type {Point} from 'unist'
import type {ComparatorName, Entry, KeyOptions} from './options.js'
import type {Arrangement, Refusal} from './plan.js'
import type {KeySettings, RuleSettings, ScopeKind, Settings} from './settings.js'

/** A run of sibling entries that are sorted together. Markdown and text each add where the entries stand. */
export interface Scope {
  kind: Entry['kind']
  depth: number
  settings: Settings
  /** The names of the columns. */
  header?: readonly string[]
  /** What to put between the entries in place of the gaps, even if they are in order. */
  joiner?: string
  /** Why it is sorted. With `'evidence'`, it is sorted only if it is found to be kept in order. */
  chosenBy: 'marker' | 'rule' | 'option' | 'evidence'
  rule?: RuleSettings
  /** Whether a marker names this very scope. */
  isMarked?: boolean
  /** The option that turns it on. Blocks of text have none. */
  option?: ScopeKind
  /** What turns it off: a marker, the option for its kind, or another option. */
  skippedBy?: 'ignore' | 'kind' | 'target' | 'under' | 'notUnder' | 'levels' | 'depth'
  /** In front matter: the key whose value it is. */
  underKey?: string
}

/** The order in which a scope is evidently kept. */
export interface KeptOrder {
  /** Completes "kept in …", such as `natural order`. */
  name: string
  /** The options that would ask for this order in a marker. */
  options: Pick<KeyOptions, 'key' | 'by' | 'column' | 'reverse' | 'replace'> & Pick<KeySettings, 'locale'>
  /** Whether the scope is evidence by itself, and not only through the scopes like it. */
  isEvidentAlone: boolean
  /** What else speaks for it: the place of a stated rule, or a file with the same entries. */
  source?: string | undefined
  /** The place of each entry once the strays have moved. */
  ranks: readonly number[]
  strays: ReadonlySet<number>
}

/** A scope that looks kept, but in which some entries are not checked. */
export interface Untidy extends Pick<KeptOrder, 'name' | 'options'> {
  strays: number
}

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
  /** The title's own characters, where `title` has their `<ruby>` reading. */
  spelling?: string
  /** The sign in a task's box, in lower case. */
  box?: string
  /** Whether the title is a name, so that two entries with one title tie. */
  isNamed?: boolean
  /** A `pin` keeps its place. A `barrier` does too, and nothing crosses it. */
  hold?: 'pin' | 'barrier'
  /** Why it is held, if that is not by the user's wish. This is reported where it keeps the scope out of order. */
  holdReason?: string
  /** Goes behind all others, like `default` in a switch. */
  isFallback?: boolean
  /** Why the scope is refused if this entry would move or be crossed. */
  hazard?: string
  afterBlank?: boolean
  /** Whether `base` has it too. Such entries keep their order. */
  isOld?: boolean
  /** The label that stands above it now. */
  label?: string
}

/** A scope's entries as they read once the scopes inside them are sorted. */
export interface ScopeContent<E extends ScopeEntry = ScopeEntry> {
  entries: readonly E[]
  details: EntryDetails
  precedences?: readonly Precedence[]
  kept?: KeptOrder
  /** For a table of contents: the rank of each entry's heading, in place of a key. An entry without one stays. */
  ranks?: ReadonlyArray<number | undefined>
  /** Why the entries could not be told apart. Such a scope is refused even if they seem to be in order. */
  fault?: Omit<Refusal, 'ruleId'>
  /** Why not even the gaps between them can be written anew. */
  gapHazard?: Omit<Refusal, 'ruleId'> | undefined
  /** Tells why nothing may move. It is called only if something would. */
  findHazard?(arrangement: Arrangement): Omit<Refusal, 'ruleId'> | undefined
}

/** All that ordering needs. */
export type ReadScope = Scope & ScopeContent

/** What few options ask about entries, and is therefore worked out on demand. */
export interface EntryDetails {
  /** Equal for two entries that are equal in full. */
  content(index: number): string
  /** For each entry, those that it refers to, in the order of mention; and its name, where that is not its title. */
  references(settings: KeySettings): {targets: number[][]; names?: Array<string | undefined>}
  /** The text up to the first change of markup. Absent where there is no markup. */
  opening?(index: number): string
  /** The first line as written, less its bullet. */
  source(index: number): string
  /** The URL of the first link, in the whole entry or in one cell. */
  url(index: number, column?: number): string | undefined
  /** Equal for entries that are built alike, such as items that start with a link. */
  shape?(index: number): string
  /** For definitions: where each is first used. */
  firstUses?(): Array<number | undefined>
}

/** Two entries, by their index, that must keep their order. */
export interface Precedence {
  before: number
  after: number
  reason: string
  /** Whether the second uses a name that the first sets. */
  isUse?: boolean
}

/** Whether an entry starts on the lines that the option `lines` names. */
export function startsWithin({place}: Pick<ScopeEntry, 'place'>, lines: Settings['lines']): boolean {
  return !lines || (!!place && place.line >= lines[0] && place.line <= lines[1])
}

/** What a comparator reads of one entry. */
export interface Key {
  text: string
  /** The entry's title, or the same as `text` where `column` or `match` picked it. */
  title: string
  isNamed?: boolean
}

/** How the entries of one scope compare, by their index. */
export interface Ranking {
  /** Whether the entry has this key at all. */
  has(index: number): boolean
  compare(a: number, b: number): number
  /** Called before some entries are sorted, for an order that depends on who takes part. They are in written order. */
  prepare?(indexes: readonly number[], isFirstKey: boolean): void
  /** Whether a part of the entry's value was not understood. */
  isPartlyRead?(index: number): boolean
  /** The comparator that `auto` has chosen. */
  chosen?: ComparatorName
  /** Whether an empty cell is a key too. */
  takesBlanks?: boolean
  /** Other readings of the same keys. Where one gives another order, nothing is guessed. */
  otherReadings?: ReadonlyArray<Refusal & {ranking: Ranking}>
}

/** A built-in comparator. It reads each key once, and sees all keys of the scope together. */
export type Ranker = (keys: readonly Key[], settings: KeySettings, scope: ReadScope) => Ranking
