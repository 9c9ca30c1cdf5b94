import {test} from 'vitest'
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
