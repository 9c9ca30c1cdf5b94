import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import {expectSorted} from '../support/sort.js'

test('invalid MDX is an error at its line', () =>
  expectSorted('- b\n- a\n\n{1 +}\n', undefined, {filePath: 'a.mdx'}, ['bad-syntax@4']))

test('a table that is indented with a tab is found with either parser', () => {
  const page = (a, b) => `- x\n  8)\ty\n\n  \t| k |\n  \t| - |\n  \t| ${a} |\n  \t| ${b} |\n`
  expectSorted(page('b', 'a'), page('a', 'b'), {tables: true})
})

test('so is one that follows a lazy line', () => {
  const table = ['| k |', '| - |', '| a |', '<!-- note -->', '## ant'].map((line) => `     \t${line}\n`).join('')
  const text = `  8) to\n     8)\tant\nlazy\n${table}     9) ant\n     10) ant\n\n     ant\n     ===\n9) ant\n`
  const [fast, slow] = ['auto', 'remark'].map((parser) => sortMarkdown(text, {orderedLists: true, parser}).value)
  expect(fast).toBe(slow)
  expect(fast).not.toBe(text)
})

test.each([
  ['a list', '<a>\n- e\n  </a>\n\n- c\n- b\n', 3],
  ['a list with an accent', '<a>\n- é\n  </a>\n\n- c\n- b\n', 3],
  ['a list with an entity', '<a>\n- &eacute;\n  </a>\n\n- c\n- b\n', 3],
  ['a list under a tabbed expression', '<a>\n{a &&\n\tb}\n- e\n  </a>\n\n- c\n- b\n', 5],
  ['a quote', '<a>\n> é\n> </a>\n>\n> b\n\n- c\n- b\n', 3],
  ['a list under its footnote', '[^a]: <a>\n- é\n  - </a>\n\n- c\n- b\n', 1]
])('an element that closes in %s is invalid MDX for either parser', (_, text, line) =>
  expectSorted(text, undefined, {filePath: 'a.mdx'}, [`bad-syntax@${line}`])
)

test('a tag right under a footnote is read alike by either parser', () =>
  expectSorted('[^a]: x\n<a>\n- c\n- b\n', '[^a]: x\n<a>\n- b\n- c\n'))

test.each([
  ['a blank line under a sublist', '> - b\n>   - x\n>\n> - a\n'],
  ['one under each sublist', '> - b\n>   - x\n>\n> - a\n>   - y\n>\n> Text\n'],
  ['two blank lines above a text', '> - b\n> - a\n>\n>\n> Text\n']
])('a list in a quote with %s has one result with either parser', (_, text) => {
  const [fast, slow] = ['auto', 'remark'].map((parser) => sortMarkdown(text, {parser}))
  expect(fast).toEqual(slow)
  expect(fast.changed || fast.messages.length > 0).toBe(true)
})
