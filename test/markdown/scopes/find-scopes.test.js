import {describe, test} from 'vitest'
import {expectSorted} from '../../support/sort.js'

describe('which entries', () => {
  test.each([
    ['`levels` picks the ranks of headings', {levels: [3]}, '## B\n### Z\n### Y\n## A\n', '## B\n### Y\n### Z\n## A\n'],
    [
      '`under` picks the sections to sort in',
      {under: [/^B/]},
      '## B\n### Z\n- d\n- c\n### Y\n## A\n- f\n- e\n',
      '## B\n### Y\n### Z\n- c\n- d\n## A\n- f\n- e\n'
    ],
    [
      '`only` and `pin` keep the rest in place',
      {only: '/^v/', pin: 'v3'},
      '- v3\n- v2\n- a\n- v1\n',
      '- v3\n- v1\n- a\n- v2\n'
    ],
    [
      'nothing crosses a `partition`',
      {partition: 'Wall'},
      '## D\n## C\n## Wall\n## B\n## A\n',
      '## C\n## D\n## Wall\n## A\n## B\n'
    ],
    [
      'a kind of scope overrides `reverse`',
      {reverse: true, lists: {reverse: false}},
      '## A\n- d\n- c\n## B\n',
      '## B\n## A\n- c\n- d\n'
    ],
    [
      'a kind of scope overrides `by` with `order`',
      {by: 'length', lists: {order: ['bb']}},
      '- a\n- bb\n',
      '- bb\n- a\n'
    ]
  ])('%s', (_, options, input, output) => expectSorted(input, output, options))
})
