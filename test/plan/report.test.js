import {describe, expect, test} from 'vitest'
import {expectSorted, reasonsOf} from '../support/sort.js'

describe('check', () => {
  test('names the fewest entries, and where each belongs', () => {
    expect(reasonsOf('- z\n- a\n- b\n- c\n')).toEqual(['1 “z” belongs after “c” (line 4)'])
    expect(reasonsOf('- b\n- c\n- a\n- e\n- f\n- d\n')).toEqual([
      '3 “a” belongs before “b” (line 1)',
      '6 “d” belongs after “c” (line 2)'
    ])
  })
  test('moves nothing', () => expectSorted('## B\n## A\n', '## B\n## A\n', {check: true}, ['unsorted@2']))
  test('does not ask for a move that would be refused', () =>
    expectSorted('- x\n  - a\n  -\n    ***\n', undefined, {check: true, missing: 'first'}, ['unsafe-move@3']))
})

describe('two entries are told apart', () => {
  const long = 'x'.repeat(70)
  test.each([
    ['by their texts', '- [env](1) b\n- [env](2) a\n', {}, '“env a” belongs before “env b” (line 1)'],
    ['by their lines', '- [env](2)\n- [env](1)\n', {key: 'url'}, 'This “env” belongs before the one on line 1'],
    ['without any text', '- [](2)\n- [](1)\n', {key: 'url'}, 'This entry belongs before the one on line 1'],
    [
      'past a long common start',
      `- ${long}b\n- ${long}a\n`,
      {},
      `“…${long.slice(50)}a” belongs before “…${long.slice(50)}b” (line 1)`
    ]
  ])('%s', (_, text, options, reason) => expect(reasonsOf(text, options)).toEqual([`2 ${reason}`]))
})

test('the neighbour is an entry that stays, and no pinned one', () =>
  expect(reasonsOf('- c\n- d\n- e\n- z\n- b\n- a\n', {pin: 'z'})).toEqual([
    '5 “b” belongs before “c” (line 1)',
    '6 “a” belongs before “c” (line 1)'
  ]))

test('the neighbour is in the same partition', () =>
  expect(reasonsOf('- y\n- z\n\n- b\n- c\n- a\n', {partition: true})).toEqual(['6 “a” belongs before “b” (line 4)']))

describe('a table of contents', () => {
  const text = '- [A](#a)\n- [B](#b)\n\n## B\n## A\n'
  test('is said to follow the headings', () =>
    expect(reasonsOf(text, {sections: false})).toEqual([
      '2 “B” belongs before “A” (line 1): a table of contents follows the headings'
    ]))
  test.each([{contents: false}, {lists: {contents: false}}])('is a list like any other with %j', (options) => {
    expectSorted(text, text, {sections: false, ...options})
    expectSorted('- [B](#b)\n- [A](#a)\n\n## B\n## A\n', text, {sections: false, ...options})
  })
  test('stays behind with `contents: false`, where lists are not sorted', () =>
    expectSorted('- [B](#b)\n- [A](#a)\n\n## B\n## A\n', '- [B](#b)\n- [A](#a)\n\n## A\n## B\n', {
      lists: false,
      contents: false
    }))
})
