import {append} from '../model/collections.js'

/**
 * Returns the items that an earlier version has too. Each earlier item stands for one. The keys are tried in turn, the
 * strictest first, so that of two like items the one in the old surroundings is taken for the old one.
 */
export function findOld<T>(
  items: readonly T[],
  earlier: readonly T[],
  keys: ReadonlyArray<(item: T) => string>
): Set<T> {
  const old = new Set<T>()
  let unmatched = earlier
  for (const keyOf of keys) {
    const byKey = new Map<string, T[]>()
    for (const item of unmatched) append(byKey, keyOf(item), item)
    for (const item of byKey.size > 0 ? items : [])
      if (!old.has(item) && byKey.get(keyOf(item))?.pop() !== undefined) old.add(item)
    unmatched = [...byKey.values()].flat()
  }
  return old
}
