// `#load` for the command. The build puts each parser into a file of its own, which is read when it is first used.
import {getHeapStatistics} from 'node:v8'
import {once} from '../model/collections.js'
import type * as Remark from '../parse/load-parsers-bundled.js'
import {requireCompiled} from './compile-cache.js'

const load = (name: string): unknown => requireCompiled(new URL(name, import.meta.url))
const loadRemark = once(() => load('remark.cjs') as typeof Remark)

export const createRemarkParser: typeof Remark.createRemarkParser = (syntax) => loadRemark().createRemarkParser(syntax)

export const requireFastParser = (): typeof import('satteri') => load('satteri.cjs') as typeof import('satteri')

export const heapLimit = (): number => getHeapStatistics().heap_size_limit
