import type {Nodes, Parents} from 'mdast'
import {rejectMarker, type Marker} from '../../markers/marker.js'
import {getOrCreate} from '../../model/collections.js'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {settingsFor, type RuleSettings, type ScopeKind, type Settings} from '../../model/settings.js'
import {findColumn} from '../../order/columns.js'
import {matches} from '../../order/patterns.js'
import {findContainers, type Containers} from '../blocks/containers.js'
import {placeMarkers, type MarkerTargets, type PlacedMarker} from '../blocks/marker-targets.js'
import type {EntryText} from '../entries/text.js'
import type {DocumentIndex, MarkdownEntry, MarkdownScope} from '../types.js'
import {holdEntry, holdSilently, withLayer, type Choice, type MarkdownContext} from './context.js'
import {selects, type ScopeAddress} from './rules.js'

/** What a rule can ask of a scope itself, and the block that a marker would be on. */
type OwnFacts = Pick<ScopeAddress, 'depth' | 'entries'> & {node?: Nodes}
type Content = Pick<MarkdownScope, 'kind' | 'depth' | 'entries' | 'parent' | 'header' | 'hasTail'>

/** What the files for each kind of scope need: the markers, the containers, and a way to record a scope. */
export abstract class ScopeFinder {
  readonly containers: Containers
  readonly markers: MarkerTargets
  /** The lists whose first bullet MkDocs reads as text. */
  readonly textLists = new Set<Nodes>()
  /** Those whose last bullet it reads so. */
  readonly endsInText = new Set<Nodes>()
  /** Whether an option or a marker may ask for paragraphs. Most documents are spared the search for them. */
  readonly mayWantParagraphs: boolean
  readonly hasRuleForTerms: boolean
  protected readonly holdsMarkup: ReadonlySet<Nodes>
  readonly #settings = new WeakMap<readonly Settings[], Map<ScopeKind | RuleSettings, Settings>>()
  protected sequence = 0

  constructor(
    readonly document: DocumentIndex,
    markers: readonly PlacedMarker[]
  ) {
    this.containers = findContainers(document)
    this.markers = placeMarkers(markers, this.containers)
    const {paragraphs, target, rules = []} = document.layers[0]!
    this.hasRuleForTerms = rules.some(({selector}) => selector.kind === 'paragraphs')
    this.mayWantParagraphs = !!paragraphs || this.hasRuleForTerms || target === 'kept' || markers.length > 0
    this.holdsMarkup = new Set(document.markup.map(({path}) => path.node))
  }

  /** Walks siblings that no heading divides. */
  abstract blocks(parent: Parents, from: number, to: number, outer: MarkdownContext): void
  abstract block(node: Nodes, outer: MarkdownContext): void

  /** Records a scope. Outer ones come first. */
  add(
    {kind, depth, entries, parent, header, hasTail}: Content,
    {option, settings, isOn, isMarked, chosenBy, rule, skippedBy}: Choice,
    {parentEntry, holdReason}: MarkdownContext
  ): MarkdownScope {
    const {halves, barriers} = this.containers
    if (halves.size + barriers.size > 0 || holdReason)
      for (const entry of entries) this.#hold(entry, parent, holdReason)
    // One literal gives all scopes one shape, which copying the fields would not.
    const scope: MarkdownScope = {
      kind,
      depth,
      entries,
      parent,
      header,
      hasTail,
      option,
      settings,
      isOn,
      isMarked,
      chosenBy,
      rule,
      skippedBy,
      parentEntry,
      sequence: this.sequence++,
      precedences: undefined
    }
    this.document.scopes.push(scope)
    return scope
  }

  /** An entry that is the child `from` of its scope's parent. A marker may hold it in place. */
  entry(node: Nodes, from: number, {title, text, name, spelling}: EntryText): MarkdownEntry {
    const hold = this.has(node, 'pin') || this.has(node, 'ignore') ? 'pin' : undefined
    return {title, text, name, spelling, place: node.position?.start, node, from, to: from + 1, hold}
  }

