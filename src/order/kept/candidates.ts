import {createCache, onceEach} from '../../model/collections.js'
import {quote} from '../../model/messages.js'
import type {KeptOrder, ReadScope} from '../../model/scope.js'
import type {KeySettings, Settings} from '../../model/settings.js'
import {comparators} from '../comparators/index.js'

export interface CandidateOrder extends Pick<KeptOrder, 'name' | 'options'> {
  /** Whether it compares values, such as versions, dates or sizes. */
  isByValue?: boolean
  /** A quick test that nearly every such value passes. */
  valueSign?: RegExp
}

/** Orders that compare the same letters, and so agree on most neighbours; or an order of values, and its opposite. */
export type Family = readonly CandidateOrder[]

export const headingOrder: CandidateOrder = {name: 'the order of the headings', options: {}}
const optionOrder: CandidateOrder = {name: 'the order that the options set', options: {}}

/** Of orders that fit equally well, the first is named. */
const letterOrders: Family = [
  {name: 'natural order', options: {}},
  {name: 'alphabetical order', options: {by: 'alphabetical'}},
  {name: 'lower-case order', options: {by: 'lowercase'}},
  {
    name: 'alphabetical order, without punctuation',
    options: {by: 'alphabetical', replace: [['/[^\\p{L}\\p{N}\\s]/gu', '']]}
  },
  {
    name: 'alphabetical order, without spaces or punctuation',
    options: {by: 'alphabetical', replace: [['/[^\\p{L}\\p{N}]/gu', '']]}
  },
  {name: 'code point order', options: {by: 'codepoint'}}
]

const withOptions = (orders: readonly CandidateOrder[], options: CandidateOrder['options'], suffix = ''): Family =>
  orders.map((each) => ({...each, name: each.name + suffix, options: {...options, ...each.options}}))

/** What a line sorter gives. */
const characterOrders = letterOrders.filter(({options: {by}}) => by === 'lowercase' || by === 'codepoint')
const sourceOrders = withOptions(characterOrders, {key: 'source'}, ' of their lines')
export const urlOrders = withOptions(characterOrders, {key: 'url'}, ' of their URLs')

/** The options that replace a part of each key, by default with nothing. */
const replacing = (part: RegExp, text = ''): CandidateOrder['options'] => ({replace: [[`/${part.source}/gu`, text]]})

/** The same orders, of titles that lack a part. */
function without(what: string, part: RegExp, orders: Family): Family {
  return orders.map(({name, options}) => ({
    name: `${name}, without ${what}`,
    options: {...options, key: 'title', ...replacing(part)}
  }))
}

/** For packages, as in `acorn@8.1.0`. */
const packageOrders = without('versions', /@v?\d.*/, letterOrders.slice(0, 3))

