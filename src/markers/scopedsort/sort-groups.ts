import {OptionError} from '../../options/value-types.js'

export const sorters = {
  i: 'case-insensitive',
  e: 'natural-sort',
  n: 'numerical-sort',
  f: 'float-sort',
  l: 'length-sort',
  M: 'month-sort',
  D: 'day-sort',
  x: 'none-sort',
  z: 'random-sort'
} as const

export interface SortOrder {
  values: readonly string[]
  ignoresCase?: boolean
  /** How many characters of a key are looked up. */
  length?: number
}

/** How one of scopedsort's sort groups, or the whole entry, is compared. */
export interface SortGroup {
  /** The field or match, from 1. */
  number?: number
  sorter?: (typeof sorters)[keyof typeof sorters]
  order?: SortOrder
  reverse?: boolean
  missingLast?: boolean
  unique?: 'exact' | 'case-insensitive'
}

/** `low;high`, or `3i:low;med;hig` */
export function readOrder(text: string): SortOrder {
  const [, modes = '', values = ''] = /^(?:([^:]*):)?(.*)$/s.exec(text)!
  if (!values || !/^(?:\d*i?|i\d+)$/.test(modes))
    throw new OptionError(`\`${text}\` is no sort order: expected one like \`low;high\` or \`3i:low;med;hig\``)
  const length = Number(modes.replace('i', '')) || undefined
  return {values: values.split(';'), ignoresCase: modes.includes('i'), length}
}

const maxGroups = 100

/** `{2}n,{3..5}ls` or `{1}x_u=i` */
export function readGroups(text: string): SortGroup[] {
  const reject = (reason: string): never => {
    throw new OptionError(`\`${text}\` is no list of sort groups: ${reason}`)
  }
  const keys = text.split(/(?=\{)/).flatMap((group) => {
    const [, numbers, letters = ''] =
      /^\{([\d.,]+)\}([^,]*),?$/.exec(group) ?? reject('expected one like `{2}n,{3..5}ls`')
    const key: SortGroup = {}
    for (const [, letter = '', value] of letters.matchAll(/([^_])(?:=([^_]*))?/g)) {
      const sorter = letter === 'z' ? undefined : sorters[letter as keyof typeof sorters]
      if (letter === 'o') key.order = readOrder(value ?? '')
      else if (letter === 'u' && (value ?? 'i') === 'i') key.unique = value ? 'case-insensitive' : 'exact'
      else if (value !== undefined) reject(`\`${letter}\` cannot be \`${value}\``)
      else if (letter === 's') key.reverse = true
      else if (letter === 'a') key.missingLast = true
      else if (sorter && !key.sorter) key.sorter = sorter
      else reject(sorter ? 'a group has one sorter' : `\`${letter}\` means nothing in a group`)
    }
    return numbers!.split(',').flatMap((range) => {
      const [, first = 0, last = first] = /^(\d+)(?:\.\.(\d+))?$/.exec(range) ?? []
      const [from, to] = [Number(first), Number(last)]
      if (from < 1 || to < from || to - from >= maxGroups)
        reject(`\`${range}\` is not a number from 1, or a rising range of them`)
      return Array.from({length: to - from + 1}, (_, index) => ({...key, number: from + index}))
    })
  })
  if (keys.length > maxGroups) reject(`there are more than ${maxGroups}`)
  if (new Set(keys.map(({number}) => number)).size < keys.length) reject('a number is given twice')
  return keys
}
