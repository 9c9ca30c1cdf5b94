import {setFlagsFromString} from 'node:v8'
import {isMainThread, workerData} from 'node:worker_threads'
import {main} from './main.js'
import {runAsProcess, type Command} from './terminal.js'
import {work, type Work} from './threads.js'

/** Runs the command, or one of its threads. `file` is the one that calls this. */
export async function start(file: URL): Promise<void> {
  if (isMainThread) return runAsProcess(withTunedV8, file)
  await work(workerData as Work)
}

/** The flag depends on the version of Node, and V8 prints an error for one that it does not know. */
const lateOptimizing: Readonly<Record<number, string>> = {
  20: '--interrupt-budget=1000000 --no-turbo-inlining',
  22: '--invocation-count-for-turbofan=200000',
  24: '--invocation-count-for-turbofan=200000'
}

/**
 * Suits V8 to a short process. The optimizing compiler would cost more than it saves, so it waits for the hottest
 * functions. A tree lives as long as its file, so the young generation grows at once.
 */
const withTunedV8: Command = (args, terminal) => {
  const flag = lateOptimizing[parseInt(process.versions.node)]
  if (flag) setFlagsFromString(`${flag} --semi-space-growth-factor=16 --no-regexp-peephole-optimization`)
  return main(args, terminal)
}
