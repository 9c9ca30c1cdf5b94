import {loadCrypto} from '../../node/on-demand.js'
import {nameInRepository, severityOf, type Report, type Reporter} from '../report.js'
import type {Terminal} from '../terminal.js'

const severities = {error: 'major', warning: 'minor', info: 'info'} as const

/** A Code Quality report. */
export const gitlab: Reporter = {
  document: (reports, {terminal}) => reports.flatMap((each) => toIssues(each, terminal))
}

/** GitLab tells new findings from old ones by their fingerprints, so those hold no line, and no neighbour. */
function toIssues(report: Report, terminal: Terminal): object[] {
  const counts = new Map<string, number>()
  const path = report.messages.length > 0 ? nameInRepository(report, terminal) : ''
  return report.messages.map((message) => {
    const {ruleId, reason, line = 1} = message
    const gist = `${path}\n${ruleId}\n${reason.replace(/ belongs (?:before|after) .*|\blines? [\d–]+(?: and \d+)?/gs, '')}`
    const count = counts.set(gist, (counts.get(gist) ?? 0) + 1).get(gist)
    return {
      description: reason,
      check_name: ruleId,
      fingerprint: loadCrypto().createHash('sha256').update(`${count}\n${gist}`).digest('hex'),
      severity: severities[severityOf(message)],
      location: {path, lines: {begin: line}}
    }
  })
}
