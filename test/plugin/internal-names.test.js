import fs from 'node:fs'
import {join} from 'node:path'
import ts from 'typescript'
import {expect, test} from 'vitest'
import {findInternalNames} from '../../scripts/internal-names.js'

const source = `
  interface Inner { nested: number }
  interface Given { shown: Inner[]; compare(one: {argument: string}): void }
  interface Own { hidden: string; also?: number; length: number; tested?: 1; year?: string }
  interface Table { row: number }
  class Finder { seek(): void {} }

  export function sort(given: Given, node: unknown): unknown[] {
    const own: Own = {hidden: '', length: 1}
    const table: Table = {row: 1}
    const {year} = /(?<year>.)/.exec('')!.groups!
    return [own.hidden, new Finder().seek(), 'tested' in own, Object.keys(table), (node as {alias: 1}).alias, year]
  }`

test('a name is shortened only if no other code and no string can refer to it', () => {
  const file = join(import.meta.dirname, 'example.ts').replaceAll('\\', '/')
  const options = {strict: true, types: [], lib: ['lib.es2023.d.ts']}
  const readFile = (path) => (path === file ? source : fs.readFileSync(path, 'utf8'))
  const host = Object.assign(ts.createCompilerHost(options), {readFile})
  expect(findInternalNames(ts.createProgram([file], options, host), [file])).toEqual(['hidden', 'also', 'seek'])
})
