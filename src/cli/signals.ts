import {constants} from 'node:os'
import {setImmediate} from 'node:timers/promises'

const signals = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const

/** Ends the process as the signal would have. */
function endWith(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal)
  if (process.platform !== 'win32') process.kill(process.pid, signal)
  // The first process of a container is not ended by a signal.
  process.exit(128 + constants.signals[signal])
}

/** Takes a step for each item. A signal that would end the process waits until a step is done. */
export async function forEachUninterrupted<T>(items: readonly T[], step: (item: T) => void): Promise<void> {
  for (const signal of signals) process.on(signal, endWith)
  try {
    for (const item of items) {
      step(item)
      // Listeners run when the event loop polls, which it surely does between two of these.
      await setImmediate()
      await setImmediate()
    }
  } finally {
    for (const signal of signals) process.off(signal, endWith)
  }
}