/** For the names in an API. Each order leaves out a part, and is tried if a title shows its sign. */
const partialOrders: ReadonlyArray<CandidateOrder & {sign: RegExp}> = [
  {sign: /`/, name: 'code point order, without backticks', options: {key: 'title', by: 'codepoint', ...replacing(/`/)}},
  // Parameters only tell overloads apart.
  {sign: /\w\(/, name: 'natural order of their names', options: {key: 'title', ...replacing(/ ?\(.*/)}},
  // `-T, --no-tty`
  {
    sign: /^-\w\b/,
    name: 'natural order of their long names',
    options: {key: 'text', ...replacing(/^-\w\b[^-]{1,20}--|^--/)}
  }
]

const partialOrdersFor = (titles: readonly string[]): Family[] =>
  partialOrders.filter(({sign}) => titles.some((title) => sign.test(title))).map((order) => [order])

/** As in a list of languages by their names, in which each starts with its code: `de: German` */
const afterTitle = /^.*?(?::| [-–—]) /u
export const descriptionOrders: Family = [
  {name: 'natural order of their descriptions', options: {key: 'text', ...replacing(afterTitle)}}
]

/** `Ada Lovelace (@ada)`, `J. S. Bach, organ` or `Ludwig van Beethoven` */
const personsName = /^\p{Lu}[\p{L}.'’-]*(?: [\p{L}.'’-]+){0,2} \p{Lu}[\p{L}'’-]+(?:$|,| [(<[@–—-])/u
/** The last word, or as in “Ada De Luca”, all but the first. */
export const surnameOrders: Family = [
  {name: 'order of surnames', options: {key: 'surname'}},
  {
    name: 'order of surnames with their particles',
    options: {
      key: 'title',
      replace: [
        ['/(?:,| [(<[@–—-]).*/gu', ''],
        ['/^\\S+ /gu', '']
      ]
    }
  }
]

const article = /^(?:[Tt]he|An?) /u
/** As in a catalogue, where “The Beech Times” stands under B. */
const articleOrders = without('articles', article, letterOrders.slice(0, 2))

const valueFamilies = Object.entries(comparators)
  .flatMap(([by, {kept}]) => (kept ? {by, ...kept} : []))
  .sort((a, b) => a.priority - b.priority)
  .map(({by, name, rising, falling, sign}): Family => [
    {name: `${name}, ${rising} first`, options: {by}, isByValue: true, valueSign: sign},
    {name: `${name}, ${falling} first`, options: {by, reverse: true}, isByValue: true}
  ])
const versionOrders = valueFamilies.find(([order]) => order!.options.by === 'semver')!

export const titleOrders = [...withOptions(letterOrders, {key: 'title'}), ...withOptions(letterOrders, {key: 'text'})]
/** `2014.09.24, Version 0.11.14`, where the date would be taken for the version. */
const dottedDate = /\d{4}\.\d\d\.\d\d/
const versionsAfterDates = withOptions(versionOrders, replacing(dottedDate))
/** Puts a dot before the 10 of `2.0.0-rc10`. Without one, SemVer puts it before `rc2`. */
const numberedPreReleases = withOptions(versionOrders, replacing(/(?<=\d-[a-z]+)(?=\d)/, '.'))
const columnOrders = createCache<Family>()

export function ordersFor(language: string, locale: string): Family {
  return withOptions(letterOrders.slice(0, 2), {locale: [locale]}, ` for ${language}`)
}

/** The orders that a scope may be kept in. The same order is the same object in every scope. */
export function candidatesFor(
  {kind, entries, header, settings, details, ranks}: ReadScope,
  localeOrders: readonly Family[]
): Family[] {
  const {by, order, key, column, match, replace, reverse, thenBy} = settings
  if ((by ?? order ?? key ?? column ?? match ?? replace ?? thenBy) !== undefined || reverse) return [[optionOrder]]
  const foreign = settings.locale ? [] : localeOrders

  if (header) {
    return header.flatMap((name, index) => {
      const suffix = ` of the column ${name ? quote(name) : index + 1}`
      const texts = entries.map(({cells}) => cells?.[index] ?? '')
      const families = [...valueOrdersFor(texts), letterOrders, ...foreign, ...partialOrdersFor(texts)]
      return families.map((orders) =>
        columnOrders(`${index} ${orders[0]!.name}${suffix}`, () => withOptions(orders, {column: index + 1}, suffix))
      )
    })
  }
  const titles = entries.map(({title}) => title)
  return [
    ...valueOrdersFor(entries.map(({text}) => text)),
    titles.some((title) => dottedDate.test(title)) && versionsAfterDates,
    titles.some((title) => /\.\d+-[a-z]+\d\d/.test(title)) && numberedPreReleases,
    titleOrders,
    sourceOrders,
    ...foreign,
    ...partialOrdersFor(titles),
    titles.filter((title) => personsName.test(title)).length > 0.75 * titles.length && surnameOrders,
    kind === 'item' && !ranks && !!details.url(0) && urlOrders,
    entries.every(({text}) => text.length < 60 && afterTitle.test(text)) && descriptionOrders,
    hasSomeArticles(titles) && articleOrders,
    titles.every((title) => title.includes('@')) && packageOrders
  ].filter((family) => !!family)
}

/** Where many titles start with an article, they are sentences. */
function hasSomeArticles(titles: readonly string[]): boolean {
  const {length} = titles.filter((title) => article.test(title))
  return length > 0 && length <= titles.length / 4
}

/** Values count if most texts have a digit near their start, or after the same words. One further on is seldom the key. */
function valueOrdersFor(texts: readonly string[]): Family[] {
  const leads = texts.flatMap((text) => /^\D{0,60}(?=\d)/.exec(text) ?? [])
  const usual = leads[leads.length >> 1]
  return leads.filter((lead) => lead.length <= 10 || lead === usual).length >= 0.75 * texts.length ? valueFamilies : []
}

const compile = onceEach(({replace, ...rest}: KeptOrder['options']): KeySettings => {
  const toRegExp = (pattern: RegExp | string): RegExp => new RegExp(String(pattern).slice(1, -3), 'gu')
  return replace ? {...rest, replace: replace.map(([pattern, text]) => [toRegExp(pattern), text])} : rest
})

/** The settings for an order, over those that only say how to read keys, such as `locale` and `first`. */
export function settingsOfOrder({options}: Pick<KeptOrder, 'options'>, settings: Settings): Settings {
  return Object.assign({}, settings, compile(options))
}
