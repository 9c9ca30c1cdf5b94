import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {constants} from 'node:os'
import {afterEach, expect, test, vi} from 'vitest'
import {bin, project} from '../support/command.js'

const messy = '- b\n- a\n'

afterEach(() => vi.restoreAllMocks())

function failIn(method, code) {
  const real = fs[method]
  const spy = vi.spyOn(fs, method).mockImplementation((...args) => {
    if (args[1] === 'r') return real(...args)
    spy.mockRestore()
    throw Object.assign(new Error(code), {code, errno: -constants.errno[code]})
  })
}

test.each([
  ['writeFileSync', 'ENOSPC', 'Cannot write it: the disk is full'],
  ['openSync', 'EACCES', 'Cannot write in its folder: permission denied'],
  ['openSync', 'EROFS', 'the file system is read-only'],
  ['renameSync', 'EPERM', 'operation not permitted']
])('%s fails with %s: the file is whole, and the next is sorted', async (method, code, reason) => {
  const {run, read, cwd} = project({'a.md': messy, 'b.md': messy})
  failIn(method, code)
  expect(await run(['--write', '--no-config', 'a.md', 'b.md'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason)
  })
  expect([read('a.md'), read('b.md'), fs.readdirSync(cwd)]).toEqual([messy, '- a\n- b\n', ['a.md', 'b.md']])
})

test('a write that the system cuts short leaves the old file', () => {
  const text = messy.repeat(2000)
  const {cwd, read} = project({'a.md': text})
  const result = spawnSync('bash', ['-c', 'ulimit -f 4; "$0" "$1" --write a.md', process.execPath, bin], {
    cwd,
    encoding: 'utf8'
  })
  expect(result).toMatchObject({status: 2, stderr: expect.stringContaining('EFBIG')})
  expect([read('a.md'), fs.readdirSync(cwd)]).toEqual([text, ['a.md']])
})

test('killed in mid-write, it leaves the old file', () => {
  const killer = `const fs = require('fs'); fs.writeFileSync = (file, data) => { fs.writeSync(file, data, 0, 3); process.kill(process.pid, 'SIGKILL') }`
  const {spawn, read} = project({'a.md': messy, 'kill.cjs': killer})
  expect(spawn(['--write', 'a.md'], {env: {...process.env, NODE_OPTIONS: '--require ./kill.cjs'}}).signal).toBe(
    'SIGKILL'
  )
  expect(read('a.md')).toBe(messy)
  expect(spawn(['--write', '.']).stderr).toContain('1 file: 1 sorted')
})

test('a read-only file, a dangling link and a loop are each named', async () => {
  const {run, path, read} = project({'a.md': messy})
  fs.chmodSync(path('a.md'), 0o444)
  fs.symlinkSync('gone.md', path('b.md'))
  fs.symlinkSync('c.md', path('c.md'))
  fs.symlinkSync('.', path('up.md'))
  const {status, stderr} = await run(['--write', '.'])
  expect(stderr).toMatch(
    /^a.md.*read-only.*\nb.md.*dangling link to gone.md.*\nc.md.*form a loop.*\n3 files: 3 failed; 1 scope: 1 out of order\n$/
  )
  expect([status, read('a.md')]).toEqual([2, messy])
})

test('an output that cannot be written is an error', (context) => {
  context.skip(!fs.existsSync('/dev/full'))
  const full = fs.openSync('/dev/full', 'w')
  expect(project({'a.md': messy}).spawn(['a.md'], {stdio: ['ignore', full, 'pipe']})).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('ENOSPC')
  })
  fs.closeSync(full)
})

test('a document’s text stays text', async () => {
  const {run} = project({'a\n::error::.md': '- z\n- \u001B[2J\u009B"%0A ##[error] &#10;::stop-commands::x\n'})
  const outputs = await Promise.all(
    [['--check'], ['--diff'], [], ['--check', '--reporter=json'], ['--check', '--reporter=github']].map((args) =>
      run([...args, '.'], {isTTY: true, env: {NO_COLOR: '1'}})
    )
  )
  for (const {stdout, stderr} of outputs) expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|^::(?!warning file)/mu)
  expect(JSON.parse(outputs[3].stdout)[0].messages[0].reason).toContain('\u001B[2J\u009B"')
  expect(outputs[4].stdout).toMatch(/^::warning file=a%0A%3A%3Aerror%3A%3A.md,.*%250A ## \[error.*\n$/)
})

test('progress shows on a terminal, and is wiped', async () => {
  let now = 0
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 200))
  const {run} = project({'a.md': '- a\n- b\n', 'b.md': '- a\n- b\n'})
  expect((await run(['--check', '.'], {isTTY: true})).stderr).toContain('1 of 2 files\r\u001B[K')
  expect((await run(['--check', '.'])).stderr).toBe('2 files: 2 in order; 2 scopes: 2 in order\n')
})
