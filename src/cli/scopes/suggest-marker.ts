import type {MarkdownScope} from '../../markdown/types.js'
import {readOptions} from '../../markers/scoped-sort-marker.js'
import {splitWords} from '../../markers/words.js'
import {longestIncreasingSubsequence} from '../../model/collections.js'
import type {CheckedScope} from '../../model/plan.js'
import type {KeptOrder, ReadScope} from '../../model/scope.js'
import {comparatorNames, type Settings} from '../../model/settings.js'
import {tryTo} from '../../model/try-to.js'
import {markerFields, scopeFields} from '../../options/schema.js'
import {validate} from '../../options/validate.js'
import {arrange} from '../../order/arrange.js'
import {rankEntries} from '../../order/ranks.js'

export interface SuggestedMarker {
  text: string
  /** It goes above this line. */
  line: number
  /** Whether it gives the very order of this run. If not, it also moves entries that the evidence leaves alone. */
  isExact: boolean
}

type MarkerOptions = Record<string, unknown>

/** The marker's place says which scope is sorted, and it cannot hold functions. */
const leftOut = new Set(['under', 'notUnder', 'lines', 'levels', 'depth', 'comparators'])
const maxNamedEntries = 8

/** The marker that asks for the order that a scope has now. Returns `undefined` if none can. */
export function suggestMarker(
  checked: CheckedScope,
  scope: MarkdownScope,
  {isMdx, holdsList}: {isMdx: boolean; holdsList: boolean}
): SuggestedMarker | undefined {
  const {kind, depth, settings, parent, parentEntry, entries} = scope
  const {kept} = checked
  // A marker on this list alone would end the check of its letter.
  if (scope.isFiledByLetter && !settings.byLetter) return undefined
  const isSection = kind === 'section'
  // Sections take their marker from the heading above them, or from the file.
  const heading = isSection ? parentEntry?.entry : undefined
  if (isSection && (heading ? heading.node.type !== 'heading' : parent.type !== 'root')) return undefined

  const own = Object.entries(settings).filter(([name]) => Object.hasOwn(scopeFields, name) && !leftOut.has(name))
  const order = {by: settings.order ? undefined : 'natural', ...Object.fromEntries(own), ...kept?.options}
  const read = (options: MarkerOptions): ReadScope => ({
    kind,
    depth,
    header: scope.header,
    chosenBy: 'marker',
    settings: readBack(options, settings),
    entries: entries.map((entry) => ({...entry, isOld: false})),
    details: checked.details()
  })
  if (typeof settings.by === 'function' || !tryTo(() => readBack(order, settings))) return undefined
  const exact = kept ? findExactOptions(order, kept, read) : order

  // A marker reaches all that lies inside, so it is narrowed to this scope.
  const words = isSection
    ? `${heading ? '' : 'file '}levels=${depth} lists=false ${writeOptions(forSections(exact ?? order))}`
    : writeOptions(
        kind === 'paragraph'
          ? {paragraphs: true, ...(exact ?? order)}
          : {...(exact ?? order), depth: holdsList ? 1 : undefined}
      )
  if (words.includes(isMdx ? '*/' : '-->')) return undefined
  return {
    text: isMdx ? `{/* scoped-sort ${words} */}` : `<!-- scoped-sort ${words} -->`,
    line: (kind === 'row' ? parent : (heading ?? entries[0]!).node).position!.start.line,
    isExact: !!exact
  }
}

/** The markers of lists inside the sections must not inherit their order. */
function forSections(options: MarkerOptions): MarkerOptions {
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [`sections.${name}`, value]))
}

/** The settings that a marker with these options would have. */
function readBack(options: MarkerOptions, caller: Settings): Settings {
  const given = readOptions(splitWords(writeOptions(options)))
  return {...validate(given, {comparators: comparatorNames(caller)}, markerFields), comparators: caller.comparators}
}

