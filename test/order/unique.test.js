import {describe, expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import {expectSorted} from '../support/sort.js'

describe('unique', () => {
  test.each([
    [
      'items that are equal once sorted',
      true,
      '- *a*\n  - y\n  - x\n- _a_\n  - x\n  - y\n- A',
      '- *a*\n  - x\n  - y\n- A',
      [4]
    ],
    ['other URLs and check marks are no repeats', true, '- [a](1)\n- [a](2)\n- [x] b\n- [ ] b\n', undefined, []],
    ['ignoring case', 'case-insensitive', '- b\n- B\n\n- b', '- b', [2, 4]],
    ['sections with equal keys', 'key', '## a\none\n## A\ntwo\n', '## a\none\n', [3, 3]]
  ])('%s', (_, unique, input, output, lines) => {
    const result = sortMarkdown(input, {unique})
    expect(result.value).toBe(output ?? input)
    expect(result.messages.map(({line}) => line)).toEqual(lines)
  })

  test('numbers close up', () =>
    expectSorted('1. a\n2. a\n3. b\n', '1. a\n2. b\n', {unique: true, orderedLists: true}, ['duplicate@2']))
  test('a drop is a note, and in a check a warning', () => {
    const levels = [false, true].map((check) => sortMarkdown('- a\n- a\n', {unique: true, check}).messages[0].fatal)
    expect(levels).toEqual([undefined, false])
  })
})
