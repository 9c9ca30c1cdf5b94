import {severityOf, type Reporter} from '../report.js'
import {describeFile, explanationLines} from '../summary.js'
import {escapeLine, painterFor} from '../terminal-text.js'

const colours = {error: 'red', warning: 'yellow', info: 'cyan'} as const

export const text: Reporter = {
  file: explanationLines,
  log(report, {flags: {quiet, verbose, write}, terminal, isFilter}) {
    const paint = painterFor(terminal.stderr, terminal)
    const {name, status, messages, config} = report
    const shownName = escapeLine(name)
    const lines = messages.map((message) => {
      const severity = severityOf(message)
      const place = `${shownName}:${message.line ?? 1}:${message.column ?? 1}`
      return `${place}: ${paint(colours[severity], severity)}: ${escapeLine(message.reason)} ${paint('dim', `[${message.ruleId}]`)}\n`
    })
    const leftOutNote = verbose && report.leftOut ? `; left out, since ${escapeLine(report.leftOut)}` : ''
    const configNote = verbose && config ? paint('dim', ` (${escapeLine(config)})`) : ''
    if (verbose || ((status === 'sorted' || (status === 'relinked' && write)) && !quiet && !isFilter))
      lines.push(`${shownName}: ${describeFile(report)}${leftOutNote}${configNote}\n`)
    return lines.join('')
  }
}
