import {describe, expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import {expectSorted} from '../support/sort.js'

describe('check', () => {
  const reasons = (text, options) =>
    sortMarkdown(text, {...options, check: true}).messages.map((each) => `${each.line} ${each.reason}`)
  test('names the fewest entries, and where each belongs', () => {
    expect(reasons('- z\n- a\n- b\n- c\n')).toEqual(['1 “z” belongs after “c” (line 4)'])
    expect(reasons('- b\n- c\n- a\n- e\n- f\n- d\n')).toEqual([
      '3 “a” belongs before “b” (line 1)',
      '6 “d” belongs after “c” (line 2)'
    ])
  })
  test('moves nothing', () => expectSorted('## B\n## A\n', '## B\n## A\n', {check: true}, ['unsorted@2']))
  test('does not ask for a move that would be refused', () =>
    expectSorted('- x\n  - a\n  -\n    ***\n', undefined, {check: true, missing: 'first'}, ['unsafe-move@3']))
})
