import type {Explanation} from './scopes/explain.js'
import type {ScopeOutcome} from './scopes/outcome.js'
import type {Report} from './reporters.js'

/** How many scopes of a file were checked, by what was found. */
export type ScopeCounts = Record<Exclude<ScopeOutcome['status'], 'skipped'>, number>

const labels = {
  sorted: 'sorted',
  unsorted: 'out of order',
  refused: 'left as is',
  'in-order': 'in order',
  'nothing-to-sort': 'with nothing to sort',
  'not-changed': 'not changed',
  skipped: 'skipped',
  ignored: 'ignored',
  failed: 'failed'
} as const

type Label = keyof typeof labels

export function countScopes(outcomes: readonly ScopeOutcome[]): ScopeCounts {
  const counts = {'in-order': 0, unsorted: 0, refused: 0}
  for (const {status} of outcomes) if (status !== 'skipped') counts[status]++
  return counts
}

export function totalOf(counts: ScopeCounts | undefined): number {
  return counts ? counts['in-order'] + counts.unsorted + counts.refused : 0
}

/** A file is in order only if something in it was checked. */
function labelOf({status, scopes, hasChanged}: Report): Label {
  if (status !== 'unchanged') return status
  return hasChanged === false ? 'not-changed' : totalOf(scopes) > 0 ? 'in-order' : 'nothing-to-sort'
}

function labelOfScope(status: ScopeOutcome['status'], file: Report): Label {
  return status === 'unsorted' && file.status === 'sorted' ? 'sorted' : status
}

export function describeFile(report: Report): string {
  return labels[labelOf(report)].replace(/^with /, '')
}

/** The lines of `--explain` for one scope, less its place. */
export function describeScope({kind, size, status, order, why, marker}: Explanation, file: Report): string[] {
  const what = `${kind.replace('-', ' ')}, ${size} ${size === 1 ? 'entry' : 'entries'}`
  const head = `${what}, ${labels[labelOfScope(status, file)]}: ${order ? `${order}; ` : ''}${why}`
  if (!marker) return [head]
  return [head, `  marker above line ${marker.line}${marker.isExact ? '' : ' (it moves more entries)'}: ${marker.text}`]
}

/** Counts the files and the scopes of a run. */
export class Summary {
  readonly #files = new Map<Label, number>()
  readonly #scopes = new Map<Label, number>()

  add(report: Report): void {
    increase(this.#files, labelOf(report), 1)
    for (const status of ['in-order', 'unsorted', 'refused'] as const)
      increase(this.#scopes, labelOfScope(status, report), report.scopes?.[status] ?? 0)
  }

  toString(): string {
    if (this.#files.size === 0) return 'No Markdown files found'
    const files = listCounts('file', this.#files)
    return this.#scopes.size > 0 ? `${files}; ${listCounts('scope', this.#scopes)}` : files
  }
}

function increase(counts: Map<Label, number>, label: Label, by: number): void {
  if (by > 0) counts.set(label, (counts.get(label) ?? 0) + by)
}

function listCounts(noun: string, counts: ReadonlyMap<Label, number>): string {
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0)
  const parts = (Object.keys(labels) as Label[]).flatMap((label) =>
    counts.has(label) ? `${counts.get(label)} ${labels[label]}` : []
  )
  return `${total} ${noun}${total === 1 ? '' : 's'}: ${parts.join(', ')}`
}
