/** Notes that plugins leave for the way to HTML or JavaScript. No Markdown is written from them. */
const ignoredDataFields = new Set(['estree', 'hChildren', 'hName', 'hProperties', 'id'])

/** Everything in a tree, flat, so that any later change to it shows. It costs a walk, where a parse would cost fifty. */
export type Snapshot = readonly unknown[]

export function takeSnapshot(tree: object): Snapshot {
  const values: unknown[] = []
  const pending = [tree]
  const visited = new Set<object>()
  for (let holder; (holder = pending.pop() as Record<string, unknown> | undefined);) {
    if (Array.isArray(holder)) {
      values.push(holder.length)
      for (const each of holder as unknown[]) {
        if (typeof each === 'object' && each) pending.push(each)
        else values.push(each)
      }
      continue
    }
    for (const name in holder) {
      const value = holder[name]
      if (name === 'data' && typeof value === 'object' && value) {
        // Plugins keep all sorts of things here, also cycles, so only the first level is read.
        for (const [key, noted] of Object.entries(value)) if (!ignoredDataFields.has(key)) values.push(key, noted)
      } else if (typeof value !== 'object' || !value || name === 'position') {
        if (value !== undefined) values.push(name, value)
      } else if (name === 'children') {
        pending.push(value)
      } else if (name !== 'parent' && !visited.has(value)) {
        visited.add(value)
        values.push(name)
        pending.push(value)
      }
    }
  }
  return values
}

export function matchesSnapshot(tree: object, snapshot: Snapshot): boolean {
  const now = takeSnapshot(tree)
  return now.length === snapshot.length && now.every((value, index) => Object.is(value, snapshot[index]))
}
