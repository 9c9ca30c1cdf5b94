/** Counts as worse than one edit and better than two. */
const editsForPart = 1.5

/** The name that a misspelt one is closest to. Returns `undefined` if none is near. */
export function nearest(name: string, names: Iterable<string>): string | undefined {
  const typed = name.slice(0, 40)
  // One edit in three letters, so `ascii` is not near `price`.
  const maxEdits = Math.min(Math.max(Math.floor(typed.length / 3), Number(typed.length > 1)), 3)
  let best: string | undefined
  let least = Infinity
  for (const candidate of names) {
    const edits = distance(typed.toLowerCase(), candidate.toLowerCase())
    const cost = Math.min(edits <= maxEdits ? edits : Infinity, isPart(typed, candidate) ? editsForPart : Infinity)
    if (cost < least) [best, least] = [candidate, cost]
  }
  return best
}

/** The end of an error that suggests a name, if there is one. */
export function didYouMean(guess: string | undefined): string {
  return guess === undefined ? '' : `. Did you mean \`${guess}\`?`
}

/** Whether a name is cut short (`alpha`), or one of the two is whole words of the other (`reverseOrder`). */
function isPart(typed: string, candidate: string): boolean {
  if (typed.length > 2 && candidate.toLowerCase().startsWith(typed.toLowerCase())) return true
  const [a, b] = [spaceWords(typed), spaceWords(candidate)]
  return Math.min(typed.length, candidate.length) > 3 && (a.includes(b) || b.includes(a))
}

/** `orderedLists` and `ordered-lists` both give ` ordered lists `. */
function spaceWords(name: string): string {
  return ` ${name.replace(/[-_.]|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()} `
}

/** Edit distance, where swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  const rows = [Array.from({length: b.length + 1}, (_, index) => index)]
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const replaced = above[j - 1]! + Number(a[i - 1] !== b[j - 1])
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, replaced, swapped ? rows[i - 2]![j - 2]! + 1 : Infinity)
    }
    rows.push(row)
  }
  return rows[a.length]![b.length]!
}
