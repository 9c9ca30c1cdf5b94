import {nameInRepository, severityOf, type Message, type Report, type Reporter} from '../report.js'
import type {Terminal} from '../terminal.js'

/** SARIF 2.1.0. Its fixes take whole lines, since readers differ on how to count columns. */
export const sarif: Reporter = {
  needsFixes: true,
  document(reports, {terminal}) {
    const results = reports.flatMap((report) => toResults(report, terminal))
    const rules = [...new Set(reports.flatMap(({messages}) => messages.map(({ruleId}) => ruleId)))].map((id) => ({
      id,
      shortDescription: {text: `scoped-sort: ${id}`}
    }))
    const run = {tool: {driver: {name: 'scoped-sort', rules}}, columnKind: 'utf16CodeUnits', results}
    return {$schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run]}
  }
}

function toResults(report: Report, terminal: Terminal): object[] {
  if (report.messages.length === 0) return []
  const uri = nameInRepository(report, terminal).split('/').map(encodeURIComponent).join('/')
  return report.messages.map((message) => toResult(message, {uri}))
}

function toResult(message: Message, artifactLocation: {uri: string}): object {
  const {ruleId, reason, line = 1, column = 1, lineFix} = message
  const {text, ...deletedRegion} = lineFix ?? {}
  const change = {artifactLocation, replacements: [{deletedRegion, insertedContent: {text}}]}
  return {
    ruleId,
    level: severityOf(message).replace('info', 'note'),
    message: {text: reason},
    locations: [{physicalLocation: {artifactLocation, region: {startLine: line, startColumn: column}}}],
    fixes: lineFix && [{description: {text: 'Put the entries in order'}, artifactChanges: [change]}]
  }
}
