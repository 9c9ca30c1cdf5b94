import type {Nodes} from 'mdast'
import {mayHoldMarker} from '../../markers/marker.js'
import {splitLines} from '../../model/lines.js'
import {childrenOf, holdsBlocks, isDefinition, isSimpleItem, lastLeaf, touches, typeOf} from '../../model/mdast.js'
import {mayTouch} from '../blocks/definition-lists.js'
import {endingOf, interruptsParagraph, isComment, markupText} from '../blocks/html.js'
import {isProse} from '../blocks/paragraph-roles.js'
import type {Draft} from '../moves/sorted-tree.js'
import {groupLabelIn} from '../scopes/bounds.js'
import {consistsOf} from '../sites/block-lines.js'
import {hasBlankInside, takesInNextLine} from '../sites/mkdocs-lists.js'
import {isMaskedLine} from '../sites/read-as-site.js'
import {quoteMarksOf} from './indent-item.js'

/** Blocks that end by themselves, whatever comes next. */
const selfClosing = new Set(
  'heading thematicBreak code math yaml toml listItem blockquote footnoteDefinition mdxFlowExpression mdxJsxFlowElement leafDirective'.split(
    ' '
  )
)
/** Blocks that may start right under a paragraph. */
const interrupting = new Set(
  'blockquote math footnoteDefinition mdxFlowExpression mdxJsxFlowElement containerDirective leafDirective'.split(' ')
)

/** Adds a blank line where moves have put two blocks on neighbouring lines, and the first would run on into the second. */
export function addBlankLines(text: string, {tree, source, sortedTree, lineMap}: Draft): string {
  const {places, labels} = lineMap
  /** The lines of the new text that need a blank line above them, and how many quotes stand around each. */
  const blanks = new Map<number, number>()
  const children = (node: Nodes): readonly Nodes[] => sortedTree.children(node)
  const {isPythonMarkdown} = sortedTree.document.site
  let isTight: boolean | undefined

  function check(above: Nodes, below: Nodes, after: Nodes | undefined): void {
    const leaf = lastLeaf(above, children)
    if (!leaf.position || (!below.position && !labels.has(below))) return
    const first = below.position && (below.type === 'list' ? children(below)[0]! : below)
    const line = first ? places[source.firstLine(first)]! : labels.get(below)!
    const last = source.lastLine(leaf)
    const wereNeighbours =
      first && source.firstLine(first) === last + 1 && (first === below || first === childrenOf(below)[0])
    if (places[last] !== line - 1 || wereNeighbours || mayTouch(tree, above, below)) return
    const opening = first ? source.lineOf(first).slice(source.prefix(first).length) : ''
    if (above.type === 'listItem') {
      // A bullet that stood under this item before was part of it, and stays so.
      const wasUnder = source.firstLine(below) === source.lastLine(above) + 1
      if (!wasUnder && hasBlankInside(above, sortedTree.changesTail(above)))
        blanks.set(line, source.quotesAround(below))
    } else if (
      runsOn(leaf, leaf === above || above.type === 'table', below, opening) ||
      commentChangesSection(above, below, after) ||
      (isHeadingUnderText(leaf, below) && !(isTight ??= hasHeadingUnderText(tree))) ||
      (isPythonMarkdown && takesInNextLine(above, children) && !isMaskedLine(below))
    ) {
      blanks.set(line, source.quotesAround(below.position ? below : above))
    }
  }

  /** A comment or an attribute line belongs to a heading that it touches, unless it also touches what comes before. */
  function commentChangesSection(above: Nodes, below: Nodes, after: Nodes | undefined): boolean {
    const isNote = (node: Nodes): boolean =>
      (isComment(node) && groupLabelIn(node) === undefined && !mayHoldMarker(markupText(node))) ||
      (sortedTree.document.hasSiteLines && consistsOf(node, 'attributes'))
    const touchesBlock =
      !!after && after.type !== 'list' && !!touches(below, after) && source.firstLine(after) > source.lastLine(below)
    return (isNote(below) && touchesBlock) || (isNote(above) && below.type === 'heading')
  }

  function visit(parent: Nodes): void {
    const blocks = children(parent)
    const mayRunOn = parent.type === 'list' ? isPythonMarkdown : parent.type !== 'table'
    blocks.forEach((block, index) => {
      if (mayRunOn && index > 0) check(blocks[index - 1]!, block, blocks[index + 1])
      if (holdsBlocks(block) && (!isSimpleItem(block) || sortedTree.changesTail(block))) visit(block)
    })
  }

  visit(tree)
  if (blanks.size === 0) return text
  const {texts, ends} = splitLines(text)
  const added = [...blanks.keys()].filter((line) => texts[line - 1] !== '').sort((a, b) => a - b)
  // The marks come from the new line, whose item may have got another margin.
  for (const line of added) ends[line - 1] += quoteMarksOf(texts[line]!, blanks.get(line)!) + ends[line - 1]!
  lineMap.addLines(added)
  return texts.map((each, line) => each + ends[line]!).join('')
}

/** Pandoc and kramdown read such a heading as more of the text. */
function isHeadingUnderText(leaf: Nodes, below: Nodes): boolean {
  return below.type === 'heading' && isProse(leaf)
}

/** Whether the author writes a heading right under text, so that the site must allow it. */
function hasHeadingUnderText(parent: Nodes): boolean {
  return childrenOf(parent).some((block, at, blocks) => {
    const above = blocks[at - 1]
    if (holdsBlocks(block)) return hasHeadingUnderText(block)
    return !!above && isHeadingUnderText(lastLeaf(above, childrenOf), block) && !!touches(above, block)
  })
}

/** `isDirect` tells that the leaf is a sibling of the block below, and does not lie deeper. */
function runsOn(leaf: Nodes, isDirect: boolean, below: Nodes, opening: string): boolean {
  if (typeOf(leaf) === 'mdxjsEsm' || typeOf(below) === 'mdxjsEsm') return true
  if (selfClosing.has(leaf.type)) return false
  if (leaf.type === 'html') return isDirect && endingOf(leaf.value) === 'blank'
  if (isMaskedLine(below) && !consistsOf(below, 'anchorLine')) return false
  if (isMaskedLine(leaf) && consistsOf(leaf, 'open') && isProse(below)) return false
  if (leaf.type === 'tableRow' && !isDirect) return false
  if ((leaf.type === 'definition' || isMaskedLine(leaf)) && isDirect && isDefinition(below)) return false

  if (below.type === 'heading') return !/^#{1,6}(?:[ \t]|$)/.test(opening)
  if (below.type === 'code') return !/^(?:```|~~~)/.test(opening)
  if (below.type === 'html') return !interruptsParagraph(below.value)
  if (below.type === 'thematicBreak') return isDirect && /^-+[ \t]*$/.test(opening)
  if (below.type === 'list') return isDirect && /^\S+[ \t]*$/.test(opening)
  return !interrupting.has(below.type)
}
