import type {List, ListItem} from 'mdast'
import {isDefinition, isSimpleItem, startOfTail, touches} from '../../model/mdast.js'
import {startsWithin} from '../../model/scope.js'
import {
  gluedAnchorReason,
  componentAfterListReason,
  unclosedBlockReason,
  gluedLineReason,
  tagAfterListReason
} from '../blocks/endings.js'
import {readItems} from '../entries/text.js'
import {findMisreadItems} from '../sites/mkdocs-lists.js'
import {holdEntry, insideEntry, skip, type MarkdownContext} from './context.js'
import type {ScopeFinder} from './finder.js'

export function findListScopes(finder: ScopeFinder, list: List, context: MarkdownContext): void {
  const {source, site} = finder.document
  const items = readItems(list, source)
  const lists = context.lists + 1
  const choice = finder.choose(context, list.ordered ? 'orderedLists' : 'lists', {
    node: list,
    depth: lists,
    entries: () => items
  })
  finder.requireColumn(list)
  const {depth = Infinity, lines} = choice.settings
  const mayBeMisread = site.isPythonMarkdown && source !== undefined && !!list.position
  const misread = mayBeMisread ? findMisreadItems(list, finder.textLists.has(list), context.isInAdmonition, source) : []
  if (misread.at(-1)?.isText) finder.endsInText.add(list)
  const afterBlank = list.children.map((item, at) => at > 0 && touches(list.children[at - 1]!, item) === false)
  const isSpaced = !afterBlank.includes(false, 1)
  const tail = hasTail(list)
  const entries = list.children.map((node, index) => {
    const item = items[index]!
    const entry = finder.entry(node, index, item)
    const isLast = index === list.children.length - 1
    if (item.box !== undefined) entry.box = item.box
    entry.afterBlank = afterBlank[index]
    entry.hazard =
      gluedLineReason(node, isLast, source) ??
      unclosedBlockReason(node, source) ??
      (isLast ? gluedAnchorReason(node) : undefined)
    if (!site.isPythonMarkdown && !isSpaced && node.children.length > 1 && !(isLast && tail))
      entry.hazard ??= tagAfterListReason(node)
    if (isLast && context.isInComponent) entry.hazard ??= componentAfterListReason(node)
    const {reason, isParagraph} = misread[index] ?? {}
    // Bullets that carry on a paragraph are no list, unless a marker says so.
    if (isParagraph && !choice.isMarked) entry.hold = 'barrier'
    else if (reason) holdEntry(entry, reason)
    return entry
  })
  const countedLists = context.countedLists + Number(entries.some((entry) => startsWithin(entry, lines)))
  if (countedLists > depth) skip(choice, 'depth')
  const scope = finder.add({kind: 'item', depth: lists, entries, parent: list, hasTail: tail}, choice, context)
  const cellsReason = areRowsOfCells(list)
    ? 'these lists may be the rows of a table, and their items its cells'
    : undefined
  list.children.forEach((item, index) => {
    // Most items are one plain paragraph, in which there is nothing to find.
    if (item.children.length === 1 && finder.isOnlyText(item.children[0]!)) return
    const inner = insideEntry(context, scope, index)
    inner.lists = lists
    inner.countedLists = countedLists
    inner.isIgnored ||= !!misread[index]?.isParagraph && !choice.isMarked
    inner.holdReason ??= misread[index]?.reasonInside ?? cellsReason
    finder.block(item, inner)
  })
}

/** Whether each of several items is only a list, as the rows of a table are in Sphinx, Quarto and others. */
function areRowsOfCells({children}: List): boolean {
  return (
    children.length > 1 && children.every((item) => item.children.length === 1 && item.children[0]!.type === 'list')
  )
}

/** Definitions under the last item are the whole list's, unless other items end with their own. */
function hasTail({children}: List): boolean {
  const endsInTail = (item: ListItem): boolean =>
    !isSimpleItem(item) && startOfTail(item.children) < item.children.length
  const last = children.at(-1)
  if (!last || !endsInTail(last) || last.children.some(({type}) => type === 'heading')) return false
  // An item of nothing but definitions is not cut in two.
  if (last.children.every(isDefinition)) return false
  return children.findIndex(endsInTail) === children.length - 1
}
