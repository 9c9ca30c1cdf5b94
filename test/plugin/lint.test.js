import {remark} from 'remark'
import remarkLint from 'remark-lint'
import {expect, test} from 'vitest'
import plugin from '../../src/index.js'

const text = '- b\n- a\n'
const lint = (options, input = text) => remark().use(remarkLint).use(plugin, options).processSync(input)

test.each([
  [[2, {sections: false}], [true]],
  [['error'], [true]],
  [[1, {check: true}], [false]],
  [['warn', {reverse: true}], []],
  [[true], [false]],
  [[0, {}], []],
  [['off'], []]
])('%j reports at its level, and moves nothing', (options, levels) => {
  const file = lint(options)
  expect(file.messages.map(({fatal}) => fatal)).toEqual(levels)
  expect(String(file)).toMatch(/b\n. a/)
})

test('a wrong severity or option is named', () => {
  expect(() => lint([3])).toThrow('The severity cannot be 3')
  expect(() => lint([0, {revrse: true}])).toThrow('Did you mean `reverse`')
})

test.each([
  ['disable', []],
  ['disable scoped-sort', []],
  ['disable unsorted', []],
  ['disable duplicate no-tabs', [4, 9]],
  ['ignore', [9]],
  ['ignore scoped-sort', [9]]
])('<!--lint %s-->', (words, lines) => {
  for (const options of [[2], {check: true}]) {
    const {messages} = lint(options, `<!--lint ${words}-->\n\n${text}\nx\n\n${text}`)
    expect(messages.map(({line}) => line)).toEqual(lines)
  }
})

test('<!--lint enable--> switches it on again', () =>
  expect(lint([1], `<!--lint disable-->\n${text}<!--lint enable-->\n${text}`).messages).toMatchObject([{line: 6}]))

test('enabling one kind of message does not undo `disable scoped-sort`', () =>
  expect(lint([1], `<!--lint disable scoped-sort-->\n<!--lint enable unsorted-->\n${text}`).messages).toEqual([]))

test('a misspelt comment is left to remark-lint', () => {
  const input = `<!--lint disabled-->\n${text}`
  expect(remark().use(plugin, [1]).processSync(input).messages).toMatchObject([{ruleId: 'unsorted'}])
})

test('the file may be any object that unified takes for one', () => {
  const value = '<!--lint ignore scoped-sort-->\n\n- b\n- a\n\nText\n\n- d\n- c\n'
  const file = {message() {}, messages: [], toString: () => value}
  remark().use(plugin, ['warn']).runSync(remark().parse(value), file)
  expect(file.messages.map(({ruleId, line}) => [ruleId, line > 7])).toEqual([['unsorted', true]])
})
