import {remark} from 'remark'
import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import plugin, {optionsFor} from '../../src/node.js'
import {project} from '../support/command.js'

const name = 'scoped-sort.config.json'
const config = {
  sections: {reverse: true},
  ignore: ['steps.md'],
  overrides: [{files: 'docs/*.md', options: {by: 'length'}}],
  rules: [{files: 'docs/a.md', kind: 'tables', under: 'A', order: ['y', 'x']}]
}
const text = '## A\n\n*  bb\n*  c\n\n|k|\n|-|\n|x|\n|y|\n\n## Bb\n'

test("it gives the command's options for each file", async () => {
  const {path, run} = project({[name]: JSON.stringify(config), 'docs/mkdocs.yml': '', 'docs/a.md': text, 'b.md': text})
  expect(optionsFor(path('b.md'))).toEqual({sections: {reverse: true}, target: 'auto', rules: []})
  expect(optionsFor(path('docs/a.md'))).toMatchObject({
    by: 'length',
    flavor: 'mkdocs',
    rules: [{kind: 'tables', under: 'A'}]
  })
  expect(optionsFor(path('steps.md'), {target: 'all'})).toBeUndefined()
  for (const file of ['docs/a.md', 'b.md']) {
    expect(sortMarkdown(text, optionsFor(path(file))).value).toBe((await run([file])).stdout)
    expect(sortMarkdown(text, optionsFor(path(file), {by: 'codepoint'})).value).toBe(
      (await run(['--by=codepoint', file])).stdout
    )
  }
})

test.each([
  [{by: 'semver'}, {dateOrder: 'dmy'}],
  [{lists: {by: 'semver'}}, {lists: {seed: 1}}],
  [{order: ['c', 'bb']}, {alphabet: 'cb'}],
  [{by: 'semver', lists: {by: 'length'}}, {dateOrder: 'dmy'}],
  [{dateOrder: 'dmy', thenBy: [{by: 'length'}]}, {by: 'semver'}]
])('as for the command, an override of %j may set %j', async (base, options) => {
  const {path, run} = project({[name]: JSON.stringify({...base, overrides: [{files: 'a.md', options}]}), 'a.md': text})
  expect(await run(['a.md'])).toMatchObject({status: 0, stdout: sortMarkdown(text, optionsFor(path('a.md'))).value})
})

test('an option that one override has no use for still reaches a later one, and a rule', () => {
  const override = (by) => ({files: 'a.md', options: {by}})
  for (const more of [{overrides: [override('semver'), override('date')]}, {rules: [{kind: 'lists', by: 'date'}]}]) {
    const {path} = project({[name]: JSON.stringify({dateOrder: 'dmy', overrides: [override('semver')], ...more})})
    expect(optionsFor(path('a.md')).dateOrder).toBe('dmy')
  }
})

test('a conflict within the host’s own options is still an error', () => {
  const conflict = {by: 'semver', dateOrder: 'dmy'}
  for (const own of [conflict, {lists: conflict}])
    expect(() => optionsFor(undefined, own)).toThrow('do not go together')
  expect(() => optionsFor(undefined, {by: 'semver', thenBy: 5})).toThrow('`thenBy` cannot be 5')
})

test('the fallback is for a file with neither a config nor options', () => {
  const {path, write} = project()
  const fallback = {target: 'kept'}
  expect([optionsFor(path('a.md')), optionsFor(undefined, {}, fallback)]).toEqual([{}, fallback])
  expect(optionsFor(path('a.md'), {depth: 1}, fallback)).toEqual({depth: 1})
  write(name, '{"depth": 2}')
  expect(optionsFor(path('a.md'), undefined, fallback)).toEqual({depth: 2})
  write(name, '{"depth": "all"}')
  expect(optionsFor(path('a.md'))).toEqual({depth: 'all'})
})

test.each([
  ['scoped-sort.config.mjs', 'export default {comparators: {mine: () => 0}, by: "mine"}'],
  ['scoped-sort.config.js', 'module.exports = {comparators: {mine: () => 0}, by: "mine"}']
])('%s can hold functions', (file, code) =>
  expect(optionsFor(project({[file]: code}).path('a.md')).comparators.mine).toBeTypeOf('function')
)

test.each([
  [{[name]: '{\n"revrse": true}'}, {}, /config\.json: .*Did you mean `reverse`/],
  [{'scoped-sort.config.mjs': 'export default await {}'}, {}, /config\.mjs: .*no `await`/],
  [{}, {rules: 1}, /Option `rules` cannot be 1/]
])('%j with %j is an error', (files, own, cause) =>
  expect(() => optionsFor(project(files).path('a.md'), own)).toThrow(cause)
)

test('the plugin agrees with the command, and leaves an ignored file as it is written', async () => {
  const {cwd, run} = project({[name]: JSON.stringify(config), 'docs/a.md': text})
  const process = (path, options) =>
    remark()
      .use(plugin, options)
      .process({cwd, path, value: text.replace(/\|k[^#]*/, '')})
  expect(String(await process('docs/a.md'))).toBe((await run(['docs/a.md'])).stdout.replace(/\n\|k[^#]*/, ''))
  expect(String(await process('steps.md'))).toBe(text.replace(/\|k[^#]*/, ''))
  expect((await process('docs/a.md', ['error'])).messages).toMatchObject([
    {ruleId: 'needs-gfm'},
    {fatal: true},
    {fatal: true}
  ])
})
