import type {List, ListItem} from 'mdast'
import {childrenOf} from '../model/mdast.js'
import {readEntryText, readHeading, textBlockOf, type EntryText} from './entry-text.js'

/** A box that the parser left in the text: `[x]` without GFM, or another state such as `[/]`. A digit is a source's number. */
const taskBox = /^\[([^\p{N}\]\\]\uFE0F?)\](?=\s)/u

/** The text of each item, and the sign in its task box. */
export function readItems({children}: List, source: string | undefined): Array<EntryText & {box?: string}> {
  const boxes = children.map(boxOf)
  const isTaskList = boxes.some((box) => box === ' ' || box === 'x')
  return children.map((item, index) => {
    const block = textBlockOf(item)
    if (block?.type === 'heading') return readHeading(block, source)
    const box = boxes[index]
    // In another list, `[a]` is a label.
    if (box === undefined || (!isTaskList && /\p{L}/u.test(box))) return readEntryText(block, source)
    return {...readEntryText(block, source, typeof item.checked === 'boolean' ? undefined : taskBox), box}
  })
}

function boxOf(item: ListItem): string | undefined {
  if (typeof item.checked === 'boolean') return item.checked ? 'x' : ' '
  const block = item.children[0]?.type === 'paragraph' ? item.children[0] : textBlockOf(item)
  const opening = block && childrenOf(block)[0]
  return opening?.type === 'text' && opening.value[0] === '['
    ? taskBox.exec(opening.value)?.[1]!.toLowerCase()
    : undefined
}
