/** Adds a value to the list that a map holds for a key. */
export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  if (!map.get(key)?.push(value)) map.set(key, [value])
}

/** Returns a map's value for a key, and makes it first if there is none. */
export function getOrCreate<K, V>(
  map: {has(key: K): boolean; get(key: K): V | undefined; set(key: K, value: V): unknown},
  key: K,
  create: () => V
): V {
  if (!map.has(key)) map.set(key, create())
  return map.get(key)!
}

/** Builds something costly once for each name. It forgets all when it is full, so that a server does not grow. */
export function createCache<T>(): (name: string, build: () => T) => T {
  const built = new Map<string, T>()
  return (name, build) => {
    if (built.size > 500) built.clear()
    return getOrCreate(built, name, build)
  }
}

/** Binary search: the first index from `low` up to `high` that passes a test which all later ones pass too. */
export function findFirst(low: number, high: number, test: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >> 1
    if (test(middle)) high = middle
    else low = middle + 1
  }
  return low
}
