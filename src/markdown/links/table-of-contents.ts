import type {ListItem, Nodes} from 'mdast'
import {once} from '../../model/collections.js'
import {childrenOf, isSimpleItem} from '../../model/mdast.js'
import {foldCase} from '../../model/normalize.js'
import {tagAfterListReason} from '../blocks/endings.js'
import {enclosingEntries, liesIn} from '../entries/parents.js'
import {textBlockOf} from '../entries/text.js'
import {holdSilently} from '../scopes/context.js'
import type {DocumentIndex, MarkdownEntry, MarkdownScope} from '../types.js'

/** Finds the tables of contents, and makes barriers of the sections that hold them. */
export function findContents(document: DocumentIndex): void {
  const {contents} = document
  const anchors = document.anchors()
  const lists = document.scopes.filter(({kind}) => kind === 'item')
  const sublists = new Map<Nodes, MarkdownScope>()
  for (const list of lists) if (list.parentEntry?.scope.kind === 'item') sublists.set(list.parent, list)
  const nestedIn = ({node}: MarkdownEntry): MarkdownScope[] =>
    childrenOf(node).flatMap((child) => sublists.get(child) ?? [])
  const family = (scope: MarkdownScope): MarkdownScope[] => [scope, ...scope.entries.flatMap(nestedIn).flatMap(family)]
  const urlOf = ({node}: MarkdownEntry): string | undefined => {
    const block = textBlockOf(node as ListItem)
    const url = block && leadingUrl(block, anchors.urlOf)
    return url?.startsWith('#') ? url : undefined
  }
  const byTitle = once(() => headingsByTitle(document))
  /** A dead link is taken to mean the heading with its text; an item without a link, what its first child means. */
  const targetOf = (entry: MarkdownEntry): Nodes | undefined => {
    const url = urlOf(entry)
    const own = url === undefined ? undefined : (anchors.resolve(url)?.node ?? byTitle().get(foldCase(entry.title)))
    if (own) return own
    const children = nestedIn(entry).flatMap(({entries}) => entries)
    return children.map(targetOf).find(Boolean)
  }

  const tables: Array<{list: MarkdownScope; targets: Nodes[]}> = []
  for (const list of lists) {
    if (contents.lists.has(list) || list.settings.contents === false) continue
    if (!list.entries.some((entry) => !isSimpleItem(entry.node) || urlOf(entry))) continue
    const members = family(list)
    const items = members.flatMap(({entries}) => entries)
    const targets = items.flatMap((item) => anchors.resolve(urlOf(item) ?? '')?.node ?? [])
    if (targets.length * 2 <= items.length || !namesMostSections(document, list, targets)) continue
    const ahead = targets.filter((target) => document.linkTargets.get(target)!.sequence > list.sequence)
    if (ahead.length * 2 < targets.length || ahead.length < 2) {
      contents.hasCandidates = true
      continue
    }
    for (const member of members) contents.lists.set(member, member.entries.map(targetOf))
    // An item with a tag under it stays, so that the others can still follow their headings.
    for (const entry of items)
      if (entry.hazard && entry.hazard === tagAfterListReason(entry.node) && !entry.hold)
        Object.assign(entry, {hold: 'pin', holdReason: entry.hazard})
    tables.push({list, targets})
  }
  for (const {list, targets} of tables) holdSections(document, list, targets, tables.length === 1)
}

/** A section whose list names only its own subsections takes it along, unless the list speaks for the document. */
function holdSections(document: DocumentIndex, list: MarkdownScope, targets: readonly Nodes[], isOnly: boolean): void {
  const {linkTargets} = document
  const namesMost = new Set(targets).size * 2 > document.anchors().headings.length
  for (const {scope, index, entry} of enclosingEntries(list.parentEntry)) {
    const isInside = (target: Nodes): boolean => liesIn(linkTargets.get(target)!, entry)
    if (scope.kind === 'section' && (namesMost || (isOnly && index === 0) || !targets.every(isInside)))
      holdSilently(entry)
  }
}

const word = /\p{L}{2}/u

/** The URL of the link that an item consists of or starts with, after any number or emoji. */
function leadingUrl(node: Nodes, urlOf: (node: Nodes) => string | undefined): string | undefined {
  for (const child of childrenOf(node)) {
    if (child.type === 'text' && word.test(child.value.replace(/:[\w+-]+:/g, ''))) return undefined
    const url = urlOf(child) ?? leadingUrl(child, urlOf)
    if (url !== undefined) return url
  }
  return undefined
}

function headingsByTitle({scopes}: DocumentIndex): Map<string, Nodes> {
  const sections = scopes.flatMap(({kind, entries}) => (kind === 'section' ? entries : []))
  return new Map(sections.reverse().map(({text, node}) => [foldCase(text), node]))
}

function namesMostSections({linkTargets}: DocumentIndex, list: MarkdownScope, targets: readonly Nodes[]): boolean {
  const holders = new Map(enclosingEntries(list.parentEntry).map(({scope, index}) => [scope, index]))
  const named = new Map<MarkdownScope, Set<number>>()
  for (const target of targets) {
    const {parentEntry} = linkTargets.get(target)!
    if (parentEntry?.scope.kind !== 'section' || holders.get(parentEntry.scope) === parentEntry.index) continue
    named.set(parentEntry.scope, (named.get(parentEntry.scope) ?? new Set<number>()).add(parentEntry.index))
  }
  // One link to the only other section is a cross-reference, unless more links go with it.
  return (
    new Set(targets).size > 1 &&
    [...named].some(([scope, {size}]) => size * 2 > scope.entries.length - Number(holders.has(scope)))
  )
}
