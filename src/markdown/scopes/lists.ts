import type {List} from 'mdast'
import {startsWithin} from '../../order/arrange.js'
import {choose, hasMark, holdOf, requireColumn, within, type BlockEntry, type Context, type Walk} from './context.js'
import {readItem} from '../entry-text.js'
import {touches} from '../../model/mdast.js'
import {anchorLeftBy, closerLeftBy, leftOpenBy} from '../block-endings.js'

export function surveyList(walk: Walk, list: List, context: Context): void {
  const choice = choose(context, list.ordered ? 'orderedLists' : 'lists', hasMark(walk, list, 'next'))
  requireColumn(walk, list, [])
  const {depth = Infinity, lines} = choice.settings
  const entries = list.children.map((node, index): BlockEntry => {
    const {title, text, name, checked} = readItem(node, walk.source)
    const afterBlank = index > 0 && touches(list.children[index - 1]!, node) === false
    const place = node.position?.start
    const isLast = index === list.children.length - 1
    const closer = isLast ? closerLeftBy(node) : undefined
    const hazard = closer ?? leftOpenBy(node, walk.source) ?? (isLast ? anchorLeftBy(node) : undefined)
    // An item that is held stays in silence, and this one has something to say.
    const hold = closer ? undefined : holdOf(walk, node)
    return {title, text, name, checked, place, node, from: index, to: index + 1, afterBlank, hold, hazard}
  })
  const lists = context.lists + 1
  const countedLists = context.countedLists + Number(entries.some((entry) => startsWithin(entry, lines)))
  const isOn = choice.isOn && countedLists <= depth
  const scope = walk.add({kind: 'item', depth: lists, entries, parent: list, ...choice, isOn}, context)
  const inner = {...context, lists, countedLists}
  list.children.forEach((item, index) => {
    // Most items are one plain paragraph, in which there is nothing to find.
    if (item.children.length !== 1 || !walk.isPlain(item.children[0]!)) walk.block(item, within(inner, scope, index))
  })
}