/** Evidence respects groups, and leaves entries such as a closing “Other” alone. A marker has to be told of both. */
function findExactOptions(
  order: MarkerOptions,
  {ranks}: KeptOrder,
  read: (options: MarkerOptions) => ReadScope
): MarkerOptions | undefined {
  const wanted = [...ranks.keys()].sort((a, b) => ranks[a]! - ranks[b]!)
  const isExact = (options: MarkerOptions): boolean => {
    const outcome = arrange(read(options)) ?? {order: [...ranks.keys()]}
    return 'order' in outcome && outcome.order.every((index, place) => index === wanted[place])
  }
  for (const partition of [order.partition, true]) {
    const plain = {...order, partition}
    if (isExact(plain)) return plain
    const named = tryTo(() =>
      nameExceptions(read(plain), wanted)
        .map((names) => ({...plain, ...names}))
        .find(isExact)
    )
    if (named) return named
  }
  return undefined
}

/** Ways to hold the entries that do not follow the order: by `first` and `last` at the ends, or all by `pin`. */
function nameExceptions(scope: ReadScope, wanted: readonly number[]): MarkerOptions[] {
  const {entries, settings} = scope
  const ranks = rankEntries(scope, settings, wanted) ?? []
  const blankLines = settings.partition === true ? entries.flatMap(({afterBlank}, at) => (afterBlank ? at : [])) : []
  const exceptions = [0, ...blankLines].flatMap((from, at) => {
    const ranked = wanted.slice(from, blankLines[at]).filter((index) => ranks[index] !== undefined)
    // Entries that tie are in order as they stand.
    const values = ranked.map((index, place) => ranks[index]! * entries.length + place)
    const rising = longestIncreasingSubsequence(values)
    const following = new Set(ranked.filter((_, place) => rising.has(values[place]!)))
    return wanted.slice(from, blankLines[at]).filter((index) => !following.has(index))
  })
  if (exceptions.length > maxNamedEntries) return []

  const follows = (index: number): boolean => !exceptions.includes(index)
  const [from, to] = [wanted.findIndex(follows), wanted.findLastIndex(follows) + 1]
  const add = (name: 'first' | 'last' | 'pin', indexes: readonly number[]): MarkerOptions =>
    indexes.length > 0 ? {[name]: [...(settings[name] ?? []), ...indexes.map((index) => entries[index]!.title)]} : {}
  const inner = wanted.slice(from, to).filter((index) => !follows(index))
  return [
    {...add('first', wanted.slice(0, from)), ...add('last', wanted.slice(to)), ...add('pin', inner)},
    add('pin', exceptions)
  ]
}

/** The words of a marker that set some options, such as `by=date reverse`. */
function writeOptions(options: Readonly<Record<string, unknown>>): string {
  return Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => (value === true ? name : `${name}=${writeValue(value)}`))
    .join(' ')
}

/** `date`, `2` or `pt-BR` */
const plainWord = /^[\p{L}\p{N}_.]+(?:-[\p{L}\p{N}_.]+)*$/u

const isPlain = (value: unknown): boolean => typeof value !== 'object' && plainWord.test(String(value))

function writeValue(value: unknown): string {
  if (isPlain(value)) return String(value)
  if (typeof value === 'string' || value instanceof RegExp) return `"${String(value).replaceAll('"', '\\"')}"`
  if (Array.isArray(value)) {
    const items = value.map((item: unknown): unknown => (Array.isArray(item) && item.length === 1 ? item[0] : item))
    if (items.length > 0 && items.every(isPlain)) return items.join(',')
  }
  const json = JSON.stringify(value, (_, each: unknown) => {
    if (typeof each === 'function') throw new TypeError('A marker cannot hold a function')
    return each instanceof RegExp ? String(each) : each
  })
  // These would end the quote or the comment.
  return `'${json.replace(/'|(?<=--)>|(?<=\*)\//g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`)}'`
}
