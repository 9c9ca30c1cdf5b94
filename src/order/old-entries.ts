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
  const matched = new Set<T>()

  /** Pairs the items that are left, given a name for each item of both versions. */
  function match(names: readonly string[], earlierNames: readonly string[]): void {
    const byName = new Map<string, T[]>()
    for (let index = earlier.length - 1; index >= 0; index--)
      if (!matched.has(earlier[index]!)) append(byName, earlierNames[index]!, earlier[index]!)
    items.forEach((item, index) => {
      const partner = old.has(item) ? undefined : byName.get(names[index]!)?.pop()
      if (partner === undefined) return
      old.add(item)
      matched.add(partner)
    })
  }

  for (const keyOf of keys) {
    if (matched.size === earlier.length) break
    const [names, earlierNames] = [items.map(keyOf), earlier.map(keyOf)]
    match(withPrevious(names, new Set(earlierNames)), withPrevious(earlierNames, new Set(names)))
    match(names, earlierNames)
  }
  return old
}

/** Adds to each name the last one before it that the other version has too, whatever was put in between. */
function withPrevious(names: readonly string[], other: ReadonlySet<string>): string[] {
  let previous = ''
  return names.map((name) => {
    const joined = `${previous}\0${name}`
    if (other.has(name)) previous = name
    return joined
  })
}
