import {slug} from 'github-slugger'
import type {Nodes} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {append, getOrCreate} from '../../model/collections.js'
import {attributesOf, childrenOf, hostAssignedId} from '../../model/mdast.js'
import {explicitId} from '../entry-text.js'
import {commentsIn, idsIn, readHtmlTokens} from '../html.js'
import type {DocumentIndex} from '../types.js'

/** Where the fragments of a document lead, before anything moves. */
export interface Anchors {
  headings: readonly Nodes[]
  /** Each heading's anchor, by GitHub's rule, in written order. */
  slugs: Map<Nodes, string>
  /** The same before repeats are numbered. */
  bases: Map<Nodes, string>
  /** The blocks that set each explicit id, in written order. */
  ids: Map<string, Nodes[]>
  /** The block that a URL reaches, and whether it does so by the heading's own text. */
  resolve(url: string): {node: Nodes; isSlug: boolean} | undefined
  /** The URL of a link, also of one that goes through a definition. */
  urlOf(node: Nodes): string | undefined
}

function baseSlug(heading: Nodes): string {
  const [only, more] = childrenOf(heading)
  const text =
    only?.type === 'text' && !more ? only.value : toString(heading, {includeImageAlt: false, includeHtml: false})
  // The slugger's pattern for all of Unicode is slow.
  return /[^ -~]/.test(text)
    ? slug(text)
    : text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')
}

/** Numbers the repeats among some headings' anchors, as GitHub does. */
export function numberSlugs(headings: readonly Nodes[], bases: ReadonlyMap<Nodes, string>): Map<Nodes, string> {
  const repeats = new Map<string, number>()
  const slugs = new Map<Nodes, string>()
  for (const heading of headings) {
    const base = bases.get(heading)!
    let name = base
    while (repeats.has(name)) name = `${base}-${repeats.set(base, repeats.get(base)! + 1).get(base)}`
    repeats.set(name, 0)
    slugs.set(heading, name)
  }
  return slugs
}

export function decodeFragment(url: string): string {
  try {
    return decodeURIComponent(url.slice(1))
  } catch {
    return url.slice(1)
  }
}

/** The links into the document that some HTML or a JSX element holds, and where each stands in the HTML. */
export function hrefsIn(node: Nodes): Array<{url: string; start: number}> {
  if (node.type !== 'html') {
    return attributesOf(node).flatMap(({name, value}) =>
      (name === 'href' || name === 'to') && typeof value === 'string' && value.startsWith('#')
        ? [{url: value, start: 0}]
        : []
    )
  }
  if (!node.value.includes('#')) return []
  return readHtmlTokens(node.value).flatMap(({kind, value, start, end}) => {
    const found =
      kind === 'open' && value === 'a' && /(\shref\s*=\s*["']?)(#[^\s"'>]*)/i.exec(node.value.slice(start, end))
    return found ? [{url: found[2]!, start: start + found.index + found[1]!.length}] : []
  })
}

function ownId(heading: Nodes): string | undefined {
  const last = childrenOf(heading).at(-1)
  if (last?.type === 'text') return explicitId.exec(last.value)?.[1]
  // Docusaurus also takes the id from a comment.
  return last && /^\s*#(\S+)\s*$/.exec(commentsIn(last)[0]?.value ?? '')?.[1]
}

const known = new WeakMap<DocumentIndex, Anchors>()

export function anchorsOf(document: DocumentIndex): Anchors {
  return getOrCreate(known, document, () => findAnchors(document))
}

function findAnchors({linkTargets, markup}: DocumentIndex): Anchors {
  const headings = [...linkTargets.keys()].filter((node) => node.type === 'heading')
  // A heading to which its host has given an id gets no other, and takes no part in the numbering.
  const unnamed = headings.filter((heading) => hostAssignedId(heading) === undefined)
  const bases = new Map<Nodes, string>(unnamed.map((heading) => [heading, baseSlug(heading)]))
  const slugs = numberSlugs(unnamed, bases)
  let bySlug: Map<string, Nodes> | undefined

  const ids = new Map<string, Nodes[]>()
  const addId = (id: string | undefined, node: Nodes): void => {
    if (id && linkTargets.has(node)) append(ids, id, node)
  }
  for (const {node, path} of markup) for (const id of idsIn(node)) addId(id, path.node)
  for (const heading of headings) addId(ownId(heading) ?? hostAssignedId(heading), heading)
  for (const nodes of ids.values()) nodes.sort((a, b) => linkTargets.get(a)!.sequence - linkTargets.get(b)!.sequence)

  const urls = new Map<string, string>()
  for (const node of linkTargets.keys()) {
    if (node.type === 'definition' && !urls.has(node.identifier)) urls.set(node.identifier, node.url)
  }

  return {
    headings,
    bases,
    slugs,
    ids,
    resolve(url) {
      if (!url.startsWith('#') || url === '#') return undefined
      const name = decodeFragment(url)
      bySlug ??= new Map(Array.from(slugs, ([node, each]) => [each, node]))
      const explicit = ids.get(name)?.[0]
      // GitHub follows a fragment in any case.
      const node = explicit ?? bySlug.get(name) ?? bySlug.get(name.toLowerCase())
      return node && {node, isSlug: !explicit}
    },
    urlOf(node) {
      if (node.type === 'link') return node.url
      return node.type === 'linkReference' ? urls.get(node.identifier) : hrefsIn(node)[0]?.url
    }
  }
}
