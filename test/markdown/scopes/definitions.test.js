import {describe, test} from 'vitest'
import {expectSorted} from '../../support/sort.js'

describe('definitions', () => {
  test('rivals keep their order', () =>
    expectSorted('[a]: /1\n[a]: /2\n', undefined, {definitions: {by: (a, b) => b.index - a.index}}, ['unsafe-move@2']))
})
