import {describe, expect, test} from 'vitest'
import {sortMarkdown} from '../../../src/api.js'
import {expectSorted, reportsOf} from '../../support/sort.js'

describe('the text survives', () => {
  test.each([
    ['mixed line ends', '- c\r\n- b\r  b\n- a\r', '- a\r\n- b\r  b\n- c\r'],
    ['trailing spaces', '- b  \n- a\t\n', '- a\t\n- b  \n'],
    ['uneven margins travel', '- b\n - a\n', ' - a\n- b\n'],
    ['a lazy line in a quote', '> - b\nlazy\n> - a\n', '> - a\n> - b\nlazy\n'],
    ['a footnote', '[^n]: - b\n      more\n    - a\n', '[^n]: - a\n    - b\n      more\n'],
    ['nothing at all', '', '']
  ])('%s', (_, input, output) => expectSorted(input, output))
})

describe('indented blank lines after indented code are a gap, not code', () => {
  test.each([
    ['the code leaves them', '## B\n\n\tx\n\t\n\t\n## A\n\ny\n', '## A\n\ny\n\t\n\t\n## B\n\n\tx\n'],
    ['the code comes to them', '## B\ny\n     \n## A\n    x\n', '## A\n    x\n     \n## B\ny\n'],
    ['in a quote', '> ## B\n>     x\n>      \n> ## A\n> y\n', '> ## A\n> y\n>      \n> ## B\n>     x\n'],
    ['code that looks like a fence', '## B\n    ```\n     \n## A\ny\n', '## A\ny\n     \n## B\n    ```\n']
  ])('%s', (_, input, output) => expectSorted(input, output))
})

test.each([
  ['an item that opens with an empty list', 'text\n- b\n- -\n  a\n'],
  ['one that opens with a list from 8', 'text\n- b\n- 8. a\n']
])('a check and a sort agree on %s', (_, text) => {
  const refusals = (check) =>
    reportsOf(sortMarkdown(text, {check, missing: 'first'})).filter((each) => /^unsafe/.test(each))
  expect(refusals(true)).toEqual(refusals(false))
  expect(refusals(true)).toHaveLength(1)
})

describe('repairs', () => {
  test.each([
    ['a blank line keeps a paragraph out of the list', '- b\n- # a\ntext\n', '- # a\n- b\n\ntext\n'],
    ['the same in a quote, with CRLF', '> - b\r\n> - # a\r\n> text\r\n', '> - # a\r\n> - b\r\n>\r\n> text\r\n'],
    ['HTML would swallow a heading', '## B\n## A\n<div>x</div>\n', '## A\n<div>x</div>\n\n## B\n'],
    ['a rule would underline a paragraph', '## B\n---\n## A\ntext\n', '## A\ntext\n\n---\n## B\n'],
    ['a table would swallow an underlined heading', 'B\n=\n# A\n|a|\n|-|\n|1|\n', '# A\n|a|\n|-|\n|1|\n\nB\n=\n'],
    ['a definition would join a paragraph', '## B\ntext\n## A\n[a]: /a\n', '## A\n## B\ntext\n\n[a]: /a\n'],
    ['an item takes its new place’s margin', '- a\n - c\n  - b\n    more\n', '- a\n - b\n   more\n  - c\n'],
    ['the text after a list stays outside it', '- b\n-   a\n\n  text\n', '- a\n-   b\n\n  text\n'],
    ['an indented heading would join a list', '  ## B\n\n## A\n\n- x\n', '## A\n\n- x\n\n## B\n']
  ])('%s', (_, input, output) => expectSorted(input, output))

  test('an empty item cannot interrupt a paragraph', () =>
    expectSorted('text\n- a\n-\n', 'text\n\n-\n- a\n', {missing: 'first'}))
})
