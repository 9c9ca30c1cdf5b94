import type {Point} from 'unist'
import {VFileMessage} from 'vfile-message'
import type {ScopeEntry} from './scope.js'

export type RuleId =
  | 'unsorted'
  | 'untidy'
  | 'unread-keys'
  | 'suggest-auto'
  | 'duplicate'
  | 'unsafe-move'
  | 'ambiguous-date'
  | 'ambiguous-number'
  | 'anchor-changed'
  | 'needs-gfm'
  | 'missing-column'
  | 'unknown-locale'
  | 'bad-marker'
  | 'bad-syntax'
  | 'limit'
  | 'encoding'
  | 'file'

/** An edit, as in ESLint: a text to put in place of the one between two offsets. */
export interface Fix {
  range: [from: number, to: number]
  text: string
}

export interface Message extends VFileMessage {
  /** With `check` and `fixes`: the edit that cures it. Findings whose moves overlap share one. */
  fix?: Fix
}

/** A message as plain data, as the stages pass it on. An error is costly to make, and cannot leave a thread. */
export type Finding = Pick<Message, 'ruleId' | 'reason' | 'fatal' | 'line' | 'column' | 'place' | 'fix'>

/** A reason to leave the whole file as it is. Thrown inside the engine; the plugin, the API and the command each report it in its own way. */
export type Failure = VFileMessage

export const messageSource = 'remark-scoped-sort'

export function info(ruleId: RuleId, reason: string, place?: Point): Finding {
  return {ruleId, reason, fatal: undefined, line: place?.line, column: place?.column, place, fix: undefined}
}

export function warning(ruleId: RuleId, reason: string, place?: Point, fix?: Fix): Finding {
  return {ruleId, reason, fatal: false, line: place?.line, column: place?.column, place, fix}
}

export function failure(ruleId: RuleId, reason: string, place: Point = {line: 1, column: 1}): Failure {
  return toMessage({...warning(ruleId, reason, place), fatal: true}, undefined)
}

export function isFailure(error: unknown): error is Failure {
  return error instanceof VFileMessage && error.source === messageSource
}

export function byPlace(a: Pick<Finding, 'line' | 'column'>, b: typeof a): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}

export function toMessage(
  {ruleId, reason, fatal, line, column, place, fix}: Finding,
  path: string | undefined
): Message {
  // A file may get thousands: capturing a stack for each would be most of the run.
  const {stackTraceLimit} = Error
  Error.stackTraceLimit = 0
  const message: Message = new VFileMessage(reason, {ruleId, source: messageSource, place})
  Error.stackTraceLimit = stackTraceLimit
  message.fatal = fatal
  message.name = `${path ? `${path}:` : ''}${line ?? 1}:${column ?? 1}`
  if (path) message.file = path
  if (fix) message.fix = fix
  return message
}

/** Some builds print only an error's `message`, so this puts the file and the line into it. */
export function withPlaceInMessage(error: Failure, path: string | undefined): Failure {
  const message = `${error.reason} (${path ? `${path}:` : 'line '}${error.line ?? 1})`
  return Object.assign(toMessage(error, path), {message})
}

/** An entry's title, short enough for a message. */
export function quote(title: string): string {
  return title === '' ? 'an entry without text' : `“${shorten(title)}”`
}

export function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 59).replace(/[\uD800-\uDBFF]$/, '')}…` : text
}

export function withLine(name: string, {place}: Pick<ScopeEntry, 'place'>): string {
  return place ? `${name} (line ${place.line})` : name
}

/** Says on which side of a neighbour an entry belongs. It shows as much of the two as it takes to tell them apart. */
export function belongs(entry: ScopeEntry, side: string, neighbour: ScopeEntry): string {
  const field = entry.title === neighbour.title ? 'text' : 'title'
  const [one, other] = [entry[field], neighbour[field]]
  if (one === other)
    return `This ${one ? quote(one) : 'entry'} belongs ${side} the ${neighbour.place ? `one on line ${neighbour.place.line}` : 'other one'}`
  let same = 0
  while (one[same] === other[same]) same++
  // A long common start would fill both quotes.
  const shown = (text: string): string =>
    quote(same < 50 ? text : `…${text.slice(same - 20).replace(/^[\uDC00-\uDFFF]/, '')}`)
  return `${shown(one)} belongs ${side} ${withLine(shown(other), neighbour)}`
}
