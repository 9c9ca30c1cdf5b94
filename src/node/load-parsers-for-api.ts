import {getHeapStatistics} from 'node:v8'
import {load as loadBundled} from '../parse/load-parsers-bundled.js'
import type {Load} from '../parse/packages.js'

/**
 * For the API on Node. remark is imported, so that bundlers and test runners find it. The fast parser is native code,
 * which they cannot bundle, so it is asked for in a way that they do not follow. Where that fails, remark parses.
 */
export const load: Load = (name) =>
  name === 'satteri' ? process.getBuiltinModule('node:module').createRequire(import.meta.url)(name) : loadBundled(name)

/** How many bytes of heap there can be. */
export function heapLimit(): number {
  return getHeapStatistics().heap_size_limit
}
