import fs from 'node:fs'
import {defaultMaxSize, tooLarge} from '../model/limits.js'
import {failure} from '../model/messages.js'
import {tryTo} from '../model/try-to.js'
import {asFailure} from './errors.js'

export async function readStream(stream: AsyncIterable<Uint8Array>, maxSize = defaultMaxSize): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    for await (const chunk of stream) {
      if ((size += chunk.length) > maxSize) throw tooLarge(maxSize)
      chunks.push(chunk)
    }
  } catch (error) {
    throw asFailure(error, 'read it')
  }
  return Buffer.concat(chunks)
}

const buffer = Buffer.allocUnsafeSlow(2 ** 18)

/** A pipe or a device does not tell its size, so the bytes are counted as they come. */
export function readFile(path: string, maxSize = defaultMaxSize): Buffer {
  const chunks: Buffer[] = []
  let file
  try {
    file = fs.openSync(path, 'r')
    for (let size = 0, count; (count = fs.readSync(file, buffer, 0, buffer.length, null)) > 0;) {
      if ((size += count) > maxSize) throw tooLarge(maxSize)
      chunks.push(Buffer.from(buffer.subarray(0, count)))
    }
    return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)
  } catch (error) {
    const target = (error as NodeJS.ErrnoException).code === 'ENOENT' && tryTo(() => fs.readlinkSync(path))
    if (target) throw failure('file', `Cannot read it: it is a dangling link to ${target}, which does not exist`)
    throw asFailure(error, 'read it')
  } finally {
    if (file !== undefined) fs.closeSync(file)
  }
}
