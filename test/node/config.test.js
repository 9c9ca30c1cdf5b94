import {expect, test} from 'vitest'
import {project} from '../support/command.js'

const list = '- b\n- c\n- a\n'
const [up, down] = ['- a\n- b\n- c\n', '- c\n- b\n- a\n']

test.each([
  ['scoped-sort.config.json', '\uFEFF{"$schema": "x", "reverse": true}'],
  ['scoped-sort.config.js', 'module.exports = {reverse: true}'],
  ['scoped-sort.config.mjs', 'export default {reverse: true}'],
  ['package.json', '{"scopedSort": {"reverse": true}}']
])('finds %s', (name, content) => {
  const {spawn} = project({[name]: content, 'docs/a.md': list, 'docs/package.json': '{broken'})
  expect(spawn(['docs/a.md']).stdout).toBe(down)
  expect(spawn(['docs/a.md', '--no-config']).stdout).toBe(up)
})

test('overrides, ignore, and the nearest config', async () => {
  const config = {
    lists: {first: ['c']},
    ignore: ['old/', '!keep.md'],
    overrides: [{files: ['./docs/*.md'], options: {lists: {reverse: true}}}]
  }
  const names = ['a.md', 'docs/a.md', 'x/old/a.md', 'old/keep.md', 'own/a.md']
  const {run, read} = project({
    'scoped-sort.config.json': JSON.stringify(config),
    'own/scoped-sort.config.json': '{}',
    ...Object.fromEntries(names.map((name) => [name, list]))
  })
  expect((await run(['--write', '.'])).stderr).toContain('4 sorted, 1 ignored')
  expect(names.map(read)).toEqual(['- c\n- a\n- b\n', down, list, '- c\n- a\n- b\n', up])
  expect((await run(['x/old/a.md'])).stdout).toBe(list)
})

test('flags win, also over a kind of scope', async () => {
  const {run} = project({'my.json': '{"lists": {"reverse": true, "order": ["b"]}}'})
  expect((await run(['--config', 'my.json', '--no-reverse', '--by', 'natural', '--lists'], {input: list})).stdout).toBe(
    up
  )
})

test.each([
  ['{\n"reverse": true,\n}', 'line 3: not valid JSON'],
  ['{\n"reverse": yes\n}', 'line 2: not valid JSON'],
  ['[]', 'must be an object'],
  ['{"revrse": true}', 'Did you mean `reverse`?'],
  ['{"override": []}', 'Did you mean `overrides`?'],
  ['{"overrides": {}}', 'must be a list'],
  ['{"overrides": [{"file": "a"}]}', 'Did you mean `files`?'],
  ['{"overrides": [{"files": "a"}]}', 'must be {files, options}'],
  ['{"overrides": [{"files": "a", "options": {"depth": -1}}]}', '`overrides[0].options.depth` cannot be -1'],
  ['{"ignore": [1]}', 'must be a glob']
])('%j stops the run', async (content, reason) => {
  const {run, read} = project({'a.md': list, 'z/a.md': list, 'z/scoped-sort.config.json': content})
  const {status, stderr} = await run(['--write', '.'])
  expect([status, read('a.md')]).toEqual([2, list])
  expect(stderr).toMatch(/^scoped-sort: z.scoped-sort.config.json: .*\n$/)
  expect(stderr).toContain(reason)
})

test('a config that is missing, or throws', () => {
  const {spawn} = project({'bad.mjs': '\nthrow new Error("no")'})
  expect(spawn(['--config', 'none.json']).stderr).toBe('scoped-sort: none.json: no such config file\n')
  expect(spawn(['--config', 'bad.mjs']).stderr).toBe('scoped-sort: bad.mjs: line 2: no\n')
})

test('a comparator that throws leaves every file as it was', () => {
  const config = 'export default {comparators: {picky(a) { if (a.text === "x") throw new Error("not x"); return -1 }}}'
  const {spawn, read} = project({'scoped-sort.config.mjs': config, 'a.md': list, 'b.md': '- x\n- x\n'})
  expect(spawn(['--write', '--by', 'picky', '.'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^scoped-sort: b\.md: .*not x\n$/)
  })
  expect(read('a.md')).toBe(list)
})
