// Notes on how a scope's keys are read: by a comparator that finds few values, or as words although they are values.
import {info, quote, type Finding} from '../model/messages.js'
import type {CheckedScope} from '../model/plan.js'
import type {ReadScope, Scope} from '../model/scope.js'
import {tryTo} from '../model/try-to.js'
import {isPlaceholder} from '../order/comparators/auto.js'
import {builtInComparator} from '../order/comparators/index.js'
import {findCompared} from '../order/segments.js'
import {createSorter, type Sorter} from '../order/sorter.js'

export function toReadScope({scope, entries, details}: CheckedScope): ReadScope {
  return {...scope, entries, details: details()}
}

/** The value that a scope's comparator looks for, unless the options expect it to be missing. */
export function expectedValue({settings: {by, missing, thenBy, groups, order}}: Scope): string | undefined {
  const {valueName, isOftenAbsent} = builtInComparator(by) ?? {}
  return isOftenAbsent || (missing ?? thenBy ?? groups ?? order) ? undefined : valueName
}

/** So many entries of a long scope are tried. */
const sampleSize = 200

/** For a scope with an expected value: the keys that its comparator cannot read, if they are most of its keys. */
export function findUnread(whole: ReadScope): {unread: string[]; count: number} | undefined {
  if (whole.ranks) return undefined
  const compared = findCompared(whole)
  const step = Math.ceil(compared.length / sampleSize)
  const sample = compared.filter((_, at) => at % step === 0)
  const details = {
    ...whole.details,
    opening: (at: number) => whole.details.opening?.(sample[at]!) ?? whole.entries[sample[at]!]!.title,
    source: (at: number) => whole.details.source(sample[at]!),
    url: (at: number, column?: number) => whole.details.url(sample[at]!, column)
  }
  // A marker's pattern may reach its limit of steps.
  const sorter = tryTo(() =>
    createSorter({...whole, entries: sample.map((index) => whole.entries[index]!), details}, whole.settings)
  )
  if (!sorter) return undefined
  const {keys, ranking} = sorter.criteria[0]!
  const present = [...keys.keys()].filter((at) => !isPlaceholder(keys[at]!.text))
  const unread = present.filter((at) => !ranking.has(at) || ranking.isPartlyRead?.(at)).map((at) => keys[at]!.text)
  return present.length > 1 && unread.length * 2 > present.length ? {unread, count: present.length} : undefined
}

/**
 * Notes each scope of whose keys few are read. Options for a whole document also reach scopes that they are not meant
 * for. So of those without any value only the largest is noted, and only if no scope has values.
 */
export function noteUnread(scopes: readonly ReadScope[]): Finding[] {
  const found = scopes
    .filter((scope) => expectedValue(scope) && !scope.kept && scope.entries.length > 1)
    .map((scope) => ({scope, ...findUnread(scope)}))
  const isBlank = ({scope, unread, count}: (typeof found)[number]): boolean =>
    !!unread && unread.length === count && !scope.isMarked && !scope.rule
  const largest = found.every(isBlank) ? found.toSorted((a, b) => b.count! - a.count!)[0] : undefined
  return found.flatMap((each) => {
    const {scope, unread, count = 0} = each
    if (!unread || (isBlank(each) && each !== largest)) return []
    const {by, locale} = scope.settings
    const share = unread.length === count ? 'any' : 'most'
    const advice =
      !locale && ['date', 'month', 'weekday'].includes(String(by)) ? '. For another language, set `locale`' : ''
    const reason = `\`by: ${String(by)}\` cannot read the ${expectedValue(scope)} in ${share} of these ${scope.kind}s, such as ${quote(unread[0]!)}, so it cannot tell their order`
    return info('unread-keys', reason + advice, scope.entries[0]!.place)
  })
}

const digit = /\p{N}/u

/** A quick look that spares most scopes the reading of values: half of their first entries have no early digit. */
function areWords(entries: CheckedScope['entries']): boolean {
  const first = entries.slice(0, 6)
  return first.filter(({text}) => !digit.test(text.slice(0, 20))).length * 2 >= first.length
}

/** Suggests `by: auto` where the default order puts values in another order than theirs. */
export function suggestAuto(checked: CheckedScope): Finding[] {
  const {scope, entries, status, kept, followsHeadings} = checked
  const {by, order, groups, toolRules, column, match, key} = scope.settings
  if ((by ?? order ?? groups ?? toolRules ?? kept) || followsHeadings || status === 'skipped' || entries.length < 2)
    return []
  if (!(column ?? match ?? key) && areWords(entries)) return []
  const whole = toReadScope(checked)
  const sorterBy = (by: string): Sorter | undefined => tryTo(() => createSorter(whole, {...scope.settings, by}))
  const auto = sorterBy('auto')
  const {chosen = 'natural'} = auto?.criteria[0]!.ranking ?? {}
  const natural = chosen === 'natural' ? undefined : sorterBy('natural')
  if (!natural) return []
  const sorted = natural.sort(findCompared(whole)) as number[]
  const byValue = auto!.sort(sorted)
  const at = Array.isArray(byValue) ? byValue.findIndex((index, rank) => index !== sorted[rank]) : -1
  if (at === -1) return []
  const [first, second] = [sorted[at]!, (byValue as number[])[at]!].map((index) =>
    quote(natural.criteria[0]!.keys[index]!.text)
  )
  const reason = `The default order puts ${first} before ${second}. To sort these ${scope.kind}s by their ${builtInComparator(chosen)!.valueName}, set \`by\` to auto`
  return [info('suggest-auto', reason, entries[0]!.place)]
}
