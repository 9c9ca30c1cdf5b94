import {once} from '../../model/collections.js'
import type {ReadScope, ScopeEntry} from '../../model/scope.js'
import {rankEntries, type Ranks} from '../ranks.js'
import {
  candidatesFor,
  descriptionOrders,
  headingOrder,
  settingsOfOrder,
  titleOrders,
  urlOrders,
  type CandidateOrder,
  type Family
} from './candidates.js'
import {lacksKey} from './strays.js'

/** So much of what follows a title is compared. Entries that agree that far tie. */
const textAfterTitle = 16

/** Ranks the entries by each order that they may follow. Letter orders that give the same ranks share one array. */
export function rankByCandidates(
  scope: ReadScope,
  segments: readonly number[][],
  localeOrders: readonly Family[],
  isAskedFor: boolean
): Map<CandidateOrder, Ranks> {
  const all = new Map<CandidateOrder, Ranks>(scope.ranks ? [[headingOrder, scope.ranks]] : [])
  // Numbered headings are no evidence of an alphabet.
  const isCounted = (index: number): boolean => scope.kind !== 'section' || !isNumbered(scope.entries[index]!)
  const unnumbered = segments.map((segment) => segment.filter(isCounted))
  const known: Ranks[] = []
  const indexes = unnumbered.flat()
  let isNearAlphabet = isAskedFor
  for (const family of candidatesFor(scope, localeOrders)) {
    // These only explain what nearly is an alphabet. URLs, for one, also rise with dates and the numbers of issues.
    if ((family === urlOrders || family === descriptionOrders) && !isNearAlphabet) continue
    const {isByValue} = family[0]!
    const ranks = isByValue ? rankByValues(scope, family, segments) : rankByLetters(scope, family, unnumbered, indexes)
    isNearAlphabet ||= !isByValue && ranks.length > 1
    ranks.forEach((each, at) => each && all.set(family[at]!, isByValue ? each : shared(each, known, indexes)))
  }
  return all
}

/** Returns the known ranks that are the same as some others. If there are none, those become known. */
function shared(ranks: Ranks, known: Ranks[], indexes: readonly number[]): Ranks {
  const isSame = (other: Ranks): boolean => indexes.every((index) => other[index] === ranks[index])
  const same = known.find((other) => other === ranks || isSame(other))
  if (!same) known.push(ranks)
  return same ?? ranks
}

/** `1. Setup`, `2.3 Limits` or `Step 4: Test`, but not `3D` */
const numbered = /^(?:\d{1,3}(?:\.\d+)*[.):]? |\p{L}+ \d{1,3}(?:[.:]| [-–—]) )/u

export function isNumbered({title}: ScopeEntry): boolean {
  return numbered.test(title)
}

function hasPatterns({settings: {first, last, groups}}: ReadScope): boolean {
  return !!(first ?? last ?? groups)
}

function rank(scope: ReadScope, order: CandidateOrder, indexes: readonly number[]): Ranks | undefined {
  return rankEntries(scope, settingsOfOrder(order, scope.settings), indexes)
}

/** The family is one order and its opposite. */
function rankByValues(scope: ReadScope, family: Family, segments: readonly number[][]): Array<Ranks | undefined> {
  if (hasPatterns(scope)) return family.map((order) => rank(scope, order, segments.flat()))
  const needed = family[0]!.valueSign
  // Reading values is slow, and a scope in which many entries lack one is not kept by them.
  const isLacking =
    needed &&
    segments.every((segment) =>
      lacksKey(segment.filter((index) => !needed.test(scope.entries[index]!.text)).length, segment.length)
    )
  const rising = isLacking ? undefined : rank(scope, family[0]!, segments.flat())
  return [rising, rising?.map((each) => (each === undefined ? undefined : -each))]
}

function rankByLetters(
  scope: ReadScope,
  family: Family,
  segments: readonly number[][],
  all: readonly number[]
): Array<Ranks | undefined> {
  const first = rank(scope, family[0]!, all)
  if (!first || segments.every((segment) => isFarFromOrder(segment, first, scope.entries))) return [first]
  // Sorting what is nearly sorted takes the fewest comparisons.
  const indexes = all.toSorted((a, b) => (first[a] ?? 0) - (first[b] ?? 0))
  const isAllTitle = scope.entries.every(({title, text}) => title === text)
  const shortened = once(() => (hasPatterns(scope) ? scope : {...scope, entries: scope.entries.map(shorten)}))
  const agreement = family === titleOrders ? findAgreement(scope, indexes) : undefined
  const found: Array<Ranks | undefined> = [first]
  for (const order of family.slice(1)) {
    const isText = order.options.key === 'text'
    if (agreement === 'all' || (agreement && order.options.by !== 'codepoint')) found.push(first)
    else if (isText && isAllTitle) found.push(found[family.findIndex(({name}) => name === order.name)])
    else found.push(rank(isText ? shortened() : scope, order, indexes))
  }
  return found
}

/**
 * Where sorted neighbours first differ in a letter from A to Z, all orders of titles agree. If those letters differ in
 * case too, the order of code points may not.
 */
function findAgreement(scope: ReadScope, sorted: readonly number[]): 'all' | 'caseless' | undefined {
  const {locale, collator, alphabet, ignoreCharacters, ignorePrefixes, comparators, toolRules} = scope.settings
  const readsOtherwise =
    locale ?? collator ?? alphabet ?? ignoreCharacters ?? ignorePrefixes ?? comparators ?? toolRules
  if (readsOtherwise || hasPatterns(scope)) return undefined
  let agreement: 'all' | 'caseless' = 'all'
  let previous: string | undefined
  for (const index of sorted) {
    const {title, text} = scope.entries[index]!
    if (!/^[A-Za-z]/.test(title) || !text.startsWith(title)) return undefined
    if (previous) {
      let same = 0
      while (same < title.length && title[same] === previous[same]) same++
      const pair = previous.charAt(same) + title.charAt(same)
      if (!/^([a-z])(?!\1)[a-z]$/i.test(pair)) return undefined
      if (!/[a-z]{2}|[A-Z]{2}/.test(pair)) agreement = 'caseless'
    }
    previous = title
  }
  return agreement
}

function shorten({title, text, place}: ScopeEntry): ScopeEntry {
  return {title, text: text.slice(0, text.indexOf(title) + title.length + textAfterTitle), place}
}

/** Whether so many neighbours are the wrong way round that no order of the same family can fit. */
function isFarFromOrder(segment: readonly number[], ranks: Ranks, entries: readonly ScopeEntry[]): boolean {
  const old = segment.filter((index) => entries[index]!.isOld)
  const values = (old.length > 0 ? old : segment).map((index) => ranks[index]).filter((rank) => rank !== undefined)
  const descents = values.filter((value, at) => at > 0 && value < values[at - 1]!).length
  return descents > 1 + 0.3 * new Set(values).size
}
