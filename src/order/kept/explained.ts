import {append, sum, tally} from '../../model/collections.js'
import type {Segment} from './segment.js'
import {logFactorial} from './strays.js'

/** A first word counts as shared if it opens this share of the entries of like scopes, in at least so many of them. */
const minShare = 1 / 10
const minScopes = 3

/** For each of some like segments, how much of its evidence has another explanation than an alphabet. */
export function findExplained(segments: readonly Segment[]): number[] {
  const titles = segments.map(({scope, entries}) => entries.map((index) => scope.entries[index]!.title))
  const byStems = titles.map(evidenceFromStems)
  if (segments.length < minScopes) return byStems
  const copied = segments[0]!.scope.kind === 'section' ? evidenceFromTemplate(titles) : []
  return evidenceFromFirstWords(titles).map((each, at) => Math.max(each, copied[at] ?? 0, byStems[at]!))
}

/** That names are grouped by their stems, if they are in no alphabet. */
const logPriorStems = Math.log(0.01)

/** The first part of a name, such as `tls` of `tls.options`, or `Path` of `PathPrefix`. A version is one part. */
const firstPart = /^[^\p{L}\d]*(\d.*|\p{Lu}*[\p{Ll}\p{Lo}\p{Lm}]*)/u

/** In any order of topics too, names that start alike stand together, and `tls` comes before `tls.options`. */
function evidenceFromStems(titles: readonly string[]): number {
  const names = [...new Set(titles.map((title) => title.slice(0, 100).replace(/(?<=\S)\(.*/, '')))]
  return Math.max(0, logFactorial(names.length) - logWaysByStems(names) + logPriorStems)
}

function logWaysByStems(names: readonly string[]): number {
  if (names.length < 2) return 0
  const rests = new Map<string, string[]>()
  for (const name of names) {
    const [part, stem] = firstPart.exec(name)!
    if (stem) append(rests, stem, name.slice(part.length))
  }
  return [...rests.values()].reduce((ways, each) => ways + logWaysByStems(each), logFactorial(rests.size))
}

/** Headings that recur in many scopes, such as “Options” and “Variables”, are copied in one order. That counts once. */
function evidenceFromTemplate(titlesBySegment: readonly string[][]): number[] {
  const titles = titlesBySegment.map((own) => [...new Set(own)])
  const scopes = tally(titles.flat())
  const seen = new Set<string>()
  return titles.map((own) => {
    const {length} = own.filter((title) => seen.has(title))
    for (const title of own) if (scopes.get(title)! >= minScopes) seen.add(title)
    return logFactorial(length)
  })
}

/**
 * Authors who open entries with shared words, such as “Added” and “Fixed”, group them by those. Returns for each
 * segment how much of its evidence that would explain.
 */
function evidenceFromFirstWords(titlesBySegment: readonly string[][]): number[] {
  const words = titlesBySegment.map((own) => own.map(firstWord))
  const counts = words.map(tally)
  const scopes = tally(counts.flatMap((each) => [...each.keys()]))
  const all = words.flat()
  const totals = tally(all)
  const isShared = (word: string): boolean =>
    word !== '' && scopes.get(word)! >= minScopes && totals.get(word)! >= minShare * all.length

  return counts.map((each) => {
    const groups = [...each].flatMap(([word, count]) => (isShared(word) ? count : []))
    return groups.reduce((ways, count) => ways - logFactorial(count), logFactorial(sum(groups)))
  })
}

function firstWord(title: string): string {
  return title.slice(0, title.indexOf(' ') + 1)
}
