import {isUsable} from './files.js'
import {findLists} from './lists.js'
import {findSortableRuns} from './order.js'
import {shuffle, takeInTurns} from './random.js'

/** Yields lists of one language, a few from each file and of mixed kinds. A sample is valid until the next is taken. */
export function* findSamples({language, parse, files, seed, share}) {
  const perFile = Math.max(6, Math.ceil((share * 10) / files.length))
  const seen = new Set()
  for (const file of shuffle(files, `${seed} ${language.name}`)) {
    const text = file.read()
    if (!isUsable(text) || language.accepts?.(text) === false) continue
    const tree = parse(text)
    const byKind = new Map()
    for (const list of shuffle(tree.hasError ? [] : findLists(tree, language), `${seed} ${text.length}`)) {
      byKind.set(list.kind, [...(byKind.get(list.kind) ?? []), list])
    }
    let taken = 0
    for (const list of takeInTurns([...byKind.values()])) {
      const source = text.slice(list.node.from, list.node.to)
      if (seen.has(source) || findSortableRuns(list.node, language, text).length === 0) continue
      seen.add(source)
      yield {language, parse, tree, list, path: file.path, filePath: `sample.${file.extension}`}
      if (++taken === perFile) break
    }
    tree.free()
  }
}
