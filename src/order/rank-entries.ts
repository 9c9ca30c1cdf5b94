import type {ReadScope} from '../model/scope.js'
import type {OrderSettings} from '../model/settings.js'
import {createGrouper} from './groups.js'
import type {Ranks} from './place-among.js'
import {createSorter} from './sorter.js'

/**
 * Ranks some entries by the given settings, groups included. Entries that tie get one rank, and those without the key
 * get none. Returns `undefined` if the scope lacks the column, or if its keys can be read in two ways.
 */
export function rankEntries(scope: ReadScope, settings: OrderSettings, indexes: readonly number[]): Ranks | undefined {
  const ranks = new Array<number | undefined>(scope.entries.length)
  const buckets = createGrouper(settings)(scope.entries, indexes)
  let rank = 0
  for (const bucket of buckets) {
    const sorter = createSorter(scope, bucket.settings)
    // A group, such as `first`, gives an entry its place even without a key.
    const sorted = sorter?.sort(buckets.length > 1 ? bucket.indexes : bucket.indexes.filter(sorter.has))
    if (!Array.isArray(sorted)) return undefined
    const compare = sorter!.comparison(sorted)
    sorted.forEach((index, at) => (ranks[index] = at > 0 && compare(sorted[at - 1]!, index) === 0 ? rank : ++rank))
  }
  return ranks
}
