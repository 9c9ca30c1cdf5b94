import {findAll} from '../../model/normalize.js'
import type {Ranker} from '../../model/ranking.js'
import type {ScopeEntry} from '../../model/scope.js'
import type {KeySettings, Settings} from '../../model/settings.js'
import {OptionError} from '../../options/values.js'
import {collatorFor} from '../../order/comparators/letters.js'
import {asWritten, atRandom} from '../../order/comparators/simple.js'
import {ascending, rankNumbers, rankValues} from '../../order/ranking.js'
import type {Flags} from './flags.js'
import type {Key, Order} from './groups.js'

type Pick = (entry: ScopeEntry) => string | undefined

const calendar = (names: string): Order => ({values: names.split(' '), ignoresCase: true, length: 3})
const calendars: Partial<Record<NonNullable<Key['sorter']>, Order>> = {
  'month-sort': calendar('jan feb mar apr may jun jul aug sep oct nov dec'),
  'day-sort': calendar('mon tue wed thu fri sat sun')
}

function rankerOf({sorter, order = sorter && calendars[sorter]}: Key): Ranker {
  const numbers =
    (read: (text: string) => number): Ranker =>
    (keys) =>
      rankNumbers(keys.map(({text}) => (Number.isNaN(read(text)) ? undefined : read(text))))
  const texts =
    (compare: (a: string, b: string) => number): Ranker =>
    (keys) =>
      rankValues(
        keys.map(({text}) => text),
        compare
      )
  if (sorter === 'none-sort') return asWritten
  if (sorter === 'random-sort') return atRandom
  if (order) {
    const {values, ignoresCase, length} = order
    return numbers(
      (text) => values.indexOf(ignoresCase ? text.slice(0, length).toLowerCase() : text.slice(0, length)) + 1 || NaN
    )
  }
  if (sorter === 'numerical-sort') return numbers((text) => parseInt(text))
  if (sorter === 'float-sort') return numbers(parseFloat)
  if (sorter === 'length-sort') return numbers((text) => [...text].length)
  return texts(sorter ? collatorFor({collator: {sensitivity: 'base'}}, sorter === 'natural-sort') : ascending)
}

function rejectConflicts({sorter, regex, useMatch, fieldSeparator, groups, order}: Flags): void {
  const pairs = [
    [sorter === 'random-sort' && regex, 'random-sort', 'regex'],
    [sorter === 'random-sort' && useMatch, 'random-sort', 'use-matched-regex'],
    [regex && fieldSeparator, 'regex', 'field-separator'],
    [useMatch && groups, 'use-matched-regex', 'use-sort-group'],
    [sorter && calendars[sorter] && order, sorter, 'sort-order']
  ] as const
  for (const [isSet, one, other] of pairs)
    if (isSet) throw new OptionError(`\`--${one}\` and \`--${other}\` do not go together`)
}

/** What a sorter looks for by itself, where no flag says where the key is. */
function searchOf({sorter, regex, groups, fieldSeparator}: Flags): RegExp | undefined {
  if (regex || groups || !sorter) return undefined
  if (sorter === 'numerical-sort') return /-?\d+/
  if (sorter === 'float-sort') return /[+-]?(?:\d*\.)?\d+/
  return fieldSeparator ? undefined : calendars[sorter] && new RegExp(calendars[sorter].values.join('|'), 'i')
}

const rawOf = (entry: ScopeEntry): string => entry.raw ?? entry.text

/** scopedsort's flags as settings for the one ordering engine. */
export function translate(flags: Flags): Settings {
  rejectConflicts(flags)
  const {sorter, reverse, missingLast, order, unique, isGlobal, fieldSeparator = /\s+/} = flags
  const search = searchOf(flags)
  const regex = flags.regex ?? search
  const groups = flags.groups ?? (flags.useMatch || search || (sorter && calendars[sorter]) ? [{number: 1}] : undefined)

  const fieldsOf = (raw: string): ReadonlyArray<string | undefined> => {
    if (regex) return isGlobal ? findAll(regex, raw).map((found) => found[0]) : (regex.exec(raw) ?? [])
    return raw.split(fieldSeparator)
  }
  const afterMatch: Pick = (entry) => {
    const found = regex!.exec(rawOf(entry))
    return found ? rawOf(entry).slice(found.index + found[0].length) : undefined
  }

  const first: Key = {
    sorter: groups && sorter === 'random-sort' ? undefined : sorter,
    reverse,
    missingLast,
    order,
    unique
  }
  const keys = groups ? groups.map((group, index) => (index === 0 ? {...first, ...group} : group)) : [first]
  const picks = keys.map(({number}): Pick =>
    number ? (entry) => fieldsOf(rawOf(entry))[number - 1] : regex ? afterMatch : rawOf
  )
  const chains = keys.map((key, index): KeySettings[] => {
    const pick = key.sorter === 'none-sort' ? rawOf : picks[index]!
    const side = (isTurned: boolean | undefined): 'first' | 'last' =>
      !!key.missingLast !== !!isTurned ? 'last' : 'first'
    const own = {dialect: {key: {pick, rank: rankerOf(key)}}, reverse: key.reverse, missing: side(key.reverse)}
    // Entries without the field go further out than those whose field the sorter cannot read. `reverse` turns both
    // round, but not those that miss a bare `--regex`.
    return pick === rawOf
      ? [own]
      : [{dialect: {key: {pick, rank: asWritten}}, missing: side(groups && key.reverse)}, own]
  })
  const upTo = (count: number): KeySettings => {
    const [head, ...thenBy] = chains.slice(0, count).flat()
    return {...head, thenBy}
  }

  const uniqueKeys = keys.flatMap((key, index) => {
    // An entry without the key repeats only its like.
    const exact = (entry: ScopeEntry): string =>
      (groups ? picks[index]!(entry)?.replace(/^/, '=') : undefined) ?? `:${rawOf(entry)}`
    const identity = key.unique === 'exact' ? exact : (entry: ScopeEntry): string => exact(entry).toLowerCase()
    return key.unique ? [{identity, by: upTo(index + 1)}] : []
  })
  const {depth = 1, separator, starter, rejoiner: joiner, markdown: bullets} = flags
  const allKeys = upTo(keys.length)
  const dialect = {...allKeys.dialect, name: 'scopedsort', unique: uniqueKeys, bullets} as const
  return {...allKeys, dialect, depth, separator, starter, joiner}
}
