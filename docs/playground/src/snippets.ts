import {languageFor, markerFields, markersIn, mayHoldMarker, splitLines} from '../../../src/internal.js'
import {sort} from './preview.js'
import {toJson, type Options, type State} from './state.js'

/** A text to copy and how to use it, or only why there is none. */
export interface Snippet {
  text?: string
  hint?: string
}

export type Snippets = Record<'command' | 'marker' | 'config', Snippet>

/** A value as a flag or a marker reads it. */
function formatValue(name: string, value: unknown): string {
  if (typeof value !== 'string') return JSON.stringify(value)
  // A comma would make two patterns of it.
  if (/^(?:under|notUnder|only|pin|partition)$/.test(name) && /,|^\[|^(?:true|false)$/.test(value))
    return JSON.stringify([value])
  return name === 'base' ? value : value.replaceAll('\n', '\\n').replaceAll('\t', '\\t')
}

const isBare = (text: string): boolean => /^[\w.,:-]+$/.test(text)

function quoteForShell(text: string): string {
  return isBare(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}

function toFlag([name, value]: [string, unknown]): string {
  const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
  if (typeof value === 'boolean') return `--${value ? '' : 'no-'}${flag}`
  return `--${flag}=${quoteForShell(formatValue(name, value))}`
}

function toWord([name, value]: [string, unknown]): string {
  if (value === true) return name
  // In JSON and in a pattern, an escape keeps a sign from closing the comment.
  const canEscape = typeof value !== 'string' || /^\/.*\/\w*$/.test(value) || name === 'match'
  const text = canEscape ? formatValue(name, value).replaceAll('-->', '--\\u003e') : formatValue(name, value)
  return `${name}=${isBare(text) ? text : `'${text.replaceAll("'", "\\'")}'`}`
}

/** A marker, and the text that has it. */
interface PlacedMarker extends Required<Snippet> {
  addTo(text: string): string
}

/** What must open a file: front matter, or a line for the shell or for an XML parser. */
const opening = /^(?:(---|\+{3})[ \t]*\n[^]*?\n\1[ \t]*\n|(?:#!|<\?).*\n)?/

/** The marker takes the place of the text's only one, or else speaks for the whole file. CSV and JSON can have none. */
function placeMarker(words: readonly string[], {text, mode}: State, filePath: string): PlacedMarker | undefined {
  const [own, ...others] = markersIn(text, {filePath}, mode !== 'txt').filter(
    ({comment}) => !/^scoped-sort:? +(?:end|pin|ignore)\b/.test(comment)
  )
  const join = (start: string): string => [start, ...words].join(' ').replace(/\*\//g, mode === 'md' ? '$&' : '{0,}/')
  const ownLine = own?.comment.startsWith('scoped-sort') && others.length === 0 && splitLines(text).texts[own.line]
  if (own && ownLine) {
    const line = ownLine.replace(own.comment, () => join(own.comment))
    const hint = `Put it in place of line ${own.line + 1}.`
    return {text: line, hint, addTo: (given) => given.replace(ownLine, () => line)}
  }
  const comment = {md: ['<!--', '-->'], mdx: ['{/*', '*/}'], txt: languageFor(text, {filePath}).labelComment}[mode]
  if (!comment) return undefined
  const marker = [comment[0], join('scoped-sort file'), ...comment.slice(1)].join(' ')
  const [start, fence] = opening.exec(text)!
  const place = fence ? 'below the front matter' : start ? 'below the first line' : 'at the top of the file'
  const gap = mode === 'txt' ? '\n' : '\n\n'
  return {
    text: marker,
    hint: `Put it ${place}${mode === 'txt' ? '' : ', with a blank line after it'}.`,
    addTo: (given) => given.replace(opening, (kept) => kept + marker + gap)
  }
}

/** A marker is offered only if a trial shows that it gives the sorted text. */
function markerFor(options: Options, state: State, filePath: string, sorted: string): Snippet {
  const none = {hint: 'No marker gives this result. Use the command or the config.'}
  // A marker sorts a whole scope, and cannot ask for only its strays or its new entries.
  if (options.target === 'kept' || options.base !== undefined) return none
  const givesResult = (change: (text: string) => string): boolean => {
    // Without `--text`, the command sorts only what a text's markers name.
    const {value, messages} = sort({target: 'marked', filePath}, {...state, text: change(state.text)})
    return value === change(sorted) && !messages.some(({fatal}) => fatal)
  }
  const words = Object.entries(options)
    .filter(([name]) => Object.hasOwn(markerFields, name))
    .map(toWord)
  if (words.length === 0 && mayHoldMarker(state.text) && givesResult((text) => text))
    return {hint: 'The text has the markers that it needs.'}
  const placed = placeMarker(words, state, filePath)
  return placed && givesResult(placed.addTo) ? {text: placed.text, hint: placed.hint} : none
}

/** The command, the marker and the config that each give the sorted text, if that is known. */
export function snippetsFor(given: Options, state: State, sorted?: string): Snippets {
  const {filePath = `file.${state.mode}`, output, ...options} = given
  const command = (flags: readonly string[]): string =>
    [
      'npx remark-scoped-sort',
      ...(state.mode === 'txt' ? ['--text'] : []),
      ...flags,
      quoteForShell(String(filePath))
    ].join(' ')
  return {
    command: {text: command(Object.entries(options).map(toFlag))},
    marker: sorted === undefined ? {} : markerFor(options, state, String(filePath), sorted),
    config: {text: toJson(options), hint: `Put it beside the file, and run: ${command([])}`}
  }
}
