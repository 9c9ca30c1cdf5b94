import {startsWithin, type ReadScope, type ScopeEntry} from '../model/scope.js'
import type {ScopeSettings} from '../model/settings.js'
import {matches} from './patterns.js'
import type {Ranks} from './ranks.js'

/** A few blank lines part a list into groups. Many are only its style. */
export function hasGroups(entries: readonly ScopeEntry[]): boolean {
  return entries.filter(({afterBlank}) => afterBlank).length * 2 < entries.length - 1
}

/** The entries that may move, in segments that nothing enters or leaves. Given `ranks`, those without one stay. */
export function findSegments(
  entries: readonly ScopeEntry[],
  {only, pin, partition, lines}: ScopeSettings,
  ranks?: Ranks
): {segments: number[][]; held: Set<number>} {
  const segments: number[][] = [[]]
  const held = new Set<number>()
  entries.forEach((entry, index) => {
    const isBarrier = entry.hold === 'barrier' || (typeof partition === 'object' && matches(partition, entry))
    if ((isBarrier && (!ranks || entry.holdReason)) || (partition === true && entry.afterBlank)) segments.push([])
    const stays = isBarrier || entry.hold || !startsWithin(entry, lines) || (ranks && ranks[index] === undefined)
    if (stays || (pin && matches(pin, entry)) || (only && !matches(only, entry))) held.add(index)
    else segments.at(-1)!.push(index)
  })
  return {segments, held}
}

/** The entries whose place depends on their key. */
export function findCompared({entries, settings}: Pick<ReadScope, 'entries' | 'settings'>): number[] {
  const placed = [...(settings.first ?? []), ...(settings.last ?? [])].flat()
  const free = findSegments(entries, settings).segments.flat()
  return free.filter((index) => !matches(placed, entries[index]!))
}
