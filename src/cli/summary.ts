import {tally} from '../model/collections.js'
import type {ScopeOutcome} from '../pipeline/notes/outcome.js'
import type {Report} from './report.js'
import {counted, escapeLine} from './terminal-text.js'

const verdicts = {
  sorted: 'sorted',
  relinked: 'with links corrected',
  unsorted: 'out of order',
  refused: 'left as is',
  'in-order': 'in order',
  'nothing-to-sort': 'with nothing to sort',
  'not-changed': 'not changed',
  skipped: 'skipped',
  ignored: 'ignored',
  failed: 'failed'
} as const

type Verdict = keyof typeof verdicts

/** A file is in order only if something in it was checked. */
function verdictOf({status, scopes, hasChanged}: Report): Verdict {
  if (status !== 'unchanged') return status
  return hasChanged === false ? 'not-changed' : scopes?.length ? 'in-order' : 'nothing-to-sort'
}

function verdictOfScope(status: ScopeOutcome['status'], file: Report): Verdict {
  return status === 'unsorted' && file.status === 'sorted' ? 'sorted' : status
}

export function describeFile(report: Report): string {
  return verdicts[verdictOf(report)].replace(/^with /, '')
}

/** What `--explain` prints for one file. */
export function explanationLines(file: Report): string {
  const lines = (file.explanations ?? []).flatMap(({line, column, kind, size, status, order, why, marker}) => {
    const what = `${kind.replace('-', ' ')}, ${counted(size, 'entry', 'entries')}`
    const result = `${verdicts[verdictOfScope(status, file)]}: ${order ? `${order}; ` : ''}${why}`
    const head = `${file.name}:${line}:${column}: ${what}, ${result}`
    if (!marker) return head
    const caveat = marker.isExact ? '' : ' (it moves more entries)'
    return [head, `  marker above line ${marker.line}${caveat}: ${marker.text}`]
  })
  return lines.map((line) => `${escapeLine(line)}\n`).join('')
}

/** Counts the files and their scopes. */
export class Summary {
  readonly #files: Verdict[] = []
  readonly #scopes: Verdict[] = []

  add(report: Report): void {
    this.#files.push(verdictOf(report))
    for (const status of report.scopes ?? []) this.#scopes.push(verdictOfScope(status, report))
  }

  toString(): string {
    if (this.#files.length === 0) return 'No Markdown files found'
    const files = listCounts('file', this.#files)
    return this.#scopes.length > 0 ? `${files}; ${listCounts('scope', this.#scopes)}` : files
  }
}

function listCounts(noun: string, all: readonly Verdict[]): string {
  const counts = tally(all)
  const parts = (Object.keys(verdicts) as Verdict[]).flatMap((verdict) =>
    counts.has(verdict) ? `${counts.get(verdict)} ${verdicts[verdict]}` : []
  )
  return `${counted(all.length, noun)}: ${parts.join(', ')}`
}
