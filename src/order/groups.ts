import type {ScopeEntry} from '../model/scope.js'
import {override, type GroupSettings, type Matcher, type OrderSettings} from '../model/settings.js'
import {matches} from './patterns.js'

/** Entries that end up side by side, sorted by one key. */
interface Bucket {
  indexes: readonly number[]
  settings: OrderSettings
  label?: string
}

/** Splits entries into buckets, in the order of the result. Empty buckets are left out. */
type Grouper = (entries: readonly ScopeEntry[], indexes: readonly number[]) => Bucket[]

export function createGrouper(settings: OrderSettings): Grouper {
  if (!settings.first?.length && !settings.last?.length && !settings.groups?.length)
    return (_, indexes) => (indexes.length > 0 ? [{indexes, settings}] : [])

  const {first = [], last = [], groups = [], ...inherited} = settings
  const oneBucket = createGrouper(inherited)
  const rules: readonly GroupSettings[] = groups.some((rule) => !rule.when) ? groups : [...groups, {}]
  const rest = rules.findIndex((rule) => !rule.when)
  const inner = rules.map(({when, label, ...own}) => createGrouper(override<OrderSettings>(inherited, own)))

  return (entries, indexes) => {
    const front = first.map((): number[] => [])
    const middle = rules.map((): number[] => [])
    const back = last.map((): number[] => [])
    for (const index of indexes) {
      const isMatch = (matcher: Matcher | undefined): boolean => !!matcher && matches(matcher, entries[index]!)
      const members =
        front[first.findIndex(isMatch)] ??
        back[last.findIndex(isMatch)] ??
        middle[rules.findIndex((rule) => isMatch(rule.when))] ??
        middle[rest]!
      members.push(index)
    }
    return [
      ...front.flatMap((members) => oneBucket(entries, members)),
      ...middle.flatMap((members, rule) => {
        const buckets = inner[rule]!(entries, members)
        if (buckets[0]) buckets[0].label ??= rules[rule]!.label
        return buckets
      }),
      ...back.flatMap((members) => oneBucket(entries, members))
    ]
  }
}
