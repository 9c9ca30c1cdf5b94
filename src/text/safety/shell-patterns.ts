import {escapeRegExp} from '../../model/normalize.js'

/** With more arms than this, all that have wildcards are taken to overlap. */
const maxArms = 300
const wildcard = /[*?]|\[.*\]|\$\{?\w+\}?/

/** Takes a shell's case arms, and tells for each whether its wildcards may match what another arm does. */
export function findOverlappingArms(heads: readonly string[]): boolean[] {
  const arms = heads.map((head) =>
    (/^\s*\(?([^)]*)\)/.exec(head)?.[1] ?? '')
      .split('|')
      .map((pattern) => pattern.replace(/["'\\\s]/g, '').split(wildcard))
  )
  return arms.map((own, index) =>
    own.some(
      (pattern) =>
        pattern.length > 1 &&
        (arms.length > maxArms ||
          arms.some((others, at) => at !== index && others.some((other) => overlaps(pattern, other))))
    )
  )
}

/** Each pattern is its plain parts. The bare `*` goes last anyway. */
function overlaps(pattern: readonly string[], other: readonly string[]): boolean {
  if (other.length > 1 && other.join('') === '') return false
  if (other.length === 1)
    return pattern.length > 4 || new RegExp(`^${pattern.map(escapeRegExp).join('.*')}$`).test(other[0]!.slice(0, 200))
  const [start, end, otherStart, otherEnd] = [pattern[0]!, pattern.at(-1)!, other[0]!, other.at(-1)!]
  return (
    (start.startsWith(otherStart) || otherStart.startsWith(start)) && (end.endsWith(otherEnd) || otherEnd.endsWith(end))
  )
}
