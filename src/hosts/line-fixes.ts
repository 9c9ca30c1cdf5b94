// Turns a change into markdownlint's fixes, each of which removes one line or puts text into one.
import {diffArrays} from 'diff'

export interface LineFix {
  lineNumber: number
  editColumn?: number
  deleteCount?: number
  insertText?: string
}

/** The lines from one up to another, counted from 0, and what takes their place. */
interface Hunk {
  from: number
  to: number
  lines: string[]
}

/** A blank line or a definition. Another rule may remove it in the same round, with all that was put into it. */
const mayBeRemoved = /^[\s>]*(?:$|\[[^\]]+\]:)/

/** A hunk takes in the lines above it that may be removed, so that its text can go into a line that stays. */
function findHunks(old: readonly string[], now: readonly string[]): Hunk[] {
  const hunks: Hunk[] = []
  let at = 0
  for (const {added, removed, value} of diffArrays([...old], [...now])) {
    if (added || removed) {
      let from = at
      while (from > (hunks.at(-1)?.to ?? 0) && mayBeRemoved.test(old[from - 1]!)) from--
      if (hunks.at(-1)?.to !== from) hunks.push({from, to: from, lines: []})
      const hunk = hunks.at(-1)!
      hunk.lines = hunk.lines.concat(old.slice(from, at), added ? value : [])
      hunk.to = at + (removed ? value.length : 0)
    }
    if (!added) at += value.length
  }
  // At the top, it goes into the line below.
  for (const [top] = hunks; top?.from === 0 && mayBeRemoved.test(old[top.to] ?? 'end');) top.lines.push(old[top.to++]!)
  return hunks
}

function toFixes(old: readonly string[], {from, to, lines}: Hunk): LineFix[] {
  const text = lines.join('\n')
  const fixes = old.slice(from, to).map((_, at): LineFix => ({lineNumber: from + at + 1, deleteCount: -1}))
  if (lines.length === 0) return fixes
  if (from > 0) return [{lineNumber: from, editColumn: old[from - 1]!.length + 1, insertText: `\n${text}`}, ...fixes]
  if (to < old.length) return [{lineNumber: to + 1, editColumn: 1, insertText: `${text}\n`}, ...fixes]
  return [{lineNumber: 1, editColumn: 1, deleteCount: old[0]!.length, insertText: text}, ...fixes.slice(1)]
}

/** Returns the fixes for each line with a finding. A finding gets all the hunks that move the same lines, or none. */
export function findLineFixes(
  old: readonly string[],
  now: readonly string[],
  findings: readonly number[]
): Map<number, LineFix[]> {
  const fixes = new Map(findings.map((line): [number, LineFix[]] => [line, []]))
  const hunks = findings.length > 0 ? findHunks(old, now) : []
  /** How often each line has been removed, less how often it has been put in. */
  const open = new Map<string, number>()
  let [first, pending]: [number, LineFix[]] = [0, []]
  hunks.forEach((hunk, at) => {
    pending = pending.concat(toFixes(old, hunk))
    for (const [lines, step] of [
      [old.slice(hunk.from, hunk.to), 1],
      [hunk.lines, -1]
    ] as const)
      for (const line of lines) if (open.set(line, (open.get(line) ?? 0) + step).get(line) === 0) open.delete(line)
    if (open.size > 0 && at < hunks.length - 1) return
    const owner = findings.find((line) => line > hunks[first]!.from) ?? findings.at(-1)!
    fixes.set(owner, fixes.get(owner)!.concat(pending))
    ;[first, pending] = [at + 1, []]
  })
  return fixes
}
