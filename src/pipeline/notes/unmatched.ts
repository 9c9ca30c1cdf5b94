import {getOrCreate} from '../../model/collections.js'
import {quote} from '../../model/messages.js'
import {foldCase} from '../../model/normalize.js'
import type {CheckedScope} from '../../model/plan.js'
import {
  scopeKinds,
  settingsFor,
  type KeySettings,
  type Matcher,
  type OrderSettings,
  type RuleSettings,
  type ScopeKind,
  type ScopeSettings,
  type Settings
} from '../../model/settings.js'
import {tryTo} from '../../model/try-to.js'
import {didYouMean, nearest} from '../../options/suggest.js'
import {findColumn} from '../../order/columns.js'
import {builtInComparator} from '../../order/comparators/index.js'
import {matches, type NamedEntry} from '../../order/patterns.js'
import {hasKey, type ScopeOutcome} from './outcome.js'

/** A value of an option, which should match something in some file. */
interface Search {
  option: string
  values: ReadonlyArray<RegExp | string | number>
  /** Completes "matches no …". */
  noun: string
  isFound: boolean
  /** What it was tried on, for a suggestion. */
  names: Set<string>
  advice?: string
  /** The keys of the other patterns of its list, and its own. */
  siblings?: readonly string[]
}

export type Searches = ReadonlyMap<string, Search>

const keyOf = ({option, values}: Pick<Search, 'option' | 'values'>): string => `${option}\n${values.join('\n')}`

const maxNames = 5000
const searched = 'under notUnder only pin partition first last groups thenBy column key match order by'.split(
  ' '
) as Array<keyof ScopeSettings>

/** Finds the patterns, columns and comparators that match nothing in any file. */
export class UnmatchedOptions {
  readonly searches = new Map<string, Search>()

  /** Takes in one file. A value that has matched once is not tried again. */
  add(settings: Settings, outcomes: readonly ScopeOutcome[]): void {
    for (const rule of settings.rules ?? []) this.#rule(rule, outcomes)
    const ofKinds = scopeKinds.map((kind) => settings[kind]).filter((own) => typeof own === 'object')
    const everywhere = new Set([settings, ...ofKinds, ...outcomes.map(({scope}) => scope.settings)])
    if (outcomes.length === 0 || [...everywhere].every((each) => searched.every((name) => each[name] === undefined)))
      return
    const headings = outcomes.filter(({scope}) => scope.kind === 'section')
    const keys = outcomes.flatMap(({scope: {underKey}}) => underKey ?? [])
    const holders = [...headings.flatMap(({entries}) => entries), ...keys.map((key) => ({title: key, text: key}))]
    const ofKeys = settings.frontMatter && settingsFor([settings], 'frontMatter').under
    for (const {under} of everywhere) {
      const noun = under === settings.under ? 'heading or list in front matter' : 'list in front matter'
      if (under) this.#pattern('under', under, holders, under === ofKeys ? noun : 'heading')
    }
    for (const {notUnder} of everywhere) if (notUnder) this.#pattern('notUnder', notUnder, holders, 'heading')
    for (const {column} of ofKinds) if (column !== undefined) this.#search('column', [column], 'column')

    for (const outcome of outcomes) {
      const {scope, entries, followsHeadings} = outcome
      if (scope.skippedBy || followsHeadings) continue
      for (const name of ['only', 'pin', 'partition'] as const) {
        const matcher = scope.settings[name]
        if (typeof matcher === 'object') this.#pattern(name, matcher, entries)
      }
      this.#order(outcome, scope.settings, {})
    }
    for (const {scope} of outcomes) {
      const {column} = scope.settings
      if (scope.kind === 'row' && scope.skippedBy === 'kind' && (findColumn(scope, {column}) ?? -1) >= 0)
        this.#search('column', [column!], 'column').advice = '. A table has it: add --tables'
    }
  }

  /** Takes in what has been gathered from other files. */
  merge(others: Searches): void {
    for (const [key, other] of others) {
      const own = getOrCreate(this.searches, key, () => other)
      own.isFound ||= other.isFound
      own.advice = other.advice ?? own.advice
      own.siblings = other.siblings ?? own.siblings
      if (!own.isFound && own.names.size < maxNames) for (const name of other.names) own.names.add(name)
    }
  }

