// `#load` for the command. The build puts each parser into a file of its own, which is read when it is first used.
import {createRequire} from 'node:module'
import {getHeapStatistics} from 'node:v8'
import type * as Remark from '../parse/load-parsers-bundled.js'

const require = createRequire(import.meta.url)

export const createRemarkParser: typeof Remark.createRemarkParser = (syntax) =>
  (require('./remark.cjs') as typeof Remark).createRemarkParser(syntax)

export const requireFastParser = (): typeof import('satteri') => require('./satteri.cjs')

export const heapLimit = (): number => getHeapStatistics().heap_size_limit
