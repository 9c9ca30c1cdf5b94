import {getSystemErrorMap} from 'node:util'
import {failure, isFailure, type Failure} from '../model/messages.js'

/** A reason to stop the whole run, fit to be shown as it is. */
export class UsageError extends Error {}

const causes: Readonly<Record<string, string>> = {
  ELOOP: 'its links form a loop',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than files may be',
  EROFS: 'the file system is read-only',
  EISDIR: 'it is a folder'
}

/** Turns a system error, such as a full disk, into a failure of one file. Rethrows any other error. */
export function asFailure(error: unknown, action: string): Failure {
  if (isFailure(error)) return error
  const {code, errno} = error as NodeJS.ErrnoException
  if (typeof errno !== 'number' || !code) throw error
  const cause = causes[code] ?? getSystemErrorMap().get(errno)?.[1] ?? 'system error'
  return failure('file', `Cannot ${action}: ${cause} (${code})`)
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
