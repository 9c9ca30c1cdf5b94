import {getOrCreate} from '../model/collections.js'

/** Returns a function that works out a value once for each key. */
export function memoize<K, V>(create: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => getOrCreate(known, key, () => create(key))
}
