import {escapeRegExp} from '../../model/normalize.js'
import {nearest} from '../../options/suggest.js'
import {OptionError, unknownName, type ValueContext} from '../../options/value-types.js'
import {readGroups, readOrder, sorters, type SortGroup} from './sort-groups.js'

/** What scopedsort's flags say. */
export interface ScopedsortFlags extends SortGroup {
  /** How many levels are sorted. */
  depth?: number
  markdown?: boolean
  regex?: RegExp
  isGlobal?: boolean
  useMatch?: boolean
  fieldSeparator?: RegExp | string
  groups?: SortGroup[]
  separator?: RegExp
  starter?: RegExp
  rejoiner?: string
}

const shortNames: Readonly<Record<string, string>> = {
  ...sorters,
  r: 'recursive',
  s: 'reverse',
  u: 'unique',
  m: 'markdown',
  p: 'use-matched-regex',
  a: 'attach-non-matching-to-bottom',
  k: 'use-sort-group',
  o: 'sort-order',
  F: 'field-separator',
  c: 'use-sort-comments',
  y: 'yes',
  h: 'help',
  H: 'help',
  v: 'version'
}
const switches = {
  reverse: 'reverse',
  markdown: 'markdown',
  'use-matched-regex': 'useMatch',
  'attach-non-matching-to-bottom': 'missingLast'
} as const

const regexArgument = /^\/.+\/\w*$/
const withNewlines = (value: string): string => value.replaceAll('\\n', '\n')

type ToRegExp = (text: string, allowsGlobal?: boolean) => RegExp

/** The flags that take a value, and what each sets. */
const valueFlags: Readonly<Record<string, (value: string, toRegExp: ToRegExp) => ScopedsortFlags>> = {
  regex: (value, toRegExp) => ({regex: toRegExp(value, true), isGlobal: /g\w*$/.test(value)}),
  'section-separator': (value, toRegExp) => ({
    separator: toRegExp(regexArgument.test(value) ? value : `/${escapeRegExp(withNewlines(value))}/`)
  }),
  'section-starter': (value, toRegExp) => ({starter: toRegExp(value)}),
  'section-rejoiner': (value) => ({rejoiner: withNewlines(value)}),
  'use-sort-group': (value) => ({groups: readGroups(value)}),
  'sort-order': (value) => ({order: readOrder(value)}),
  'field-separator': (value, toRegExp) => ({fieldSeparator: regexArgument.test(value) ? toRegExp(value) : value})
}

/** Spells out `-su`, `-r2`, `-k{2}n` and `--name=value`. */
function expandFlag(word: string): string[] {
  if (word.startsWith('--')) return word.split(/=(.*)/s, 2)
  return (word.slice(1).match(/\{.*|[a-z]|[^a-z]+/gi) ?? []).map((part) => (/^[a-z]$/i.test(part) ? `-${part}` : part))
}

/** Parses flags. Those of `commandSwitches` that are given are returned in `set`, and other words in `rest`. */
export function readFlags(
  given: readonly string[],
  compile: ValueContext['compile'],
  commandSwitches: readonly string[] = []
): {flags: ScopedsortFlags; set: Set<string>; rest: string[]} {
  const words = [...given]
  const flags: ScopedsortFlags = {}
  const set = new Set<string>()
  const rest: string[] = []

  function toRegExp(flag: string, text: string, allowsGlobal = false): RegExp {
    const [, source, modes = ''] = /^\/(.+)\/(\w*)$/s.exec(text) ?? []
    const [allowed, named] = allowsGlobal ? [/^[gi]*$/, 'i and g'] : [/^i?$/, 'i']
    if (!source || !allowed.test(modes))
      throw new OptionError(
        `\`${flag}\` cannot be \`${text}\`: expected a /regular expression/, with no flag but ${named}`
      )
    try {
      return compile(source, modes.replace('g', ''))
    } catch (error) {
      throw new OptionError(`\`${flag}\` cannot be \`${text}\`: ${(error as Error).message}`)
    }
  }

  for (let word; (word = words.shift()) !== undefined;) {
    if (!/^--?[a-z]/i.test(word)) {
      rest.push(word)
      continue
    }
    const [flag = '', ...attached] = expandFlag(word)
    words.unshift(...attached)
    const long = flag.startsWith('--')
      ? flag.slice(2).replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
      : flag.slice(1)
    const isOn = !long.startsWith('no-')
    const bare = long.replace(/^no-/, '')
    const name = Object.hasOwn(shortNames, bare) ? shortNames[bare]! : bare
    const sorter = Object.values(sorters).find((each) => each === name)

    if (Object.hasOwn(switches, name)) flags[switches[name as keyof typeof switches]] = isOn
    else if (name === 'recursive') {
      // scopedsort counts from the second level of nesting, so `-r 1` sorts three levels.
      const levels = /^[1-9]\d*$/.test(words[0] ?? '') ? Number(words.shift()) + 2 : Infinity
      flags.depth = isOn ? levels : 1
    } else if (!isOn) throw new OptionError(`\`${flag}\` is not a flag: only a switch can be turned off`)
    else if (name === 'unique') flags.unique = words[0] === 'i' && words.shift() ? 'case-insensitive' : 'exact'
    else if (sorter) {
      const reason = 'there is one sorter at a time'
      if (flags.sorter) throw new OptionError(`\`--${flags.sorter}\` and \`--${sorter}\` do not go together: ${reason}`)
      flags.sorter = sorter
    } else if (Object.hasOwn(valueFlags, name)) {
      if (!words[0] || /^--?[a-z]/i.test(words[0])) throw new OptionError(`\`${flag}\` needs a value`)
      Object.assign(flags, valueFlags[name]!(words.shift()!, toRegExp.bind(undefined, flag)))
    } else if (commandSwitches.includes(name)) set.add(name)
    else {
      const names = [...Object.values(sorters), ...Object.keys({...switches, ...valueFlags}), 'recursive', 'unique']
      const known = [...names, ...commandSwitches].toSorted()
      const guess = nearest(name, known)
      throw unknownName('flag', flag, guess && `--${guess}`, `one of --${known.join(', --')}`)
    }
  }
  return {flags, set, rest}
}
