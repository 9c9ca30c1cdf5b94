import type {Nodes} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {append, once} from '../../model/collections.js'
import {attributesOf, childrenOf, hostAssignedId, lastChildOf, touches, type JsxAttribute} from '../../model/mdast.js'
import {tryTo} from '../../model/try-to.js'
import type {MarkupNode} from '../blocks/find-markup.js'
import {commentsIn, idsIn, readHtmlTokens, visibleText} from '../blocks/html.js'
import {explicitId} from '../entries/text.js'
import {siteLinesOf} from '../sites/block-lines.js'
import type {Site} from '../sites/flavors.js'
import type {Anchors, DocumentIndex, HeadingAnchor} from '../types.js'

/** `{ .wide }` after a heading, which only GitHub shows. */
const attributeList = /(?<! ) +\{[^{}]*\}\s*$/
/** `:smile:`, which the other sites turn into a picture. That is no part of the anchor. */
const emoji = /(?<![\w:]):[a-z][\w+-]*:(?![\w:])/g

function baseSlug(heading: Nodes, site: Site): string {
  const [only, more] = childrenOf(heading)
  const text =
    only?.type === 'text' && !more ? only.value : toString(heading, {includeImageAlt: false, includeHtml: false})
  if (site.explicitIds === 'text') return site.slug(text)
  const own = lastChildOf(heading)?.type === 'text' ? text.replace(attributeList, '') : text
  return site.slug(own.replace(emoji, ''))
}

