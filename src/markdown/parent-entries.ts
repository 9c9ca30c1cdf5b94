import type {BlockScope, Owner} from './scopes/context.js'

/** The scope in which two things lie in different entries, so that it alone decides which comes first. */
export function findParting(
  one: Owner | undefined,
  other: Owner | undefined
): {scope: BlockScope; one: number; other: number} | undefined {
  while (one && other && one.scope !== other.scope) {
    if (one.level >= other.level) one = one.scope.owner
    else other = other.scope.owner
  }
  return one && other && one.index !== other.index ? {scope: one.scope, one: one.index, other: other.index} : undefined
}

/** An entry and all those around it, from the inside. */
export function* outwards(owner: Owner | undefined): Generator<Owner> {
  for (let each = owner; each; each = each.scope.owner) yield each
}
