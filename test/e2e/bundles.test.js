// The API inside other people's builds. Each bundle runs in a folder of its own, away from node_modules.
import fs from 'node:fs'
import {join} from 'node:path'
import {runInNewContext} from 'node:vm'
import {build} from 'esbuild'
import {build as viteBuild} from 'vite'
import {beforeAll, expect, test} from 'vitest'
import {attempt, install, pack, run, scratch} from '../support/packed.js'

const [cwd, away] = [scratch(), scratch()]
const entry = join(cwd, 'entry.js')
const imports = `import {sortMarkdown, sortText} from 'remark-scoped-sort/api'`
const results = `[sortMarkdown('+ b &amp;\\n+ a'), sortMarkdown('- d {1}\\n- c', {filePath: 'a.mdx'}), sortText('f\\ne')].map(({value}) => value)`
const expected = JSON.stringify(['+ a\n+ b &amp;', '- c\n- d {1}', 'e\nf'])

beforeAll(() => {
  install(cwd, pack(cwd), 'webpack@5', 'webpack-cli@6', 'jest@30')
  fs.writeFileSync(entry, `${imports}\nconsole.log(JSON.stringify(${results}))`)
})

function expectRuns(name) {
  expect(attempt(away, 'node', name)).toMatchObject({status: 0, output: `${expected}\n`})
}

test.each([
  ['esm', 'esbuild.mjs'],
  ['cjs', 'esbuild.cjs']
])('esbuild, as %s', async (format, name) => {
  const options = {entryPoints: [entry], bundle: true, platform: 'node', format, outfile: join(away, name)}
  expect((await build(options)).warnings).toEqual([])
  expectRuns(name)
})

test('webpack', () => {
  const flags = ['--mode=production', '--no-optimization-minimize', '--target=node', '--fail-on-warnings']
  run(cwd, 'npx', 'webpack', './entry.js', ...flags, `--output-path=${away}`, '--output-filename=webpack.cjs')
  // webpack remembers where each module stood, and a deployed bundle finds nothing there.
  fs.renameSync(join(cwd, 'node_modules'), join(cwd, 'hidden'))
  try {
    expectRuns('webpack.cjs')
  } finally {
    fs.renameSync(join(cwd, 'hidden'), join(cwd, 'node_modules'))
  }
})

test('Vite, for a server', async () => {
  const rollupOptions = {output: {entryFileNames: 'vite.mjs'}}
  await viteBuild({
    root: cwd,
    configFile: false,
    logLevel: 'warn',
    ssr: {noExternal: true},
    build: {ssr: entry, outDir: away, emptyOutDir: false, rollupOptions}
  })
  expectRuns('vite.mjs')
})

test.each(['worker', 'edge-light', 'workerd'])('under the condition %s, without Node', async (condition) => {
  const {outputFiles} = await build({
    entryPoints: [entry],
    bundle: true,
    platform: 'neutral',
    mainFields: ['module', 'main'],
    format: 'iife',
    conditions: [condition],
    write: false
  })
  const printed = []
  runInNewContext(outputFiles[0].text, {TextDecoder, TextEncoder, console: {log: (text) => printed.push(text)}})
  expect(printed).toEqual([expected])
})

test('Jest, with ES modules', () => {
  fs.writeFileSync(join(cwd, 'a.test.js'), `${imports}\ntest('sorts', () => expect(${results}).toEqual(${expected}))`)
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--transform={}']
  expect(attempt(cwd, 'node', ...jest)).toMatchObject({status: 0, output: expect.stringContaining('1 passed')})
})

test('without a bundler, the fast parser is loaded', () => {
  const probe = `${imports}; sortMarkdown('- a'); console.log(process.report.getReport().sharedObjects.join())`
  expect(run(cwd, 'node', '--input-type=module', '-e', probe)).toMatch(/satteri.*\.node/)
})
