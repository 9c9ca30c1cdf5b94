import {codePointKey} from '../../order/comparators/letters.js'
import type {KeyPattern, RegionOptions} from './options.js'

/** The lines of an entry: the comments that stick to it, and the rest. */
export interface EntryLines {
  comments: readonly string[]
  code: readonly string[]
}

/** Parts that are compared in turn. Up to their first difference, two keys have parts of the same kinds. */
type SortKey = Array<string | number>

/** Joins lines without their indentation. Only two words get a space between them. */
function joinLines(lines: readonly string[]): string {
  let [joined, previous] = ['', '']
  for (const line of lines) {
    const text = line.trimStart()
    joined += /\w/.test(previous.slice(-1)) && /^\w/.test(text) ? ` ${text}` : text
    previous = text
  }
  return joined
}

/** Fills in `$1`, `${1}`, `$name`, `${name}` and `$$`. */
function expand(template: string, names: readonly string[], match: RegExpMatchArray): string {
  return template.replace(/\$(?:\$|(\w+)|\{(\w+)\})/g, (_, bare?: string, name = bare) => {
    if (name === undefined) return '$'
    const isNamed = (each: string, group: number): boolean => each === name && match[group] !== undefined
    return match[/^(?:0|[1-9]\d*)$/.test(name) ? Number(name) : names.findIndex(isNamed)] ?? ''
  })
}

/** What a pattern picks: its template for every match, else its groups, else its match. */
function readGroups({pattern, names, template}: KeyPattern, text: string): string[] | undefined {
  if (template !== undefined) {
    const parts: string[] = []
    let end = -1
    for (const match of text.matchAll(pattern)) {
      // In Go, an empty match right behind another does not count.
      if (match[0] || match.index !== end) parts.push(expand(template, names, match))
      end = match.index + match[0].length
    }
    return parts.length > 0 ? [parts.join('')] : undefined
  }
  const match = pattern.exec(text)
  return match?.slice(match.length > 1 ? 1 : 0).map((group = '') => group)
}

function createKeyReader(options: RegionOptions): (entry: EntryLines) => SortKey {
  const {prefix_order: prefixOrder, by_regex: patterns} = options
  const orderedPrefixOf = createPrefixFinder(prefixOrder, options)
  const ignoredPrefixOf = createPrefixFinder(options.ignore_prefixes, options)

  function addText(key: SortKey, written: string, isFirst: boolean): void {
    if (isFirst) {
      const ordered = orderedPrefixOf(written)
      key.push(ordered === undefined ? prefixOrder.length : prefixOrder.lastIndexOf(ordered))
    }
    const prefix = ignoredPrefixOf(written)
    const rest = prefix === undefined ? written : written.slice(prefix.length).trimStart()
    const text = codePointKey(foldCase(rest, options))
    if (!options.numeric) return void key.push(text)
    // Texts and numbers take turns. A number is its length and its digits, and -1 stands for no further number.
    text.split(/(\d+)/).forEach((part, at) => {
      if (at % 2 === 0) return key.push(part)
      const digits = part.replace(/^0+/, '')
      key.push(digits.length, digits)
    })
    key.push(-1)
  }

  return ({comments, code}) => {
    const joined = joinLines(code)
    const key: SortKey = []
    if (patterns.length === 0) addText(key, joined, true)
    for (const pattern of patterns) {
      const groups = readGroups(pattern, code.map((line) => line.trimStart()).join('\n'))
      key.push(groups ? 0 : 1)
      groups?.forEach((group, at) => addText(key, joinLines(group.split('\n')), at === 0))
    }
    key.push(codePointKey(joined), codePointKey(comments.join('\n')))
    return key
  }
}

/** Returns keep-sorted's comparison of these entries, by their index. */
export function createComparison(
  entries: readonly EntryLines[],
  options: RegionOptions
): (a: number, b: number) => number {
  const keyOf = createKeyReader(options)
  const keys = entries.map((entry) => (entry.code.length > 0 ? keyOf(entry) : undefined))
  const direction = options.order === 'desc' ? -1 : 1
  return (a, b) => {
    const one = keys[a]
    const other = keys[b]
    // A comment that stands above no entry stays last.
    if (!one || !other) return Number(!one) - Number(!other)
    for (let at = 0; at < one.length; at++)
      if (one[at] !== other[at]) return one[at]! < other[at]! ? -direction : direction
    return 0
  }
}

/** Unless `case` is on, turns a text to lower case letter by letter, as Go does. */
function foldCase(text: string, options: RegionOptions): string {
  return options.case ? text : text.replaceAll('Σ', 'σ').replaceAll('İ', 'i').toLowerCase()
}

/** Returns a function that finds the longest of some prefixes after a text's indentation. */
export function createPrefixFinder(
  prefixes: readonly string[],
  options: RegionOptions
): (text: string) => string | undefined {
  if (prefixes.length === 0) return () => undefined
  const longestFirst = prefixes.toSorted((a, b) => b.length - a.length)
  const folded = longestFirst.map((prefix) => foldCase(prefix, options))
  return (text) => {
    const start = foldCase(text.trimStart(), options)
    return longestFirst[folded.findIndex((prefix) => start.startsWith(prefix))]
  }
}
