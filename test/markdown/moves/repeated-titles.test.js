import {describe, expect, test} from 'vitest'
import {sortMarkdown} from '../../../src/api.js'
import {project} from '../../support/command.js'
import {expectSortedTrees} from '../../support/doors.js'
import {fixAll} from '../../support/fixes.js'
import {expectSorted, reasonsOf} from '../../support/sort.js'

/** `|` parts blocks, and `;` lines. */
const page = (text) => `${text.replaceAll('|', '\n\n').replaceAll(';', '\n')}\n`

function expectMerged(input, output, more, reports) {
  const options = {unique: 'merge', ...more}
  const [from, to] = [page(input), page(output)]
  const ids = sortMarkdown(from, options).messages.map(({ruleId, line}) => `${ruleId}@${line}`)
  expect(ids).toEqual(reports ?? ids.filter((id) => id.startsWith('duplicate')))
  expectSorted(from, to, options, ids)
  expect(sortMarkdown(from.replaceAll('\n', '\r\n'), options).value).toBe(to.replaceAll('\n', '\r\n'))
  expect(fixAll(from, options, sortMarkdown)).toBe(to)
}

describe('sections', () => {
  test.each([
    ['## B|- d;- a|## A|x|## b|- c|## B|- b', '## A|x|## B|- a;- b;- c;- d'],
    ['## A|One.|## A|Two.', '## A|One.|Two.'],
    ['## A;One.;## A;Two.', '## A;One.|Two.'],
    ['## A|## A|- a', '## A|- a'],
    ['## A|- a|## A', '## A|- a'],
    ['## A|- a|## A|* c;  more;* b', '## A|- a;- b;- c;  more'],
    ['## A|- a|- c|## A|- b;- d', '## A|- a|- b|- c|- d'],
    ['## A|9. b|## A|1. a;   more', '## A|9. b;10. a;    more'],
    ['## A|0. a|## A|0. b;1. c', '## A|0. a;1. b;2. c'],
    ['## A|- a|Note.|## A|- b', '## A|- a|Note.|- b'],
    ['## A|- a|## A|1. b', '## A|- a|1. b'],
    ['## A|a|---|## A|b|---|## B|c', '## A|a|b|---|## B|c'],
    ['## A|a|### Y|y|## A|b|### X|x', '## A|a|b|### X|x|### Y|y'],
    ['> ## A;>;> - b;>;> ## A;>;> - a', '> ## A;>;> - a;> - b'],
    ['A;-|```;b;```|A;-|```;a;```', 'A;-|```;b;```|```;a;```'],
    ['## [1.0](a)|b|## [1.0](a)|a', '## [1.0](a)|b|a'],
    ['## 1|### A|a|## 2|### A|b', '## 1|### A|a|## 2|### A|b']
  ])('%s', (input, output) => expectMerged(input, output))

  test('that a merge makes siblings are merged too, with the lines of the given text', () =>
    expectMerged('## 1|### F|- b|## 2|## 1|### A|- x|### F|- a', '## 1|### A|- x|### F|- a;- b|## 2', {}, [
      'duplicate@9',
      'duplicate@15'
    ]))

  test('are merged where nothing is sorted', () =>
    expectMerged('## B|- b|## A|x|## B|- a', '## B|- b;- a|## A|x', {by: 'none'}))

  test('keep their links', () =>
    expectMerged(
      '[a](#fixed-1) [b](#fixed-2)|## 1|### Fixed|a|### Fixed|[c](#fixed-2)|## 2|### Fixed|c',
      '[a](#fixed) [b](#fixed-1)|## 1|### Fixed|a|[c](#fixed-1)|## 2|### Fixed|c',
      {},
      ['duplicate@9', 'anchor-changed@15']
    ))

  test('name the anchor that a heading has in the end', () => {
    const {messages} = sortMarkdown(page('## Fixed|## Fixed|## Fixed:|## Fixed'), {unique: 'merge'})
    expect(messages.filter(({ruleId}) => ruleId === 'anchor-changed')).toMatchObject([
      {reason: expect.stringContaining('#fixed-2 to #fixed-1.')}
    ])
  })

  test('stay apart, and are not called merged, where a link of another page cannot follow', async () => {
    const text = page('## 1|### Fixed|a|### Fixed|b|## 2|### Fixed|c')
    const {run, read} = project({'a.md': text, 'b.md': '[c](a.md#fixed-2)\n'})
    const {stdout, stderr} = await run(['--write', '--unique=merge', 'a.md'])
    expect([read('a.md'), /not merged/.test(stdout + stderr), /Merged/.test(stdout + stderr)]).toEqual([
      text,
      true,
      false
    ])
  })

  test('keep the links of other pages', async () => {
    const {run, read} = project({
      'a.md': page('## 2|### Fixed|c|## 1|### Fixed|a|### Fixed|b'),
      'b.md': '[c](a.md#fixed) [a](a.md#fixed-1) [b](a.md#fixed-2)\n'
    })
    await run(['--write', '--unique=merge', '.'])
    expect(read('b.md')).toBe('[c](a.md#fixed-1) [a](a.md#fixed) [b](a.md#fixed)\n')
  })

  test('in a tree', () =>
    expectSortedTrees(page('## B|- b|## A|x|## B|- a'), page('## A|x|## B|- a;- b'), {unique: 'merge'}))

  test.each([
    ['## [A](a)|a|## [A](b)|b', 'its title has a link'],
    ['## A|a|## A {#two}|b', 'its title has a link'],
    ['## A|a|<!-- note -->;## A|b', 'what stands above its heading'],
    ['## A|### X|## A|#### Y', 'its subsections would come under another one'],
    ['## A|    a|## A|    b', 'would be read differently']
  ])('stay apart: %s', (input, reason) => {
    const {value, messages} = sortMarkdown(page(input), {unique: 'merge'})
    expect(value).toBe(page(input))
    expect(messages).toMatchObject([{ruleId: 'unsafe-move', reason: expect.stringContaining(reason)}])
  })

  test('one that cannot be merged does not hold up the others', () =>
    expectMerged('## A|    a|## A|    b|## B|a|## B|b', '## A|    a|## A|    b|## B|a|b', {}, [
      'unsafe-move@5',
      'duplicate@13'
    ]))
})

