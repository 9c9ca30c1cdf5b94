import type {VFileMessage} from 'vfile-message'
import {reportMove, reportRefusal} from '../plan/report.js'
import {warning} from '../model/messages.js'
import type {Settings} from '../model/settings.js'
import {arrange, startsWithin} from '../order/arrange.js'
import {fold} from '../model/normalize.js'
import type {Arrangement, Insight, Scope} from '../model/scope.js'
import {findReferences} from './references.js'
import type {TextEntry} from './entry.js'

/** What all the scopes of one text share. */
export interface Run {
  check: boolean
  messages: VFileMessage[]
  /** How many lines stand above the text, where it is part of a document. */
  offset: number
}

export interface Judgement {
  /** Why nothing may move. It is asked only where something would. */
  findFault?(arrangement: Arrangement): {reason: string; index: number} | undefined
  /** An entry's text without its comments and strings. */
  codeOf?(index: number): string
  /** An entry without what only its place has given it. */
  contentOf?(index: number): string
}

/** The joiner for a scope, unless `lines` leaves all of it alone. */
export function joinerFor(
  entries: readonly TextEntry[],
  joiner: string | undefined,
  {lines}: Settings
): string | undefined {
  return entries.some((entry) => startsWithin(entry, lines)) ? joiner : undefined
}

/** Orders one scope and reports on it. Nothing, where it stays as it is. */
export function judge(
  scope: Scope,
  settings: Settings,
  run: Run,
  given: Judgement = {}
): Arrangement | 'refused' | undefined {
  const {entries, header} = scope
  const insight: Insight = {
    content: (index) => (given.contentOf?.(index) ?? entries[index]!.raw!).trim().replace(/\r\n?/g, '\n'),
    references: (key) =>
      findReferences(
        entries,
        entries.map(({text}, index) => given.codeOf?.(index) ?? text),
        key
      )
  }
  const {column} = settings
  if (typeof column === 'string' && !header?.some((name) => fold(name) === fold(column))) {
    const reason = header
      ? `There is no column “${column}” among ${header.map((name) => `“${name}”`).join(', ')}`
      : `The column “${column}” needs a header: set \`skip\``
    run.messages.push(warning('missing-column', reason, entries[0]!.place))
    return 'refused'
  }

  const outcome = arrange(scope, settings, insight)
  if (!outcome) return undefined
  const fault = 'ruleId' in outcome ? undefined : given.findFault?.(outcome)
  const result = fault ? {ruleId: 'unsafe-move' as const, ...fault} : outcome
  if ('ruleId' in result) {
    run.messages.push(reportRefusal(scope, result))
    return 'refused'
  }
  for (const message of reportMove({...result, scope}, run.check)) run.messages.push(message)
  return result
}
