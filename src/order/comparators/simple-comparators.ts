import {once} from '../../model/collections.js'
import {foldCase} from '../../model/normalize.js'
import type {Ranker} from '../../model/scope.js'
import {rankNumbers} from '../ranking.js'

export const asWritten: Ranker = () => ({has: () => true, compare: () => 0})

export const byListedOrder: Ranker = (keys, {order = []}) => {
  const places = new Map(order.map((value, place) => [value, place] as const).reverse())
  return rankNumbers(keys.map(({text, title}) => places.get(foldCase(text)) ?? places.get(foldCase(title))))
}

const segmenter = once(() => new Intl.Segmenter('en'))

/** Counts what a reader counts: an emoji or an accented letter is one character. */
function lengthOf(text: string): number {
  if (!/[^\t\n -\u02FF]/.test(text)) return text.length
  const segments = segmenter().segment(text)
  let length = 0
  for (const iterator = segments[Symbol.iterator](); !iterator.next().done;) length++
  return length
}

export const byLength: Ranker = (keys) => rankNumbers(keys.map(({text}) => lengthOf(text) || undefined))

/** Open, any other state, done, and cancelled. */
const taskStates: Readonly<Record<string, number>> = {' ': 0, x: 2, '-': 3}
const otherState = 1

function firstBoxIn(text: string): string | undefined {
  const [, sign, empty, ticked] = /\[([ x/>!?-])\]|([☐⬜])|([☑☒✅✓✔])/i.exec(text) ?? []
  return empty ? ' ' : ticked ? 'x' : sign?.toLowerCase()
}

/** A task's own box or, for a cell or a line of text, the first box in the key. */
function readStates(...[keys, {column, match}, {entries}]: Parameters<Ranker>): Array<number | undefined> {
  return keys.map(({text}, index) => {
    const {box, node} = entries[index]!
    const sign = node?.type === 'listItem' && !column && !match ? box : firstBoxIn(text)
    return sign === undefined ? undefined : (taskStates[sign] ?? otherState)
  })
}

export const byChecked: Ranker = (...given) => rankNumbers(readStates(...given))

export const byDone: Ranker = (...given) => ({
  ...rankNumbers(readStates(...given).map((state = 0) => Number(state > otherState))),
  takesBlanks: true
})

/** With a seed, an entry's random number depends on its text and not on its place, so a second run changes nothing. */
export const atRandom: Ranker = (keys, {seed}) =>
  rankNumbers(keys.map(({text}) => (seed === undefined ? Math.random() : hashText(`${seed}\n${text}`))))

/** FNV-1a, with a last mixing step so that texts that differ only at their end land far apart. */
function hashText(text: string): number {
  let state = 0x811c9dc5
  for (let index = 0; index < text.length; index++) state = Math.imul(state ^ text.charCodeAt(index), 0x01000193)
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35)
  return state ^ (state >>> 16)
}