/** The headings that some HTML holds. */
function headingsInHtml(node: Nodes): Nodes[] {
  if (node.type !== 'html' || !/<h[1-6]/i.test(node.value)) return []
  const tags = readHtmlTokens(node.value).filter(({value, kind}) => kind !== 'comment' && /^h[1-6]$/.test(value))
  return tags.flatMap(({kind, end}, at): Nodes[] => {
    if (kind !== 'open' || tags[at + 1]?.kind !== 'close') return []
    const shown = visibleText(node.value.slice(end, tags[at + 1]!.start))
    const value = shown.trim().replace(/&(?:amp|lt|gt|quot|nbsp|#39);/g, '')
    return [{type: 'heading', depth: 1, children: [{type: 'text', value}], position: node.position}]
  })
}

export const userContent = /^user-content-/

export function decodeFragment(url: string): string {
  return tryTo(() => decodeURIComponent(url.slice(1))) ?? url.slice(1)
}

/** Whether an attribute of a JSX element is a link into the document. */
export function isHref(attribute: JsxAttribute): attribute is {name: string; value: string} {
  const {name, value} = attribute
  return (name === 'href' || name === 'to') && typeof value === 'string' && value.startsWith('#')
}

/** The links into the document that some HTML or a JSX element holds, and where each stands in the HTML. */
export function hrefsIn(node: Nodes): Array<{url: string; start: number}> {
  if (node.type !== 'html')
    return attributesOf(node).flatMap((each) => (isHref(each) ? {url: each.value, start: 0} : []))
  if (!node.value.includes('#')) return []
  return readHtmlTokens(node.value).flatMap(({kind, value, start, end}) => {
    const found =
      kind === 'open' && value === 'a' && /(\shref\s*=\s*["']?)(#[^\s"'>]*)/i.exec(node.value.slice(start, end))
    return found ? [{url: found[2]!, start: start + found.index + found[1]!.length}] : []
  })
}

/** The URL of a link or a definition, or else those that `hrefsIn` finds. */
export function urlsOf(node: Nodes): string[] {
  return node.type === 'link' || node.type === 'definition' ? [node.url] : hrefsIn(node).map(({url}) => url)
}

/** The nodes that may hold a link into the document. */
export function linkHolders({fragmentLinks, markup}: DocumentIndex): Nodes[] {
  return fragmentLinks.concat(markup.map(({node}) => node))
}

/** Sorts some link targets in place. */
export function inWrittenOrder(nodes: Nodes[], linkTargets: DocumentIndex['linkTargets']): Nodes[] {
  return nodes.sort((a, b) => linkTargets.get(a)!.sequence - linkTargets.get(b)!.sequence)
}

function ownId(heading: Nodes): string | undefined {
  const last = lastChildOf(heading)
  if (last?.type === 'text') return explicitId.exec(last.value)?.[1]
  // Docusaurus also takes the id from a comment.
  return last && /^\s*#(\S+)\s*$/.exec(commentsIn(last)[0]?.value ?? '')?.[1]
}

/** The headings to which a line such as `{: #id}` gives an id. kramdown takes the block above it, or else the one below. */
function findAttributeIds(markup: readonly MarkupNode[]): Map<Nodes, string> {
  const ids = new Map<Nodes, string>()
  for (const {node, path} of markup) {
    const [line] = siteLinesOf(node)
    const id = line?.start === 0 && line.text.startsWith('{:') ? /[\s:]#([^\s}]+)/.exec(line.text)?.[1] : undefined
    if (!id) continue
    const [above, below] = [-1, 1].map((step) => childrenOf(path.parent!.node)[path.index + step])
    const block = above && touches(above, node) !== false ? above : below && touches(node, below) ? below : undefined
    if (block?.type === 'heading') ids.set(block, id)
  }
  return ids
}

export function findAnchors({linkTargets, markup, site}: DocumentIndex): Anchors {
  const headings = [...linkTargets.keys()].filter((node) => node.type === 'heading')
  const isGitHub = site.explicitIds === 'text'
  const fromLines = isGitHub ? findAttributeIds(markup) : undefined
  // A heading with an id gets no other and takes no part in the numbering. GitHub knows no `{#id}`.
  const idOf = (heading: Nodes): string | undefined =>
    hostAssignedId(heading) ?? (isGitHub ? fromLines!.get(heading) : ownId(heading))
  const headingsOf = (block: Nodes): Nodes[] =>
    block.type === 'heading' ? (idOf(block) === undefined ? [block] : []) : isGitHub ? headingsInHtml(block) : []
  const createNumberer: Anchors['createNumberer'] = () =>
    site.createNumberer(isGitHub ? [] : headings.flatMap((heading) => idOf(heading) ?? []))
  // Most documents need only their ids and definitions.
  const byHeading = once(() => {
    const anchors = new Map<Nodes, HeadingAnchor>()
    const number = createNumberer()
    for (const [node, {parentEntry, sequence}] of linkTargets) {
      for (const heading of headingsOf(node)) {
        const base = baseSlug(heading, site)
        anchors.set(heading, {node, heading, base, name: number(base), parentEntry, sequence})
      }
    }
    return anchors
  })
  const byName = once(() => new Map(Array.from(byHeading().values(), (anchor) => [anchor.name, anchor])))

  const ids = new Map<string, Nodes[]>()
  const addId = (id: string | undefined, node: Nodes): void => {
    if (id && linkTargets.has(node)) append(ids, id, node)
  }
  for (const {node, path} of markup) for (const id of idsIn(node)) addId(id, path.node)
  for (const heading of headings) addId(ownId(heading) ?? idOf(heading), heading)
  for (const nodes of ids.values()) inWrittenOrder(nodes, linkTargets)

  const urls = new Map<string, string>()
  for (const node of linkTargets.keys()) {
    if (node.type === 'definition' && !urls.has(node.identifier)) urls.set(node.identifier, node.url)
  }

  return {
    headings,
    byHeading,
    ids,
    createNumberer,
    resolve(url) {
      if (!url.startsWith('#') || url === '#') return undefined
      const written = decodeFragment(url)
      // GitHub follows a fragment in any case, and with the prefix that it gives to all ids.
      for (const name of isGitHub ? [written, written.replace(userContent, '')] : [written]) {
        const explicit = ids.get(name)?.[0]
        if (explicit) return {node: explicit}
        const anchor = byName().get(name) ?? (isGitHub ? byName().get(name.toLowerCase()) : undefined)
        if (anchor) return anchor
      }
      return undefined
    },
    urlOf(node) {
      if (node.type === 'link') return node.url
      return node.type === 'linkReference' ? urls.get(node.identifier) : hrefsIn(node)[0]?.url
    }
  }
}
