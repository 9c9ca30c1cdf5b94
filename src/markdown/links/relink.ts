import type {Nodes} from 'mdast'
import type {BlockScope} from '../scopes/context.js'
import type {Edit} from '../../model/changes.js'
import type {Layout} from '../sorted-tree.js'
import {attributesOf} from '../../model/mdast.js'
import {findParting, outwards} from '../parent-entries.js'
import type {Survey} from '../scopes/find-scopes.js'
import {anchorsOf, decodeFragment, hrefsIn, numberSlugs} from './anchors.js'

/** One of the anchors that a scope's move renumbers. */
export interface Renumbering {
  heading: Nodes
  from: string
  to: string
}

/** Corrects the links to headings whose numbered anchors change, and tells which scopes change them. */
export function relink(survey: Survey, layout: Layout): {edits: Edit[]; renumbered: Map<BlockScope, Renumbering>} {
  const anchors = anchorsOf(survey)
  const {slugs: before, bases} = anchors
  const nothing = {edits: [], renumbered: new Map()}
  if ([...before].every(([heading, name]) => bases.get(heading) === name)) return nothing

  const headings: Nodes[] = []
  layout.eachBlock(survey.document.tree, (node) => {
    if (bases.has(node)) headings.push(node)
  })
  const after = numberSlugs(headings, bases)
  if ([...before].every(([heading, name]) => after.get(heading) === name)) return nothing

  const renumbered = findRenumbered(survey, layout, before, after)
  // A link to a repeat that is dropped goes to the one that is kept.
  const kept = new Map<string, string>()
  for (const heading of before.keys()) {
    const name = after.get(heading) ?? kept.get(bases.get(heading)!)
    if (name === undefined) continue
    kept.set(bases.get(heading)!, name)
    after.set(heading, name)
  }

  const correct = (url: string): string => {
    const target = anchors.resolve(url)
    const name = target?.isSlug ? after.get(target.node) : undefined
    return name === undefined || name === before.get(target!.node) ? url : respell(url, bases.get(target!.node)!, name)
  }
  const edits = [...survey.fragmentLinks, ...survey.markup.map(({node}) => node)].flatMap((node) =>
    editLinks(node, correct)
  )
  return {edits, renumbered}
}

/** Changes the number alone where it can, so that the author's case and percent signs stay. */
function respell(url: string, base: string, name: string): string {
  const stem = decodeFragment(url).toLowerCase() === base ? url : url.replace(/-\d+$/, '')
  return decodeFragment(stem).toLowerCase() === base ? stem + name.slice(base.length) : `#${name}`
}

function findRenumbered(
  survey: Survey,
  layout: Layout,
  before: ReadonlyMap<Nodes, string>,
  after: ReadonlyMap<Nodes, string>
): Map<BlockScope, Renumbering> {
  const {landmarks} = survey
  const result = new Map<BlockScope, Renumbering>()
  const blame = (scope: BlockScope | undefined, heading: Nodes): void => {
    const [from, to = anchorsOf(survey).bases.get(heading)!] = [before.get(heading)!, after.get(heading)]
    if (scope && from !== to && !result.has(scope)) result.set(scope, {heading, from, to})
  }

  // "Usage 1" competes with the second "Usage", so headings are related by what is left without numbers.
  const previous = new Map<string, Nodes>()
  for (const [heading, name] of after) {
    const family = name.replace(/(?:-\d+){1,9}$/, '')
    const other = previous.get(family)
    previous.set(family, heading)
    if (!other || landmarks.get(other)!.sequence < landmarks.get(heading)!.sequence) continue
    const scope = findParting(landmarks.get(other)!.owner, landmarks.get(heading)!.owner)?.scope
    blame(scope, heading)
    blame(scope, other)
  }

  const moves = new Map(layout.parents().flatMap((parent) => layout.movesIn(parent).map((move) => [move.scope, move])))
  for (const heading of before.keys()) {
    if (after.has(heading)) continue
    blame(
      [...outwards(landmarks.get(heading)!.owner)].find(({scope, index}) => moves.get(scope)?.dropped.has(index))
        ?.scope,
      heading
    )
  }
  return result
}

function editLinks(node: Nodes, correct: (url: string) => string): Edit[] {
  const isLink = node.type === 'link' || node.type === 'definition'
  const links = isLink ? [{url: node.url, start: 0}] : hrefsIn(node)
  if (links.every(({url}) => correct(url) === url)) return []

  if (isLink) {
    const url = correct(node.url)
    return [
      {node, changes: {url}, locate: (written) => locate(written, [node.url], correct, destinationIn(node, written))}
    ]
  }
  const urls = links.map(({url}) => url)
  const locateAll: Edit['locate'] = (written) => {
    const starts = node.type === 'html' ? hrefsIn({type: 'html', value: written}).map(({start}) => start) : []
    return starts.length > 0
      ? starts.flatMap((start, at) => locate(written, [urls[at] ?? ''], correct, start))
      : locate(written, urls, correct, 0)
  }
  if (node.type === 'html') {
    const parts = links.map(
      ({url, start}, at) => correct(url) + node.value.slice(start + url.length, links[at + 1]?.start)
    )
    return [{node, changes: {value: node.value.slice(0, links[0]!.start) + parts.join('')}, locate: locateAll}]
  }
  const attributes = attributesOf(node).map((attribute) =>
    (attribute.name === 'href' || attribute.name === 'to') && typeof attribute.value === 'string'
      ? {...attribute, value: correct(attribute.value)}
      : attribute
  )
  return [{node, changes: {attributes}, locate: locateAll}]
}

/** Where to look for the URL: a link's text may spell it too. */
function destinationIn(node: Nodes, written: string): number {
  const openings = [...written.matchAll(node.type === 'link' ? /\]\([\s>]*<?#/g : /\]:[\s>]*<?#/g)]
  return (node.type === 'link' ? openings.at(-1) : openings[0])?.index ?? 0
}

function locate(
  written: string,
  urls: readonly string[],
  correct: (url: string) => string,
  from: number
): ReturnType<Edit['locate']> {
  return urls.flatMap((url) => {
    // The fragment as written may hold escapes that the parsed one has lost.
    const start = written.includes(url, from) ? written.indexOf(url, from) : written.indexOf('#', from)
    const end = written.startsWith(url, start)
      ? start + url.length
      : start + /^(?:\\.|[^\s)>"'])*/.exec(written.slice(start))![0].length
    from = end
    return start === -1 || correct(url) === url ? [] : [{start, end, text: correct(url)}]
  })
}
