import type {Refusal} from '../model/plan.js'
import type {Key, Ranking, ReadScope} from '../model/scope.js'
import type {KeySettings} from '../model/settings.js'
import {rankerFor} from './comparators/index.js'
import {noKey, readKeys} from './keys.js'

interface Criterion {
  settings: KeySettings
  keys: readonly Key[]
  ranking: Ranking
}

/** Sorts some of a scope's entries by a key and its `thenBy` keys. */
export interface Sorter {
  criteria: readonly Criterion[]
  sort(indexes: readonly number[]): number[] | Refusal
  /** Returns the comparison by which `sort` orders these entries. */
  comparison(indexes: readonly number[]): Ranking['compare']
  /** Whether an entry has the first key. */
  has(index: number): boolean
}

/** Returns `undefined` if the scope lacks a column that a key names. */
export function createSorter(scope: ReadScope, settings: KeySettings): Sorter | undefined {
  const criteria: Criterion[] = []
  for (const each of listKeySettings(settings)) {
    const keys = readKeys(scope, each)
    if (!keys) return undefined
    criteria.push({settings: each, keys, ranking: rankerFor(each)(keys, each, scope)})
  }

  return {
    criteria,
    comparison: (indexes) => comparisonOfAll(criteria, indexes),
    has: (index) => hasKey(criteria[0]!, index),
    sort(indexes) {
      if (indexes.length < 2) return [...indexes]
      // Indexes are sorted, not entries, and the platform's sort is stable: no comparator can lose or repeat one.
      const order = indexes.toSorted(comparisonOfAll(criteria, indexes))
      for (const criterion of criteria) {
        for (const {ranking, ...refusal} of criterion.ranking.otherReadings ?? []) {
          const otherCriteria = criteria.map((each) => (each === criterion ? {...each, ranking} : each))
          const other = indexes.toSorted(comparisonOfAll(otherCriteria, indexes))
          if (other.some((index, place) => index !== order[place])) return refusal
        }
      }
      return order
    }
  }
}

/** Lists a key and its `thenBy` keys. These inherit options such as `locale`, but not `by` or `column`. */
function listKeySettings(settings: KeySettings): KeySettings[] {
  if (!settings.thenBy) return [settings]
  const {comparators, locale, collator, alphabet, dateOrder, seed, traversal, referrer, fieldSeparator} = settings
  const inherited = {comparators, locale, collator, alphabet, dateOrder, seed, traversal, referrer, fieldSeparator}
  return [settings, ...settings.thenBy.flatMap((next) => listKeySettings({...inherited, ...next}))]
}

function comparisonOfAll(criteria: readonly Criterion[], indexes: readonly number[]): Ranking['compare'] {
  return criteria
    .map((criterion, at) => comparisonOf(criterion, indexes, at === 0))
    .reduce((first, then) => (a, b) => first(a, b) || then(a, b))
}

function hasKey({keys, ranking}: Criterion, index: number): boolean {
  return (keys[index] !== noKey || !!ranking.takesBlanks) && ranking.has(index)
}

function comparisonOf(criterion: Criterion, indexes: readonly number[], isFirst: boolean): Ranking['compare'] {
  const {settings, ranking} = criterion
  const has = (index: number): boolean => hasKey(criterion, index)
  ranking.prepare?.(indexes.filter(has), isFirst)
  const compare: Ranking['compare'] = settings.reverse ? (a, b) => ranking.compare(b, a) : ranking.compare
  if (indexes.every(has)) return compare

  const side = settings.missing === 'first' ? -1 : 1
  return (a, b) => {
    const hasA = has(a)
    const hasB = has(b)
    return hasA && hasB ? compare(a, b) : side * (Number(hasB) - Number(hasA))
  }
}
