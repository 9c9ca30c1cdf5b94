import type {VFileMessage} from 'vfile-message'
import {info, quote, warning} from '../model/messages.js'
import type {Move, Refusal, Scope} from '../model/scope.js'

export function reportRefusal({kind, entries}: Scope, {ruleId, reason, index}: Refusal): VFileMessage {
  return warning(ruleId, `These ${kind}s stay as they are: ${reason}`, entries[index]!.place)
}

/** What a move drops; and in check mode, the fewest entries whose move would restore order. */
export function reportMove({scope: {entries}, order, held, dropped, labels}: Move, check: boolean): VFileMessage[] {
  const name = (index: number): string => {
    const {title, place} = entries[index]!
    return quote(title) + (place ? ` (line ${place.line})` : '')
  }
  const messages = Array.from(dropped, ([index, twin]) => {
    const {title, place} = entries[index]!
    return check
      ? warning('duplicate', `${quote(title)} repeats ${name(twin)}`, place)
      : info('duplicate', `Dropped ${quote(title)}, which repeats ${name(twin)}`, place)
  })
  if (!check) return messages

  const free = held.size > 0 ? order.filter((index) => !held.has(index)) : order
  const settled = longestRise(free)
  const firstSettled = free.find((index) => settled.has(index))
  free.forEach((index, rank) => {
    const {title, place, label} = entries[index]!
    const wanted = labels?.get(index)
    if (!settled.has(index)) {
      const where = rank === 0 ? `before ${name(firstSettled!)}` : `after ${name(free[rank - 1]!)}`
      messages.push(warning('unsorted', `${quote(title)} belongs ${where}`, place))
    } else if (labels && wanted !== label && settled.size === free.length) {
      const reason = wanted === undefined ? 'should have no label' : `should have the label ${quote(wanted)}`
      messages.push(warning('unsorted', `${quote(title)} ${reason}`, place))
    }
  })
  return messages
}

/** A longest rising subsequence. Of equals it takes the one with the earliest entries, so a late one is reported. */
function longestRise(values: readonly number[]): Set<number> {
  const tails: number[] = []
  const previous = new Int32Array(values.length)
  values.forEach((value, at) => {
    let low = 0
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1
      if (values[tails[middle]!]! < value) low = middle + 1
      else high = middle
    }
    previous[at] = tails[low - 1] ?? -1
    tails[low] = at
  })
  const rise = new Set<number>()
  for (let at = tails.at(-1) ?? -1; at !== -1; at = previous[at]!) rise.add(values[at]!)
  return rise
}
