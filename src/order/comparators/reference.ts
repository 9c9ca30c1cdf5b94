import {getOrCreate} from '../../model/collections.js'
import {foldCase} from '../../model/normalize.js'
import type {Ranker} from '../../model/ranking.js'
import {rankNumbers} from '../ranking.js'
import {readingOrder} from '../reference-graph.js'

export const byReference: Ranker = (_, settings, {entries, details}) => {
  if (details.firstUses) return rankNumbers(details.firstUses())

  const {names, targets} = details.references(settings)
  const ranks: number[] = []
  // An inherited `reverse` would turn the order round on every run, so it is undone here.
  const sign = settings.reverse ? -1 : 1
  return {
    has: () => true,
    compare: (a, b) => sign * (ranks[a]! - ranks[b]!),
    prepare(indexes) {
      // Siblings with one name, such as overloads, are one vertex.
      const vertices = new Map<string | number, number>()
      const vertexOf = new Map<number, number>()
      for (const index of indexes) {
        const name = names ? names[index] || index : foldCase(entries[index]!.title) || index
        const vertex = getOrCreate(vertices, name, () => vertices.size)
        vertexOf.set(index, vertex)
      }
      const edges = Array.from(vertices, () => new Set<number>())
      for (const [index, from] of vertexOf) {
        for (const target of targets[index]!) {
          const to = vertexOf.get(target)
          if (to !== undefined && to !== from) edges[from]!.add(to)
        }
      }
      const places: number[] = []
      const graph = edges.map((set) => [...set])
      readingOrder(graph, settings).forEach((vertex, place) => (places[vertex] = place))
      for (const [index, vertex] of vertexOf) ranks[index] = places[vertex]!
    }
  }
}
