import {tally} from '../../model/collections.js'
import type {ReadScope} from '../../model/scope.js'
import {logFactorial} from './strays.js'

/** A first word is a label if it opens this share of the entries of like scopes, in at least so many of them. */
const minShare = 1 / 10
const minScopes = 3

/**
 * Authors who open entries with labels, such as “Added” and “Fixed”, group them by label. Returns for each scope how much
 * of its evidence that would explain.
 */
export function evidenceFromLabels(runs: ReadonlyArray<{scope: ReadScope; entries: readonly number[]}>): number[] {
  if (runs.length < minScopes) return runs.map(() => 0)
  const words = runs.map(({scope, entries}) => entries.map((index) => firstWord(scope.entries[index]!.title)))
  const counts = words.map(tally)
  const scopes = tally(counts.flatMap((each) => [...each.keys()]))
  const all = words.flat()
  const totals = tally(all)
  const isLabel = (word: string): boolean =>
    word !== '' && scopes.get(word)! >= minScopes && totals.get(word)! >= minShare * all.length

  return counts.map((each) => {
    const groups = [...each].flatMap(([word, count]) => (isLabel(word) ? count : []))
    const labelled = groups.reduce((sum, count) => sum + count, 0)
    return groups.reduce((ways, count) => ways - logFactorial(count), logFactorial(labelled))
  })
}

function firstWord(title: string): string {
  return title.slice(0, title.indexOf(' ') + 1)
}
