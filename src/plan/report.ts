import type {VFileMessage} from 'vfile-message'
import {findFirst} from '../model/collections.js'
import {info, quote, warning} from '../model/messages.js'
import type {Move, Plan} from '../model/plan.js'

export function reportPlan(plan: Plan, check = false): VFileMessage[] {
  return plan.flatMap((step) => {
    if ('order' in step) return reportMove(step, check)
    const {ruleId, reason, index, scope, entries} = step
    const lead = ruleId === 'missing-column' ? '' : `These ${scope.kind}s stay as they are: `
    return warning(ruleId, lead + reason, entries[index]!.place)
  })
}

/** What a move drops; and in check mode, the fewest entries whose move would restore order. */
function reportMove({entries, order, held, dropped, labels}: Move, check: boolean): VFileMessage[] {
  const name = (index: number): string => {
    const {title, place} = entries[index]!
    return quote(title) + (place ? ` (line ${place.line})` : '')
  }
  const messages = Array.from(dropped, ([index, original]) => {
    const {title, place} = entries[index]!
    return check
      ? warning('duplicate', `${quote(title)} repeats ${name(original)}`, place)
      : info('duplicate', `Dropped ${quote(title)}, which repeats ${name(original)}`, place)
  })
  if (!check) return messages

  const free = held.size > 0 ? order.filter((index) => !held.has(index)) : order
  const staying = longestIncreasingRun(free)
  const firstStaying = free.find((index) => staying.has(index))
  free.forEach((index, rank) => {
    const {title, place, label} = entries[index]!
    const wanted = labels?.get(index)
    if (!staying.has(index)) {
      const where = rank === 0 ? `before ${name(firstStaying!)}` : `after ${name(free[rank - 1]!)}`
      messages.push(warning('unsorted', `${quote(title)} belongs ${where}`, place))
    } else if (labels && wanted !== label && staying.size === free.length) {
      const reason = wanted === undefined ? 'should have no label' : `should have the label ${quote(wanted)}`
      messages.push(warning('unsorted', `${quote(title)} ${reason}`, place))
    }
  })
  return messages
}

/** A longest rising subsequence. Of equals it takes the one with the earliest entries, so a late one is reported. */
function longestIncreasingRun(values: readonly number[]): Set<number> {
  const tails: number[] = []
  const previous = new Int32Array(values.length)
  values.forEach((value, at) => {
    const low = findFirst(0, tails.length, (length) => values[tails[length]!]! >= value)
    previous[at] = tails[low - 1] ?? -1
    tails[low] = at
  })
  const rise = new Set<number>()
  for (let at = tails.at(-1) ?? -1; at !== -1; at = previous[at]!) rise.add(values[at]!)
  return rise
}
