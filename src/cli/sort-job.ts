import {isUtf8} from 'node:buffer'
import {mayHoldMarker} from '../markers/marker.js'
import type {RenamedAnchors, SortedSource} from '../model/changes.js'
import {defaultMaxSize} from '../model/limits.js'
import {splitBom, withLineFeeds} from '../model/lines.js'
import {byPlace, info, isFailure} from '../model/messages.js'
import type {CheckedScope} from '../model/plan.js'
import {isMdx, targetOf} from '../model/settings.js'
import {tryTo} from '../model/try-to.js'
import {decode, isBinary} from '../node/encoding.js'
import {reasonOf, UsageError} from '../node/errors.js'
import {isMarkdown} from '../node/find-files.js'
import type {Project} from '../node/project/project.js'
import {findLocks} from '../node/project/sort-alone.js'
import {readFile, readStream} from '../node/read-file.js'
import {noteScope, toOutcome} from '../pipeline/notes/outcome.js'
import type {RunNotes} from '../pipeline/notes/run-notes.js'
import {proposeRules, type Proposal} from '../pipeline/propose/propose-rules.js'
import {
  parseDocument,
  run,
  sortMarkdownSource,
  sortTextSource,
  type OnSorted,
  type PlainResult
} from '../pipeline/run.js'
import {addLineFixes} from '../plan/fixes.js'
import type {CommandFlags} from './flags.js'
import type {Job} from './jobs.js'
import {mergeBases} from './merge-bases.js'
import type {Report, Status} from './report.js'
import {explainScopes} from './scopes/explain.js'
import type {Terminal} from './terminal.js'

export interface JobResult extends Report {
  /** The input as it was read, unless it could not be. */
  old?: {bytes: Buffer; text?: string}
  /** Where it differs from the input. */
  sorted?: {bytes: Buffer; text?: string}
  renamed?: RenamedAnchors | undefined
  proposals?: Proposal[]
}

/** For a result that has to wait. Writing needs the bytes of a file that changes, and a diff needs its texts too. */
export function withoutUnusedContent({old, sorted, ...report}: JobResult, {write, diff}: CommandFlags): JobResult {
  if (!old || !sorted || !(write || diff)) return report
  return diff ? {...report, old, sorted} : {...report, old: {bytes: old.bytes}, sorted: {bytes: sorted.bytes}}
}

/** What the jobs of a run share. */
export interface JobContext {
  flags: CommandFlags
  project: Project
  stdin?(): Terminal['stdin']
  /** Whether standard output carries the sorted text. */
  isFilter?: boolean
  notes?: RunNotes | undefined
}

