import fs from 'node:fs'
import {join} from 'node:path'
import ts from 'typescript'
import {expect, test} from 'vitest'
import {root} from './support/command.js'

// The consumer imports the package by its name, so TypeScript finds the last build through `exports`.
const folder = join(root, 'fixtures/types')
const files = fs.readdirSync(folder).map((name) => join(folder, name))

test('a consumer of all three entries type-checks, and each wrong use is an error', () => {
  const options = {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: [],
    strict: true,
    noEmit: true
  }
  const host = ts.createCompilerHost(options)
  const program = ts.createProgram(files, options, host)
  const built = program.getSourceFiles().filter(({fileName}) => join(fileName).startsWith(join(root, 'dist')))
  // Our own declarations are checked as well. Those of other packages are not.
  const problems = [...files.map((file) => program.getSourceFile(file)), ...built].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, file)
  )
  expect(ts.formatDiagnostics(problems, host)).toBe('')
  expect(built.map(({fileName}) => join(fileName))).toEqual(
    expect.arrayContaining(['index', 'api', 'satteri'].map((entry) => join(root, `dist/${entry}.d.ts`)))
  )
})
