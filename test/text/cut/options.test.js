import {describe, test} from 'vitest'
import {expectText} from '../../support/sort.js'

describe('options', () => {
  test.each([
    ['a separator does not split a string', {separator: ','}, 'c, "b, z",a\n', 'a, "b, z",c\n'],
    ['a blank line as the separator', {separator: '/\\n\\n/'}, 'b\nz\n\na\ny\n', 'a\ny\n\nb\nz\n'],
    ['a joiner replaces the separator', {separator: '/^-+$/', joiner: '\n=\n'}, 'a-z\n--\nb\n', 'a-z\n=\nb\n'],
    ['an end without a start', {end: 'STOP'}, 'b\na\nSTOP\n0\n', 'a\nb\nSTOP\n0\n'],
    ['an empty field of a TSV file counts', {column: 3, filePath: 'a.tsv'}, 'a\t\tz\nb c\t\ty\n', 'b c\t\ty\na\t\tz\n'],
    ['white space splits columns by default', {column: 2}, '  a  z\n  b\ty\n', '  b\ty\n  a  z\n'],
    ['a blank line as a partition', {partition: true}, 'd\nc\n\nb\na\n', 'c\nd\n\na\nb\n'],
    ['references to names that a pattern picks', {by: 'reference', match: '^(\\w+):'}, 'b: 1\na: b\n', 'a: b\nb: 1\n']
  ])('%s', (_, options, input, output) => expectText(input, output, options))
  test('`lines` holds for other tools’ markers too', () =>
    expectText('# { sort-start --section-rejoiner "\\n\\n" }\nb\na\n# { sort-end }\n', undefined, {lines: [9, 9]}))
  test('`start` alone sorts to the end, and `skip` may leave nothing', () => {
    expectText('z\n<<\nb\na\n', 'z\n<<\na\nb\n', {start: '<<'})
    expectText('b\na', undefined, {skip: 2})
  })
  test('`check`', () => expectText('b\nc\na\n', undefined, {check: true}, ['unsorted@3']))
  test('a missing column', () => {
    expectText('k\nb\na\n', undefined, {skip: 1, column: 'x'}, ['missing-column@2'])
    expectText('b\na\n', undefined, {column: 'x'}, ['missing-column@1'])
  })
  test('a missing end', () => expectText('z\n<<\nb\na\n', undefined, {start: '<<', end: '>>'}, ['bad-marker@2']))
})