/** Reads one input, unless its bytes are given, and sorts it. It writes nothing. */
export async function sortJob(
  job: Job,
  {flags, stdin, isFilter = false, notes, project}: JobContext,
  given?: Buffer
): Promise<JobResult> {
  const {settings} = job
  const path = job.isStdin && !settings.filePath ? undefined : job.path
  const result: JobResult = {name: job.name, path, status: 'ignored', messages: [], config: job.config?.name}
  const notChanged = (): JobResult => {
    notes?.addNotChanged()
    return {...result, status: 'unchanged', hasChanged: false}
  }
  try {
    if (job.error) throw job.error
    if (job.isIgnored && !isFilter) return result
    if (job.base === 'same' && !isFilter) return notChanged()
    const {maxSize} = settings
    const bytes = given ?? (job.isStdin ? await readStream(stdin!(), maxSize) : readFile(job.path, maxSize))
    result.old = {bytes}
    if (job.isIgnored) return result
    if (job.base === 'same') return notChanged()

    const {text, encode, messages} = decode(bytes, flags.encoding)
    result.old.text = text
    let {base} = settings
    if (job.base) {
      const sides = job.base.map((side) => decodeBase(side, bytes, flags.encoding, maxSize))
      base = sides.length > 1 ? mergeBases(text, sides) : (sides[0] ?? '')
      // A checkout may have other line ends than git stores.
      if (sides.length > 0 && withLineFeeds(base) === withLineFeeds(text)) return notChanged()
      result.hasChanged = true
    }
    // Standard input and pipes have no name to go by. Any other file that is not Markdown is sorted only where it asks.
    const isText = flags.text || !(isMarkdown(job.path) || !settings.filePath || job.path.startsWith('/dev/'))
    const facts = (settings.target === 'kept' || flags.init) && path && !isText ? project.factsOf(path) : undefined
    const target = (isText && !flags.text) || facts?.leftOut ? 'marked' : targetOf(settings)
    if (facts?.leftOut) result.leftOut = facts.leftOut
    if (flags.init) {
      const own = {...settings, project: facts}
      const proposals = facts!.leftOut ? [] : proposeRules(parseDocument(splitBom(text)[1], own), own)
      return {...result, status: 'unchanged', proposals}
    }
    // The limit is on the bytes as saved, and those have passed it.
    const own = Object.assign({}, settings, {base, target, project: facts, maxSize: Infinity})
    const sort = (check: boolean | undefined, onSorted: OnSorted): PlainResult =>
      run(isText ? sortTextSource : sortMarkdownSource, text, Object.assign({}, own, {check}), onSorted)
    if (isText && !flags.text && !mayHoldMarker(text)) {
      const reason = 'This is not Markdown and has no markers, so it stays as it is. Add --text to sort all of it'
      return {...result, messages: job.isNamed ? [info('file', reason)] : []}
    }
    // A fix changes no other page.
    if (settings.check && settings.fixes && path && !isText)
      own.lockedAnchors = findLocks(text, own, path, project.rootOf(path))
    let checked: CheckedScope[] = []
    const keepRenamed = ({renamed}: SortedSource): void => void (result.renamed = renamed)
    const outcome = sort(settings.check, (sorted) => (keepRenamed(sorted), (checked = sorted.checked?.() ?? [])))
    const hasDisorder = outcome.messages.some(({ruleId}) => ruleId === 'unsorted' || ruleId === 'duplicate')
    const {value, changed} = settings.check && flags.diff && hasDisorder ? sort(false, keepRenamed) : outcome
    if (changed) result.sorted = {text: value, bytes: encode(value)}
    result.messages = [...messages, ...outcome.messages]
    addLineFixes(result.messages, text)
    result.status = statusOf(result, !!settings.check, hasDisorder, isFilter || !!flags.write)
    if (result.status === 'failed') return result

    const scopes = checked.map(toOutcome)
    result.scopes = scopes.map(({status}) => status).filter((status) => status !== 'skipped')
    result.leftOut ??= scopes.find(({leftOut}) => leftOut)?.leftOut
    const added = scopes.flatMap(noteScope)
    if (added.length > 0) result.messages = [...result.messages, ...added].sort(byPlace)
    notes?.addFile(text, isText, isText ? {...own, rules: []} : own, scopes)
    if (flags.explain) result.explanations = explainScopes(scopes, isMdx(settings), !!flags.verbose)
    return result
  } catch (error) {
    // A glob can match binary files, which are skipped in silence.
    if (isFailure(error) && isBinary(error) && !job.isNamed && !isMarkdown(job.path)) return result
    if (isFailure(error)) return {...result, status: 'failed', messages: [{...error}]}
    const cause = job.config?.isScript ? `a comparator from ${job.config.name} failed, so nothing is written: ` : ''
    throw new UsageError(`${job.name}: ${cause}${reasonOf(error)}`)
  }
}

function statusOf({messages, sorted}: JobResult, isCheck: boolean, hasDisorder: boolean, isDelivered: boolean): Status {
  const has = (...ids: string[]): boolean => messages.some(({ruleId = ''}) => ids.includes(ruleId))
  if (messages.some(({fatal}) => fatal)) return 'failed'
  // A scope that cannot be moved is out of order all the same.
  if (isCheck && (hasDisorder || has('unsafe-move'))) return 'unsorted'
  if (sorted) return isDelivered ? 'sorted' : 'unsorted'
  return has('unsafe-move', 'ambiguous-date', 'ambiguous-number', 'missing-column') ? 'refused' : 'unchanged'
}

/** Decodes an earlier version of a file. One that is too large, or no text, has no entries. */
function decodeBase(base: Buffer, current: Buffer, encoding?: string, maxSize = defaultMaxSize): string {
  if (base.length > maxSize) return ''
  // With `working-tree-encoding`, git stores UTF-8 whatever the file has.
  const isConverted = isUtf8Text(base) && !isUtf8Text(current)
  return tryTo(() => decode(base, isConverted ? 'utf-8' : encoding).text) ?? ''
}

function isUtf8Text(bytes: Buffer): boolean {
  return isUtf8(bytes) && !bytes.includes(0)
}
