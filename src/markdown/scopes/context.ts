import type {Nodes, Parents} from 'mdast'
import {rejectMarker} from '../../markers/marker.js'
import {getOrCreate} from '../../model/collections.js'
import {maxNesting, tooDeep} from '../../model/limits.js'
import type {ScopeEntry} from '../../model/scope.js'
import {settingsFor, type ScopeKind, type Settings} from '../../model/settings.js'
import {findColumn} from '../../order/columns.js'
import {matches} from '../../order/patterns.js'
import type {Containers} from '../containers.js'
import type {MarkdownScope, ParentEntry} from '../document.js'
import type {EntryText} from '../entry-text.js'
import type {MarkerTargets} from '../marker-targets.js'

/** What holds at one place in the document. */
export interface MarkdownContext {
  /** The caller's settings, then those of each marker in force. */
  layers: readonly Settings[]
  isTargeted: boolean
  isIgnored: boolean
  headings: readonly EntryText[]
  /** The lists around this place, and how many of them `depth` counts. */
  lists: number
  countedLists: number
  /** The containers around this place that are no nodes. */
  containers: number
  parentEntry: ParentEntry | undefined
}

/** The walk that finds scopes, as each kind of scope sees it. */
export interface ScopeFinder {
  source: string | undefined
  containers: Containers
  markers: MarkerTargets
  /** Records a scope. Outer ones come first. */
  add(scope: Omit<MarkdownScope, 'sequence' | 'parentEntry' | 'isIgnored'>, context: MarkdownContext): MarkdownScope
  /** Whether a block is text that holds no scope, anchor or marker. */
  isPlain(node: Nodes): boolean
  /** Walks one block. */
  block(node: Nodes, context: MarkdownContext): void
  /** Walks siblings that no heading divides. */
  blocks(parent: Parents, from: number, to: number, context: MarkdownContext): void
}

export function insideEntry(context: MarkdownContext, scope: MarkdownScope, index: number): MarkdownContext {
  return {...context, parentEntry: {scope, index, level: (context.parentEntry?.level ?? 0) + 1}}
}

export function withLayer(context: MarkdownContext, settings: Settings): MarkdownContext {
  return {...context, layers: [...context.layers, settings], isTargeted: true, countedLists: 0}
}

/** The context inside a block, after the markers that act on it. */
export function applyMarkers(finder: ScopeFinder, node: Nodes, context: MarkdownContext): MarkdownContext {
  let result = context
  for (const {marker} of finder.markers.on.get(node) ?? []) {
    if (marker.verb === 'ignore') result = {...result, isIgnored: true}
    if (marker.verb !== 'next') continue
    if (result.layers.length > maxNesting) throw tooDeep(marker.place)
    // The marker says where to sort, so the caller's `under` has no say.
    result = withLayer(result, {under: undefined, ...(node.type === 'list' && {lists: true}), ...marker.settings})
  }
  return result
}

export function hasMarker(finder: ScopeFinder, node: Nodes, verb: 'next' | 'pin' | 'ignore'): boolean {
  return finder.markers.on.get(node)?.some(({marker}) => marker.verb === verb) ?? false
}

/** A marker on a block must not name a column that the block lacks. */
export function requireColumn(finder: ScopeFinder, node: Nodes, header?: readonly string[]): void {
  for (const {marker} of finder.markers.on.get(node) ?? []) {
    const {column} = settingsFor([marker.settings], node.type === 'table' ? 'tables' : 'lists')
    if (findColumn({kind: 'row', header}, {column}) === -1)
      rejectMarker(marker, `This ${node.type} has no column “${column}”`)
  }
}

/** How markers and HTML hold an entry in place. */
export function holdOf(finder: ScopeFinder, node: Nodes): ScopeEntry['hold'] {
  if (finder.containers.splitElements.has(node)) return 'barrier'
  return hasMarker(finder, node, 'pin') || hasMarker(finder, node, 'ignore') ? 'pin' : undefined
}

type SettingsByKind = Partial<Record<ScopeKind, Settings>>
const settingsByLayers = new WeakMap<readonly Settings[], SettingsByKind>()

/** The settings for one kind of scope at this place, and whether they ask for it to be sorted. */
export function chooseSettings(
  context: MarkdownContext,
  kind: ScopeKind,
  isMarked = false
): Pick<MarkdownScope, 'settings' | 'isOn' | 'isMarked'> {
  const {layers, headings} = context
  const settings = (getOrCreate(settingsByLayers, layers, (): SettingsByKind => ({}))[kind] ??= settingsFor(
    layers,
    kind
  ))
  const {under} = settings
  const isWanted = isMarked
    ? layers.at(-1)![kind] !== false
    : (settings[kind] ?? (kind === 'lists' || kind === 'sections'))
  const isInReach =
    context.isTargeted && !context.isIgnored && (!under || headings.some((each) => matches(under, each)))
  return {settings, isOn: !!isWanted && isInReach, isMarked}
}
