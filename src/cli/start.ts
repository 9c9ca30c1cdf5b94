import {setFlagsFromString} from 'node:v8'
import {isMainThread, workerData} from 'node:worker_threads'
import {requireCompiled} from '../node/compile-cache.js'
import type * as Commands from './commands.js'
import {runAsProcess, type Command} from './terminal.js'
import type {Work} from './threads.js'

/** Runs a command, or one of its threads. `file` is the one that calls this. */
export async function start(name: 'main' | 'ssort', file: URL): Promise<void> {
  const load = (): typeof Commands => requireCompiled(new URL('commands.cjs', file)) as typeof Commands
  if (!isMainThread) return load().work(workerData as Work)
  const command: Command = (args, terminal) => {
    tuneV8()
    return load()[name](args, terminal)
  }
  // The settings of `ssort` hold functions, which cannot pass to a thread.
  return runAsProcess(command, name === 'main' ? file : undefined)
}

/** The flags depend on the version of Node, and V8 prints an error for one that it does not know. */
const lateOptimizing: Readonly<Record<number, string>> = {
  20: '--interrupt-budget=2500000 --no-turbo-inlining',
  22: '--invocation-count-for-turbofan=200000',
  24: '--invocation-count-for-turbofan=200000'
}

/**
 * Suits V8 to a short process. The optimizing compiler would cost more than it saves, so it waits for the hottest
 * functions, and a pattern is compiled once. A tree lives as long as its file, so the young generation grows at once.
 * Nobody waits on a pause, so garbage is collected in one go, by its own thread.
 *
 * V8 is running by now, and some flags that look alike crash it: `--no-regexp-tier-up` and `--single-threaded-gc`.
 */
function tuneV8(): void {
  const flag = lateOptimizing[parseInt(process.versions.node)]
  const garbage = '--semi-space-growth-factor=16 --no-parallel-scavenge --no-incremental-marking'
  if (flag) setFlagsFromString(`${flag} --regexp-tier-up-ticks=0 ${garbage}`)
}
