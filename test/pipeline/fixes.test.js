import {extname} from 'node:path'
import {remark} from 'remark'
import {describe, expect, test} from 'vitest'
import {sortMarkdown, sortText} from '../../src/api.js'
import plugin from '../../src/index.js'
import {applyFixes, fixAll} from '../support/fixes.js'
import {readFixtures} from '../support/fixtures.js'

const withFixes = {check: true, fixes: true}
const messagesOf = (text, options, sort = sortMarkdown) => sort(text, {...options, ...withFixes}).messages

describe.each([
  ['markdown', sortMarkdown],
  ['text', sortText]
])('the fixes of each %s fixture lead to its output', (kind, sort) => {
  // After a move, `lines` selects other entries.
  const fixtures = readFixtures(kind).filter(({options}) => !options.lines && !options.check)
  test.each(fixtures)('$name', ({input, output, options, filePath}) => {
    const own = {...options, filePath: kind === 'text' || extname(filePath) === '.mdx' ? filePath : undefined}
    expect(fixAll(input, own, sort)).toBe(output)
  })
})

test('without the option there is no fix, and the place is a point', () => {
  const [message] = sortMarkdown('- b\n- a\n', {check: true}).messages
  expect([message.fix, message.place]).toEqual([undefined, expect.objectContaining({line: 2, column: 1})])
})

test('a place has a start and an end', () =>
  expect(messagesOf('- b\n- ash\n')[0].place).toEqual({
    start: {line: 2, column: 1, offset: 4},
    end: {line: 2, column: 6, offset: 9}
  }))

test.each([
  ['items', '- b\n- a\n- m\n- z\n- y\n', sortMarkdown],
  ['lines', 'b\na\nm\nz\ny\n', sortText]
])('%s that trade places apart have a fix each', (_, text, sort) => {
  const results = messagesOf(text, {}, sort).map((message) => applyFixes(text, [message]).replace(/\W/g, ''))
  expect(results).toEqual(['abmzy', 'bamyz'])
})

test('findings whose moves overlap share one fix', () => {
  const [first, second] = messagesOf('- c\n- b\n- a\n')
  expect(first.fix).toEqual({range: [2, 11], text: 'a\n- b\n- c'})
  expect(second.fix).toEqual(first.fix)
})

test('a refusal has no fix', () =>
  expect(messagesOf('## B\n## A\n<!-- x\n').map(({ruleId, fix}) => [ruleId, fix])).toEqual([
    ['unsafe-move', undefined]
  ]))

test.each([
  ['links', '[x](#use)\n\n## B\n\n### Use\n\n## A\n\n### Use\n'],
  ['a table of contents', '# T\n\n- [B](#b)\n- [A](#a)\n- [C](#c)\n\n## B\n\n## A\n\n## C\n'],
  ['a byte-order mark and CRLF', '\uFEFF- b\r\n- a\r\n'],
  ['letters outside the basic plane', '- x 😁\n- x 😀\n'],
  ['a code block in a quote', '> <!-- scoped-sort -->\n> ```txt\n> b\n> a\n> ```\n'],
  ['front matter', '---\n# scoped-sort\ntags:\n  - b\n  - a\n---\n'],
  ['a region of keep-sorted', 'Text.\n\n<!-- keep-sorted start -->\n- b\n- a\n<!-- keep-sorted end -->\n']
])('any one fix sorts a document with %s', (_, text) => {
  const [{value, changed}, messages] = [
    sortMarkdown(text),
    messagesOf(text).filter(({ruleId}) => ruleId === 'unsorted')
  ]
  expect([changed, messages.length > 0]).toEqual([true, true])
  for (const message of messages) expect(applyFixes(text, [message])).toBe(value)
})

test('the plugin gives the same fixes', () => {
  const text = '## B\n\n- z\n- y\n\n## A\n'
  const fixesOf = (messages) => messages.map(({fix, place}) => ({fix, place}))
  expect(fixesOf(remark().use(plugin, withFixes).processSync(text).messages)).toEqual(fixesOf(messagesOf(text)))
})

test('lists nested deeper than a host has rounds are sorted too', () => {
  const levels = Array.from({length: 14}, (_, depth) => '  '.repeat(depth))
  const text = levels.map((indent) => `${indent}- b\n${indent}- a\n`).join('')
  expect(fixAll(text, {}, sortMarkdown)).toBe(sortMarkdown(text).value)
})

test('definitions stay with their section when it comes to end the page', () => {
  const text = '## B\n\n### Z\n\n### Y\n\n[y]\n\n[y]: /y\n\n## A\n'
  expect(fixAll(text, {}, sortMarkdown)).toBe('## A\n\n## B\n\n### Y\n\n[y]\n\n[y]: /y\n\n### Z\n')
})

test.each([
  ['a repeat in the last line, which has no end', '- a\n- b\n- a\n- c\n- c', {unique: true}],
  ['a label above an anchor', '<a id="x"></a>\n## A\n', {groups: [{label: 'All'}]}],
  ['a label above an underlined heading', '[a]: /a\nb\n===\n', {groups: [{label: 'All'}]}]
])('fixes reach the sorted text with %s', (_, text, options) => {
  const {value, changed} = sortMarkdown(text, options)
  expect([fixAll(text, options, sortMarkdown), changed]).toEqual([value, true])
})

test('a list keeps its own small fix where the sections around it must share one', () => {
  const text = '## B\n\n### Z\n\n### Y\n\n[y]\n\n[y]: /y\n\n## A\n\n- d\n- c\n'
  const [inner, outer, item] = messagesOf(text).map(({fix}) => fix)
  expect([inner, item.text]).toEqual([outer, 'c\n- d'])
})

test('a round of fixes is tried on the text as its site reads it afresh', () => {
  const table = ['| k |', '| - |', '| b |', '| a |', '^id', '%% note %%'].map((line) => `\t    ${line}\n`).join('')
  const text = `8.\t**fox**\n\t:::tip\n\t- ant\n\t- ant\n\n\t:::\n\t8) ant\n\t 9) ant\n\n${table} 9.  ant\n\n(one)=\n## ant\n`
  const options = {orderedLists: true, tables: true}
  expect(fixAll(text, options, sortMarkdown)).toBe(sortMarkdown(text, options).value)
})

test('a footer stays at the end, though it is no longer known as one once the outer sections are sorted', () => {
  const text = '## B\n\n### Z\n\n### Y\n\n## A\n\n---\n\n### X\n\n---\n\nBye.\n'
  expect(fixAll(text, {}, sortMarkdown)).toBe(sortMarkdown(text).value)
})
