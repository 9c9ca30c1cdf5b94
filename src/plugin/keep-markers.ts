import type {Html, Nodes, Parents} from 'mdast'
import type {} from 'remark-parse'
import type {Data} from 'unified'
import type {Point} from 'unist'
import {isComment} from '../markdown/blocks/html.js'
import {mayHoldMarker} from '../markers/marker.js'
import {getOrCreate} from '../model/collections.js'
import {childrenOf} from '../model/mdast.js'

// Docusaurus parses `<!-- -->` with remark-comment, which leaves no node. Markers get one for as long as we sort.

const keptMarkers = new WeakMap<object, Set<Nodes>>()

/** Adds an extension that keeps markers, if one of a processor's extensions drops comments. */
export function keepMarkers({fromMarkdownExtensions: extensions = []}: Data): void {
  const dropComment = extensions.flat().findLast((each) => each.exit?.comment)?.exit!.comment
  if (!dropComment) return

  const keepMarker: typeof dropComment = function (token) {
    dropComment.call(this, token)
    const value = this.sliceSerialize(token)
    if (!mayHoldMarker(value)) return
    const point = ({line, column, offset}: Point): Point => ({line, column, offset})
    const node: Html = {type: 'html', value, position: {start: point(token.start), end: point(token.end)}}
    const siblings: Nodes[] = (this.stack.at(-1) as Parents).children
    siblings.push(node)
    getOrCreate(keptMarkers, this.stack[0]!, () => new Set<Nodes>()).add(node)
  }
  // A copied processor has the extension already.
  if (dropComment.name !== keepMarker.name) extensions.push({exit: {comment: keepMarker}})
}

function dropNodes(tree: Nodes, isDropped: (node: Nodes) => boolean): void {
  const children = childrenOf(tree)
  if (children.some(isDropped)) Object.assign(tree, {children: children.filter((child) => !isDropped(child))})
  for (const child of children) dropNodes(child, isDropped)
}

/** Takes the kept markers out again. Returns whether there were any. */
export function dropKeptMarkers(tree: Nodes): boolean {
  const kept = keptMarkers.get(tree)
  if (kept) dropNodes(tree, (node) => kept.has(node))
  return !!kept
}

/** Takes out all markers that are comments of their own. */
export function dropMarkers(tree: Nodes): void {
  dropNodes(tree, (node) => node.type === 'html' && mayHoldMarker(node.value) && isComment(node))
}