  /** One sentence for each value that has matched nothing. `typed` are the arguments, which have a value's own case. */
  notes(typed: readonly string[], where: string): string[] {
    const words = typed.flatMap((each) => [each.replace(/^--[^=]*=/, ''), ...each.split(/[=,]/)])
    const spellings = new Map(words.map((word) => [foldCase(word), word.trim()]))
    const show = (value: RegExp | string | number): string =>
      typeof value === 'string' ? quote(spellings.get(value) ?? value) : String(value)
    return [...this.searches.values()].flatMap(({option, values, noun, isFound, names, advice, siblings = []}) => {
      if (isFound) return []
      if (values.length === 0) return `The rule \`${option}\` matches no ${noun}${where}`
      if (option === 'by' || option === 'key')
        return `Option \`${option}\`: ${show(values[0]!)} finds no ${noun} in any entry${where}${advice ?? ''}`
      const matched = siblings
        .map((key) => this.searches.get(key)!)
        .filter((each) => each.isFound)
        .flatMap((each) => each.values)
      const free = [...names].filter((name) => !matched.includes(foldCase(name)))
      const guess = values
        .map((value) => (typeof value === 'string' ? nearestName(value, free) : undefined))
        .find(Boolean)
      // A list such as `last: [Contributing, License]` names what may be there. If some of it is, only a typo is reported.
      if (matched.length > 0 && !guess) return []
      const columns =
        noun === 'column' && names.size > 0 && `. There are ${[...names].slice(0, 8).map(quote).join(', ')}`
      const hint = advice ?? (didYouMean(guess) || columns || '')
      return `Option \`${option}\`: ${values.map(show).join(' or ')} matches no ${noun}${where}${hint}`
    })
  }

  /** Each heading and entry that a rule names should still be there. */
  #rule(rule: RuleSettings, outcomes: readonly ScopeOutcome[]): void {
    this.#search(rule.name, [], 'scope').isFound ||= outcomes.some(({scope}) => scope.rule === rule)
    const entriesOf = (kind: ScopeKind): NamedEntry[] =>
      outcomes.flatMap(({scope, entries}) => (scope.option === kind ? entries : []))
    const headings = [...entriesOf('sections'), {title: '', text: ''}]
    for (const name of ['under', 'notUnder', 'notDirectlyUnder'] as const)
      for (const value of rule.selector[name] ?? []) this.#pattern(`${rule.name}.${name}`, [value], headings, 'heading')
    for (const value of rule.selector.containing ?? [])
      this.#pattern(`${rule.name}.containing`, [value], entriesOf(rule.selector.kind))
  }

  #search(option: string, values: Search['values'], noun: string): Search {
    const create = (): Search => ({option, values, noun, isFound: false, names: new Set()})
    return getOrCreate(this.searches, keyOf({option, values}), create)
  }

  #try(search: Search, test: () => boolean, names: () => readonly string[]): Search {
    if (search.isFound) return search
    // A marker's pattern may reach its limit of steps. Then nothing is known, and nothing is said.
    search.isFound = tryTo(test) ?? true
    if (search.isFound || search.names.size >= maxNames) return search
    for (const name of names().slice(0, maxNames)) if (name && name.length <= 80) search.names.add(name)
    return search
  }

  #pattern(option: string, matcher: Matcher, entries: readonly NamedEntry[], noun = 'entry'): Search {
    const test = (): boolean => entries.some((entry) => matches(matcher, entry))
    return this.#try(this.#search(option, matcher, noun), test, () => entries.map(({title}) => title))
  }

  #order(checked: CheckedScope, own: OrderSettings, inherited: KeySettings): void {
    const lists = {first: own.first, last: own.last, when: own.groups?.flatMap(({when}) => (when ? [when] : []))}
    for (const [name, matchers = []] of Object.entries(lists)) {
      const searches = matchers.map((matcher) => this.#pattern(name, matcher, checked.entries))
      for (const search of searches) search.siblings = searches.map(keyOf)
    }
    const settings = {...inherited, ...own}
    this.#key(checked, settings)
    const {locale, fieldSeparator, dateOrder} = settings
    for (const next of own.thenBy ?? []) this.#key(checked, {locale, fieldSeparator, dateOrder, ...next})
    for (const group of own.groups ?? []) {
      this.#order(checked, group, {...settings, ...(group.by !== undefined && {order: undefined})})
    }
  }

  /** Follows a key step by step, and blames only the first step that finds nothing. */
  #key(checked: CheckedScope, settings: KeySettings): void {
    const {scope, entries} = checked
    const {column, key, match, order, by, fieldSeparator} = settings
    if (column !== undefined) {
      const test = (): boolean => hasKey(checked, {column, fieldSeparator})
      this.#try(this.#search('column', [column], 'column'), test, () => scope.header ?? [])
      if (findColumn(scope, settings) === -1) return
    }
    const titles = (): string[] => entries.map(({title}) => title)
    const finds = (search: Search, part: KeySettings): boolean =>
      this.#try(search, () => hasKey(checked, part), titles).isFound
    if (key === 'url' && !finds(this.#search('key', [key], 'link'), {column, key})) return
    if (match && !finds(this.#search('match', [match], 'entry'), {column, fieldSeparator, key, match})) return
    const valueName = builtInComparator(by)?.valueName
    if (order) finds(this.#search('order', order, 'key'), settings)
    else if (valueName) {
      const search = this.#search('by', [String(by)], valueName)
      if (scope.header && column === undefined) search.advice = '. Name its column with --column'
      finds(search, settings)
    }
  }
}

/** The nearest name, or else the shortest with a near word, as “Go Tools” has for `Tols`. */
function nearestName(value: string, names: readonly string[]): string | undefined {
  return (
    nearest(value, names) ??
    names.toSorted((a, b) => a.length - b.length).find((name) => nearest(value, name.split(' ')))
  )
}
