import type {Nodes, Root} from 'mdast'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {attributesOf, childrenOf, holdsBlocks} from '../../model/mdast.js'
import {edgesIn} from '../sites/block-lines.js'
import {htmlOf, isExpression} from './html.js'

/** A block, and the way to it from the root. */
export interface BlockPath {
  node: Nodes
  index: number
  parent: BlockPath | undefined
  depth: number
}

/** A node, and the innermost block that it is or lies in. */
export interface MarkupNode {
  node: Nodes
  path: BlockPath
}

/** The nodes whose meaning reaches beyond their own place, in written order. */
export interface Markup {
  /** HTML, JSX elements, MDX expressions, and the paragraphs, headings and rows that hold a site's lines. */
  markup: MarkupNode[]
  /** Links and definitions that point into the document. */
  fragmentLinks: Nodes[]
}

/** Also refuses a tree that is too deep, so that all later walks can recurse. */
export function findMarkup(tree: Root, skipped: number, hasSiteLines: boolean): Markup {
  const found: Markup = {markup: [], fragmentLinks: []}

  function note(node: Nodes, path: BlockPath): void {
    if (node.type === 'link' || node.type === 'definition') {
      if (node.url.startsWith('#')) found.fragmentLinks.push(node)
    } else if (htmlOf(node) !== undefined || isExpression(node) || attributesOf(node).length > 0) {
      found.markup.push({node, path})
    }
  }

  function inline(node: Nodes, path: BlockPath, level: number): void {
    if (level > maxNesting) throw tooDeep(node.position?.start)
    const children = childrenOf(node)
    for (let index = 0; index < children.length; index++) {
      const child = children[index]!
      if (child.type === 'text' || child.type === 'inlineCode') continue
      note(child, path)
      inline(child, path, level + 1)
    }
  }

  function block(path: BlockPath, level: number, from = 0): void {
    const children = childrenOf(path.node)
    if (level > maxNesting) throw tooDeep(path.node.position?.start)
    for (let index = from; index < children.length; index++) {
      const node = children[index]!
      const inner = {node, index, parent: path, depth: path.depth + 1}
      note(node, inner)
      // A list and its item are one level.
      if (holdsBlocks(node)) block(inner, level + Number(node.type !== 'listItem' || path.node.type !== 'list'))
      else inline(node, inner, 0)
      if (hasSiteLines && node.type !== 'html' && edgesIn(node).length > 0) found.markup.push({node, path: inner})
    }
  }

  block({node: tree, index: 0, parent: undefined, depth: 0}, 0, skipped)
  return found
}
