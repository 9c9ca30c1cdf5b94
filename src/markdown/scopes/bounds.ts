import type {Nodes} from 'mdast'
import {readGroupLabel} from '../../model/group-labels.js'
import {isDefinition, touches, typeOf} from '../../model/mdast.js'
import {indexesOutside, type Containers} from '../blocks/containers.js'
import {commentsIn, endsExcerpt, isComment, isEmptyAnchor, markupText} from '../blocks/html.js'
import {consistsOf} from '../sites/block-lines.js'
import type {ScopeFinder} from './finder.js'

export function groupLabelIn(node: Nodes): string | undefined {
  const comments = isComment(node) ? commentsIn(node) : []
  return comments.length === 1 ? readGroupLabel(comments[0]!.value) : undefined
}

/** A marker for the whole file stays with the file. */
export function isFileMarker(node: Nodes): boolean {
  return isComment(node) && /^\W*scoped-sort:?\s+file\b/.test(markupText(node))
}

/** `<!--lint ignore-->`, `<!-- prettier-ignore -->` or `<!-- markdownlint-disable-next-line -->` */
const actsOnNext = /^\W*(?:lint\s+ignore\b|\w+-ignore(?!-?\w)|[\w:-]+-next-line\b)/

/** Where a section starts: at the anchors, labels, markers and comments that belong to its heading. */
export function findStart(finder: ScopeFinder, nodes: readonly Nodes[], heading: number, limit: number): number {
  let start = heading
  for (const {path} of finder.markers.on.get(nodes[heading]!) ?? []) {
    if (path.index >= limit && isComment(path.node)) start = Math.min(start, path.index)
  }
  const namesNext = (at: number): boolean =>
    isEmptyAnchor(nodes[at]!) ||
    (isComment(nodes[at]!) && actsOnNext.test(markupText(nodes[at]!))) ||
    groupLabelIn(nodes[at]!) !== undefined ||
    (finder.document.hasSiteLines && isAnchorLine(nodes, at))
  const isNote = (node: Nodes): boolean => isComment(node) && !isFileMarker(node) && !commentsIn(node).some(endsExcerpt)
  for (;;) {
    while (start > limit && namesNext(start - 1)) start--
    let top = start
    while (top > limit && isNote(nodes[top - 1]!) && touches(nodes[top - 1]!, nodes[top]!) !== false) {
      if (groupLabelIn(nodes[--top]!) !== undefined) start = top
    }
    if (top === start || (top > 0 && touches(nodes[top - 1]!, nodes[top]!))) return start
    start = top
  }
}

/** Where the blocks end once the rules that close them are left out. */
export function beforeRules(nodes: readonly Nodes[], from: number, to: number): number {
  while (to > from && nodes[to - 1]!.type === 'thematicBreak') to--
  return to
}

/** MyST allows a blank line under `(id)=`. The other anchor lines could be text, so they must touch what they name. */
function isAnchorLine(nodes: readonly Nodes[], at: number): boolean {
  const [above, node, next] = [nodes[at - 1], nodes[at]!, nodes[at + 1]!]
  // kramdown gives attributes to the block above them if they touch it, and else to the one below.
  if (consistsOf(node, 'attributes')) return !!touches(node, next) && !(above && touches(above, node))
  return consistsOf(node, 'anchorLine') && (touches(node, next) !== false || markupText(node).endsWith(')='))
}

// What follows the last section and belongs to the whole document, so that it stays at the end.

/** The blocks of a section after its heading. */
export interface Body {
  from: number
  to: number
}

/** Where the last of some sibling sections ends. What all of them end with is their own. */
export function beforeFooter(
  nodes: readonly Nodes[],
  bodies: readonly Body[],
  containers: Containers,
  isPage: boolean
): number {
  const {from, to} = bodies.at(-1)!
  const others = bodies.slice(0, -1)
  const ownEnd = (body: Body): number => beforeClosingBlocks(nodes, body, containers)
  const rulesIn = (body: Body): number[] => findRules(nodes, {...body, to: ownEnd(body)}, containers)

  // Where other sections hold rules too, this one is just part of the last section.
  const [rule = to] = isPage ? rulesIn({from, to}).filter((at) => nodes[at + 1]!.type !== 'heading') : []
  const hasFooter =
    rule < to &&
    others.length > 0 &&
    others.every((body) => rulesIn(body).length === 0) &&
    !nodes.slice(rule, to).some(({type}) => type === 'heading')
  const last = {from, to: hasFooter ? beforeRules(nodes, from, rule) : to}
  return [...others, last].every((body) => ownEnd(body) < body.to) ? last.to : ownEnd(last)
}

/** The rules that something follows, outside containers. */
function findRules(nodes: readonly Nodes[], {from, to}: Body, containers: Containers): number[] {
  const blocks = indexesOutside(containers, nodes, from, beforeRules(nodes, from, to))
  return blocks.filter((at) => nodes[at]!.type === 'thematicBreak')
}

/** Definitions, abbreviations, imports, exports, and what Obsidian hides. */
function isForDocument(node: Nodes): boolean {
  if (node.type !== 'paragraph') return isDefinition(node) || typeOf(node) === 'mdxjsEsm' || isFileMarker(node)
  const text = markupText(node)
  if (text.startsWith('*[')) return consistsOf(node, 'abbreviation')
  return text.length > 3 && text.startsWith('%%') && text.endsWith('%%') && !isEndMarker(node)
}

function isEndMarker(node: Nodes): boolean {
  return /^\W*(?:scoped-sort:?\s+|sort-)end\b/.test(markupText(node))
}

/** Where the blocks that are the document's start, with the comments and rules among them. */
function beforeClosingBlocks(nodes: readonly Nodes[], {from, to}: Body, containers: Containers): number {
  const {openedAt, verbatim} = containers
  const hides = (node: Nodes): boolean => verbatim.has(node) && markupText(node).startsWith('%%')
  const isBetween = (node: Nodes): boolean => node.type === 'thematicBreak' || (isComment(node) && !isEndMarker(node))
  let start = to
  let first: number | undefined
  while (start > from) {
    const node = nodes[start - 1]!
    const opener = openedAt.get(node)
    if (opener !== undefined && hides(nodes[opener]!)) first = start = opener
    else if (isForDocument(node)) first = --start
    else if (isBetween(node)) start--
    else break
  }
  // A container is never cut in two.
  for (let index = start; index < to; index++) if ((openedAt.get(nodes[index]!) ?? start) < start) start = index + 1
  if (first === undefined || !nodes.slice(start, to).some((node) => isForDocument(node) || hides(node))) return to
  // A comment that touches the text above it is that text's.
  const isOwn = (node: Nodes): boolean => isComment(node) && !isForDocument(node) && !containers.closedAt.has(node)
  while (start < first && isOwn(nodes[start]!) && touches(nodes[start - 1]!, nodes[start]!)) start++
  return start
}
