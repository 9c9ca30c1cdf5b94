import type {Code, List, Nodes, Parents, Root, RootContent} from 'mdast'
import type {Marker} from '../markers/marker.js'
import type {NodeEdit} from '../model/changes.js'
import type {Parse} from '../model/mdast.js'
import type {Finding} from '../model/messages.js'
import type {CheckedScope, Move} from '../model/plan.js'
import type {KeptOrder, Precedence, Scope, ScopeEntry, Untidy} from '../model/scope.js'
import type {ScopeKind, Settings} from '../model/settings.js'
import type {Markup} from './blocks/find-markup.js'
import type {Site} from './sites/flavors.js'

export interface Document {
  tree: Root
  /** The text that the tree was parsed from, without a byte-order mark. */
  source: string | undefined
  /** The parser that made the tree. */
  parse: Parse | undefined
  /** The host's own parser, where `parse` reads the lines of a site too. */
  plainParse?: Parse | undefined
  /** The markers in its front matter, which is read as plain text. */
  frontMatterMarkers?: readonly Marker[]
}

/** All that is known of a document before anything is ordered. */
export interface DocumentIndex extends Document, Markup {
  /** The caller's settings, then those of each marker for the whole file. */
  layers: readonly Settings[]
  /** Why the scopes that no marker names are sorted, or `undefined` if they are not. */
  chosenBy: Scope['chosenBy'] | undefined
  /** Outer scopes come before those that they hold. */
  scopes: MarkdownScope[]
  /** In written order, without those in code or in a hidden part. */
  linkTargets: Map<Nodes, LinkTarget>
  /** The code blocks that markers name. */
  codeBlocks: Array<{node: Code; layers: readonly Settings[]}>
  /** The regions of scopedsort that are sorted as lines: some siblings, from one up to another. */
  textRegions: Array<{parent: Parents; from: number; to: number; marker: Marker}>
  /** The lines on which a region of keep-sorted starts that an `ignore` marker covers. */
  ignoredRegions: Set<number>
  contents: Contents
  anchors(): Anchors
  site: Site
  /** Whether it may hold the lines of docs sites. Most documents do not, and are spared the search. */
  hasSiteLines: boolean
  messages: Finding[]
}

/** A document's index, with all else that is read or parsed before planning. */
export interface MarkdownIndex {
  document: DocumentIndex
  settings: Settings
  /**
   * Scopes are sorted first. Where titles repeat, they are merged and sorted again. What the new order leaves to do
   * follows: other letters, contents and definitions.
   */
  phase: 'sort' | 'merge' | 'follow'
  misfiled: readonly Misfiled[]
  embedded: EmbeddedChanges
  /** Whether a group's label is to be written as an expression. */
  isMdx: boolean
}

/** What becomes of the parts that are sorted as plain text. */
export interface EmbeddedChanges {
  edits: NodeEdit[]
  /** Some siblings, and the blocks that their sorted text makes. */
  replacements: Array<{parent: Nodes; from: number; to: number; nodes: RootContent[]}>
  messages: Finding[]
  checked: Array<() => CheckedScope[]>
}

/** Which scopes are sorted, and by what. */
export interface Decisions {
  sorted: ReadonlySet<MarkdownScope>
  kept: ReadonlyMap<MarkdownScope, KeptOrder>
  untidy: ReadonlyMap<MarkdownScope, Untidy>
  /** Why a scope is no candidate for `target: 'kept'`. */
  leftOut: ReadonlyMap<MarkdownScope, string>
  /** The lists that follow the headings, and the block that each item leads to. */
  contents: Contents['lists']
}

/** An entry that is the children of its scope's parent from `from` up to `to`. */
export interface MarkdownEntry extends ScopeEntry {
  node: Nodes
  from: number
  to: number
  /** The comments among them that are labels. */
  labelNodes?: readonly Nodes[]
}

export interface MarkdownScope extends Scope {
  option: ScopeKind
  parent: Parents
  entries: MarkdownEntry[]
  precedences?: Precedence[]
  /** For a list: whether its last item ends in blocks that are the whole list's, such as definitions. They stay at its end. */
  hasTail?: boolean
  /** For a list: whether it is evidently one of several under the letters of the alphabet. */
  isFiledByLetter?: boolean
  /** Whether the options ask for it to be sorted, or make it a candidate. */
  isOn: boolean
  isMarked: boolean
  parentEntry: ParentEntry | undefined
  /** Its rank in written order, among scopes and link targets. */
  sequence: number
}

export type MarkdownMove = Move<MarkdownScope, MarkdownEntry>

/** The entry that something lies in. Its scope may lie in another. */
export interface ParentEntry {
  scope: MarkdownScope
  index: number
  entry: MarkdownEntry
}

/** A block that others refer to: a heading, a definition, or the holder of an anchor. */
export interface LinkTarget {
  parentEntry: ParentEntry | undefined
  sequence: number
}

/** An item under the wrong heading. */
export interface Misfiled {
  list: MarkdownScope
  index: number
  /** The right one, if there is one. */
  heading: MarkdownEntry | undefined
  target: MarkdownScope | undefined
  /** Why it cannot move there. */
  hazard: string | undefined
}

/** An entry that has the title of an earlier one, the `first`. */
export interface RepeatedTitle {
  scope: MarkdownScope
  index: number
  first: number
  /** Why it cannot be merged into that one. */
  hazard: string | undefined
}

/** The lines of a scope once its repeated titles are merged, up to where the block `last` has ended. */
export interface Merge {
  /**
   * In their new order. A numbered item has the `slot` whose number it takes. An item that joins a list has its place
   * there, and the item whose gap it takes.
   */
  pieces: Array<{node: Nodes; slot?: Nodes; joins?: {list: List; rank: number; spacedLike: Nodes | undefined}}>
  last: Nodes
}

export interface Contents {
  /** The lists that make up tables of contents, and the block that each item leads to. */
  lists: Map<MarkdownScope, Array<Nodes | undefined>>
  /** Whether some list is one but for where it stands, so that a move may make it one. */
  hasCandidates: boolean
}

/** The anchor that a heading gets from its text, by the site's rule. */
export interface HeadingAnchor extends LinkTarget {
  /** The heading itself, or the HTML that holds it. */
  node: Nodes
  heading: Nodes
  name: string
  /** The same before repeats are numbered. */
  base: string
}

/** Where the fragments of a document lead, before anything moves. */
export interface Anchors {
  headings: readonly Nodes[]
  /** In written order. */
  byHeading(): Map<Nodes, HeadingAnchor>
  /** The blocks that set each explicit id, in written order. */
  ids: Map<string, Nodes[]>
  /** Returns a function that takes the bases in some order, and gives their names. */
  createNumberer(): (base: string) => string
  /** The block that a URL reaches; and the rest, if it does so by a heading's own text. */
  resolve(url: string): (Partial<HeadingAnchor> & {node: Nodes}) | undefined
  /** The URL of a link, also of one that goes through a definition. */
  urlOf(node: Nodes): string | undefined
}
