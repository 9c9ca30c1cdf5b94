import {test} from 'vitest'
import {expectSorted} from '../support/sort.js'

test('invalid MDX is an error at its line', () =>
  expectSorted('- b\n- a\n\n{1 +}\n', undefined, {filePath: 'a.mdx'}, ['bad-syntax@4']))
