import type {Stream} from '../terminal.js'
import {escapeLine} from '../terminal-text.js'

/** Writes one line in pieces. Findings repeat the fix that they share, so the whole may be too long for a string. */
export async function writeJson(value: object, stream: Stream): Promise<void> {
  let pending = ''
  for (const token of tokensOf(value)) {
    pending += token
    if (pending.length < 2 ** 20) continue
    // A pipe that is full returns `false`, and calls back when it has taken the piece.
    await new Promise((resolve) => stream.write(escapeLine(pending), resolve) === false || resolve(true))
    pending = ''
  }
  stream.write(`${escapeLine(pending)}\n`)
}

function* tokensOf(value: unknown): Generator<string> {
  if (typeof value !== 'object' || !value) return yield JSON.stringify(value ?? null)
  const isArray = Array.isArray(value)
  const members = Object.entries(value).filter(([, member]) => isArray || member !== undefined)
  yield isArray ? '[' : '{'
  for (const [index, [key, member]] of members.entries()) {
    yield (index > 0 ? ',' : '') + (isArray ? '' : `${JSON.stringify(key)}:`)
    yield* tokensOf(member)
  }
  yield isArray ? ']' : '}'
}
