import {describe, expect, test} from 'vitest'
import {parserFor} from '../../src/parse/parser.js'
import {planDocument, sortSource} from '../../src/pipeline/sort-markdown.js'
import {expectSorted} from '../support/sort.js'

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

describe('refusals', () => {
  test.each([
    ['a fence in an item', '- b\n- a\n  ```\n  x\n', 2],
    ['a closing fence that is indented too far', '## B\n## A\n```\nx\n    ```\n', 2],
    ['a comment', '## B\n## A\n<!-- x\n', 2],
    ['an element', '## B\n## A\n<details>\n\nx\n', 2],
    ['rival footnotes', '## B\n[^x]: 1\n## A\n[^x]: 2\n', 3],
    ['an anchor that is part of a paragraph', '## B\ntext\n<a id="a"></a>\n## A\n', 4]
  ])('%s', (_, input, line) => expectSorted(input, input, {}, [`unsafe-move@${line}`]))

  test('an open fence that stays last is no obstacle', () =>
    expectSorted('## B\n## A\n## C\n```\n', '## A\n## B\n## C\n```\n'))
  test('equal definitions are no rivals', () =>
    expectSorted('## B\n[x]: /1\n## A\n[x]: /1\n', '## A\n[x]: /1\n## B\n[x]: /1\n'))

  test('only the scope at fault is refused', () =>
    expectSorted('- y\n  - a\n  -\n- x\n  - d\n  - c\n', '- x\n  - c\n  - d\n- y\n  - a\n  -\n', {missing: 'first'}, [
      'unsafe-move@3'
    ]))

  test('the number of parses does not grow with the number of faults', () => {
    const settings = {missing: 'first'}
    const parsesFor = (count) => {
      const source = Array.from({length: count}, (_, index) => `## S${count - index}\n\n- y\n  - a\n  -\n- x\n`).join(
        '\n'
      )
      let parses = 0
      const parse = (text) => (parses++, parserFor({})(text))
      const {messages, text} = sortSource(
        planDocument({tree: parse(source), source, parse}, settings),
        source,
        parse,
        settings
      )
      expect(messages).toHaveLength(count)
      expect(text).toMatch(/^## S1\n\n- x\n- y\n {2}- a\n/)
      return parses
    }
    expect(parsesFor(300)).toBe(parsesFor(3))
  })
})

describe('the last resort', () => {
  /** Sorts with a parser that reads every new text in its own way. */
  function sortWith(source, misread) {
    const parse = (text) => (text === source ? parserFor({})(text) : misread(text, parserFor({})))
    const {text, messages} = sortSource(planDocument({tree: parse(source), source, parse}, {}), source, parse, {})
    return {text, ids: messages.map(({ruleId}) => ruleId)}
  }

  test('a text that no longer parses is not handed out', () => {
    const fail = () => {
      throw new Error('no')
    }
    expect(sortWith('- b\n- a\n', fail)).toEqual({text: '- b\n- a\n', ids: ['unsafe-move']})
  })

  test('a link that cannot be corrected holds back only the scope that renumbers it', () => {
    const page = (list) => `[x](#u)\n\n${list}\n\n# B\n## U\n# A\n## U\n`
    const result = sortWith(page('- b\n- a'), (text, parse) => parse(text.replace('#u-1', '#zzz')))
    expect(result).toEqual({text: page('- a\n- b'), ids: ['unsafe-move']})
  })
})
