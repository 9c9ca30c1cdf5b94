import type {LinkTarget, MarkdownEntry, MarkdownScope, ParentEntry} from '../types.js'

/** The scope in which two things lie in different entries, so that it alone decides which comes first. */
export function findDecidingScope(
  one: ParentEntry | undefined,
  other: ParentEntry | undefined
): {scope: MarkdownScope; one: number; other: number} | undefined {
  while (one && other && one.scope !== other.scope) {
    // The later scope cannot hold the earlier one.
    if (one.scope.sequence > other.scope.sequence) one = one.scope.parentEntry
    else other = other.scope.parentEntry
  }
  return one && other && one.index !== other.index ? {scope: one.scope, one: one.index, other: other.index} : undefined
}

/** An entry and all those around it, from the inside. */
export function enclosingEntries(entry: ParentEntry | undefined): ParentEntry[] {
  return entry ? [entry, ...enclosingEntries(entry.scope.parentEntry)] : []
}

/** Whether a scope or a link target lies in an entry, at any depth. */
export function liesIn({parentEntry}: LinkTarget, outer: MarkdownEntry): boolean {
  return enclosingEntries(parentEntry).some(({entry}) => entry === outer)
}
