import type {Nodes, Root} from 'mdast'
import {childrenOf, holdsBlocks, isSimpleItem, lastLeaf} from '../model/mdast.js'

/** Containers that have no closing delimiter, other than a list's items. */
const containerTypes = new Set(['list', 'blockquote', 'footnoteDefinition'])

/**
 * Whether the fast parser's tree has one of the few shapes that remark is known to read in another way. Such a text
 * is left to remark, so that the result never depends on which parser is installed.
 */
export function needsRemarkParser(tree: Root, text: string): boolean {
  // Only the fast parser lets dots end front matter.
  const [first] = tree.children
  if (first?.type === 'yaml' && text.slice(0, first.position!.end.offset).trimEnd().endsWith('...')) return true

  /** The rest of a line, and then a line of nothing but `>`. */
  const blankQuote = /[^\r\n]*(?:\r\n?|\n)[ \t>]*>[ \t]*(?![^\r\n])/y
  const precedesBlankQuote = (node: Nodes): boolean => {
    const leaf = lastLeaf(node, childrenOf)
    const {start, end} = leaf.position!
    blankQuote.lastIndex =
      leaf.type === 'html'
        ? start.offset! + text.slice(start.offset, end.offset).replace(/[\r\n][ \t>]*$/, '').length
        : end.offset!
    return blankQuote.test(text)
  }
  const isIndentedCode = (node: Nodes | undefined): boolean =>
    node?.type === 'code' && !/[`~]/.test(text[node.position!.start.offset!]!)
  /** Only some lists may interrupt a paragraph. The parsers differ on what else counts as one. */
  const cannotInterrupt = (node: Nodes): boolean =>
    /^(?:[*+-][ \t]+|> ?)*(?:(?!1[.)])\d+[.)]\s|(?:[*+-]|1[.)])[ \t]*(?![^\r\n]))/.test(
      text.slice(node.position!.start.offset, node.position!.start.offset! + 40)
    )
  let previous: Nodes | undefined

  function visit(parent: Nodes, isQuoted: boolean): boolean {
    const children = childrenOf(parent)
    return children.some((node, index) => {
      if (isSimpleItem(node)) {
        previous = node
        return false
      }
      if (isIndentedCode(previous) && (isIndentedCode(node) || (node.type !== 'listItem' && cannotInterrupt(node))))
        return true
      if (previous?.type === 'definition' && node.type === 'paragraph' && cannotInterrupt(node)) return true
      // The fast parser misses some tables that are indented with a tab.
      if (node.type === 'paragraph' && text.startsWith('\t|', node.position!.start.offset! - 1)) return true
      if (isQuoted && containerTypes.has(node.type) && precedesBlankQuote(node)) {
        // They differ on which list that line makes loose, unless plain text follows.
        const next = children[index + 1]
        if (parent.type !== 'blockquote' || !next || holdsBlocks(next)) return true
      }
      previous = node
      return node.type !== 'table' && holdsBlocks(node) && visit(node, isQuoted || node.type === 'blockquote')
    })
  }
  return visit(tree, false)
}
