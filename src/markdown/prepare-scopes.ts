import type {ReadScope} from '../model/scope.js'
import {headingOrder} from '../order/kept/candidates.js'
import {inferKept} from '../order/kept/infer.js'
import {findOld} from '../order/old-entries.js'
import {createDetailsReader} from './entry-details.js'
import {enclosingEntries} from './parent-entries.js'
import {SortedTree} from './sorted-tree.js'
import type {DocumentIndex, MarkdownEntry, MarkdownScope, ParentEntry} from './types.js'

/** A scope as it is written, before anything moves. */
export function readAsWritten(document: DocumentIndex): (scope: MarkdownScope) => ReadScope {
  const detailsOf = createDetailsReader(new SortedTree(document))
  return (scope) => {
    const {kind, depth, header, settings, chosenBy, entries} = scope
    const targets = scope.isMarked ? undefined : document.contents.lists.get(scope)
    const ranks = targets?.map((node) => node && document.linkTargets.get(node)!.sequence)
    return {kind, depth, header, settings, chosenBy, entries, ranks, details: detailsOf(scope)}
  }
}

/** Leaves on, of the candidates for `target: 'kept'`, only those that are evidently kept in order. */
export function chooseKeptScopes(document: DocumentIndex): void {
  const candidates = document.scopes.filter(({isOn, chosenBy}) => isOn && chosenBy === 'evidence')
  const read = candidates.map(readAsWritten(document))
  const kept = inferKept(read.filter((_, index) => !isReleaseNotes(candidates[index]!)))
  candidates.forEach((scope, index) => {
    scope.kept = kept.get(read[index]!)
    scope.isOn = !!scope.kept
    // An index with an order of its own is no table of contents.
    if (scope.kept && scope.kept.name !== headingOrder.name) document.contents.lists.delete(scope)
  })
  // A table of contents is kept if its headings are, and it follows them so far.
  candidates.forEach((scope, index) => {
    const targets = document.contents.lists
      .get(scope)
      ?.flatMap((node) => (node && document.linkTargets.get(node)) ?? [])
    if (!targets || !read[index]!.ranks) return
    const follows = !!scope.kept || targets.every(({sequence}, at) => at === 0 || targets[at - 1]!.sequence <= sequence)
    scope.isOn =
      follows && targets.some(({parentEntry}) => parentEntry?.scope.kind === 'section' && parentEntry.scope.isOn)
    scope.kept = undefined
  })
}

/** `v1.2`, `[1.2.0] - 2024-01-05` or `2024-01-05, Version 3` */
const releaseTitle = /^\W*(?:(?:v|version |release )\d+\.\d|\d+\.\d+\.\d|\d{4}-\d\d-\d\d)/i

/** The notes of a release are history. They may look sorted by their numbers or verbs, but nobody mends them. */
function isReleaseNotes({kind, parentEntry}: MarkdownScope): boolean {
  const isRelease = ({scope, index}: ParentEntry): boolean =>
    scope.kind === 'section' && releaseTitle.test(scope.entries[index]!.title)
  return kind === 'item' && enclosingEntries(parentEntry).some(isRelease)
}

interface Described {
  entry: MarkdownEntry
  /** The kind, and the title of the entry around it. */
  where: string
  previous: string
}

/** Marks the entries that an earlier version of the document has too, also where it has them in another place. */
export function markOldEntries(document: DocumentIndex, earlier: DocumentIndex): void {
  const describe = ({scopes}: DocumentIndex): Described[] =>
    scopes.flatMap(({kind, entries, parentEntry}) => {
      const where = `${kind}\n${parentEntry?.scope.entries[parentEntry.index]!.title}`
      return entries.map((entry, index) => ({entry, where, previous: entries[index - 1]?.text ?? ''}))
    })
  const old = findOld(describe(document), describe(earlier), [
    ({entry, where, previous}) => `${where}\n${previous}\n${entry.text}`,
    ({entry, where}) => `${where}\n${entry.text}`,
    ({entry}) => `${entry.node.type}\n${entry.text}`,
    // A new description does not make a new entry.
    ({entry, where}) => `${where}\n${entry.title}`
  ])
  for (const {entry} of old) entry.isOld = true
}
