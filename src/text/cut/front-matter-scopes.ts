// Finds the scopes of YAML or TOML front matter: its keys or the values of some keys, and what its markers name.
import {contains, overlap, spanAround} from '../../model/changes.js'
import {endOf} from '../../model/lines.js'
import type {Scope} from '../../model/scope.js'
import type {Matcher, Settings} from '../../model/settings.js'
import {matches} from '../../order/patterns.js'
import {bracketsIn, type MarkedText} from '../lex/lexed-text.js'
import {innerFirst, type CutOptions, type TextEntry, type TextScope} from '../scope.js'
import {markersOn, type Block} from './block.js'
import {cutByBlocks} from './by-blocks.js'
import {cutByCommas} from './by-commas.js'
import {findTextScopes} from './find-scopes.js'
import {inBracket} from './marker-target.js'
import {segmentsOf, splitBlocks} from './split-blocks.js'

const quoted = String.raw`"(?:\\.|[^"\\\r\n])*"|'(?:''|[^'\r\n])*'`
/** `title:` or `"a b":`, with the anchor or the tag of its value. */
const yamlKey = new RegExp(String.raw`^\s*(${quoted}|(?![-?:]\s)[^\s"'[{].*?) ?:(?!\S)(?:[ \t]+[&!]\S*)*`)
/** `title =`, `a."b" =` or `[extra]` */
const tomlKey = new RegExp(String.raw`^\s*(?:((?:${quoted}|[^\s"'=[])(?:${quoted}|[^"'=\r\n])*)=|\[([^[\r\n].*)\])`)
/** `- ` before an item of a YAML list. */
const bullet = /^\s*-(?:\s+|$)/
/** The first name in `[[a.b]]` or `[a.b]`. */
const tableRoot = /^\s*\[(\[)?\s*["']?([^\]."']*)/

const unquote = (written: string): string => written.replace(/^(["'])(.*)\1$/, '$2')

function readKey({language}: MarkedText, written: string): {name: string; length: number} | undefined {
  const [whole, key, table] = (language.sectionHead ? tomlKey : yamlKey).exec(written.slice(0, 1000)) ?? []
  return whole ? {name: unquote((key ?? table)!.trim()), length: whole.length} : undefined
}

const writtenOf = (text: MarkedText, {keyStart, last}: Block): string =>
  text.uncommented.slice(keyStart, endOf(text, last))

/** `chosenBy` says why the parts without a marker are sorted, if they are. Inner scopes come first. */
export function findFrontMatterScopes(text: MarkedText, settings: Settings, chosenBy?: Scope['chosenBy']): TextScope[] {
  const {under} = settings
  const isOn = !!chosenBy && !text.markers.all.some(({verb}) => verb === 'file')
  const blocks = isOn ? splitBlocks(text, 0, text.texts.length) : []
  // Two thematic breaks with text between them are taken for front matter too.
  const sortsKeys = isOn && !under && blocks.every((block) => block.kind !== 'entry' || isKeyOrTable(text, block))
  const found = findTextScopes(text, {...settings, target: sortsKeys ? 'all' : 'marked'})
  if (!isOn) return found
  if (!under) return found.map((scope) => (scope.chosenBy === 'marker' ? scope : asKeys({...scope, chosenBy})))
  const values = findValues(text, blocks, under, {settings, chosenBy, depth: 2})
  return [...found, ...values.filter((scope) => found.every((other) => canCombine(scope, other)))].sort(innerFirst)
}

function isKeyOrTable(text: MarkedText, block: Block): boolean {
  const written = writtenOf(text, block)
  return !!readKey(text, written) || (!!text.language.sectionHead && tableRoot.test(written))
}

/** Whether two scopes lie apart, or one lies in an entry of the other. */
function canCombine({spans: one}: TextScope, {spans: other}: TextScope): boolean {
  const [a, b] = [spanAround(one), spanAround(other)]
  return !overlap(a, b) || one.some((entry) => contains(entry, b)) || other.some((entry) => contains(entry, a))
}

/** The scopes in the values of the keys that `under` names. A key inside another goes by its path: `extra.tags`. */
function findValues(
  text: MarkedText,
  blocks: readonly Block[],
  under: Matcher,
  options: CutOptions,
  path = ''
): TextScope[] {
  return blocks.flatMap((block) => {
    const written = writtenOf(text, block)
    const key = block.kind === 'entry' ? readKey(text, written) : undefined
    const verbs = markersOn(text, block).map(({verb}) => verb)
    if (!key || verbs.includes('ignore')) return []
    const name = path + key.name
    const value = written.slice(key.length)
    const isBracket = /^\s*[[{]/.test(value)
    const hasLines = !isBracket && /^[ \t]*[\r\n]/.test(value)
    const children = hasLines ? splitBlocks(text, block.head + 1, block.last + 1) : []
    const inner = findValues(text, children, under, {...options, depth: options.depth + 1}, `${name}.`)
    if (!matches(under, {title: name, text: name})) return inner

    const own = isBracket
      ? cutBracket(text, block.keyStart + key.length, endOf(text, block.last), options)
      : segmentsOf(text, children).flatMap((segment) => cutLines(text, segment, options))
    return [...inner, ...own.map((scope) => ({...scope, underKey: name}))]
  })
}

/** A list or keys. Any other lines are one long text. */
function cutLines(text: MarkedText, segment: readonly Block[], options: CutOptions): TextScope[] {
  const written = segment.map((block) => writtenOf(text, block))
  if (written.every((each) => bullet.test(each))) return cutByBlocks(text, segment, options).map(asItems)
  return written.every((each) => readKey(text, each)) ? cutByBlocks(text, segment, options).map(asKeys) : []
}

function cutBracket(text: MarkedText, from: number, to: number, options: CutOptions): TextScope[] {
  const [bracket] = bracketsIn(text, from, to, true)
  const {list, lines} = bracket ? inBracket(text, bracket) : {}
  if (!list?.parts.length) return []
  const scopes = list.isOnePerLine
    ? segmentsOf(text, splitBlocks(text, ...lines!)).flatMap((segment) => cutByBlocks(text, segment, options))
    : cutByCommas(text, list, options)
  return scopes.map(bracket!.opener === '{' ? asKeys : asItems)
}

function withEntries(scope: TextScope, change: (entries: readonly TextEntry[]) => void): TextScope {
  return {
    ...scope,
    option: 'frontMatter',
    read(sorted) {
      const content = scope.read(sorted)
      change(content.entries)
      return content
    }
  }
}

/** Bullets and quotes are no part of a value, so that patterns and comparators see a list alike however it is written. */
function asItems(scope: TextScope): TextScope {
  const valueOf = (written: string): string => unquote(written.replace(bullet, ''))
  return withEntries(scope, (entries) => {
    for (const entry of entries) Object.assign(entry, {title: valueOf(entry.title), text: valueOf(entry.text)})
  })
}

/** No key is ever dropped. The order of TOML's `[[tables]]` is data, so they stay, with the tables inside them. */
function asKeys(scope: TextScope): TextScope {
  return withEntries({...scope, settings: {...scope.settings, unique: undefined}}, (entries) => {
    const tables = entries.map(({raw}) => tableRoot.exec(raw))
    const arrays = new Set(tables.flatMap((table) => (table?.[1] ? table[2]!.trim() : [])))
    entries.forEach((entry, index) => {
      if (tables[index] && arrays.has(tables[index][2]!.trim())) entry.hold = 'pin'
    })
  })
}
