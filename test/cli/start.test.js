// How the built command loads its parts.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {availableParallelism} from 'node:os'
import {dirname, join} from 'node:path'
import {expect, test} from 'vitest'
import {bin, project, root} from '../support/command.js'

const cacheOf = (name) => `${name}.cjs.${process.version}-${process.platform}-${process.arch}.cache`
const [messy, tidy] = ['- b\n- a\n', '- a\n- b\n']

/** A copy of the command, with the fast parser beside it and no cache. */
function install(files) {
  const place = project(files)
  const {cwd, path} = place
  fs.cpSync(dirname(bin), path('bin'), {recursive: true, filter: (name) => !name.includes('.cache')})
  fs.cpSync(join(root, 'node_modules/satteri'), path('node_modules/satteri'), {recursive: true})
  fs.symlinkSync(join(root, 'node_modules/@bruits'), path('node_modules/@bruits'), 'junction')
  const start = (args = [], env = {}) =>
    spawnSync(process.execPath, [path('bin/scoped-sort.cjs'), ...args], {cwd, env, input: messy, encoding: 'utf8'})
  const caches = () => fs.readdirSync(path('bin')).filter((name) => name.includes('.cache'))
  return {...place, start, caches}
}

test.each([
  ['its own version of the fast parser', undefined, true],
  ['remark in place of another version', '0.0.1', false]
])('it uses %s', (_, version, isNative) => {
  const {write, start, caches} = install({
    'probe.cjs': 'process.on("exit", () => console.error(Object.keys(require.cache)))'
  })
  if (version) write('node_modules/satteri/package.json', JSON.stringify({version, main: 'dist/index.js'}))
  const {stdout, stderr} = start([], {NODE_OPTIONS: '--require ./probe.cjs'})
  expect([stdout, /satteri.*\.node/.test(stderr)]).toEqual([tidy, isNative])
  expect(caches().includes(cacheOf('remark'))).toBe(!isNative)
})

test('the compiled code is saved once, and a config that is a module still loads', () => {
  const {path, start, caches} = install({'scoped-sort.config.mjs': 'export default await {reverse: true}'})
  const savedAt = () => fs.statSync(path(`bin/${cacheOf('commands')}`)).mtimeMs
  expect(start().stdout).toBe(messy)
  expect(caches()).toEqual([cacheOf('commands'), cacheOf('satteri')])
  const first = savedAt()
  expect(start()).toMatchObject({status: 0, stdout: messy, stderr: ''})
  expect(savedAt()).toBe(first)
})

test.skipIf(availableParallelism() < 2)('the first run with threads saves it once more', () => {
  const {path, start} = install(Object.fromEntries(Array.from({length: 200}, (_, at) => [`pages/${at}.md`, messy])))
  const savedAfter = (...args) => (start(args), fs.statSync(path(`bin/${cacheOf('commands')}`)).mtimeMs)
  const [small, large] = [savedAfter(), savedAfter('--check', 'pages')]
  expect(large).toBeGreaterThan(small)
  expect([savedAfter('--check', 'pages'), savedAfter()]).toEqual([large, large])
})

test('a script that is patched to the same length is compiled again', () => {
  const {read, write, start} = install()
  expect(start(['--check']).stderr).toContain('[unsorted]')
  write('bin/commands.cjs', read('bin/commands.cjs').replaceAll('"warning"', '"WARNING"'))
  expect(start(['--check']).stderr).toContain(': WARNING: ')
})

test('a cache that is cut short is replaced', () => {
  const {path, start} = install()
  start()
  fs.truncateSync(path(`bin/${cacheOf('commands')}`), 1000)
  expect(start()).toMatchObject({status: 0, stdout: tidy, stderr: ''})
  expect(fs.statSync(path(`bin/${cacheOf('commands')}`)).size).toBeGreaterThan(1000)
})

test('a cache that cannot be written is no error, and leaves nothing behind', () => {
  const {write, start, caches} = install()
  write(`bin/${cacheOf('commands')}/in-the-way`, '')
  expect(start()).toMatchObject({status: 0, stdout: tidy, stderr: ''})
  expect(caches()).toEqual([cacheOf('commands'), cacheOf('satteri')])
})

test('NODE_DISABLE_COMPILE_CACHE switches the cache off', () => {
  const {start, caches} = install()
  expect([start([], {NODE_DISABLE_COMPILE_CACHE: '1'}).stdout, caches()]).toEqual([tidy, []])
})
