// What is known of a file once it is sorted, and what a reporter makes of that.
import {dirname} from 'node:path'
import type {Finding} from '../model/messages.js'
import {findRepository} from '../node/git.js'
import {realPath, relativeName, isInside} from '../node/paths.js'
import type {ScopeOutcome} from '../pipeline/notes/outcome.js'
import type {LineFix} from '../plan/fixes.js'
import type {Explanation} from './scopes/explain.js'
import type {Terminal} from './terminal.js'

export type Status = 'sorted' | 'relinked' | 'unsorted' | 'refused' | 'unchanged' | 'ignored' | 'failed'

export type Message = Finding & {lineFix?: LineFix}

export interface Report {
  name: string
  /** Standard input may have none. */
  path: string | undefined
  status: Status
  messages: Message[]
  config?: string | undefined
  /** What was found of each scope that was checked. Absent if the file was not read for its scopes. */
  scopes?: Array<ScopeOutcome['status']>
  /** Why it, or a part of it, is left out of `target: 'kept'`. */
  leftOut?: string | undefined
  /** With `--since`: whether it differs from its base. */
  hasChanged?: boolean
  explanations?: Explanation[]
}

export interface ReportContext {
  flags: Partial<Record<'explain' | 'quiet' | 'verbose' | 'write', boolean>>
  terminal: Terminal
  /** Whether standard output carries the sorted text. */
  isFilter: boolean
}

/** One value of `--reporter`. Its output goes to standard output, unless that carries a text or a diff. */
export interface Reporter {
  /** Whether a check is to find the fixes for it. */
  needsFixes?: boolean
  /** Returns the output for one file. */
  file?(report: Report, context: ReportContext): string
  /** Returns what goes to standard error for one file. */
  log?(report: Report, context: ReportContext): string
  /** Returns the output for all files, to print as JSON. No summary or note is mixed into it. */
  document?(reports: readonly Report[], context: ReportContext): object
}

export function severityOf({fatal}: Message): 'error' | 'warning' | 'info' {
  return fatal ? 'error' : fatal === false ? 'warning' : 'info'
}

/** A file's name for GitHub or GitLab. A checkout may lie below the working folder, or have no `.git`. */
export function nameInRepository({path, name}: Report, {cwd, env}: Terminal): string {
  if (!path) return name
  const [folder, file] = [realPath(cwd), realPath(path)]
  const checkout = realPath(env.GITHUB_WORKSPACE || env.CI_PROJECT_DIR || cwd)
  const roots = [findRepository(folder), findRepository(dirname(file)), checkout]
  return relativeName(roots.find((root) => root && isInside(root, file)) ?? folder, file)
}
