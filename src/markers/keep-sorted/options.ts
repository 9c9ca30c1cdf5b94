import {OptionError} from '../../options/value-types.js'
import {translatePattern} from './re2.js'
import {readYamlList, type ListItem} from './yaml-list.js'

export interface KeyPattern {
  pattern: RegExp
  names: readonly string[]
  template: string | undefined
}

const defaults = {
  allow_yaml_lists: true,
  skip_lines: [] as number[],
  group: true,
  group_prefixes: [] as string[],
  group_start_regex: [] as KeyPattern[],
  group_end_regex: [] as KeyPattern[],
  block: false,
  sticky_comments: true,
  sticky_prefixes: [] as string[],
  order: 'asc' as 'asc' | 'desc',
  case: true,
  numeric: false,
  prefix_order: [] as string[],
  ignore_prefixes: [] as string[],
  by_regex: [] as KeyPattern[],
  newline_separated: 0,
  remove_duplicates: true
}

type WrittenOptions = typeof defaults

/** The options of a start marker, under keep-sorted's names, and what opens the marker's comment. */
export type RegionOptions = Readonly<WrittenOptions & {commentOpener: string | undefined}>

type Compile = (source: string, flags: string) => RegExp

const commentOpeners = ['//', '#', '/*', '--', ';', '<!--']
const maxBlankLines = 100

function reject(value: string, expected: string): never {
  throw new OptionError(`expected ${expected}, not ${JSON.stringify(value)}`)
}

function toBoolean(word: string, expected = 'yes or no'): boolean {
  return /^(?:yes|true|no|false)$/.test(word) ? word === 'yes' || word === 'true' : reject(word, expected)
}

function toOrder(word: string): WrittenOptions['order'] {
  return word === 'asc' || word === 'desc' ? word : reject(word, 'asc or desc')
}

function toBlankLines(word: string): number {
  const expected = `yes, no or a number up to ${maxBlankLines}`
  return /^\+?\d+$/.test(word) && Number(word) <= maxBlankLines ? Number(word) : Number(toBoolean(word, expected))
}

function toSkips(words: readonly string[]): number[] {
  const skips = words.map((word) => (/^[+-]?\d+$/.test(word) ? Number(word) : reject(word, 'a number')))
  const isValid = skips.length < 2 || (skips.length === 2 && skips[0]! * skips[1]! <= 0)
  return isValid ? skips : reject(words.join(), 'at most one positive and one negative number')
}

function toPattern({text, template}: ListItem, flags: string, compile: Compile): KeyPattern {
  try {
    const {source, names} = translatePattern(text, flags)
    return {pattern: compile(source, template === undefined ? 'v' : 'gv'), names, template}
  } catch (error) {
    // The platform's message starts with the translated pattern.
    throw new OptionError(`/${text}/ is no valid pattern: ${(error as Error).message.replace(/^.*\/g?v: /, '')}`)
  }
}

/** Reads what stands before and after `keep-sorted start`. A bad option keeps its default, and is among the `problems`. */
export function readOptions(
  before: string,
  after: string,
  compile: Compile
): {options: RegionOptions; problems: string[]} {
  const options = {...defaults}
  const problems: string[] = []
  let rest = after

  function word(): string {
    const [value] = rest.split(' ', 1) as [string]
    rest = rest.slice(value.length)
    return value
  }

  function items(): ListItem[] {
    if (options.allow_yaml_lists && rest.startsWith('[')) {
      const {items, length} = readYamlList(rest)
      rest = rest.slice(length)
      return items
    }
    const value = word()
    return value ? value.split(',').map((text) => ({text})) : []
  }

  const strings = (): string[] =>
    items().map(({text, template}) => (template === undefined ? text : reject(`${text}: ${template}`, 'a string')))

  function readValue(name: string): WrittenOptions[keyof WrittenOptions] {
    if (!Object.hasOwn(defaults, name)) throw new OptionError('keep-sorted has no such option')
    if (name === 'order') return toOrder(word())
    if (name === 'newline_separated') return toBlankLines(word())
    if (name === 'skip_lines') return toSkips(strings())
    if (name === 'by_regex') return items().map((item) => toPattern(item, 's', compile))
    if (name.endsWith('_regex')) return strings().map((text) => toPattern({text}, '', compile))
    return typeof defaults[name as keyof WrittenOptions] === 'boolean' ? toBoolean(word()) : strings()
  }

  for (let found; (found = /(?:^| )([a-z_]+)=/.exec(rest));) {
    const name = found[1]!
    rest = rest.slice(found.index + found[0].length)
    try {
      Object.assign(options, {[name]: readValue(name)})
    } catch (error) {
      problems.push(`Option \`${name}\` is ignored: ${(error as OptionError).message}`)
    }
  }

  for (const [name, other, isSet] of [
    ['group_prefixes', 'group=no', !options.group],
    ['ignore_prefixes', 'by_regex', options.by_regex.length > 0],
    ['group_end_regex', 'group_start_regex', options.group_start_regex.length > 0]
  ] as const) {
    if (!isSet || options[name].length === 0) continue
    problems.push(`Option \`${name}\` is ignored: it cannot be used with \`${other}\``)
    options[name] = []
  }

  const commentOpener = commentOpeners.find((each) => before.trimStart().startsWith(each))
  if (commentOpener && options.sticky_comments) options.sticky_prefixes = [...options.sticky_prefixes, commentOpener]
  return {options: {...options, commentOpener}, problems}
}
