import {expect, test} from 'vitest'
import {translatePattern} from '../../../src/markers/keep-sorted/re2.js'
import {BoundedRegExp} from '../../../src/markers/regex/bounded.js'

const match = (pattern, text, flags = '') =>
  new BoundedRegExp(translatePattern(pattern, flags).source, 'v').exec(text)?.[0]

test.each([
  ['a{', 'a{', 'a{'],
  ['a{2}]', 'aaa]', 'aa]'],
  ['a+?|b', 'aa', 'a'],
  ['(?U)a+', 'aa', 'a'],
  ['(?U)a+?', 'aa', 'aa'],
  ['(?i)é[b-c]+', 'ÉCbD', 'ÉCb'],
  ['a(?i:b)c', 'aBC aBc', 'aBc'],
  ['((?i)a)a', 'AA Aa', 'Aa'],
  ['(?i)a(?-i)b', 'AB Ab', 'Ab'],
  ['(?i)[^a]', 'Aab', 'b'],
  ['(?i)[[:lower:]]+', 'aB', 'aB'],
  ['.+', 'a\rb\nc', 'a\rb'],
  ['(?s).+', 'a\nb', 'a\nb'],
  ['^b$', 'a\nb', undefined],
  ['(?m)^b$', 'a\nb\nc', 'b'],
  ['(?m)\\Ab|a\\z', 'a\nb', undefined],
  ['\\bb\\B.', 'abx b by', 'by'],
  ['\\Q.*\\E+', 'a.**', '.**'],
  ['[]a-]+', 'x]-a', ']-a'],
  ['[[:digit:]&&(]+', 'a1&(', '1&('],
  ['[[:^alpha:]]', 'a1', '1'],
  ['[\\S\\d]+', ' a\u00A0 ', 'a\u00A0'],
  ['\\s', '\u00A0\t', '\t'],
  ['\\pL\\PL', '1é2', 'é2'],
  ['\\p{Greek}\\p{^Greek}', 'aβγd', 'γd'],
  ['\\x41\\x{1F600}\\101\\t\\-\\_', 'A😀A\t-_', 'A😀A\t-_']
])('/%s/ in %j', (pattern, text, expected) => {
  expect(match(pattern, text)).toBe(expected)
})

test('names groups in both spellings', () => {
  expect(translatePattern('(?P<a>x)(y)(?:z)(?<b>w)', '').names).toEqual(['', 'a', '', 'b'])
})

test.each([
  ['(?=a)', 'RE2 has no `(?=`'],
  ['(a)\\1', 'RE2 has no `\\1`'],
  ['[a', 'a `]` is missing'],
  ['[[:vowel:]]', 'no class `vowel`'],
  ['a)', 'Unmatched']
])('rejects /%s/', (pattern, reason) => {
  expect(() => match(pattern, '')).toThrow(reason)
})