describe('items', () => {
  test.each([
    ['- Fruit;  - Pear;- Herbs;- Fruit;  - Fig', '- Fruit;  - Fig;  - Pear;- Herbs'],
    ['- Fruit;- fruit;    * Pear;    * Fig', '- Fruit;    * Fig;    * Pear'],
    ['- A;  - B;    - y;- A;    * B;        * x', '- A;  - B;    - x;    - y'],
    ['- A|  Text.|  - b|- A|  - a', '- A|  Text.|  - a;  - b'],
    ['- A;  - a;- [ ] A;  - b', '- A;  - a;- [ ] A;  - b'],
    ['- `A`;  - a;- `a`;  - b', '- `A`;  - a;- `a`;  - b'],
    ['- a;- a', '- a;- a'],
    ['- [ ] A;  - a;- [x] A;  - b', '- [ ] A;  - a;- [x] A;  - b'],
    ['- **A**: one;  - a;- **A**: two;  - b', '- **A**: one;  - a;- **A**: two;  - b']
  ])('%s', (input, output) => expectMerged(input, output))
})

test('numbers stay in place', () =>
  expectMerged('8. A;   - a;9. A;   - b;10. B;    - c;11. C', '8. A;   - a;   - b;9.  B;    - c;10. C', {
    orderedLists: true
  }))

test('a check reports the repeat', () =>
  expect(reasonsOf(page('## A|a|## A|b'), {unique: 'merge'})).toEqual([
    '5 “A” repeats the title of an earlier section (line 1)'
  ]))

test('repeats that `base` has, or that are pinned, stay', () => {
  const text = page('## A|a|## A|b')
  expectSorted(text, text, {unique: 'merge', base: text})
  expectSorted(text, text, {unique: 'merge', pin: 'A'})
})

test('rows cannot be merged', () =>
  expect(() => sortMarkdown('', {tables: {unique: 'merge'}})).toThrow('only sections and items'))

test('a refusal below a merge is reported once, with the lines as they were given', () => {
  const {messages} = sortMarkdown('- t\n  - a\n- t\n  - b\n\n# X\n\n- z\n- a\n  ```\n  x\n', {unique: 'merge'})
  expect(messages.filter(({ruleId}) => ruleId === 'unsafe-move').map(String)).toEqual([
    '9:1: These items stay as they are: the ``` fence on line 10 is never closed'
  ])
})
