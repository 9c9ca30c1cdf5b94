import {append} from '../../model/collections.js'
import {bestFitOf, withFits, type Segment} from './segment.js'

/** A mistake does not repeat this often. */
const minRepeats = 3

/** A title with its numbers left out: `7.37.3` and `7.36.0` have one form, and `#3859` has another. */
const formOf = (title: string): string => title.replace(/\d+/g, '0')

/** Finds the strays that recur in several like segments, or open or close them in the same way, and leaves them out of the fits. */
export function findConventions(segments: readonly Segment[]): void {
  const byForm = new Map<string, Array<[Segment, number]>>()
  for (const segment of segments.length < minRepeats ? [] : segments) {
    const {entries, scope} = segment
    const formAt = (place: number): string => formOf(scope.entries[entries.at(place)!]!.title)
    const strays = bestFitOf(segment)?.strays
    if (!strays?.size) continue
    for (const index of new Map([...strays].map((each) => [scope.entries[each]!.title, each])).values())
      append(byForm, scope.entries[index]!.title, [segment, index])
    for (const [end, beside] of [
      [0, 1],
      [-1, -2]
    ] as const) {
      const index = entries.at(end)!
      if (formAt(end) !== formAt(beside) && strays.has(index)) append(byForm, `${end} ${formAt(end)}`, [segment, index])
    }
  }
  for (const found of byForm.values()) {
    for (const [segment, index] of found.length < minRepeats ? [] : found) {
      segment.conventional.add(index)
      withFits(segment)
    }
  }
}
