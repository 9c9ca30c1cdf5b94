import {parseAsSite} from '../markdown/sites/read-as-site.js'
import type {Document} from '../markdown/types.js'
import {hasNothingMarked} from '../markers/marker.js'
import type {SortedSource} from '../model/changes.js'
import {checkSize} from '../model/limits.js'
import {splitBom} from '../model/lines.js'
import {byPlace, isFailure, type Finding, type Message} from '../model/messages.js'
import {isMdx, type Settings} from '../model/settings.js'
import {checkNesting} from '../parse/guards.js'
import {checkMemory} from '../parse/memory.js'
import {parserFor} from '../parse/parser.js'
import {addRanges} from '../plan/fixes.js'
import {planDocument} from './phases.js'
import {checkedScopes} from './plan-markdown.js'
import {applyToText} from './sort-markdown.js'
import {sortWithScripts} from './sort-scripts.js'

export interface Result {
  /** The sorted text. With `check`, or after a fatal message, the text as it was given. */
  value: string
  /** Whether `value` differs from the text that was given. */
  changed: boolean
  /** In the order of their lines. `fatal` is `true` for an error, `false` for a warning, and absent for a note. */
  messages: Message[]
}

/** A result whose messages are still plain data. */
export type PlainResult = Omit<Result, 'messages'> & {messages: Finding[]}

export type SortSource = (source: string, settings: Settings) => SortedSource
export type OnSorted = (sorted: SortedSource) => void

/** Runs an engine on a text. A fault in the text becomes a message. */
export function run(engine: SortSource, given: string, settings: Settings, onSorted?: OnSorted): PlainResult {
  const [bom, source] = splitBom(given)
  try {
    checkSize(source, settings.maxSize)
    const sorted: SortedSource = hasNothingMarked(source, settings)
      ? {text: source, messages: []}
      : engine(source, settings)
    const {text, messages} = sorted
    if (settings.check && settings.fixes) addRanges(messages, source, bom)
    onSorted?.(sorted)
    return {value: bom + text, changed: text !== source, messages: messages.toSorted(byPlace)}
  } catch (error) {
    if (!isFailure(error)) throw error
    return {value: given, changed: false, messages: [{...error}]}
  }
}

export const sortTextSource: SortSource = (source, settings) => {
  checkMemory(source, settings.check ? 'textCheck' : 'text')
  return sortWithScripts(source, settings)
}

export const sortMarkdownSource: SortSource = (source, settings) => {
  const plan = planDocument(parseDocument(source, settings), settings)
  if (!plan) return {text: source, messages: []}
  const sorted = applyToText(plan)
  return {...sorted, checked: () => checkedScopes(sorted.plan)}
}

export function parseDocument(source: string, settings: Settings): Document {
  checkNesting(source, isMdx(settings))
  return parseAsSite(source, parserFor(settings), settings)
}
