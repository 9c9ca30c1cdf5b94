import type {VFileMessage} from 'vfile-message'
import {checkSize} from '../model/limits.js'
import {splitMark} from '../model/lines.js'
import {isIdle} from '../markers/marker.js'
import {isFailure, signed} from '../model/messages.js'
import type {Settings} from '../model/settings.js'
import {checkMemory, checkNesting} from '../parse/guards.js'
import {isMdx, parserFor} from '../parse/parser.js'
import {planDocument, sortSource, type Outcome} from './sort-markdown.js'
import {sortPlainText} from './sort-text.js'

export interface Result {
  /** The sorted text. With `check`, or after a fatal message, the text as it was given. */
  value: string
  /** Whether `value` differs from the text that was given. */
  changed: boolean
  /** In the order of their lines. `fatal` is `true` for an error, `false` for a warning, and absent for a note. */
  messages: VFileMessage[]
}

export type Engine = (source: string, settings: Settings) => Outcome

/** Runs an engine on a text. A fault in the text becomes a message. */
export function run(engine: Engine, given: string, settings: Settings): Result {
  const [mark, source] = splitMark(given)
  try {
    checkSize(source, settings.maxSize)
    const {text, messages} = isIdle(source, settings) ? {text: source, messages: []} : engine(source, settings)
    return {value: mark + text, changed: text !== source, messages: signed(messages, settings.filePath)}
  } catch (error) {
    if (!isFailure(error)) throw error
    return {value: given, changed: false, messages: signed([error], settings.filePath)}
  }
}

export const textEngine: Engine = (source, settings) => {
  checkMemory(source, settings.check ? 'textCheck' : 'text')
  return sortPlainText(source, settings)
}

export const markdownEngine: Engine = (source, settings) => {
  checkNesting(source, isMdx(settings))
  const parse = parserFor(settings)
  return sortSource(planDocument({tree: parse(source), source, parse}, settings), source, parse, settings)
}
