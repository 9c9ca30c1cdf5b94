// The parsers differ on which list a blank line in a quote makes loose.
import type {List, Nodes} from 'mdast'
import {childrenOf, holdsBlocks, lastChildOf, lastLeaf, touches} from '../model/mdast.js'

/** Containers that have no closing delimiter, other than a list's items. */
const containerTypes = new Set(['list', 'blockquote', 'footnoteDefinition'])

/** The rest of a line, and then a line of nothing but `>`. */
const blankQuote = /[^\r\n]*(?:\r\n?|\n)[ \t>]*>[ \t]*(?![^\r\n])/y

/**
 * Returns a function for the blocks in the quotes of the fast parser's tree, outer ones first. It gives a block the spacing
 * that remark would, or returns `false` if only remark can tell.
 */
export function createSpacingMatcher(text: string): (node: Nodes, next: Nodes | undefined, parent: Nodes) => boolean {
  const matched = new Set<Nodes>()
  return (node, next, parent) => {
    if (node.type === 'list') for (const sublist of spaceAsRemark(node)) matched.add(sublist)
    if (!containerTypes.has(node.type) || matched.has(node) || !precedesBlankQuote(node, text)) return true
    // They agree where plain text follows.
    if (parent.type !== 'blockquote' || !next || holdsBlocks(next) || !hasOneBlankLine(node, next)) return false
    if (node.type === 'list') for (const sublist of closingLists(lastChildOf(node)!)) matched.add(sublist)
    return true
  }
}

function precedesBlankQuote(node: Nodes, text: string): boolean {
  const leaf = lastLeaf(node, childrenOf)
  const {start, end} = leaf.position!
  blankQuote.lastIndex =
    leaf.type === 'html'
      ? start.offset! + text.slice(start.offset, end.offset).replace(/[\r\n][ \t>]*$/, '').length
      : end.offset!
  return blankQuote.test(text)
}

function hasOneBlankLine(above: Nodes, below: Nodes): boolean {
  return below.position!.start.line - lastLeaf(above, childrenOf).position!.end.line === 2
}

/** The lists that an item ends with, if the innermost ends with a paragraph. */
function closingLists(item: Nodes): Nodes[] {
  const lists: Nodes[] = []
  let last = lastChildOf(item)
  for (; last?.type === 'list'; last = lastChildOf(lastChildOf(last)!)) lists.push(last)
  return last?.type === 'paragraph' ? lists : []
}

/** For remark, one blank line under a sublist does not make a list loose. Returns those sublists. */
function spaceAsRemark(list: List): Nodes[] {
  const sublists: Nodes[] = []
  let isLoose = false
  list.children.slice(1).forEach((item, at) => {
    const above = list.children[at]!
    if (touches(above, item)) return
    const own = hasOneBlankLine(above, item) ? closingLists(above) : []
    sublists.push(...own)
    isLoose ||= own.length === 0
  })
  if (sublists.length > 0) list.spread = isLoose
  return sublists
}
