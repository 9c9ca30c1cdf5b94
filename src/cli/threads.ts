// Sorts many files on all cores. Every thread takes the next file that none has taken, and this one delivers the results
// in their order.
import {availableParallelism} from 'node:os'
import {MessageChannel, receiveMessageOnPort, Worker, type MessagePort} from 'node:worker_threads'
import {hasNothingMarked} from '../markers/marker.js'
import {statOf} from '../node/paths.js'
import {Project} from '../node/project/project.js'
import {RunNotes, type Gathered} from '../pipeline/notes/run-notes.js'
import type {CommandFlags} from './flags.js'
import type {Job} from './jobs.js'
import type {Printer} from './printer.js'
import {sortJob, withoutUnusedContent, type JobContext, type JobResult} from './sort-job.js'
import type {Terminal} from './terminal.js'

/** What a thread is started with. */
export interface Work {
  jobs: readonly Job[]
  flags: CommandFlags
  home: string
  /** The index of the next job that is free. */
  next: Int32Array
  port: MessagePort
}

/** Without a result, the job has failed in a way that only the main thread can report. */
interface Done {
  index: number
  result?: JobResult
  gathered?: Gathered
}

/** A thread takes about as long to start as this many files do to sort. A larger file counts as several. */
const [jobsPerThread, bytesPerJob] = [100, 6000]
const maxThreads = 8

/** How many threads would help beside this one. Functions from a config cannot pass to another. */
export function countHelpers(jobs: readonly Job[], cores = availableParallelism()): number {
  if (jobs.some(({config, error}) => config?.isScript || error)) return 0
  const busy = jobs.filter(({isIgnored, base}) => !isIgnored && base !== 'same')
  // A few large files would only fill the memory together.
  const most = Math.min(cores, maxThreads, busy.length >> 4)
  let weight = 0
  for (const {path} of busy)
    if (weight < most * jobsPerThread) weight += Math.max(1, (statOf(path)?.size ?? 0) / bytesPerJob)
  return Math.max(0, Math.min(most, Math.floor(weight / jobsPerThread)) - 1)
}

async function sortWithOwnNotes(job: Job, index: number, {flags, project}: JobContext): Promise<Done> {
  const notes = new RunNotes([])
  const result = await sortJob(job, {flags, project, notes}).catch(() => undefined)
  return {index, result: result && withoutUnusedContent(result, flags), gathered: notes.gathered()}
}

/** What another thread runs. Buffers arrive as plain bytes. */
export async function work({jobs, flags, home, next, port}: Work): Promise<void> {
  const context = {flags, project: new Project(home)}
  for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
    const job = jobs[index]!
    const base = typeof job.base === 'object' ? job.base.map((bytes) => Buffer.from(bytes)) : job.base
    port.postMessage(await sortWithOwnNotes({...job, base}, index, context))
  }
  port.close()
}

function withBuffers({old, sorted, ...result}: JobResult): JobResult {
  return {
    ...result,
    old: old && {...old, bytes: Buffer.from(old.bytes)},
    sorted: sorted && {...sorted, bytes: Buffer.from(sorted.bytes)}
  }
}

/** Starts a thread, and calls back when it has ended, for whatever reason. */
export type StartThread = (work: Work, onEnd: () => void) => {terminate(): unknown}

/** `file` must call `work` with the thread's data. */
function threadsFrom(file: URL): StartThread {
  return (workerData, onEnd) =>
    new Worker(file, {workerData, transferList: [workerData.port]}).on('error', () => {}).on('exit', onEnd)
}

/** Yields each job's result in order, or `undefined` for one that is still to be sorted. */
export async function* sortInThreads(
  jobs: readonly Job[],
  context: JobContext,
  count: number,
  start: StartThread
): AsyncGenerator<JobResult | undefined, void> {
  const {flags, notes, project} = context
  const next = new Int32Array(new SharedArrayBuffer(4))
  const finished = new Map<number, Done>()
  let running = count
  let wake = (): void => {}
  const receive = (done: Done): void => {
    finished.set(done.index, {...done, result: done.result && withBuffers(done.result)})
    wake()
  }
  const helpers = Array.from({length: count}, () => {
    const {port1, port2} = new MessageChannel()
    const thread = start({jobs, flags, home: project.home, next, port: port2}, () => {
      running--
      wake()
    })
    return {thread, port: port1.on('message', receive)}
  })

  try {
    for (let index = 0; index < jobs.length; index++) {
      for (;;) {
        for (const {port} of helpers) for (let got; (got = receiveMessageOnPort(port));) receive(got.message as Done)
        if (finished.has(index)) break
        const free = Atomics.add(next, 0, 1)
        if (free < jobs.length) finished.set(free, await sortWithOwnNotes(jobs[free]!, free, context))
        else if (running > 0) await new Promise<void>((resolve) => (wake = resolve))
        else break
      }
      const {result, gathered} = finished.get(index) ?? {}
      finished.delete(index)
      if (result) notes?.merge(gathered!)
      yield result
    }
  } finally {
    for (const {thread, port} of helpers) {
      port.close()
      thread.terminate()
    }
  }
}

/** Where only markers count, hardly any file is. */
function mayBeParsed({settings}: Job): boolean {
  return !hasNothingMarked('', settings)
}

/** Yields each job with its result, in order. */
export async function* sortAll(
  jobs: readonly Job[],
  context: JobContext,
  {threadFile}: Terminal,
  printer: Printer
): AsyncGenerator<[Job, JobResult]> {
  const helpers = threadFile ? countHelpers(context.flags.init ? jobs : jobs.filter(mayBeParsed)) : 0
  const inThreads = helpers > 0 ? sortInThreads(jobs, context, helpers, threadsFrom(threadFile!)) : undefined
  try {
    for (const [done, job] of jobs.entries()) {
      printer.progress(done, jobs.length)
      yield [job, (await inThreads?.next())?.value ?? (await sortJob(job, context))]
    }
  } finally {
    await inThreads?.return()
  }
}
