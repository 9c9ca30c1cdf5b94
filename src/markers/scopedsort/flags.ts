import {escapeRegExp} from '../../model/normalize.js'
import {nearest} from '../../options/suggest.js'
import {OptionError, type Origin} from '../../options/values.js'
import {readGroups, readOrder, sorters, type Key} from './groups.js'

/** What scopedsort's flags say. */
export interface Flags extends Key {
  /** How many levels are sorted. */
  depth?: number
  markdown?: boolean
  regex?: RegExp
  isGlobal?: boolean
  useMatch?: boolean
  fieldSeparator?: RegExp | string
  groups?: Key[]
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
const valued = [
  'regex',
  'section-separator',
  'section-starter',
  'section-rejoiner',
  'use-sort-group',
  'sort-order',
  'field-separator'
]

/** Spells out `-su`, `-r2`, `-k{2}n` and `--name=value`. */
function expand(word: string): string[] {
  if (word.startsWith('--')) return word.split(/=(.*)/s, 2)
  return (word.slice(1).match(/\{.*|[a-z]|[^a-z]+/gi) ?? []).map((part) => (/^[a-z]$/i.test(part) ? `-${part}` : part))
}

/** `own` names the switches of the command, which a marker does not have. Other words are `rest`. */
export function readFlags(
  given: readonly string[],
  compile: Origin['compile'],
  own: readonly string[] = []
): {flags: Flags; set: Set<string>; rest: string[]} {
  const words = [...given]
  const flags: Flags = {}
  const set = new Set<string>()
  const rest: string[] = []

  function toRegExp(text: string, flag: string, allowed: RegExp): RegExp {
    const [, source, modes = ''] = /^\/(.+)\/(\w*)$/s.exec(text) ?? []
    if (!source || !allowed.test(modes))
      throw new OptionError(
        `\`${flag}\` cannot be \`${text}\`: expected a /regular expression/, with no flag but ${allowed.source.includes('g') ? 'i and g' : 'i'}`
      )
    try {
      return compile(source, modes.replace('g', ''))
    } catch (error) {
      throw new OptionError(`\`${flag}\` cannot be \`${text}\`: ${(error as Error).message}`)
    }
  }

  function readValue(name: string, flag: string, value: string): void {
    if (name === 'regex')
      Object.assign(flags, {
        regex: toRegExp(value, flag, /^[gi]*$/),
        isGlobal: /g\w*$/.test(value.slice(value.lastIndexOf('/')))
      })
    else if (name === 'section-starter') flags.starter = toRegExp(value, flag, /^i?$/)
    else if (name === 'section-rejoiner') flags.rejoiner = value.replaceAll('\\n', '\n')
    else if (name === 'use-sort-group') flags.groups = readGroups(value)
    else if (name === 'sort-order') flags.order = readOrder(value)
    else if (name === 'field-separator')
      flags.fieldSeparator = /^\/.+\/\w*$/.test(value) ? toRegExp(value, flag, /^i?$/) : value
    else
      flags.separator = toRegExp(
        /^\/.+\/\w*$/.test(value) ? value : `/${escapeRegExp(value.replaceAll('\\n', '\n'))}/`,
        flag,
        /^i?$/
      )
  }

  for (let word; (word = words.shift()) !== undefined;) {
    if (!/^--?[a-z]/i.test(word)) {
      rest.push(word)
      continue
    }
    const [flag = '', ...attached] = expand(word)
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
      if (flags.sorter)
        throw new OptionError(
          `\`--${flags.sorter}\` and \`--${sorter}\` do not go together: there is one sorter at a time`
        )
      flags.sorter = sorter
    } else if (valued.includes(name)) {
      if (!words[0] || /^--?[a-z]/i.test(words[0])) throw new OptionError(`\`${flag}\` needs a value`)
      readValue(name, flag, words.shift()!)
    } else if (own.includes(name)) set.add(name)
    else {
      const known = [...Object.values(sorters), ...Object.keys(switches), ...valued, 'recursive', 'unique', ...own]
      throw new OptionError(`Unknown flag \`${flag}\`. Did you mean \`--${nearest(name, known)}\`?`)
    }
  }
  return {flags, set, rest}
}
