import {findDamage} from './damage.js'
import {markerLine} from './lists.js'
import {findUnsorted} from './order.js'

/** Sorts with a marker above the list, and takes the marker out again. */
function sortOnce({tree: {text}, list, language, filePath}, sortText, reverse) {
  const marker = markerLine(list, language, text, reverse)
  let result
  try {
    result = sortText(text.slice(0, list.at) + marker + text.slice(list.at), {filePath})
  } catch (error) {
    return {marker, value: text, damage: `the sorter threw: ${error.message}`}
  }
  const {value, messages} = result
  const message = messages.find(({fatal}) => typeof fatal === 'boolean')
  const refusal = message && `${message.ruleId}: ${message.reason}`
  if (!value.startsWith(marker, list.at)) return {marker, value: value.replace(marker, ''), damage: 'the marker moved'}
  return {marker, value: value.slice(0, list.at) + value.slice(list.at + marker.length), refusal}
}

/**
 * Sorts one list in both directions. Returns its `outcome` (ok, refused, damaged or unsorted), the `reason`,
 * the `marker` and `value` that show it, and all changed texts as `values`.
 */
export function checkList(sample, sortText) {
  const {tree, list, language, parse} = sample
  const sorts = [true, false].map((reverse) => sortOnce(sample, sortText, reverse))
  const values = sorts.map(({value}) => value).filter((value) => value !== tree.text)
  const result = (outcome, reason, {marker, value}) => ({outcome, reason, marker, value, values})
  const trees = sorts.map(({value}) => (value === tree.text ? tree : parse(value)))
  try {
    for (const [index, sort] of sorts.entries()) {
      const damage = sort.damage ?? (trees[index] !== tree && findDamage(tree, trees[index], list.node, language))
      if (damage) return result('damaged', damage, sort)
    }
    const refused = sorts.find(({refusal}) => refusal)
    if (refused) return result('refused', refused.refusal, refused)
    const unsorted = findUnsorted(tree, trees, list.node, language)
    return result(unsorted ? 'unsorted' : 'ok', unsorted, sorts[0])
  } finally {
    for (const parsed of trees) if (parsed !== tree) parsed.free()
  }
}
