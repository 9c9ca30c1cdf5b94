import type {Nodes} from 'mdast'
import type {NodeEdit, RenamedAnchors, Splice} from '../../model/changes.js'
import {groupBy} from '../../model/collections.js'
import {attributesOf} from '../../model/mdast.js'
import {quote, warning, type Finding} from '../../model/messages.js'
import type {Settings} from '../../model/settings.js'
import {findDecidingScope} from '../entries/parents.js'
import {readHeading} from '../entries/text.js'
import type {SortedTree} from '../moves/sorted-tree.js'
import type {HeadingAnchor, MarkdownScope} from '../types.js'
import {decodeFragment, hrefsIn, isHref, linkHolders, urlsOf, userContent} from './anchors.js'

/** Gives the URL that a link needs after the moves. */
type Correct = (url: string) => string

export interface Relinked {
  edits: NodeEdit[]
  /** The scopes whose moves number some anchors anew, and the warning for each. */
  renumbering: Map<MarkdownScope, Finding>
  renamed: RenamedAnchors
  /** The scopes whose moves would rename a locked anchor, and the reason for its lock. */
  locked: Map<MarkdownScope, string>
}

/** "Usage 1" competes with the second "Usage", so headings are related by what is left without numbers. */
const familyOf = (anchor: string): string => anchor.replace(/(?:[-_]\d+){1,9}$/, '')

/** Corrects the links to headings whose numbered anchors change. Returns `undefined` if none does. */
export function relink(
  sortedTree: SortedTree,
  {relink: editsLinks = true, lockedAnchors}: Settings
): Relinked | undefined {
  const {document} = sortedTree
  const {byHeading, createNumberer, resolve} = document.anchors()
  const before = [...byHeading().values()]
  if (before.every(({base, name}) => base === name)) return undefined

  const byBlock = groupBy(before, ({node}) => node)
  const moved = sortedTree.linkTargets().flatMap((node) => byBlock.get(node) ?? [])
  const number = createNumberer()
  const after = new Map(moved.map(({heading, base}) => [heading, number(base)]))
  const renamed = new Map<string, {name: string; base: string}>()
  // A link to a repeat that is dropped goes to the one that is kept.
  const kept = new Map<string, string>()
  for (const {heading, base, name: old} of before) {
    const name = after.get(sortedTree.merged.get(heading)?.into ?? heading) ?? kept.get(base)
    if (name === undefined) continue
    kept.set(base, name)
    if (name !== old) renamed.set(old, {name, base})
  }
  if (renamed.size === 0) return undefined

  const correct: Correct = (url) => {
    const {name} = resolve(url) ?? {}
    const own = name !== undefined && renamed.get(name)
    return own ? withAnchor(url, own.base, own.name) : url
  }
  const edits = editsLinks ? linkHolders(document).flatMap((node) => editLinks(node, correct)) : []

  const locks = new Map<string, string>()
  for (const [old, why] of lockedAnchors ?? []) if (renamed.has(old)) locks.set(familyOf(old), why)
  const result: Relinked = {edits, renumbering: new Map(), renamed, locked: new Map()}
  for (const [scope, {heading, name: from}] of findBlamed(sortedTree, after)) {
    const to = renamed.get(from)?.name
    if (locks.has(familyOf(from))) result.locked.set(scope, locks.get(familyOf(from))!)
    // A merge has its own note.
    if (to === undefined || result.renumbering.has(scope) || (editsLinks && sortedTree.merged.has(heading))) continue
    const reason =
      `Headings with the same text are numbered anew: ${quote(readHeading(heading).text)} goes from #${from} to #${to}. ` +
      (editsLinks ? 'Links that start with # follow; check any others' : 'Check the links to them')
    result.renumbering.set(scope, warning('anchor-changed', reason, heading.position?.start))
  }
  return result
}

