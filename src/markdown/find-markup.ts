import type {Nodes, Root} from 'mdast'
import {maxNesting, tooDeep} from '../model/limits.js'
import {attributesOf, childrenOf, holdsBlocks} from '../model/mdast.js'
import {mayHoldFences} from './container-lines.js'
import {isExpression} from './html.js'

/** A block, and the way to it from the root. */
export interface Site {
  node: Nodes
  index: number
  parent: Site | undefined
  depth: number
}

/** A node, and the innermost block that it is or lies in. */
export interface Sighting {
  node: Nodes
  site: Site
}

/** The nodes whose meaning reaches beyond their own place, in written order. */
export interface Scan {
  /** HTML, JSX elements, MDX expressions, and text that may hold a fence. */
  markup: Sighting[]
  /** Links and definitions that point into the document. */
  fragmentLinks: Nodes[]
}

/** Also refuses a tree that is too deep, so that all later walks can recurse. */
export function scanTree(tree: Root, skipped: number, hasFences = false): Scan {
  const scan: Scan = {markup: [], fragmentLinks: []}

  function note(node: Nodes, site: Site): void {
    if (node.type === 'link' || node.type === 'definition') {
      if (node.url.startsWith('#')) scan.fragmentLinks.push(node)
    } else if (node.type === 'html' || isExpression(node) || attributesOf(node).length > 0) {
      scan.markup.push({node, site})
    }
  }

  function inline(node: Nodes, site: Site, level: number): void {
    if (level > maxNesting) throw tooDeep(node.position?.start)
    for (const child of childrenOf(node)) {
      if (child.type === 'text') {
        if (hasFences && node.type === 'paragraph' && mayHoldFences(child.value)) scan.markup.push({node: child, site})
        continue
      }
      note(child, site)
      inline(child, site, level + 1)
    }
  }

  function block(site: Site, level: number, from = 0): void {
    const children = childrenOf(site.node)
    if (level > maxNesting) throw tooDeep(site.node.position?.start)
    for (let index = from; index < children.length; index++) {
      const node = children[index]!
      const inner = {node, index, parent: site, depth: site.depth + 1}
      note(node, inner)
      // A list and its item are one level.
      if (holdsBlocks(node)) block(inner, level + Number(node.type !== 'listItem' || site.node.type !== 'list'))
      else inline(node, inner, 0)
    }
  }

  block({node: tree, index: 0, parent: undefined, depth: 0}, 0, skipped)
  return scan
}