  /** An entry moves only if it is whole: it has no edge of something whose other edge is outside it. */
  #hold(entry: MarkdownEntry, parent: Parents, outerReason: string | undefined): void {
    const {halves, barriers} = this.containers
    if (outerReason) holdEntry(entry, outerReason)
    for (const block of parent.children.slice(entry.from, entry.to)) {
      if (barriers.has(block)) holdSilently(entry)
      for (const half of halves.get(block) ?? []) {
        const {partner = -1} = half
        if (partner >= entry.from && partner < entry.to) continue
        if (!half.isSure) entry.hazard ??= half.reason()
        else if (!entry.hazard && entry.hold !== 'barrier') holdEntry(entry, half.reason())
      }
    }
  }

  /** Whether a block is text that holds no scope, anchor or marker. */
  isOnlyText(node: Nodes): boolean {
    return (node.type === 'paragraph' || node.type === 'tableRow') && !this.holdsMarkup.has(node)
  }

  has(node: Nodes, verb: Marker['verb']): boolean {
    return this.markers.on.get(node)?.some(({marker}) => marker.verb === verb) ?? false
  }

  /** The context inside a block, after the markers that act on it. */
  inside(node: Nodes, context: MarkdownContext): MarkdownContext {
    const markers = this.markers.on.get(node)
    if (!markers) return context
    for (const {marker} of markers) {
      if (marker.verb === 'ignore') context = {...context, isIgnored: true}
      if (marker.verb !== 'next') continue
      if (context.layers.length > maxNesting) throw tooDeep(marker.place)
      // The marker says where to sort, so the caller's `under` has no say.
      const kind = node.type === 'list' ? {lists: true} : node.type === 'paragraph' ? {paragraphs: true} : {}
      context = withLayer(context, {under: undefined, notUnder: undefined, ...kind, ...marker.settings})
    }
    return context
  }

  /** The settings for one kind of scope at this place, and whether they ask for it to be sorted. A marker beats a rule. */
  choose(context: MarkdownContext, option: ScopeKind, own?: OwnFacts): Choice {
    const {layers, headings} = context
    const choice = this.#choose(context, option, own?.node)
    const isMarkersChoice = choice.chosenBy === 'marker' && (choice.isOn || choice.isMarked)
    if (!own || !layers[0]!.rules || isMarkersChoice || choice.settings[option] === false) return choice
    const rule = layers[0]!.rules.findLast(({selector}) => selects(selector, {...own, kind: option, headings}))
    return rule ? this.#choose(context, option, own.node, rule) : choice
  }

  #choose(context: MarkdownContext, option: ScopeKind, node: Nodes | undefined, rule?: RuleSettings): Choice {
    const {layers, headings, isIgnored} = context
    const chosenBy = rule ? 'rule' : context.chosenBy
    const known = getOrCreate(this.#settings, layers, () => new Map<ScopeKind | RuleSettings, Settings>())
    const settings = getOrCreate(known, rule ?? option, () =>
      settingsFor(rule ? [...layers, rule.settings, layers[0]!.overMarkers?.settings ?? {}] : layers, option)
    )
    const isAskedByDefault = !!rule || chosenBy === 'evidence' || option === 'lists' || option === 'sections'
    const {under, notUnder, [option]: isAsked = isAskedByDefault} = settings
    const isMarked = !!node && this.has(node, 'next')
    let skippedBy: Choice['skippedBy']
    if (isIgnored) skippedBy = 'ignore'
    else if (!chosenBy) skippedBy = 'target'
    else if (under && !headings.some((each) => matches(under, each))) skippedBy = 'under'
    else if (notUnder && headings.some((each) => matches(notUnder, each))) skippedBy = 'notUnder'
    else if (isMarked ? layers.at(-1)![option] === false : !isAsked) skippedBy = 'kind'
    return {option, settings, isMarked, chosenBy: chosenBy ?? 'option', rule, isOn: !skippedBy, skippedBy}
  }

  /** A marker on a block must not name a column that the block lacks. */
  requireColumn(node: Nodes, header?: readonly string[]): void {
    for (const {marker} of this.markers.on.get(node) ?? []) {
      const {column} = settingsFor([marker.settings], node.type === 'table' ? 'tables' : 'lists')
      if (findColumn({kind: 'row', header}, {column}) === -1)
        rejectMarker(marker, `This ${node.type} has no column “${column}”`)
    }
  }
}
