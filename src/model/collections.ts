/** Adds a value to the list that a map holds for a key. */
export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  if (!map.get(key)?.push(value)) map.set(key, [value])
}

/** Gathers the values that have the same key. */
export function groupBy<K, V>(values: readonly V[], keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>()
  for (const value of values) append(groups, keyOf(value), value)
  return groups
}

/** Cuts a list between the neighbours that pass a test. */
export function splitBetween<T>(values: readonly T[], isCut: (before: T, after: T) => boolean): T[][] {
  const parts: T[][] = []
  values.forEach((value, at) =>
    at > 0 && !isCut(values[at - 1]!, value) ? parts.at(-1)!.push(value) : parts.push([value])
  )
  return parts
}

/** Counts how often each value occurs. */
export function tally<T>(values: readonly T[]): Map<T, number> {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return counts
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}

/** Copies an object without some of its fields. */
export function omit<T extends object>(fields: T, names: readonly string[]): T {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name))) as T
}

/** Turns a table such as `{60: 'min minute'}` into a map from each name to its number. */
export function numbersByName(table: Readonly<Record<number, string>>): Map<string, number> {
  const numbers = new Map<string, number>()
  for (const [number, names] of Object.entries(table))
    for (const name of names.split(' ')) numbers.set(name, Number(number))
  return numbers
}

type Lookup<K, V> = {has(key: K): boolean; get(key: K): V | undefined; set(key: K, value: V): unknown}

/** Returns a map's value for a key, and makes it first if there is none. */
export function getOrCreate<K, V>(map: Lookup<K, V>, key: K, create: () => V): V {
  const known = map.get(key)
  if (known !== undefined || map.has(key)) return known!
  const value = create()
  map.set(key, value)
  return value
}

/**
 * Returns a function that works out a value when it is first asked for. A getter in an object literal, or a weak map, would
 * do the same, but V8 keeps all that those lead to until a full collection.
 */
export function once<T>(create: () => T): () => T {
  let value: T | undefined
  return () => (value ??= create())
}

/** Returns a function that works out a value once for each key. */
export function memoize<K, V>(create: (key: K) => V, known: Lookup<K, V> = new Map()): (key: K) => V {
  return (key) => getOrCreate(known, key, () => create(key))
}

/** The same for objects, which it does not keep alive. */
export function onceEach<K extends object, V>(create: (key: K) => V): (key: K) => V {
  return memoize(create, new WeakMap())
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

/** The values of a longest increasing subsequence. Of equally long ones it takes the one with the smallest values. */
export function longestIncreasingSubsequence(values: readonly number[]): Set<number> {
  const tails: number[] = []
  const previous = new Int32Array(values.length)
  values.forEach((value, at) => {
    const low = findFirst(0, tails.length, (length) => values[tails[length]!]! >= value)
    previous[at] = tails[low - 1] ?? -1
    tails[low] = at
  })
  const rise = new Set<number>()
  for (let at = tails.at(-1) ?? -1; at !== -1; at = previous[at]!) rise.add(values[at]!)
  return rise
}
