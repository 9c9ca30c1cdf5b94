import type {CommandFlags} from './flags.js'
import type {Report} from './report.js'
import {reporters} from './reporters/index.js'
import {writeJson} from './reporters/write-json.js'
import {Summary} from './summary.js'
import type {Terminal} from './terminal.js'
import {escapeLine, painterFor} from './terminal-text.js'

/** Prints the progress, the reporter's output, the notes and the summary. */
export interface Printer {
  /** Before a file is read, and once more to clear the line. */
  progress(done: number, total: number): void
  file(report: Report): void
  /** `notes` are about all the files together. */
  end(notes: readonly string[]): Promise<void>
}

/** `isFilter` tells that standard output carries the sorted text. */
export function createPrinter(flags: CommandFlags, terminal: Terminal, isFilter: boolean): Printer {
  const {quiet, verbose, diff, explain, stdinFilepath} = flags
  const {stderr} = terminal
  const reporter = reporters[flags.reporter ?? 'text']
  const context = {flags, terminal, isFilter}
  const reportStream = isFilter || diff ? stderr : terminal.stdout
  const paint = painterFor(stderr, terminal)
  const summary = new Summary()
  const reports: Report[] = []
  let shownAt = Date.now()
  let isShown = false

  /** Writes to standard error, over the line that shows the progress. */
  function log(text = ''): void {
    if (text || isShown) stderr.write((isShown ? '\r\u001B[K' : '') + text)
    isShown = false
  }

  return {
    progress(done, total) {
      if (done === total) return log()
      if (!stderr.isTTY || quiet || terminal.env.TERM === 'dumb' || Date.now() - shownAt < 100) return
      log(`${done} of ${total} files`)
      isShown = true
      shownAt = Date.now()
    },

    file(given) {
      const report = quiet ? {...given, messages: given.messages.filter(({fatal}) => fatal)} : given
      summary.add(report)
      if (reporter.document) reports.push(report)
      const output = reporter.file?.(report, context)
      log()
      if (output) reportStream.write(output)
      log(reporter.log?.(report, context))
    },

    async end(notes) {
      // An editor that pipes its buffer through may show all that is printed.
      const isEditor = isFilter && stdinFilepath && !verbose && !explain
      const showsNotes = !quiet && !isEditor && !(reporter.document && reportStream === stderr)
      log(showsNotes ? notes.map((note) => `${paint('cyan', 'note')}: ${escapeLine(note)}\n`).join('') : '')
      if (reporter.document) await writeJson(reporter.document(reports, context), reportStream)
      else if (!quiet && (!isFilter || verbose)) log(`${summary.toString()}\n`)
    }
  }
}
