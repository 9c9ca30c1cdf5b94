import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {sortText} from '../../src/api.js'
import plugin from '../../src/index.js'
import {expectSorted, expectText, reasonsOf} from '../support/sort.js'
import {fullRemark, shape} from '../support/trees.js'

const url = {distinct: 'url'}

describe('URLs', () => {
  const repeats = (one, other) => reasonsOf(`- [a](${one})\n- [b](${other})\n`, url).length
  test.each([
    ['http://x.org/a', 'HTTPS://X.org/a/'],
    ['https://x.org', '//x.org/'],
    ['https://x.org/a/?q#f', 'https://x.org/a?q#f'],
    ['docs/', 'docs']
  ])('%s is %s', (one, other) => expect(repeats(one, other)).toBe(1))
  test.each([
    ['https://x.org/a', 'https://x.org/A'],
    ['https://x.org/a#1', 'https://x.org/a#2'],
    ['https://x.org/?q=/', 'https://x.org/?q='],
    ['#a', '#a'],
    ['', '']
  ])('%s is not %s', (one, other) => expect(repeats(one, other)).toBe(0))

  test('names the first, and removes nothing', () => {
    const text = '- [a](/x)\n- [b](/x)\n\n***\n\n- [a](/x)\n'
    expectSorted(text, text, url, ['duplicate@2', 'duplicate@6'])
    expect(reasonsOf(text, url)).toEqual([
      '2 “b” has the same URL as “a” (line 1)',
      '6 “a” has the same URL as another entry (line 1)'
    ])
  })
  test('an item does not have the links of those inside it', () => expectSorted('- a\n  - [b](/x)\n', undefined, url))
  test('a definition repeats only a definition', () =>
    expectSorted('- [a]\n\n[a]: /x\n[b]: /x\n', undefined, {...url, definitions: true}, ['duplicate@4']))
  test('only sorted scopes count', () => {
    const text = '- [a](/x)\n\n| k |\n| - |\n| [b](/x) |\n'
    expectSorted(text, text, url)
    expectSorted(text, text, {...url, tables: true}, ['duplicate@5'])
    expectSorted(text, text, {lists: url, tables: true})
  })
  test('in plain text', () =>
    expectText('a http://x.org/\nb (https://x.org).\nc\nd\n', undefined, url, ['duplicate@2']))
})

describe('titles', () => {
  const title = {distinct: 'title'}
  test('are equal with case ignored', () =>
    expect(reasonsOf('- **Env** a\n- [env](/x) b\n-\n-\n', title)).toEqual([
      '2 “env” has the same title as “Env” (line 1)'
    ]))
  test('a table of contents repeats no heading', () =>
    expectSorted('- [A](#a)\n- [B](#b)\n\n## A\n## B\n', undefined, title))
  test('in plain text', () =>
    expect(reasonsOf('a\na\n', title, sortText)).toEqual(['2 “a” has the same title as another entry (line 1)']))
  test('in a marker', () =>
    expectSorted('<!-- scoped-sort distinct=title -->\n- a\n- a\n', undefined, {}, ['duplicate@3']))
})

test('what `unique` drops is reported once, with all that is inside it', () => {
  const item = '- [a](/x)\n  - [b](/y)\n'
  expectSorted(item + item, item, {...url, unique: true}, ['duplicate@3'])
})

test('with `base`, the new entry is at fault, wherever it stands', () => {
  const base = '- [b](/x)\n- [c](/x)\n'
  expect(reasonsOf(`- [a](/x)\n${base}`, {...url, base})).toEqual(['1 “a” has the same URL as “b” (line 2)'])
})

test('with `lines`, only an entry on them is at fault', () =>
  expect(reasonsOf('- [a](/x)\n- [b](/x)\n- [c](/x)\n', {...url, lines: [1, 1]})).toEqual([
    '1 “a” has the same URL as “b” (line 2)'
  ]))

test('in a tree without positions, no line is named', () => {
  const file = new VFile()
  fullRemark()
    .use(plugin, url)
    .runSync(shape(fullRemark.parse('- [a](/x)\n- [b](/x)\n')), file)
  expect(file.messages).toMatchObject([{reason: '“b” has the same URL as “a”'}])
})

test('a badge gives an entry its URL only where no other link does', () => {
  const badge = '[![CI](ci.svg)](https://x.org/ci)'
  expect(reasonsOf(`- ${badge} [a](https://x.org/a)\n- ${badge} [b](https://x.org/b)\n`, url)).toEqual([])
  expect(reasonsOf(`- ${badge} a\n- ${badge} b\n`, url)).toHaveLength(1)
})
