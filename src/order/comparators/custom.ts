import type {Comparator, Entry} from '../../model/options.js'
import type {Ranker} from '../../model/ranking.js'

export function byFunction(comparator: Comparator): Ranker {
  return (keys, _, {kind, depth, entries}) => {
    // Copies, so that a comparator that writes to an entry damages nothing of ours.
    const views = entries.map(({title, text, node}, index): Entry => {
      return {kind, title, text, key: keys[index]!.text, index, depth, ...(node && {node})}
    })
    return {has: () => true, compare: (a, b) => Number(comparator(views[a]!, views[b]!)) || 0}
  }
}
