import {
  outlineOf,
  run,
  sortMarkdownSource,
  sortTextSource,
  splitLines,
  validate,
  type Extent,
  type Settings
} from '../../../src/internal.js'
import {snippetsFor, type Snippets} from './snippets.js'
import {parseOptions, type State} from './state.js'

export interface Note {
  line: number
  severity: 'error' | 'warning' | 'info'
  reason: string
}

/** Lines from 0, inclusive. */
export type LineSpan = readonly [first: number, last: number]

export interface Preview extends Snippets {
  value: string
  notes: Note[]
  /** The fewest entries whose move explains the result: how many, and where they stand in it. */
  count: number
  moved: LineSpan[]
}

/** Throws where the options are faulty. */
export function preview(state: State): Preview {
  const {text, mode, json} = state
  const options = parseOptions(json)
  const settings: Settings = {filePath: `file.${mode}`, ...validate(options)}
  // The check must see the same shuffle.
  settings.seed ??= Math.random()
  const engine = mode === 'txt' ? sortTextSource : sortMarkdownSource
  const {value, changed, messages} = run(engine, text, settings)
  const unsorted = changed
    ? run(engine, text, {...settings, check: true}).messages.filter(({ruleId}) => ruleId === 'unsorted')
    : []

  const names = (source: string): Map<Extent, string> => nameEntries(source, settings, mode !== 'txt')
  const lines = new Set(unsorted.map(({line = 1}) => line - 1))
  const followed = lines.size > 0 ? followEntries(lines, names(text), names(value)) : []
  return {
    ...snippetsFor(options, state),
    value,
    notes: messages.map(({line = 1, fatal, reason}) => ({
      line,
      reason,
      severity: fatal ? 'error' : fatal === false ? 'warning' : 'info'
    })),
    count: unsorted.length,
    moved: followed.length > 0 || !changed ? followed : newLines(text, value)
  }
}

/** Entries that share lines have no lines of their own to follow, so the lines that have changed stand for them. */
function newLines(before: string, after: string): LineSpan[] {
  const old = new Set(splitLines(before).texts)
  return splitLines(after).texts.flatMap((text, line): LineSpan[] => (old.has(text) ? [] : [[line, line]]))
}

/** Where the entries that start on some lines stand afterwards. */
function followEntries(lines: Set<number>, before: Map<Extent, string>, after: Map<Extent, string>): LineSpan[] {
  const wanted = new Set([...before].flatMap(([{head}, name]) => (lines.has(head) ? name : [])))
  // An item that goes to another letter has a new name, of which only its own part stays.
  const ownPart = (name: string): string => name.slice(name.lastIndexOf('\n'), name.lastIndexOf(' '))
  const [oldNames, wantedParts] = [new Set(before.values()), new Set([...wanted].map(ownPart))]
  return [...after].flatMap(([{first, last}, name]): LineSpan[] =>
    wanted.has(name) || (!oldNames.has(name) && wantedParts.has(ownPart(name))) ? [[first, last]] : []
  )
}

/** A name for each entry that a move does not change: its first line, less what its place gives it, after those of the entries around it. */
function nameEntries(text: string, settings: Settings, isMarkdown: boolean): Map<Extent, string> {
  const {texts} = splitLines(text)
  const names = new Map<Extent, string>()
  const counts = new Map<string, number>()
  for (const {entries, owner} of outlineOf(text, settings, isMarkdown)) {
    for (const entry of entries) {
      const head = texts[entry.head]!.replace(/^[\s>]*(?:(?:[*+-]|\d+[.)]) +)*|[,;\\]? ?$|-\d+(?=\))/g, '')
      const name = `${owner ? names.get(owner) : ''}\n${head}`
      counts.set(name, (counts.get(name) ?? 0) + 1)
      names.set(entry, `${name} ${counts.get(name)}`)
    }
  }
  return names
}
