import {nameInRepository, severityOf, type Message, type Reporter} from '../report.js'
import {explanationLines} from '../summary.js'
import {escapeLine} from '../terminal-text.js'

export const github: Reporter = {
  file(report, {terminal}) {
    const {messages} = report
    const name = messages.length > 0 ? nameInRepository(report, terminal) : report.name
    // GitHub would read these as commands.
    const explanations = explanationLines(report)
      .replaceAll('##[', '## [')
      .replace(/^\s*::/gm, './::')
    return explanations + messages.map((message) => annotation(name, message)).join('')
  }
}

function annotation(name: string, message: Message): string {
  const data = (text: string): string =>
    escapeLine(text.replace(/[%\r\n]/g, encodeURIComponent)).replaceAll('##[', '## [')
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent)
  const level = severityOf(message).replace('info', 'notice')
  const {line = 1, column = 1, ruleId = '', reason} = message
  // GitHub shows only ten annotations of a level, and its log has only the text of each.
  const text = data(`${name}:${line}:${column}: ${reason}`)
  return `::${level} file=${property(name)},line=${line},col=${column},title=${property(ruleId)}::${text}\n`
}
