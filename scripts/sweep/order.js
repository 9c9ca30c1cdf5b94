// Checks the order without knowing it: with and without `reverse`, two different names must come in opposite orders.
import {splitAtBarriers} from './barriers.js'
import {findCounterpart} from './damage.js'
import {findEntries, isCase, nameEntry} from './entries.js'
import {lineEnd} from './lines.js'
import {shapeOfEntry} from './shape.js'

/** Returns the runs of entries that must be sorted. Entries that share a name may keep their order, and are left out. */
export function findSortableRuns(list, language, text) {
  const entries = findEntries(list, language)
  const names = new Map(entries.map((entry) => [entry, nameEntry(entry, text)]))
  const counts = new Map()
  for (const name of names.values()) counts.set(name, (counts.get(name) ?? 0) + 1)
  return splitAtBarriers(entries, text)
    .map((run) => run.filter((entry) => names.get(entry) && counts.get(names.get(entry)) === 1))
    .filter((run) => run.length > 1)
}

/** Names two entries that `reverse` did not swap. Returns `undefined` if there are none. */
export function findUnsorted(before, results, list, language) {
  const [one, other] = results.map(({root, text}) =>
    findEntries(findCounterpart(list, root), language).map((entry) => shapeOfEntry(entry, text))
  )
  const {text} = before
  const title = ({main}) => text.slice(main.from, Math.min(main.to, lineEnd(text, main.from), main.from + 40)).trim()
  for (const run of findSortableRuns(list, language, text)) {
    const places = run
      // Stacked labels are sorted among themselves, so the title of their entry depends on the direction.
      .filter(({nodes, main}) => nodes.length === 1 || !isCase(main))
      .map((entry) => ({entry, shape: shapeOfEntry(entry, text)}))
      .map(({entry, shape}) => ({entry, first: one.indexOf(shape), second: other.indexOf(shape)}))
      .sort((a, b) => a.first - b.first)
    const index = places.findIndex((place, at) => at > 0 && place.second > places[at - 1].second)
    if (index > 0) return `\`${title(places[index - 1].entry)}\` is before \`${title(places[index].entry)}\` both ways`
  }
  return undefined
}
