import {groupBy} from '../../model/collections.js'
import {foldCase} from '../../model/normalize.js'
import type {Ranker} from '../../model/scope.js'
import type {KeySettings} from '../../model/settings.js'
import {rankNumbers} from '../ranking.js'

/** For each vertex, those that it refers to, in the order of mention. */
type Graph = ReadonlyArray<readonly number[]>

/** Every vertex once, each after its first or its last referrer. No recursion: a chain can be of any length. */
function readingOrder(graph: Graph, {traversal, referrer}: KeySettings): number[] {
  const starts = findStarts(graph)
  const {entered, left} = depthFirst(graph, starts)
  if (referrer !== 'last' && traversal !== 'breadth') return entered

  // A link back into a cycle is not waited for. It is the one that leads to a vertex that is left later.
  const leftAt: number[] = []
  left.forEach((vertex, place) => (leftAt[vertex] = place))
  const forward =
    referrer === 'last' ? graph.map((edges, from) => edges.filter((to) => leftAt[to]! < leftAt[from]!)) : graph
  const waitCounts = graph.map(() => 0)
  for (const edges of forward) for (const to of edges) waitCounts[to] = referrer === 'last' ? waitCounts[to]! + 1 : 1
  for (const start of starts) waitCounts[start] = 0

  const order: number[] = []
  for (const start of starts) {
    const pending = [start]
    for (let next = 0; next < pending.length;) {
      const vertex = traversal === 'breadth' ? pending[next++]! : pending.pop()!
      order.push(vertex)
      const ready = forward[vertex]!.filter((to) => --waitCounts[to]! === 0)
      for (const to of traversal === 'breadth' ? ready : ready.reverse()) pending.push(to)
    }
  }
  return order
}

/** The vertices that nothing refers to, and the earliest member of each cycle that nothing else leads to. */
function findStarts(graph: Graph): number[] {
  // A search in written order enters each such cycle at its earliest member. Of all the roots that it takes,
  // the true starts are those that no later root reaches.
  const {roots} = depthFirst(graph, graph.keys())
  return depthFirst(graph, roots.reverse()).roots.reverse()
}

/** A depth-first search from each candidate that an earlier one did not reach. */
function depthFirst(graph: Graph, candidates: Iterable<number>): {roots: number[]; entered: number[]; left: number[]} {
  const roots: number[] = []
  const entered: number[] = []
  const left: number[] = []
  const nextEdge = graph.map(() => -1)
  const path: number[] = []
  const enter = (vertex: number): void => {
    nextEdge[vertex] = 0
    entered.push(vertex)
    path.push(vertex)
  }
  for (const root of candidates) {
    if (nextEdge[root] !== -1) continue
    roots.push(root)
    enter(root)
    while (path.length > 0) {
      const vertex = path.at(-1)!
      const to = graph[vertex]![nextEdge[vertex]!++]
      if (to === undefined) left.push(path.pop()!)
      else if (nextEdge[to] === -1) enter(to)
    }
  }
  return {roots, entered, left}
}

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
      const nameOf = (index: number): string | number =>
        (names ? names[index] : foldCase(entries[index]!.title)) || index
      const vertices = [...groupBy(indexes, nameOf).values()]
      const vertexOf = new Map(vertices.flatMap((members, vertex) => members.map((index) => [index, vertex] as const)))
      const graph = vertices.map((members, from) => {
        const edges = members.flatMap((index) => targets[index]!).flatMap((target) => vertexOf.get(target) ?? [])
        return [...new Set(edges)].filter((to) => to !== from)
      })
      readingOrder(graph, settings).forEach((vertex, place) => {
        for (const index of vertices[vertex]!) ranks[index] = place
      })
    }
  }
}
