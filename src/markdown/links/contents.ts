import type {Nodes} from 'mdast'
import {conclude, startsWithin} from '../../order/arrange.js'
import {fold} from '../../model/normalize.js'
import type {Arrangement, Refusal} from '../../model/scope.js'
import type {BlockEntry, BlockScope} from '../scopes/context.js'
import {textBlockOf} from '../entry-text.js'
import {childrenOf} from '../../model/mdast.js'
import {outwards} from '../parent-entries.js'
import type {Survey} from '../scopes/find-scopes.js'
import {anchorsOf, hrefsIn} from './anchors.js'

export interface Contents {
  /** The lists that make up tables of contents, and the block that each item leads to. */
  lists: Map<BlockScope, Array<Nodes | undefined>>
  /** Whether some list is one but for where it stands, so that a move may make it one. */
  hasCandidates: boolean
}

/** Finds the tables of contents, and makes walls of the sections that hold them. */
export function findContents(survey: Survey): Contents {
  const contents: Contents = {lists: new Map(), hasCandidates: false}
  if (survey.fragmentLinks.length === 0 && survey.markup.every(({node}) => hrefsIn(node).length === 0)) return contents

  const anchors = anchorsOf(survey)
  const lists = new Map(
    survey.scopes.filter(({kind}) => kind === 'item').map((scope) => [scope.parent as Nodes, scope])
  )
  const nestedIn = (entry: BlockEntry): BlockScope[] =>
    childrenOf(entry.node).flatMap((child) => lists.get(child) ?? [])
  const family = (scope: BlockScope): BlockScope[] => [scope, ...scope.entries.flatMap(nestedIn).flatMap(family)]
  const urlOf = ({node}: BlockEntry): string | undefined => {
    const block = node.type === 'listItem' ? textBlockOf(node) : undefined
    const url = block && leadingUrl(block, anchors.urlOf)
    return url?.startsWith('#') ? url : undefined
  }
  let byTitle: Map<string, Nodes> | undefined
  /** A dead link is taken to mean the heading with its text; an item without a link, what its first child means. */
  const targetOf = (entry: BlockEntry): Nodes | undefined => {
    const url = urlOf(entry)
    byTitle ??= headingsByTitle(survey)
    const own = url === undefined ? undefined : (anchors.resolve(url)?.node ?? byTitle.get(fold(entry.title)))
    return (
      own ??
      nestedIn(entry)
        .flatMap(({entries}) => entries.map(targetOf))
        .find(Boolean)
    )
  }

  const tables: Array<{list: BlockScope; targets: Nodes[]}> = []
  for (const list of lists.values()) {
    if (contents.lists.has(list)) continue
    const members = family(list)
    const urls = members.flatMap(({entries}) => entries.map(urlOf))
    const targets = urls.flatMap((url) => (url && anchors.resolve(url)?.node) || [])
    if (targets.length * 2 <= urls.length || !namesMostSections(survey, list, targets)) continue
    const ahead = targets.filter((target) => survey.landmarks.get(target)!.sequence > list.sequence)
    if (ahead.length * 2 < targets.length || ahead.length < 2) {
      contents.hasCandidates = true
      continue
    }
    for (const member of members) contents.lists.set(member, member.entries.map(targetOf))
    tables.push({list, targets})
  }
  for (const {list, targets} of tables) holdSections(survey, list, targets, tables.length === 1)
  return contents
}

/** A section whose list names only its own subsections takes it along, unless the list speaks for the document. */
function holdSections(survey: Survey, list: BlockScope, targets: readonly Nodes[], isOnly: boolean): void {
  const {landmarks} = survey
  const namesMost = new Set(targets).size * 2 > anchorsOf(survey).headings.length
  for (const {scope, index} of outwards(list.owner)) {
    const isInside = (target: Nodes): boolean =>
      [...outwards(landmarks.get(target)!.owner)].some((owner) => owner.scope === scope && owner.index === index)
    if (scope.kind === 'section' && (namesMost || (isOnly && index === 0) || !targets.every(isInside)))
      scope.entries[index]!.hold = 'wall'
  }
}

/** The URL of the link that an item consists of or starts with, after any number or emoji. */
function leadingUrl(node: Nodes, urlOf: (node: Nodes) => string | undefined): string | undefined {
  for (const child of childrenOf(node)) {
    if (child.type === 'text' && /\p{L}{2}/u.test(child.value.replace(/:[\w+-]+:/g, ''))) return undefined
    const url = urlOf(child) ?? leadingUrl(child, urlOf)
    if (url !== undefined) return url
  }
  return undefined
}

function headingsByTitle({scopes}: Survey): Map<string, Nodes> {
  const sections = scopes.flatMap(({kind, entries}) => (kind === 'section' ? entries : []))
  return new Map(sections.reverse().map(({text, node}) => [fold(text), node]))
}

function namesMostSections({landmarks}: Survey, list: BlockScope, targets: readonly Nodes[]): boolean {
  const holders = new Map([...outwards(list.owner)].map(({scope, index}) => [scope, index]))
  const named = new Map<BlockScope, Set<number>>()
  for (const target of targets) {
    const {owner} = landmarks.get(target)!
    if (owner?.scope.kind !== 'section' || holders.get(owner.scope) === owner.index) continue
    named.set(owner.scope, (named.get(owner.scope) ?? new Set<number>()).add(owner.index))
  }
  // One link to the only other section is a cross-reference, unless more links go with it.
  return (
    new Set(targets).size > 1 &&
    [...named].some(([scope, {size}]) => size * 2 > scope.entries.length - Number(holders.has(scope)))
  )
}

/** Puts the items of one list in the order of their headings. An item that leads nowhere stays. */
export function arrangeContents(
  scope: BlockScope,
  targets: ReadonlyArray<Nodes | undefined>,
  ranks: ReadonlyMap<Nodes, number>
): Arrangement | Refusal | undefined {
  const order = scope.entries.map((_, index) => index)
  const rankOf = (index: number): number | undefined => targets[index] && ranks.get(targets[index])
  const isFree = (index: number): boolean =>
    rankOf(index) !== undefined &&
    !scope.entries[index]!.hold &&
    startsWithin(scope.entries[index]!, scope.settings.lines)
  const slots = order.filter(isFree)
  const held = new Set(order.filter((index) => !isFree(index)))
  slots.toSorted((a, b) => rankOf(a)! - rankOf(b)!).forEach((index, rank) => (order[slots[rank]!] = index))
  return conclude(scope, {order, held, dropped: new Map()})
}
