import type {Nodes, Root} from 'mdast'
import {childrenOf, holdsBlocks, isSimpleItem, lastChildOf, lastLeaf, touches} from '../model/mdast.js'
import {createSpacingMatcher} from './spacing-in-quotes.js'

const endOffset = (node: Nodes | undefined): number => node?.position?.end.offset ?? 0

/**
 * The indexes of the blocks in the fast parser's tree that have one of the few shapes which remark is known to read in
 * another way. Those are left to remark, so that the result never depends on which parser is installed. The spacing of
 * some lists in quotes is corrected in the tree instead.
 */
export function findDoubtfulBlocks(tree: Root, text: string): number[] {
  // Only the fast parser lets dots end front matter.
  const [first] = tree.children
  if (first?.type === 'yaml' && text.slice(0, first.position!.end.offset).trimEnd().endsWith('...'))
    return [...tree.children.keys()]

  const isIndentedCode = (node: Nodes | undefined): boolean =>
    node?.type === 'code' && !/[`~]/.test(text[node.position!.start.offset!]!)
  /** Only some lists may interrupt a paragraph. The parsers differ on what else counts as one. */
  const cannotInterrupt = ({position}: Nodes): boolean =>
    // Each sign that the pattern starts with comes before the letters, and most blocks start with a letter.
    text[position!.start.offset!]! < 'A' &&
    /^(?:[*+-][ \t]+|> ?)*(?:(?!1[.)])\d+[.)]\s|(?:[*+-]|1[.)])[ \t]*(?![^\r\n]))/.test(
      text.slice(position!.start.offset, position!.start.offset! + 40)
    )
  const hasTabbedRows = text.includes('\t|')
  const holdsTabbedRow = ({position}: Nodes): boolean =>
    /(?:^|[\r\n][ \t>]*)\t\|/.test(text.slice(Math.max(0, position!.start.offset! - 1), position!.end.offset))
  const matchSpacing = createSpacingMatcher(text)
  let previous: Nodes | undefined
  let hasDefinition = false

  function isInDoubt(node: Nodes, index: number, parent: Nodes, isQuoted: boolean): boolean {
    const isPlainText = node.type === 'paragraph' ? !cannotInterrupt(node) : isSimpleItem(node)
    if (isPlainText && !hasTabbedRows) {
      previous = node
      return false
    }
    if (isIndentedCode(previous)) {
      // Whether the document's own code is one block or two changes no scope.
      const isSplitCode = parent === tree && previous === tree.children[index - 1]
      if ((isIndentedCode(node) && !isSplitCode) || (node.type !== 'listItem' && cannotInterrupt(node))) return true
    }
    // After a definition, the fast parser takes some lists for text, even with a heading in between.
    hasDefinition ||= node.type === 'definition'
    if (hasDefinition && node.type === 'paragraph' && cannotInterrupt(node)) return true
    // The fast parser misses some tables that are indented with a tab.
    if (hasTabbedRows && node.type === 'paragraph' && holdsTabbedRow(node)) return true
    // It lets an element close inside a list or a quote that it holds, or outside its footnote. That is not valid MDX.
    const isElement = node.type === 'mdxJsxFlowElement'
    if (isElement && (endOffset(lastChildOf(node)) >= endOffset(node) || parent.type === 'footnoteDefinition'))
      return true
    // Only for remark is a tag right under a footnote a part of it.
    const below = node.type === 'footnoteDefinition' ? childrenOf(parent)[index + 1] : undefined
    if (below?.type === 'html' && touches(lastLeaf(node, childrenOf), below)) return true
    if (isQuoted && !matchSpacing(node, childrenOf(parent)[index + 1], parent)) return true
    previous = node
    if (node.type === 'table' || !holdsBlocks(node)) return false
    return childrenOf(node).some((child, at) => isInDoubt(child, at, node, isQuoted || node.type === 'blockquote'))
  }
  const doubtful: number[] = []
  tree.children.forEach((node, index) => isInDoubt(node, index, tree, false) && doubtful.push(index))
  return doubtful
}
