import {isFailure} from './messages.js'

/** Returns `undefined` if the call throws. */
export function tryTo<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** The same, but only for a fault in the text. Any other error is thrown on. */
export function unlessFailure<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if (isFailure(error)) return undefined
    throw error
  }
}
