import {safeLabel} from '../model/group-labels.js'
import {foldCase} from '../model/normalize.js'
import {scopeKinds, type ScopeKind} from '../model/settings.js'
import type {GroupSettings, KeySettings, RuleSettings, ScopeSettings, Selector, Settings} from '../model/settings.js'
import {tryTo} from '../model/try-to.js'
import {comparators} from '../order/comparators/index.js'
import {record, type Fields} from './fields.js'
import {didYouMean, nearest} from './suggest.js'
import type * as Public from '../model/options.js'
import {
  anyText,
  boolean,
  define,
  either,
  integer,
  isRecord,
  list,
  number,
  OptionError,
  pattern,
  readValue,
  refine,
  regex,
  replacement,
  spacing,
  text,
  textOrRegex,
  word
} from './value-types.js'

const builtInComparators = Object.keys(comparators)

const comparator = define<string | Public.Comparator>({
  allowed: `a function or one of ${builtInComparators.join(', ')}`,
  placeholder: 'name',
  json: {anyOf: [{enum: builtInComparators}, {type: 'string', description: 'A name from `comparators`.'}]},
  words: builtInComparators,
  read(given, context) {
    if (typeof given === 'function') return given as Public.Comparator
    if (typeof given !== 'string') return undefined
    const known = [...builtInComparators, ...context.comparators]
    if (known.includes(given)) return given
    throw new OptionError(
      `Option \`${context.path}\` cannot be ${JSON.stringify(given)}: expected a function or one of ${known.join(', ')}` +
        didYouMean(nearest(given, known))
    )
  }
})

const isFunctionRecord = (given: unknown): given is Record<string, Public.Comparator> =>
  isRecord(given) && Object.values(given).every((each) => typeof each === 'function')

const namedFunctions = define<Record<string, Public.Comparator>>({
  allowed: 'an object of functions',
  placeholder: 'json',
  json: {type: 'object', maxProperties: 0},
  read: (given) => (isFunctionRecord(given) ? given : undefined)
})

/** Returns the value, or `undefined` if `use` throws for it. */
function ifAccepted<T>(given: T, use: (given: T) => unknown): T | undefined {
  return tryTo(() => use(given)) ? given : undefined
}

const tags = list(text)
const locale = refine(either(tags, text), (given) => ifAccepted([given].flat(), Intl.getCanonicalLocales), {
  allowed: 'a BCP 47 tag such as "de" or "pt-BR", or a list of them',
  placeholder: 'tag,…',
  fromText: tags.fromText
})

export const collatorFields = {
  usage: word('sort', 'search'),
  localeMatcher: word('lookup', 'best fit'),
  collation: text,
  numeric: boolean,
  caseFirst: word('upper', 'lower', 'false'),
  sensitivity: word('base', 'accent', 'case', 'variant'),
  ignorePunctuation: boolean
}
const collator = refine(
  record<Intl.CollatorOptions>(() => collatorFields),
  (given) => ifAccepted(given, (options) => new Intl.Collator('en', options))
)

const pair = refine(list(text), (given) => (given.length === 2 ? (given as [string, string]) : undefined), {
  allowed: 'a pair [open, close]',
  placeholder: 'json',
  json: {type: 'array', items: text.json, minItems: 2, maxItems: 2}
})

export const syntaxFields: Fields<Public.Syntax> = {
  lineComments: list(text),
  blockComments: list(pair),
  strings: list(pair),
  brackets: list(pair),
  closers: list(text),
  continuers: list(text),
  decorators: list(text)
}

const lineNumbers = list(integer(1))
const isRange = (given: number[]): given is [number, number] => given.length === 2 && given[0]! <= given[1]!
const lineRange = refine(lineNumbers, (given) => (isRange(given) ? given : undefined), {
  allowed: '[from, to], with from not after to',
  placeholder: 'from,to',
  json: {...lineNumbers.json, minItems: 2, maxItems: 2},
  fromText: (typed) => lineNumbers.fromText(typed.replace(/^(\d+)[-:](\d+)$/, '$1,$2'))
})

/** Reads a size such as `64MiB` or `1.5 kb`. */
function toBytes(given: number | string): number | undefined {
  if (typeof given === 'number') return given
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?)?b?$/i.exec(given) ?? []
  return Math.floor(Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase())) || undefined
}

const size = refine(either(integer(1), text), toBytes, {
  allowed: 'a number of bytes, or a size such as "64MiB"',
  placeholder: 'size'
})

