import fs from 'node:fs'
import {defaultMaxSize, tooLarge} from '../model/limits.js'
import {failure} from '../model/messages.js'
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

export async function readFile(path: string, maxSize = defaultMaxSize): Promise<Buffer> {
  try {
    const stats = fs.statSync(path, {throwIfNoEntry: false})
    if (!stats && fs.lstatSync(path).isSymbolicLink()) {
      throw failure('file', `Cannot read it: it is a dangling link to ${fs.readlinkSync(path)}, which does not exist`)
    }
    if (stats && stats.size > maxSize) throw tooLarge(maxSize)
    // A pipe or a device does not tell its size.
    return stats?.isFile() ? fs.readFileSync(path) : await readStream(fs.createReadStream(path), maxSize)
  } catch (error) {
    throw asFailure(error, 'read it')
  }
}
