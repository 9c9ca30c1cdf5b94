import type {Nodes, Parents} from 'mdast'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {rejectMarker} from '../../markers/marker.js'
import {settingsFor, type ScopeKind, type Settings} from '../../model/settings.js'
import {fold} from '../../model/normalize.js'
import {matches} from '../../order/patterns.js'
import type {Move, Scope, ScopeEntry} from '../../model/scope.js'
import type {Containers} from '../containers.js'
import type {Reading} from '../entry-text.js'
import type {Marks} from '../marker-targets.js'

/** An entry that is the children of its scope's parent from `from` up to `to`. */
export interface BlockEntry extends ScopeEntry {
  node: Nodes
  from: number
  to: number
  /** The comments among them that are labels. */
  labelNodes?: readonly Nodes[]
}

export interface BlockScope extends Scope<BlockEntry> {
  parent: Parents
  settings: Settings
  /** Whether the options ask for it to be sorted. A table of contents may move without that. */
  isOn: boolean
  /** Whether a marker names this very scope. */
  isMarked: boolean
  isIgnored: boolean
  owner: Owner | undefined
  /** Its rank in written order, among scopes and landmarks. */
  sequence: number
}

export type BlockMove = Move<BlockScope>

/** The entry that something lies in. Its scope has an owner in turn. */
export interface Owner {
  scope: BlockScope
  index: number
  /** How many entries enclose it, from 1. */
  level: number
}

/** A block that others refer to: a heading, a definition, or the holder of an anchor. */
export interface Landmark {
  owner: Owner | undefined
  sequence: number
}

/** What holds at one place in the document. */
export interface Context {
  /** The caller's settings, then those of each marker in force. */
  layers: readonly Settings[]
  isTargeted: boolean
  isIgnored: boolean
  headings: readonly Reading[]
  /** The lists around this place, and how many of them `depth` counts. */
  lists: number
  countedLists: number
  /** The containers around this place that are no nodes. */
  containers: number
  owner: Owner | undefined
}

/** The walk that finds scopes, as each kind of scope sees it. */
export interface Walk {
  source: string | undefined
  containers: Containers
  marks: Marks
  /** Records a scope. Outer ones come first. */
  add(scope: Omit<BlockScope, 'sequence' | 'owner' | 'isIgnored'>, context: Context): BlockScope
  /** Whether a block is text that holds no scope, anchor or marker. */
  isPlain(node: Nodes): boolean
  /** Walks one block. */
  block(node: Nodes, context: Context): void
  /** Walks siblings that no heading divides. */
  blocks(parent: Parents, from: number, to: number, context: Context): void
}

export function within(context: Context, scope: BlockScope, index: number): Context {
  return {...context, owner: {scope, index, level: (context.owner?.level ?? 0) + 1}}
}

export function withLayer(context: Context, settings: Settings): Context {
  return {...context, layers: [...context.layers, settings], isTargeted: true, countedLists: 0}
}

/** The context inside a block, after the markers that act on it. */
export function applyMarks(walk: Walk, node: Nodes, context: Context): Context {
  let result = context
  for (const {marker} of walk.marks.on.get(node) ?? []) {
    if (marker.verb === 'ignore') result = {...result, isIgnored: true}
    if (marker.verb !== 'next') continue
    if (result.layers.length > maxNesting) throw tooDeep(marker.place)
    // The marker says where to sort, so the caller's `under` has no say.
    result = withLayer(result, {under: undefined, ...(node.type === 'list' && {lists: true}), ...marker.settings})
  }
  return result
}

export function hasMark(walk: Walk, node: Nodes, verb: 'next' | 'pin' | 'ignore'): boolean {
  return walk.marks.on.get(node)?.some(({marker}) => marker.verb === verb) ?? false
}

/** A marker on a block must not name a column that the block lacks. */
export function requireColumn(walk: Walk, node: Nodes, header: readonly string[]): void {
  for (const {marker} of walk.marks.on.get(node) ?? []) {
    const {column} = settingsFor([marker.settings], node.type === 'table' ? 'tables' : 'lists')
    if (column === undefined || header.some((name) => fold(name) === fold(String(column)))) continue
    if (typeof column === 'string' || (header.length > 0 && column > header.length))
      rejectMarker(marker, `This ${node.type} has no column “${column}”`)
  }
}

/** How markers and HTML hold an entry in place. */
export function holdOf(walk: Walk, node: Nodes): ScopeEntry['hold'] {
  if (walk.containers.tied.has(node)) return 'wall'
  return hasMark(walk, node, 'pin') || hasMark(walk, node, 'ignore') ? 'pin' : undefined
}

const resolved = new WeakMap<Context['layers'], Partial<Record<ScopeKind, Settings>>>()

/** The settings for one kind of scope at this place, and whether they ask for it to be sorted. */
export function choose(
  context: Context,
  kind: ScopeKind,
  isMarked = false
): Pick<BlockScope, 'settings' | 'isOn' | 'isMarked'> {
  const {layers, headings} = context
  if (!resolved.has(layers)) resolved.set(layers, {})
  const settings = (resolved.get(layers)![kind] ??= settingsFor(layers, kind))
  const {under} = settings
  const isWanted = isMarked
    ? layers.at(-1)![kind] !== false
    : (settings[kind] ?? (kind === 'lists' || kind === 'sections'))
  const isInReach =
    context.isTargeted && !context.isIgnored && (!under || headings.some((each) => matches(under, each)))
  return {settings, isOn: !!isWanted && isInReach, isMarked}
}
