import type {VFileMessage} from 'vfile-message'
import type {CommandFlags} from './flags.js'
import {nameInAnnotation} from './report-paths.js'
import {escapeLine, painterFor, type Terminal} from './terminal.js'

export type Status = 'sorted' | 'unsorted' | 'refused' | 'unchanged' | 'ignored' | 'failed'

export interface Report {
  name: string
  /** Standard input may have none. */
  path: string | undefined
  status: Status
  messages: VFileMessage[]
  config?: string | undefined
}

export interface Reporter {
  /** Before a file is read. */
  progress(done: number, total: number): void
  file(report: Report): void
  end(): void
}

const statusLabels: Readonly<Record<Status, string>> = {
  sorted: 'sorted',
  unsorted: 'out of order',
  refused: 'left as is',
  unchanged: 'in order',
  ignored: 'ignored',
  failed: 'failed'
}

function severityOf({fatal}: VFileMessage): 'error' | 'warning' | 'info' {
  return fatal ? 'error' : fatal === false ? 'warning' : 'info'
}

function githubLine(name: string, message: VFileMessage): string {
  const data = (text: string): string =>
    escapeLine(text.replace(/[%\r\n]/g, encodeURIComponent)).replaceAll('##[', '## [')
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent)
  const level = severityOf(message).replace('info', 'notice')
  const {line = 1, column = 1, ruleId = '', reason} = message
  return `::${level} file=${property(name)},line=${line},col=${column},title=${property(ruleId)}::${data(reason)}\n`
}

function toJson(message: VFileMessage): object {
  const {line = 1, column = 1, ruleId, reason, source, fatal = null} = message
  return {line, column, severity: severityOf(message), fatal, ruleId, source, reason}
}

/** `isFilter` tells that standard output carries the document. */
export function createReporter(
  {reporter = 'text', quiet, verbose, diff}: CommandFlags,
  terminal: Terminal,
  isFilter: boolean
): Reporter {
  const {stderr} = terminal
  const reportStream = isFilter || diff ? stderr : terminal.stdout
  const paint = painterFor(stderr, terminal)
  const colours = {error: 'red', warning: 'yellow', info: 'cyan'} as const
  const counts = new Map<Status, number>()
  const json: object[] = []
  let shownAt = Date.now()
  let isShown = false

  function print(text: string): void {
    if (text || isShown) stderr.write((isShown ? '\r\u001B[K' : '') + text)
    isShown = false
  }

  function textLines({name, status, messages, config}: Report): string {
    const lines = messages.map((message) => {
      const severity = severityOf(message)
      const place = `${escapeLine(name)}:${message.line ?? 1}:${message.column ?? 1}`
      return `${place}: ${paint(colours[severity], severity)}: ${escapeLine(message.reason)} ${paint('dim', `[${message.ruleId}]`)}\n`
    })
    const configNote = verbose && config ? paint('dim', ` (${escapeLine(config)})`) : ''
    if (verbose || (status === 'sorted' && !quiet && !isFilter))
      lines.push(`${escapeLine(name)}: ${statusLabels[status]}${configNote}\n`)
    return lines.join('')
  }

  return {
    progress(done, total) {
      if (!stderr.isTTY || quiet || terminal.env.TERM === 'dumb' || Date.now() - shownAt < 100) return
      print(`${done} of ${total} files`)
      isShown = true
      shownAt = Date.now()
    },

    file(given) {
      const report = quiet ? {...given, messages: given.messages.filter(({fatal}) => fatal)} : given
      counts.set(report.status, (counts.get(report.status) ?? 0) + 1)
      print(reporter === 'text' ? textLines(report) : '')
      if (reporter === 'json')
        json.push({path: report.name, status: report.status, messages: report.messages.map(toJson)})
      if (reporter === 'github' && report.messages.length > 0) {
        const name = report.path ? nameInAnnotation(report.path, terminal) : report.name
        reportStream.write(report.messages.map((message) => githubLine(name, message)).join(''))
      }
    },

    end() {
      const total = [...counts.values()].reduce((sum, count) => sum + count, 0)
      const parts = (Object.keys(statusLabels) as Status[]).flatMap((status) =>
        counts.has(status) ? `${counts.get(status)} ${statusLabels[status]}` : []
      )
      const isSilent = quiet || reporter === 'json' || (isFilter && !verbose)
      const summary = `${total} file${total === 1 ? '' : 's'}: ${parts.join(', ')}\n`
      print(isSilent ? '' : total === 0 ? 'No Markdown files found\n' : summary)
      if (reporter === 'json') reportStream.write(`${escapeLine(JSON.stringify(json))}\n`)
    }
  }
}
