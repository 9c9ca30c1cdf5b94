import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import {expectSorted, expectText} from '../support/sort.js'

const conflict = '<<<<<<< HEAD\nz\n||||||| base\nm\n=======\na\n>>>>>>> topic\n'

test('plain text with a conflict is left as it is', () => expectText(`y\n${conflict}`, undefined, {}, ['bad-syntax@2']))

test('so is Markdown, with any line ends', () => {
  for (const end of ['\n', '\r\n'])
    expectSorted(`- z\n- a\n\n${conflict}`.replaceAll('\n', end), undefined, {}, ['bad-syntax@4'])
})

test('one in a code block is only shown', () => {
  const code = `\n> ~~~\n> x\n> ~~~\n\n~~~\n${conflict}~~~\n`
  expectSorted(`- z\n- a\n${code}`, `- a\n- z\n${code}`)
})

test('the sides of one in a marked code block are not mixed', () =>
  expectSorted(`<!-- scoped-sort -->\n~~~\n${conflict}~~~\n`, undefined, {}, ['bad-syntax@3']))

test('it takes all three lines', () => {
  const rest = '\n<<<<<<< HEAD\n\n>>>>>>> topic\n'
  expectSorted(`- z\n- a\n${rest}`, `- a\n- z\n${rest}`)
})

test('a text in which nothing is to be sorted has no error', () => {
  expectText(conflict, undefined, {target: 'marked'})
  expectSorted(conflict, undefined, {target: 'marked'})
})

test('MDX names the conflict, and not the tag that it looks like', () => {
  const reasonFor = (text) => sortMarkdown(text, {filePath: 'a.mdx'}).messages.map(({line, reason}) => [line, reason])
  expect(reasonFor(`# Title\n\n${conflict}`)).toEqual([[3, expect.stringMatching(/^A merge conflict/)]])
  expect(reasonFor(`~~~\n${conflict}~~~\n\n<a\n`)).toEqual([
    [expect.any(Number), expect.stringMatching(/^This is not valid MDX/)]
  ])
})
