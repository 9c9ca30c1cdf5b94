import type {Nodes} from 'mdast'
import {readGroupLabel} from '../../model/labels.js'
import {isDefinition, touches, typeOf, valueOf} from '../../model/mdast.js'
import {commentsIn, isComment, isEmptyAnchor} from '../html.js'
import type {ScopeFinder} from './finder.js'

export function labelIn(node: Nodes): string | undefined {
  const comments = commentsIn(node)
  return comments.length === 1 && isComment(node) ? readGroupLabel(comments[0]!.value) : undefined
}

/** A marker for the whole file stays with the file. */
function isFileMarker(node: Nodes): boolean {
  return /^\W*scoped-sort:?\s+file\b/.test(valueOf(node)) && isComment(node)
}

/** Where a section starts: at the anchors, labels, markers and comments that belong to its heading. */
export function findStart(finder: ScopeFinder, nodes: readonly Nodes[], heading: number, limit: number): number {
  let start = heading
  for (const {path} of finder.markers.on.get(nodes[heading]!) ?? []) {
    if (path.index >= limit && isComment(path.node)) start = Math.min(start, path.index)
  }
  const isNote = (node: Nodes): boolean => isComment(node) && !isFileMarker(node)
  for (;;) {
    while (start > limit && (isEmptyAnchor(nodes[start - 1]!) || labelIn(nodes[start - 1]!) !== undefined)) start--
    let top = start
    while (top > limit && isNote(nodes[top - 1]!) && touches(nodes[top - 1]!, nodes[top]!) !== false) {
      if (labelIn(nodes[--top]!) !== undefined) start = top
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

/** Where the definitions, imports and exports that close these blocks start, with the comments among them. */
export function beforeDefinitions(nodes: readonly Nodes[], from: number, to: number): number {
  const counts = (node: Nodes): boolean => isDefinition(node) || typeOf(node) === 'mdxjsEsm' || isFileMarker(node)
  const isBetween = (node: Nodes): boolean =>
    node.type === 'thematicBreak' || (isComment(node) && !/^\W*(?:scoped-sort:?\s+|sort-)end\b/.test(valueOf(node)))
  let start = to
  while (start > from && (counts(nodes[start - 1]!) || isBetween(nodes[start - 1]!))) start--
  const first = nodes.slice(start, to).findIndex(counts)
  if (first === -1) return to
  // A comment that touches the text above it is that text's.
  for (const end = start + first; start < end && isComment(nodes[start]!) && touches(nodes[start - 1]!, nodes[start]!);)
    start++
  return start
}
