import type {Point} from 'unist'
import {failure, type Failure} from './messages.js'

export const defaultMaxSize = 16 * 1024 ** 2
export const maxNesting = 200

export function tooLarge(maxSize: number): Failure {
  const size = maxSize < 1024 ** 2 ? `${maxSize} bytes` : `${Number((maxSize / 1024 ** 2).toFixed(1))} MiB`
  return failure('limit', `The file is larger than the limit of ${size}. Raise \`maxSize\` (--max-size)`)
}

export function tooDeep(place: Point | undefined): Failure {
  return failure('limit', `This is nested deeper than the limit of ${maxNesting} levels`, place)
}

export function checkSize(text: string, maxSize = defaultMaxSize): void {
  // A UTF-16 unit takes one to three bytes.
  if (text.length * 3 <= maxSize) return
  if (text.length > maxSize || new TextEncoder().encode(text).length > maxSize) throw tooLarge(maxSize)
}
