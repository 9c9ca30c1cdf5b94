import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import {nearest} from '../../src/options/suggest.js'
import {project} from '../support/command.js'

const names = ['alphabetical', 'by', 'date', 'ignorePunctuation', 'price', 'reverse', 'start', 'text']

test.each([
  ['revrse', 'reverse'],
  ['REVERSE', 'reverse'],
  ['dates', 'date'],
  ['strat', 'start'],
  ['bi', 'by'],
  ['alpha', 'alphabetical'],
  ['punctuation', 'ignorePunctuation'],
  ['ignore_punctuation', 'ignorePunctuation'],
  ['reverseOrder', 'reverse']
])('%j is near %j', (typed, name) => {
  expect(nearest(typed, names)).toBe(name)
})

test.each(['ascii', 'name', 'sort', 'context', 'y', '', 'x'.repeat(1000)])('%j is near nothing', (typed) => {
  expect(nearest(typed, names)).toBeUndefined()
})

test.each([
  [{by: 'ascii'}, /expected a function or one of natural, [^?]*$/],
  [{target: 'everything'}, /expected "auto", "marked", "kept" or "all"$/],
  [{direction: 'up'}, /^Unknown option `direction`: expected one of [^?]*reverse[^?]*$/]
])('without a near name, %j is told what is allowed', (options, message) => {
  expect(() => sortMarkdown('', options)).toThrow(message)
})

test.each([
  ['scoped-sort begin', /^Unknown word `begin`: expected start, end, .* or an option such as/],
  ['{ sort-start --wibble }', /^Unknown flag `--wibble`: expected one of .*--reverse/]
])('without a near name, the marker %j is told what is allowed', (marker, message) => {
  expect(sortMarkdown(`<!-- ${marker} -->\n- b\n- a\n`).messages[0].reason).toMatch(message)
})

test('without a near name, the command points to its help and a config is told its keys', async () => {
  const {run} = project({'a.md': '', 'c.json': '{"overrides": [{"glob": "a"}]}'})
  expect((await run(['--wibble'])).stderr).toContain('Unknown flag `--wibble`. `scoped-sort --help` lists the flags')
  expect((await run(['--config', 'c.json', 'a.md'])).stderr).toContain('.glob`: expected `files` or `options`')
})
