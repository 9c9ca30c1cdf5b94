import {isUtf8} from 'node:buffer'
import {defaultMaxSize} from '../model/limits.js'
import {decode} from '../node/encoding.js'
import {tryTo} from '../node/paths.js'

/** Decodes an earlier version of a file. One that is too large, or no text, has no entries. */
export function decodeBase(base: Buffer, current: Buffer, encoding?: string, maxSize = defaultMaxSize): string {
  if (base.length > maxSize) return ''
  // With `working-tree-encoding`, git stores UTF-8 whatever the file has.
  const isConverted = isUtf8Text(base) && !isUtf8Text(current)
  return tryTo(() => decode(base, isConverted ? 'utf-8' : encoding).text) ?? ''
}

function isUtf8Text(bytes: Buffer): boolean {
  return isUtf8(bytes) && !bytes.includes(0)
}
