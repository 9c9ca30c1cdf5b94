/** Returns a shuffled copy. The same seed gives the same order. */
export function shuffle(items, seed) {
  let state = 0
  for (const letter of String(seed)) state = (Math.imul(state, 31) + letter.codePointAt(0)) | 0
  const result = [...items]
  for (let index = result.length - 1; index > 0; index--) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    const other = Math.floor((state / 2 ** 32) * (index + 1))
    ;[result[index], result[other]] = [result[other], result[index]]
  }
  return result
}

/** Takes one item from each source in turn, until all are empty. */
export function* takeInTurns(sources) {
  const iterators = new Set(sources.map((source) => source[Symbol.iterator]()))
  while (iterators.size > 0) {
    for (const iterator of iterators) {
      const {done, value} = iterator.next()
      if (done) iterators.delete(iterator)
      else yield value
    }
  }
}
