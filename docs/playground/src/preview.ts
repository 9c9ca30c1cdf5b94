import {
  noteScope,
  run,
  RunNotes,
  sortMarkdownSource,
  sortTextSource,
  targetOf,
  toOutcome,
  validate,
  type OnSorted,
  type PlainResult,
  type ScopeOutcome,
  type Settings
} from '../../../src/internal.js'
import {findMoved, type LineSpan} from './moved-lines.js'
import {parseOptions, type Options, type State} from './state.js'

export interface Note {
  /** Absent if it is about the options. */
  line?: number
  severity?: 'error' | 'warning' | 'info'
  reason: string
}

export interface Preview {
  value: string
  summary: string
  hasFailed: boolean
  notes: Note[]
  /** The fewest entries whose move explains the result, and where they stand in it. */
  strays: Note[]
  moved: LineSpan[]
  /** The columns that can be sorted by: their names, or numbers where those would not tell them apart. */
  columns: Array<string | number>
  asksForDateOrder: boolean
}

/** A shuffle gets a seed, so that the snippets repeat it. Throws where the options are faulty. */
export function readOptions({json, text}: State): Options {
  const options = parseOptions(json)
  if (/"by": *"random"/.test(json) || (!options.by && /\bby=random/.test(text))) options.seed ??= 1
  validate(options)
  return options
}

function settingsOf(options: Options, mode: State['mode']): Settings {
  return {filePath: `file.${mode}`, ...validate(options)}
}

export function sort(options: Options, {text, mode}: Omit<State, 'json'>, onSorted?: OnSorted): PlainResult {
  return run(mode === 'txt' ? sortTextSource : sortMarkdownSource, text, settingsOf(options, mode), onSorted)
}

export function preview(options: Options, state: State): Preview {
  const {text, mode, json} = state
  const settings = settingsOf(options, mode)
  let outcomes: ScopeOutcome[] = []
  const result = sort(options, state, ({checked}) => (outcomes = checked?.().map(toOutcome) ?? []))
  const {value, changed} = result
  const hasFailed = result.messages.some(({fatal}) => fatal)
  const findings = changed ? sort({...options, check: true}, state).messages : []
  const strays = findings.flatMap(({ruleId, line = 1, reason}) => (ruleId === 'unsorted' ? {line, reason} : []))

  const messages = [...result.messages, ...outcomes.flatMap(noteScope)]
  const runNotes = new RunNotes(json.match(/(?<=")[^"]+(?="[,\s\]}])/g) ?? [])
  runNotes.addFile(text, mode === 'txt', {...settings, target: targetOf(settings)}, outcomes)
  const tables = outcomes.filter(({scope}) => scope.header && !scope.skippedBy)
  return {
    value,
    summary: summarize(result, strays.length, outcomes),
    hasFailed,
    notes: [
      ...messages.map(({line = 1, fatal, reason}): Note => {
        return {line, reason, severity: fatal ? 'error' : fatal === false ? 'warning' : 'info'}
      }),
      ...tables.flatMap(askForColumn),
      ...(hasFailed ? [] : runNotes.list()).map((reason) => ({reason}))
    ],
    strays,
    moved: changed ? findMoved(new Set(strays.map(({line}) => line - 1)), [text, value], settings, mode !== 'txt') : [],
    columns: [
      ...new Set(
        tables.flatMap(({scope}) =>
          scope.header!.map((name, at, all) => (name && all.indexOf(name) === at ? name : at + 1))
        )
      )
    ],
    asksForDateOrder: messages.some(({ruleId}) => ruleId === 'ambiguous-date')
  }
}

function askForColumn({scope: {settings, header}, entries}: ScopeOutcome): Note[] {
  const {by, column, match} = settings
  const withDigits = header!.filter((_, at) => entries.some(({cells}) => /\d/.test(cells?.[at] ?? '')))
  if (!by || by === 'natural' || (column ?? match) || withDigits.length < 2) return []
  const reason = 'Several columns have values, and the first in each row counts. Choose a column'
  return [{line: entries[0]!.place!.line, severity: 'info', reason}]
}

function summarize({changed, messages}: PlainResult, moved: number, outcomes: readonly ScopeOutcome[]): string {
  const failure = messages.find(({fatal}) => fatal)
  if (failure) return `Not sorted: see the error on line ${failure.line}`
  const repeats = messages.filter(({ruleId, fatal}) => ruleId === 'duplicate' && fatal === undefined)
  const merged = repeats.filter(({reason}) => reason.startsWith('Merged')).length
  const counts = [
    [moved, 'entry moved', 'entries moved'],
    [repeats.length - merged, 'repeat dropped', 'repeats dropped'],
    [merged, 'repeat merged', 'repeats merged'],
    [messages.filter(({fatal}) => fatal === false).length, 'warning', 'warnings']
  ] as const
  const parts = counts.flatMap(([count, one, many]) => (count > 0 ? `${count} ${count === 1 ? one : many}` : []))
  if (parts.length > 0) return parts.join(', ')
  if (changed) return 'Sorted'
  return outcomes.some(({status}) => status === 'in-order') ? 'Already in order' : 'Nothing to sort'
}