const patterns = list({...pattern, fromText: (typed) => typed})
const orderValue = refine(either(text, number), (given) => foldCase(String(given)))
const key = record<KeySettings>(() => keyFields, 'key')
const group = record<GroupSettings>(() => groupFields, 'group')
const scope = record<ScopeSettings>(() => scopeFields, 'scope')
const kind = either(boolean, scope)

export const keyFields: Fields<Pick<Settings, keyof Public.KeyOptions>> = {
  by: comparator,
  comparators: namedFunctions,
  key: word('title', 'text', 'opening', 'source', 'url', 'surname'),
  replace: list(replacement),
  column: either(integer(1), text),
  match: regex,
  order: list({...orderValue, placeholder: 'value'}),
  reverse: boolean,
  missing: word('last', 'first'),
  thenBy: list(key),
  locale,
  collator,
  alphabet: text,
  ignoreCharacters: spacing,
  ignorePrefixes: list(text),
  dateOrder: word('dmy', 'mdy'),
  seed: either(number, text),
  traversal: word('depth', 'breadth'),
  referrer: word('first', 'last'),
  fieldSeparator: textOrRegex
}

export const groupingFields: Fields<Pick<Settings, Exclude<keyof Public.OrderOptions, keyof Public.KeyOptions>>> = {
  groups: list(group),
  first: patterns,
  last: patterns
}

export const groupFields: Fields<Pick<GroupSettings, keyof Public.Group>> = {
  when: pattern,
  label: refine(text, (given) => safeLabel(given) || undefined),
  ...keyFields,
  ...groupingFields
}

export const selectionFields: Fields<Pick<Settings, Exclude<keyof Public.ScopeOptions, keyof Public.OrderOptions>>> = {
  depth: refine(either(integer(1), word('all')), (given) => (given === 'all' ? Infinity : given)),
  levels: list(integer(1, 6)),
  under: pattern,
  notUnder: pattern,
  lines: lineRange,
  only: pattern,
  pin: pattern,
  partition: either(boolean, pattern),
  unique: either(boolean, word('case-insensitive', 'key', 'merge')),
  distinct: word('url', 'title'),
  contents: boolean,
  byLetter: boolean
}

export const scopeFields: Fields<Pick<Settings, keyof Public.ScopeOptions>> = {
  ...selectionFields,
  ...keyFields,
  ...groupingFields
}

export const kindFields = Object.fromEntries(scopeKinds.map((name) => [name, kind])) as Record<ScopeKind, typeof kind>

export const ruleFields: Fields<Selector & Pick<Settings, keyof Public.ScopeOptions>> = {
  kind: word(...scopeKinds.filter((name) => name !== 'frontMatter')),
  notDirectlyUnder: pattern,
  containing: pattern,
  ...scopeFields
}

/** The fields of a rule that choose its scopes. The others order them. */
export const selectorNames = ['kind', 'under', 'notUnder', 'notDirectlyUnder', 'containing', 'levels', 'depth']

function splitRule(rule: object): Omit<RuleSettings, 'name'> {
  const pick = (isSelector: boolean): object =>
    Object.fromEntries(Object.entries(rule).filter(([name]) => selectorNames.includes(name) === isSelector))
  return {selector: pick(true) as Selector, settings: pick(false)}
}

const rule = refine(
  record<Selector & ScopeSettings>(() => ruleFields, 'rule'),
  (given, context): RuleSettings => {
    readValue(ruleFields.kind, given.kind, {...context, path: `${context.path}.kind`})
    return {name: context.path, ...splitRule(given)}
  }
)

export const textFields: Fields<Pick<Settings, keyof Public.TextOptions>> = {
  separator: textOrRegex,
  starter: regex,
  joiner: spacing,
  inline: boolean,
  start: text,
  end: text,
  skip: integer(0),
  syntax: record<Public.Syntax>(() => syntaxFields)
}

/** The options of a run as a whole, which a marker cannot set. */
export const runFields = {
  target: word('auto', 'marked', 'kept', 'all'),
  rules: list(rule),
  base: anyText,
  flavor: word('github', 'mkdocs', 'vitepress'),
  relink: boolean,
  check: boolean,
  fixes: boolean,
  output: word('auto', 'stringify'),
  parser: word('auto', 'remark'),
  filePath: text,
  maxSize: size
}

export const markerFields = {...kindFields, ...scopeFields, ...textFields}

export const optionFields: Fields<Pick<Settings, keyof Public.Options>> = {...markerFields, ...runFields}
