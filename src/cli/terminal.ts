import {fstatSync, writeFileSync} from 'node:fs'
import {reasonOf} from '../node/errors.js'
import type {Environment} from '../node/git.js'

/** All that a command knows of its process. */
export interface Terminal extends Environment {
  stdin: AsyncIterable<Uint8Array> & {isTTY?: boolean}
  stdout: Stream
  stderr: Stream
  /** What more threads run. Without it, there are none. */
  threadFile?: URL
}

export type Command = (args: readonly string[], terminal: Terminal) => Promise<number>

export async function runAsProcess(command: Command, threadFile?: URL): Promise<void> {
  let hasLostOutput = false
  function onLost(error: unknown): void {
    if (hasLostOutput) return
    hasLostOutput = true
    process.exitCode = 2
    terminal.stderr.write(`Cannot write the output: ${reasonOf(error)}\n`)
  }
  const terminal: Terminal = {
    cwd: process.cwd(),
    env: process.env,
    get stdin() {
      return process.stdin
    },
    stdout: openOutput(process.stdout, onLost),
    stderr: openOutput(process.stderr, onLost),
    threadFile
  }
  const code = await command(process.argv.slice(2), terminal)
  if (!hasLostOutput) process.exitCode = code
}

/** The lines that a user types. */
export async function* createLineReader(stdin: Terminal['stdin']): AsyncGenerator<string, undefined> {
  let rest = ''
  for await (const chunk of stdin) {
    const lines = (rest + Buffer.from(chunk).toString()).split('\n')
    rest = lines.pop()!
    yield* lines
  }
  if (rest) yield rest
}

export interface Stream {
  isTTY?: boolean
  write(data: string | Uint8Array, onWritten?: (error: unknown) => void): unknown
}

/** Standard output or error. If not all can be written, it calls `onLost` and writes no more. */
function openOutput(stream: NodeJS.WriteStream & {fd: number}, onLost: (error: unknown) => void): Stream {
  const stats = fstatSync(stream.fd)
  // A reader that has seen enough, such as `head`, is no error.
  stream.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || onLost(error))
  if (stream.isTTY || stats.isFIFO() || stats.isSocket()) return stream

  // Node's own stream for a file does not notice when only a part of a text is written.
  let isLost = false
  return {
    write(data) {
      try {
        if (!isLost) writeFileSync(stream.fd, data)
      } catch (error) {
        isLost = true
        onLost(error)
      }
    }
  }
}
