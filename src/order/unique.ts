import {memoize} from '../model/collections.js'
import {foldCase} from '../model/normalize.js'
import type {EntryDetails, ReadScope, ScopeEntry} from '../model/scope.js'
import type {Sorter} from './sorter.js'

/** Returns the text by which repeats are found, or `undefined` if the entry is never a repeat. */
export type Identity = (index: number) => string | undefined

export function identityFor({settings: {unique}, entries, details}: ReadScope, {criteria}: Sorter): Identity {
  if (unique === true) return (index) => details.content(index).normalize()
  if (unique === 'case-insensitive') return (index) => details.content(index).normalize().toLowerCase()
  return (index) => {
    const parts = criteria.map(({keys, settings}) =>
      settings.by === 'codepoint' ? keys[index]!.text : foldCase(keys[index]!.text)
    )
    // Two words may have one reading.
    return parts[0] ? JSON.stringify([parts, entries[index]!.spelling]) : undefined
  }
}

/** Keeps the first of each kind, and any that `base` has. Notes in `dropped` which entry each of the others repeats. */
export function dropRepeats(
  indexes: readonly number[],
  identity: Identity,
  dropped: Map<number, number>,
  entries: readonly ScopeEntry[]
): number[] {
  const seen = new Map<string, number>()
  const oldFirst = indexes.toSorted((a, b) => Number(!entries[a]!.isOld) - Number(!entries[b]!.isOld))
  for (const index of oldFirst) {
    const id = identity(index)
    if (id === undefined) continue
    if (!seen.has(id)) seen.set(id, index)
    else if (!entries[index]!.isOld) dropped.set(index, seen.get(id)!)
  }
  return indexes.filter((index) => !dropped.has(index))
}

/** The dropped entries whose content is not that of the entry that they repeat. */
export function findDiffering(dropped: ReadonlyMap<number, number>, details: EntryDetails): Set<number> {
  const contentOf = memoize((index: number) => details.content(index).normalize())
  return new Set([...dropped.keys()].filter((index) => contentOf(index) !== contentOf(dropped.get(index)!)))
}
