import type {Nodes} from 'mdast'
import {readGroupLabel} from '../../model/group-labels.js'
import {isDefinition, touches, typeOf} from '../../model/mdast.js'
import {indexesOutside, type Containers} from '../blocks/containers.js'
import {commentsIn, endsExcerpt, isComment, isEmptyAnchor, markupText} from '../blocks/html.js'
import {consistsOf} from '../sites/block-lines.js'
import type {ScopeFinder} from './finder.js'

/** A heading or a paragraph by its index, with the blocks that it takes along: from `from` up to `to`. */
export interface Part {
  head: number
  from: number
  to: number
}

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

/** Where the blocks under a heading or a term end once the rules that close them are left out. */
export function beforeRules(nodes: readonly Nodes[], to: number): number {
  while (nodes[to - 1]!.type === 'thematicBreak') to--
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

/** Where the last of some sibling sections ends. What all of them end with is their own. */
export function beforeFooter(
  nodes: readonly Nodes[],
  parts: readonly Part[],
  containers: Containers,
  isPage: boolean
): number {
  const last = parts.at(-1)!
  const {to} = last
  const others = parts.slice(0, -1)
  const ownEnd = (part: Part): number => beforeClosingBlocks(nodes, part, containers)
  /** The rules that something follows, outside containers. */
  const rulesIn = (part: Part): number[] => {
    const blocks = indexesOutside(containers, nodes, part.head + 1, beforeRules(nodes, ownEnd(part)))
    return blocks.filter((at) => nodes[at]!.type === 'thematicBreak')
  }

  // Where other sections hold rules too, this one is just part of the last section.
  const [rule = to] = isPage ? rulesIn(last).filter((at) => nodes[at + 1]!.type !== 'heading') : []
  const hasFooter =
    rule < to &&
    others.length > 0 &&
    others.every((part) => rulesIn(part).length === 0) &&
    !nodes.slice(rule, to).some(({type}) => type === 'heading')
  const cut = hasFooter ? {...last, to: beforeRules(nodes, rule)} : last
  return [...others, cut].every((part) => ownEnd(part) < part.to) ? cut.to : ownEnd(cut)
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
function beforeClosingBlocks(nodes: readonly Nodes[], {head, to}: Part, containers: Containers): number {
  const {openedAt, verbatim} = containers
  const hides = (node: Nodes): boolean => verbatim.has(node) && markupText(node).startsWith('%%')
  const isBetween = (node: Nodes): boolean => node.type === 'thematicBreak' || (isComment(node) && !isEndMarker(node))
  let start = to
  let first = to
  while (start > head + 1) {
    const node = nodes[start - 1]!
    const opener = openedAt.get(node)
    if (opener !== undefined && hides(nodes[opener]!)) first = start = opener
    else if (isForDocument(node)) first = --start
    else if (isBetween(node)) start--
    else break
  }
  // A container is never cut in two.
  for (let index = start; index < to; index++) if ((openedAt.get(nodes[index]!) ?? start) < start) start = index + 1
  if (!nodes.slice(start, to).some((node) => isForDocument(node) || hides(node))) return to
  // A comment that touches the text above it is that text's.
  const isOwn = (node: Nodes): boolean => isComment(node) && !containers.closedAt.has(node)
  while (start < first && isOwn(nodes[start]!) && touches(nodes[start - 1]!, nodes[start]!)) start++
  return start
}
