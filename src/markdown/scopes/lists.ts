import type {List} from 'mdast'
import {touches} from '../../model/mdast.js'
import {startsWithin} from '../../model/scope.js'
import {anchorLeftBy, closerLeftBy, leftOpenBy} from '../block-endings.js'
import type {MarkdownEntry} from '../document.js'
import {readItem} from '../entry-text.js'
import {
  chooseSettings,
  hasMarker,
  holdOf,
  insideEntry,
  requireColumn,
  type MarkdownContext,
  type ScopeFinder
} from './context.js'

export function findListScopes(finder: ScopeFinder, list: List, context: MarkdownContext): void {
  const choice = chooseSettings(context, list.ordered ? 'orderedLists' : 'lists', hasMarker(finder, list, 'next'))
  requireColumn(finder, list)
  const {depth = Infinity, lines} = choice.settings
  const entries = list.children.map((node, index): MarkdownEntry => {
    const {title, text, name, checked} = readItem(node, finder.source)
    const afterBlank = index > 0 && touches(list.children[index - 1]!, node) === false
    const place = node.position?.start
    const isLast = index === list.children.length - 1
    const closer = isLast ? closerLeftBy(node) : undefined
    const hazard = closer ?? leftOpenBy(node, finder.source) ?? (isLast ? anchorLeftBy(node) : undefined)
    // An item that is held stays in silence, and this one has something to say.
    const hold = closer ? undefined : holdOf(finder, node)
    return {title, text, name, checked, place, node, from: index, to: index + 1, afterBlank, hold, hazard}
  })
  const lists = context.lists + 1
  const countedLists = context.countedLists + Number(entries.some((entry) => startsWithin(entry, lines)))
  const isOn = choice.isOn && countedLists <= depth
  const scope = finder.add({kind: 'item', depth: lists, entries, parent: list, ...choice, isOn}, context)
  const inner = {...context, lists, countedLists}
  list.children.forEach((item, index) => {
    // Most items are one plain paragraph, in which there is nothing to find.
    if (item.children.length !== 1 || !finder.isPlain(item.children[0]!))
      finder.block(item, insideEntry(inner, scope, index))
  })
}
