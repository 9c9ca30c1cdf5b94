import {groupBy} from '../model/collections.js'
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

interface Group extends Pick<GroupSettings, 'when' | 'label'> {
  split: Grouper
}

export function createGrouper(settings: OrderSettings): Grouper {
  if (!settings.first?.length && !settings.last?.length && !settings.groups?.length)
    return (_, indexes) => (indexes.length > 0 ? [{indexes, settings}] : [])

  const {first = [], last = [], groups = [], ...inherited} = settings
  const placed = (when: Matcher): Group => ({when, split: createGrouper(inherited)})
  const [front, back] = [first.map(placed), last.map(placed)]
  const middle = [...groups, {}].map(({when, label, ...own}: GroupSettings): Group => {
    return {when, label, split: createGrouper(override<OrderSettings>(inherited, own))}
  })
  const byPriority = [...front, ...back, ...middle]
  const rest = middle.find(({when}) => !when)

  return (entries, indexes) => {
    const members = groupBy(
      indexes,
      (index) => byPriority.find(({when}) => when && matches(when, entries[index]!)) ?? rest
    )
    return [...front, ...middle, ...back].flatMap((group) => {
      const buckets = group.split(entries, members.get(group) ?? [])
      if (buckets[0]) buckets[0].label ??= group.label
      return buckets
    })
  }
}
