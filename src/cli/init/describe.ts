// The texts that `--init` prints.
import {quote} from '../../model/messages.js'
import type {Rule} from '../../model/options.js'
import type {Proposal} from '../../pipeline/propose/propose-rules.js'
import {counted, escapeLine} from '../terminal-text.js'

const kindNames: Readonly<Record<Rule['kind'], string>> = {
  lists: 'Lists',
  orderedLists: 'Numbered lists',
  sections: 'Sections',
  tables: 'Tables',
  definitions: 'Definitions',
  paragraphs: 'Terms'
}
const maxShown = 5

function listed(lead: string, given: unknown): string {
  const names = [given ?? []].flat().map((name) => (name === '/^$/' ? 'no heading' : quote(String(name))))
  const more = names.length > maxShown ? ` and ${names.length - maxShown} more` : ''
  return names.length > 0 ? `${lead} ${names.slice(0, maxShown).join(', ')}${more}` : ''
}

export function describeProposal(file: string, proposal: Proposal, showsAll: boolean): string {
  const {rule, order, doubt, scopes, entries, sources, strays} = proposal
  const which = [
    kindNames[rule.kind],
    rule.levels ? ` of rank ${rule.levels.join()}` : '',
    listed(' under', rule.under),
    listed(' with', rule.containing),
    listed(', but not under', rule.notUnder),
    listed(rule.notUnder ? ' or right under' : ', but not right under', rule.notDirectlyUnder)
  ].join('')
  const ends = listed('; first', rule.first) + listed('; last', rule.last) + listed('; in place', rule.pin)
  const also = sources.length > 0 ? `; see also ${sources.slice(0, maxShown).join(', ')}` : ''
  const shown = showsAll ? strays : strays.slice(0, maxShown)
  const lines = [
    `${which}: ${order}${ends}`,
    `  Why: ${entries - strays.length} of ${entries} entries in ${counted(scopes, 'scope')} follow it${also}`,
    ...(doubt ? [`  Not sure: ${doubt}`] : []),
    ...shown.map(({line, reason}) => `  ${file}:${line}: ${reason}`),
    ...(shown.length < strays.length ? [`  and ${counted(strays.length - shown.length, 'more stray')}`] : [])
  ]
  return lines.map((line) => `  ${escapeLine(line)}\n`).join('')
}

export function describeNextSteps(folder: string, strays: number, branch: string): string {
  const cures = [
    `Move the ${counted(strays, 'stray')} now: scoped-sort --write ${folder}`,
    `Or live with old disorder, and check only what a change adds: scoped-sort --check --since ${branch} ${folder}`
  ]
  const noStrays = `The new rules find no strays. Later, scoped-sort --write moves new ones, and --since ${branch} checks only those.`
  const steps = [...(strays > 0 ? cures : [noStrays]), `In CI: npx remark-scoped-sort --check ${folder}`]
  return steps.map((line) => `${escapeLine(line)}\n`).join('')
}
