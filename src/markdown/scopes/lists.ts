import type {List} from 'mdast'
import {touches} from '../../model/mdast.js'
import {startsWithin} from '../../model/scope.js'
import {whyAnchorIsGlued, whyCloserIsGlued, whyLeftOpen} from '../block-endings.js'
import {readItem} from '../entry-text.js'
import {insideEntry, type MarkdownContext} from './context.js'
import type {ScopeFinder} from './finder.js'

export function findListScopes(finder: ScopeFinder, list: List, context: MarkdownContext): void {
  const {source} = finder.document
  const choice = finder.choose(context, list.ordered ? 'orderedLists' : 'lists', list)
  finder.requireColumn(list)
  const {depth = Infinity, lines} = choice.settings
  const entries = list.children.map((node, index) => {
    const item = readItem(node, source)
    const entry = finder.entry(node, index, item)
    const isLast = index === list.children.length - 1
    const closer = isLast ? whyCloserIsGlued(node) : undefined
    entry.checked = item.checked
    entry.afterBlank = index > 0 && touches(list.children[index - 1]!, node) === false
    entry.hazard = closer ?? whyLeftOpen(node, source) ?? (isLast ? whyAnchorIsGlued(node) : undefined)
    // A held item would stay without a message, and the user should hear of this one.
    if (closer) entry.hold = undefined
    return entry
  })
  const lists = context.lists + 1
  const countedLists = context.countedLists + Number(entries.some((entry) => startsWithin(entry, lines)))
  const skippedBy = choice.skippedBy ?? (countedLists > depth ? 'depth' : undefined)
  const scope = finder.add(
    {kind: 'item', depth: lists, entries, parent: list, ...choice, isOn: !skippedBy, skippedBy},
    context
  )
  const inner = {...context, lists, countedLists}
  list.children.forEach((item, index) => {
    // Most items are one plain paragraph, in which there is nothing to find.
    if (item.children.length !== 1 || !finder.isOnlyText(item.children[0]!))
      finder.block(item, insideEntry(inner, scope, index))
  })
}
