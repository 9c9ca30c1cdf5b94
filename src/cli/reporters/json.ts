import {messageSource} from '../../model/messages.js'
import {severityOf, type Message, type Report, type Reporter} from '../report.js'

export const json: Reporter = {
  document: (reports, {flags}) => reports.map((each) => fileToJson(each, flags.explain))
}

function fileToJson({name, status, messages, scopes, hasChanged, explanations = []}: Report, explain = false): object {
  const added = {checked: scopes?.length ?? 0, changedSince: hasChanged, scopes: explain ? explanations : undefined}
  return {path: name, status, messages: messages.map(messageToJson), ...added}
}

function messageToJson(message: Message): object {
  const {line = 1, column = 1, place, ruleId, reason, fatal = null, fix} = message
  const end = place && 'end' in place ? {endLine: place.end.line, endColumn: place.end.column} : {}
  return {line, column, ...end, severity: severityOf(message), fatal, ruleId, source: messageSource, reason, fix}
}