/** Changes the number alone where it can, so that the author's case and percent signs stay. */
export function withAnchor(url: string, base: string, name: string): string {
  const spellsBase = (each: string): boolean =>
    [decodeFragment(each), decodeFragment(each).replace(userContent, '')].some((text) => text.toLowerCase() === base)
  const stem = spellsBase(url) ? url : url.replace(/[-_]\d+$/, '')
  return spellsBase(stem) && name.startsWith(base) ? stem + name.slice(base.length) : `#${name}`
}

/** The headings that pass a related one, are dropped, or follow one that is merged, each with the scope whose move does that. */
function findBlamed(sortedTree: SortedTree, after: ReadonlyMap<Nodes, string>): Array<[MarkdownScope, HeadingAnchor]> {
  const anchors = sortedTree.document.anchors().byHeading()
  const blamed: Array<[MarkdownScope, HeadingAnchor]> = []
  const previous = new Map<string, HeadingAnchor>()
  for (const [heading, name] of after) {
    const [own, other] = [anchors.get(heading)!, previous.get(familyOf(name))]
    previous.set(familyOf(name), own)
    if (!other || other.sequence < own.sequence) continue
    const scope = findDecidingScope(other.parentEntry, own.parentEntry)?.scope
    if (scope) blamed.push([scope, own], [scope, other])
  }
  const mergers = new Map<string, MarkdownScope>()
  for (const [heading, own] of anchors) {
    const merged = sortedTree.merged.get(heading)
    if (merged) mergers.set(familyOf(own.name), merged.scope)
    const scope =
      mergers.get(familyOf(own.name)) ??
      (after.has(heading) ? undefined : sortedTree.droppedAround(own.parentEntry)?.scope)
    if (scope) blamed.push([scope, own])
  }
  return blamed
}

function editLinks(node: Nodes, correct: Correct): NodeEdit[] {
  if (urlsOf(node).every((url) => correct(url) === url)) return []
  return [{node, fields: correctedFields(node, correct), toSplices: (written) => spliceUrls(node, written, correct)}]
}

function correctedFields(node: Nodes, correct: Correct): NodeEdit['fields'] {
  if (node.type === 'link' || node.type === 'definition') return {url: correct(node.url)}
  if (node.type === 'html') {
    const links = hrefsIn(node)
    const parts = links.map(
      ({url, start}, at) => correct(url) + node.value.slice(start + url.length, links[at + 1]?.start)
    )
    return {value: node.value.slice(0, links[0]!.start) + parts.join('')}
  }
  const attributes = attributesOf(node).map((each) => (isHref(each) ? {...each, value: correct(each.value)} : each))
  return {attributes}
}

/** Where to look for each URL in a node's source, if that is known. A link's text may spell its URL too. */
function findUrlStarts({type}: Nodes, written: string): number[] {
  const offsetsOf = (pattern: RegExp): number[] => Array.from(written.matchAll(pattern), ({index}) => index)
  if (type === 'link') return offsetsOf(/\]\([\s>]*<?#/g).slice(-1)
  if (type === 'definition') return offsetsOf(/\]:[\s>]*<?#/g).slice(0, 1)
  return type === 'html' ? hrefsIn({type, value: written}).map(({start}) => start) : []
}

function spliceUrls(node: Nodes, written: string, correct: Correct): Splice[] {
  const starts = findUrlStarts(node, written)
  let from = 0
  return urlsOf(node).flatMap((url, at) => {
    if (starts.length > 0) from = starts[at] ?? written.length
    // The fragment as written may hold escapes that the parsed one has lost.
    const start = written.includes(url, from) ? written.indexOf(url, from) : written.indexOf('#', from)
    const end = written.startsWith(url, start)
      ? start + url.length
      : start + /^(?:\\.|[^\s)>"'])*/.exec(written.slice(start))![0].length
    from = end
    return start === -1 || correct(url) === url ? [] : [{start, end, text: correct(url)}]
  })
}
