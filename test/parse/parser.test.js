import {test} from 'vitest'
import {expectSorted} from '../support/sort.js'

test('invalid MDX is an error at its line', () =>
  expectSorted('- b\n- a\n\n{1 +}\n', undefined, {filePath: 'a.mdx'}, ['bad-syntax@4']))

test('a table that is indented with a tab is found with either parser', () => {
  const page = (a, b) => `- x\n  8)\ty\n\n  \t| k |\n  \t| - |\n  \t| ${a} |\n  \t| ${b} |\n`
  expectSorted(page('b', 'a'), page('a', 'b'), {tables: true})
})
