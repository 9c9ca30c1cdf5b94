// The recipes for other projects' rules, read from the manual.
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {sortMarkdown} from '../src/api.js'
import {compareWithPackage, readRecipe, shuffleLists} from './support/alphabetize.js'
import {runs} from './support/documents.js'
import {expectOrder, expectSorted} from './support/sort.js'

describe('awesome-go', () => {
  const options = readRecipe('awesome-go.json')
  test('compares the lower-cased link text, with its signs and digits', () =>
    expectOrder(['[_z](1)', '[go](2) - z', '[go-x](3)', '[Go10](4)', '[go2](5)', '[GoA](6)', '[é](7)'], options))
  test('leaves sections, and items with equal link texts', () =>
    expectSorted('## Z\n\n- [env](2) - Parses.\n- [Env](1) - Loads.\n\n## A\n', undefined, options))
  test('finds a URL again in another section, but not in the contents', () =>
    expectSorted('- [Z](#z)\n- [A](#a)\n\n## Z\n- [a](/x)\n- [see](#a)\n## A\n- [b](/x)\n', undefined, options, [
      'duplicate@8'
    ]))
})

describe('remark-lint-alphabetize-lists', () => {
  const compare = (text) => compareWithPackage(sortMarkdown, text)

  test.each([
    ['what follows the link', '- [Go](a) - Zed\n- [go](b) - Abe\n'],
    ['what follows the plain text', '- Go [z](a)\n- Go [a](b)\n'],
    ['a link in a word', '- [Go](a)z\n- [Go](b)a\n'],
    ['signs that it keeps', '- ¿z\n- #b\n- a\n'],
    ['signs that it leaves out', '- a\n- .b\n- ("c")\n- 《d》\n'],
    ['only the first hyphen', '- a b z\n- a-b-a\n'],
    ['a hyphen at the end', '- Go\n- Go-\n'],
    ['digits as characters', '1. a10\n2. a9\n'],
    ['an empty item', '- a\n-\n- b\n'],
    ['an image', '- ![a](x) z\n- b\n'],
    ['an index of the headings', '- [A](#a)\n- [B](#b)\n\n## B\n\n## A\n']
  ])('both accept one order: %s', (_, text) => {
    expect(compare(text)).toEqual({lists: 1, rejected: 0})
    compare(sortMarkdown(text, {...readRecipe('alphabetize.json'), reverse: true}).value)
  })

  test('generated lists, nested and shuffled', () => {
    const piece = fc.constantFrom(...'a B go Go é 10 9 日本 ع - , : . ( " 《 ¿ # &amp; \\_ 🚀'.split(' '), ' ')
    const words = fc
      .array(piece, {minLength: 1, maxLength: 4})
      .map((pieces) => pieces.join(''))
      .filter((text) => text.trim() !== '')
    const forms = [
      (text) => `[${text}](u)`,
      (text) => `[${text}](u) - x`,
      (text) => `\`${text}\` y`,
      (text) => `a${text} *z*`,
      (text) => `**a${text}a**`
    ]
    const item = fc.tuple(words, fc.constantFrom(...forms)).map(([text, form]) => form(text))
    const list = fc.array(fc.tuple(item, fc.array(item, {maxLength: 3})), {minLength: 2, maxLength: 6})
    let rejected = 0
    const property = fc.property(list, fc.nat(), (items, seed) => {
      const text = items.map(([own, inner]) => `* ${own}\n${inner.map((each) => `  * ${each}\n`).join('')}`).join('')
      rejected += compare(text).rejected
      compare(shuffleLists(sortMarkdown, text, seed))
    })
    fc.assert(property, runs(60))
    expect(rejected).toBeGreaterThan(30)
  })
})
