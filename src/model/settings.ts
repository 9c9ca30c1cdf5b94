import {omit} from './collections.js'
import type {Comparator, Options, Rule, Syntax} from './options.js'
import type {Ranker, ScopeEntry} from './scope.js'

// Settings are options after validation: one form for each value, with patterns compiled.

/** Regular expressions and folded strings, any of which may match. */
export type Matcher = ReadonlyArray<RegExp | string>

export interface KeySettings extends Pick<
  Options,
  | 'comparators'
  | 'key'
  | 'column'
  | 'reverse'
  | 'missing'
  | 'collator'
  | 'alphabet'
  | 'ignoreCharacters'
  | 'ignorePrefixes'
  | 'dateOrder'
  | 'seed'
  | 'traversal'
  | 'referrer'
  | 'fieldSeparator'
> {
  by?: string | Comparator
  match?: RegExp
  replace?: ReadonlyArray<readonly [RegExp | string, string]>
  order?: readonly string[]
  thenBy?: readonly KeySettings[]
  locale?: readonly string[]
  toolRules?: ToolRules
}

/** What other tools' markers set, and no option can. */
export interface ToolRules {
  name?: 'scopedsort' | 'blocksort'
  /** The tool's own key and comparator. */
  key?: {pick: (entry: ScopeEntry) => string | undefined; rank: Ranker}
  /** Of the entries with one identity, scopedsort keeps the one that sorts first `by` some keys. */
  unique?: ReadonlyArray<{identity: (entry: ScopeEntry) => string; by: KeySettings}>
  /** Whether only a bullet starts an entry. */
  bullets?: boolean
  /** How many levels Block Sort leaves alone. */
  skipLevels?: number
}

export interface OrderSettings extends KeySettings {
  groups?: readonly GroupSettings[]
  first?: readonly Matcher[]
  last?: readonly Matcher[]
}

export interface GroupSettings extends OrderSettings {
  when?: Matcher
  label?: string
}

export interface ScopeSettings
  extends OrderSettings, Pick<Options, 'levels' | 'lines' | 'unique' | 'distinct' | 'contents' | 'byLetter'> {
  depth?: number
  under?: Matcher
  notUnder?: Matcher
  only?: Matcher
  pin?: Matcher
  partition?: boolean | Matcher
}

/** Which scopes a rule is for. */
export interface Selector extends Pick<ScopeSettings, 'under' | 'notUnder' | 'levels' | 'depth'>, Pick<Rule, 'kind'> {
  notDirectlyUnder?: Matcher
  containing?: Matcher
}

export interface RuleSettings {
  /** How messages name it, such as `rules[2]`. */
  name: string
  selector: Selector
  settings: ScopeSettings
}

/** What a repository says of one of its files. Only the command knows it. */
export interface ProjectFacts {
  /** Why nobody edits it by hand. */
  leftOut: string | undefined
  /** Whether it holds notes of the past, as a changelog or a dated post does. */
  isHistory: boolean
  /** Where its alphabetical order is asked for, and in which words. */
  statement: {source: string; sentence: string} | undefined
  /** What its translations keep in order. */
  keptElsewhere?(): readonly KeptTitles[]
}

/** The entries of a scope, the name of the order that they are kept in, and their file. */
export interface KeptTitles {
  titles: readonly string[]
  order: string
  source: string
  /** Whether that file is not a translation itself. */
  isOriginal: boolean
}

export type Flavor = NonNullable<Options['flavor']>

export const scopeKinds = [
  'lists',
  'sections',
  'orderedLists',
  'tables',
  'definitions',
  'paragraphs',
  'frontMatter'
] as const
export type ScopeKind = (typeof scopeKinds)[number]

export interface Settings
  extends
    ScopeSettings,
    Partial<Record<ScopeKind, boolean | ScopeSettings>>,
    Pick<Options, 'separator' | 'joiner' | 'inline' | 'start' | 'end' | 'skip'>,
    Pick<Options, 'target' | 'base' | 'flavor' | 'relink' | 'check' | 'fixes' | 'output' | 'parser' | 'filePath'> {
  rules?: readonly RuleSettings[]
  project?: ProjectFacts
  /** The anchors that must keep their headings, and why. */
  lockedAnchors?: ReadonlyMap<string, string>
  starter?: RegExp
  syntax?: Syntax
  maxSize?: number
  /** What an editor's command puts over the settings of every rule, and of every marker but the one on a line. */
  overMarkers?: {settings: Settings; exceptLine?: number}
  /** Whether an entry that is held gets a note in place of a warning, except in a check. */
  notesHeldEntries?: boolean
}

export function targetOf({target, rules}: Settings): NonNullable<Settings['target']> {
  return target ?? (rules ? 'marked' : 'auto')
}

export function isMdx({filePath = ''}: Settings): boolean {
  return /\.mdx$/i.test(filePath)
}

export function isScopedsort({toolRules}: Settings): boolean {
  return toolRules?.name === 'scopedsort'
}

/** What the caller puts over the settings of the marker on a line. */
export function settingsOverMarker({overMarkers}: Settings, line: number): Settings | undefined {
  return overMarkers?.exceptLine === line ? undefined : overMarkers?.settings
}

/** Options that answer one question: setting one withdraws an inherited other. */
const alternatives = [
  ['by', 'order'],
  ['separator', 'starter']
] as const

export function override<T extends KeySettings & Pick<Settings, 'separator' | 'starter'>>(
  base: T,
  over: Partial<T>
): T {
  const result = {...base, ...over}
  for (const [one, other] of alternatives) {
    if (over[one] !== undefined && over[other] === undefined) delete result[other]
    if (over[other] !== undefined && over[one] === undefined) delete result[one]
  }
  if (base.comparators && over.comparators) result.comparators = {...base.comparators, ...over.comparators}
  return result
}

/** The settings of one kind of scope. Later layers win, and within a layer the kind's own object does. */
export function settingsFor(layers: readonly Settings[], kind?: ScopeKind): Settings {
  let result: Settings = {}
  for (const layer of layers) {
    // Another tool's markers keep that tool's defaults.
    if (isScopedsort(layer)) result = {}
    const own = kind && layer[kind]
    result = override(result, layer)
    if (typeof own === 'object') result = override(result, own)
  }
  return result
}

/** One set of settings over another, as flags over a config: the later wins also inside the earlier's kinds of scope and rules. */
export function mergeSettings(base: Settings, over: Settings): Settings {
  const result = override(base, over)
  for (const kind of scopeKinds) {
    const [earlier, later] = [base[kind], over[kind]]
    if (typeof earlier !== 'object' || later === false) continue
    result[kind] = override<Settings>(
      override<Settings>(earlier, omit(over, scopeKinds)),
      typeof later === 'object' ? later : {}
    )
  }
  const {rules = [], ...options} = over
  const withOptions = (rule: RuleSettings): RuleSettings => ({
    ...rule,
    settings: override(rule.settings, omit(settingsFor([options], rule.selector.kind), scopeKinds))
  })
  if (base.rules) result.rules = [...base.rules.map(withOptions), ...rules]
  return result
}

/** The custom comparators that later options and markers can name. */
export function comparatorNames(settings: Settings): string[] {
  return Object.keys(settings.comparators ?? {})
}
