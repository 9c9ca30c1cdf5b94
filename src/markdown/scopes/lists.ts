import type {List, ListItem} from 'mdast'
import {isDefinition, isSimpleItem, startOfTail, touches} from '../../model/mdast.js'
import {startsWithin} from '../../model/scope.js'
import {whyAnchorIsGlued, whyCloserIsGlued, whyLeftOpen, whyTagEndsList} from '../block-endings.js'
import {readItems} from '../item-text.js'
import {endsList, findTextItems, holdsFalseAdmonition, holdsSpacedSublist} from '../sites/mkdocs-lists.js'
import {insideEntry, skipped, type MarkdownContext} from './context.js'
import type {ScopeFinder} from './finder.js'

export function findListScopes(finder: ScopeFinder, list: List, context: MarkdownContext): void {
  const {source, flavor, hasSiteLines} = finder.document
  const choice = finder.choose(context, list.ordered ? 'orderedLists' : 'lists', list)
  finder.requireColumn(list)
  const {depth = Infinity, lines} = choice.settings
  const items = readItems(list, source)
  const isMkDocs = flavor === 'mkdocs' && source !== undefined && !!list.position
  const isText = isMkDocs ? findTextItems(list, finder.textLists.has(list), source) : []
  if (isText.at(-1)) finder.endsInText.add(list)
  const isHeld = isText.map((each, at) => each || (context.isInAdmonition && holdsSpacedSublist(list.children[at]!)))
  const isSpaced = list.children.every((item, at) => at === 0 || touches(list.children[at - 1]!, item) === false)
  const tail = hasTail(list)
  const entries = list.children.map((node, index) => {
    const item = items[index]!
    const entry = finder.entry(node, index, item)
    const isLast = index === list.children.length - 1
    const closer = isLast || hasSiteLines ? whyCloserIsGlued(node, isLast) : undefined
    entry.checked = item.box === undefined ? undefined : item.box === 'x'
    if (item.box !== undefined) entry.box = item.box
    entry.afterBlank = index > 0 && touches(list.children[index - 1]!, node) === false
    entry.hazard = closer ?? whyLeftOpen(node, source) ?? (isLast ? whyAnchorIsGlued(node) : undefined)
    if (flavor === 'github' && !isSpaced && node.children.length > 1 && !(isLast && tail))
      entry.hazard ??= whyTagEndsList(node)
    // A held item would stay without a message, and the user should hear of this one.
    if (closer) entry.hold = undefined
    if (isMkDocs && (isHeld[index] || endsList(node, source))) entry.hold = 'barrier'
    return entry
  })
  const lists = context.lists + 1
  const countedLists = context.countedLists + Number(entries.some((entry) => startsWithin(entry, lines)))
  const scope = finder.add(
    {kind: 'item', depth: lists, entries, parent: list, hasTail: tail},
    countedLists > depth ? skipped(choice, 'depth') : choice,
    context
  )
  list.children.forEach((item, index) => {
    // Most items are one plain paragraph, in which there is nothing to find.
    if (item.children.length === 1 && finder.isOnlyText(item.children[0]!)) return
    const inner = insideEntry(context, scope, index)
    inner.lists = lists
    inner.countedLists = countedLists
    inner.isIgnored ||= isMkDocs && (isHeld[index]! || holdsFalseAdmonition(item))
    finder.block(item, inner)
  })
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
