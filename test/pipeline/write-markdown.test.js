import {describe, expect, test} from 'vitest'
import {parserFor} from '../../src/parse/parser.js'
import {planDocument} from '../../src/pipeline/phases.js'
import {applyToText} from '../../src/pipeline/sort-markdown.js'
import {expectSorted, reasonsOf} from '../support/sort.js'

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

  test('a move that fails is tried again once its neighbour has moved', () =>
    expectSorted('- ant\n\n-  * ant\n  * cat\n  * bee\nlazy\n', '- * ant\n\n-  ant\n  * bee\nlazy\n  * cat\n', {
      missing: 'first'
    }))

  test('the number of parses does not grow with the number of faults', () => {
    const settings = {missing: 'first'}
    const parsesFor = (count) => {
      const source = Array.from({length: count}, (_, index) => `## S${count - index}\n\n- y\n  - a\n  -\n- x\n`).join(
        '\n'
      )
      let parses = 0
      const parse = (text) => (parses++, parserFor({})(text))
      const {messages, text} = applyToText(planDocument({tree: parse(source), source, parse}, settings))
      expect(messages).toHaveLength(count)
      expect(text).toMatch(/^## S1\n\n- x\n- y\n {2}- a\n/)
      return parses
    }
    expect(parsesFor(300)).toBe(parsesFor(3))
  })
})

describe('a refusal names its cause and a line', () => {
  test.each([
    ['- y\n  - a\n  -\n', {missing: 'first'}, 'the item on line 1 would gain a blank line'],
    ['- z\n- a\n<img src="a.png">\n- b\n', {}, 'GitHub ends the list at the tag on line 3']
  ])('%j', (text, options, cause) => expect(reasonsOf(text, options)).toContainEqual(expect.stringContaining(cause)))

  test.each([
    ['- a\n- b\n\n  c\n', 'the item on line 1 would take in a paragraph that is not its own'],
    ['- a\n', 'the item on line 1 would no longer be read as an item of its own'],
    ['- a\n- b c\n', 'the paragraph on line 1 would gain or lose text'],
    ['- a\n\n- b\n', 'the list on line 1 would gain a blank line, which changes its spacing on the page'],
    ['# a\n', 'the list on line 1 would turn into a heading'],
    ['1. a\n2. b\n', 'the list on line 1 would be read differently']
  ])('where the result is read as %j', (reading, cause) => {
    const source = '- b\n- a\n'
    const parse = () => parserFor({})(reading)
    const {messages} = applyToText(planDocument({tree: parserFor({})(source), source, parse}, {}))
    expect(messages).toMatchObject([{reason: `These items stay as they are: ${cause}`}])
  })
})

describe('the last resort', () => {
  /** Sorts with a parser that reads every new text in its own way. */
  function sortWith(source, misread) {
    const parse = (text) => (text === source ? parserFor({})(text) : misread(text, parserFor({})))
    const {text, messages} = applyToText(planDocument({tree: parse(source), source, parse}, {}))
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
