import {readFileSync} from 'node:fs'
import {createAclCheck} from '../node/acl.js'
import {checkEncoding} from '../node/encoding.js'
import {reasonOf, UsageError} from '../node/errors.js'
import {Project} from '../node/project/project.js'
import {RunNotes} from '../pipeline/notes/run-notes.js'
import {fileDiff} from './diff.js'
import {parseArguments, type CommandFlags} from './flags.js'
import {followLinks, type Sorted} from './follow-links.js'
import {helpText} from './help.js'
import {init} from './init/init.js'
import {listJobs, type Job} from './jobs.js'
import {createPrinter} from './printer.js'
import {forEachUninterrupted} from './signals.js'
import {addBases} from './since.js'
import {withoutUnusedContent} from './sort-job.js'
import type {Command, Terminal} from './terminal.js'
import {escapeForStream, escapeLine} from './terminal-text.js'
import {sortAll} from './threads.js'
import {writeTogether} from './write-results.js'

export function version(): string {
  return (JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {version: string}).version
}

/** Turns whatever a command throws into one line and the exit code 2. */
export function withErrorHandling(name: string, command: Command): Command {
  return async (args, terminal) => {
    try {
      return await command(args, terminal)
    } catch (error) {
      terminal.stderr.write(`${name}: ${escapeLine(reasonOf(error))}\n`)
      return 2
    }
  }
}

export const main = withErrorHandling('scoped-sort', async (args, terminal) => {
  const parsed = parseArguments(args, terminal.cwd)
  const {flags, paths} = parsed
  if (flags.help || flags.version) {
    terminal.stdout.write(flags.help ? helpText() : `${version()}\n`)
    return 0
  }
  if (flags.encoding) checkEncoding(flags.encoding)
  if (flags.init) return init(parsed, terminal)
  if (paths.length === 0 && terminal.stdin.isTTY)
    throw new UsageError('Name a file, a folder or a glob, or pipe a text in. See --help')
  const notes = new RunNotes([...args])
  const jobs = await listJobs(parsed, terminal, notes)
  if (flags.since) addBases(jobs, flags.since, terminal)
  return runJobs(jobs, flags, terminal, notes)
})

export async function runJobs(
  jobs: readonly Job[],
  flags: CommandFlags,
  terminal: Terminal,
  notes?: RunNotes
): Promise<number> {
  const {stdout} = terminal
  // Only one named text can go to standard output. Of any others, `--explain` alone prints the explanation.
  const onlyExplains = flags.explain && (jobs.length > 1 || !jobs[0]?.isNamed)
  const isFilter = !flags.write && !flags.diff && !onlyExplains && jobs.some(({settings}) => !settings.check)
  if (isFilter && jobs.length > 1)
    throw new UsageError(`${jobs.length} files cannot all go to standard output. Add --write, --check or --diff`)
  const printer = createPrinter(flags, terminal, isFilter)
  const mayHaveAcl = createAclCheck(jobs.map(({path}) => path))
  const context = {flags, stdin: () => terminal.stdin, isFilter, notes, project: new Project(terminal.cwd)}
  let code = 0

  function deliver({job, result}: Sorted): void {
    const {old, sorted} = result
    printer.file(withoutUnusedContent(result, {}))
    if (flags.diff && sorted) stdout.write(fileDiff(result, terminal))
    // An editor that pipes its buffer through must get it back, also where it cannot be sorted.
    const shown = sorted ?? (result.status !== 'failed' || old?.text !== undefined ? old : undefined)
    if (isFilter && shown)
      stdout.write(stdout.isTTY ? escapeForStream(shown.text ?? shown.bytes.toString(), stdout) : shown.bytes)
    code = Math.max(code, result.status === 'failed' ? 2 : Number(result.status === 'unsorted' && !!job.settings.check))
  }

  // All files are sorted before any is written: a custom comparator may throw, a link may have to follow another page, and
  // signals wait only during the writing.
  const waiting: Sorted[] = []
  for await (const [job, result] of sortAll(jobs, context, terminal, printer)) {
    if (isFilter) waiting.push({job, result})
    else if (flags.write || flags.diff) waiting.push({job, result: withoutUnusedContent(result, flags)})
    else deliver({job, result})
  }
  const groups = await followLinks(waiting, context, terminal)
  const writeAndDeliver = (each: Sorted): void => {
    const group = groups.get(each) ?? new Set([each])
    writeTogether([...group], mayHaveAcl)
    // Its members share the set, so the later ones find nothing left to write.
    group.clear()
    deliver(each)
  }
  if (flags.write) await forEachUninterrupted(waiting, writeAndDeliver)
  else waiting.forEach(deliver)
  await printer.end(notes?.list() ?? [])
  return code
}
