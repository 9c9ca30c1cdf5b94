import {describe, expect, test} from 'vitest'
import {sortMarkdown} from '../../../src/api.js'
import {expectSorted, reportsOf} from '../../support/sort.js'

const page = (a, b) => `## A\n\n${a}\n\n## B\n\n${b}\n`

test.each([
  ['takes the bullet of its new list', ['- ash\n- box\n  - nut', '*   bay'], ['- ash', '*   bay\n*   box\n    - nut']],
  ['takes its margin', ['- ash\n- box\n  more', '  - bay\n  - bur'], ['- ash', '  - bay\n  - box\n    more\n  - bur']],
  ['takes the gap of a loose list', ['- ash\n- box', '- bay\n\n- bur'], ['- ash', '- bay\n\n- box\n\n- bur']],
  ['may leave a loose list with one item', ['- ash\n\n- box', '- bay'], ['- ash', '- bay\n- box']],
  ['may make a list loose', ['- ash\n- box\n\n  more', '- bay'], ['- ash', '- bay\n- box\n\n  more']],
  [
    'may leave two lines behind',
    ['- box\n\n  more\n- ash\n  tree', '- bay'],
    ['- ash\n  tree', '- bay\n- box\n\n  more']
  ],
  ['keeps its task box', ['- [ ] ash\n- [x] box', '- [ ] bur'], ['- [ ] ash', '- [x] box\n- [ ] bur']],
  ['counts on', ['1. ash\n2. box', '1. bay\n2. bur'], ['1. ash', '1. bay\n2. box\n3. bur']],
  ['counts on from one item', ['1. ash\n2. box', '1) bay'], ['1. ash', '1) bay\n2) box']],
  [
    'does not count where the list does not',
    ['1. ash\n2. box', '1. bay\n1. bur'],
    ['1. ash', '1. bay\n1. box\n1. bur']
  ],
  [
    'is indented for a wider number',
    ['1. ash\n2. box\n   - nut', '8. bay\n9. beech'],
    ['1. ash', '8. bay\n9. beech\n10. box\n    - nut']
  ],
  ['counts on in a quote', ['> 1. ash\n> 2. box', '> 1. bay\n> 2. bur'], ['> 1. ash', '> 1. bay\n> 2. box\n> 3. bur']],
  ['enters a quote', ['- ash\n- box\n\n  more', '> - bay'], ['- ash', '> - bay\n> - box\n>\n>   more']],
  ['leaves a quote', ['> - ash\n> - box\n>\n>   > more', '*   bay'], ['> - ash', '*   bay\n*   box\n\n    > more']],
  [
    'leaves quotes with a tab between',
    ['>\t> - ash\n>\t> - box\n>\t>   more', '- bay'],
    ['>\t> - ash', '- bay\n- box\n  more']
  ],
  ['goes to the first list', ['- ash\n- box', '- bay\n\nAlso:\n\n- bur'], ['- ash', '- bay\n- box\n\nAlso:\n\n- bur']]
])('an item %s', (_, input, output) => {
  for (const end of ['\n', '\r\n']) {
    const [before, after] = [input, output].map((lists) => page(...lists).replaceAll('\n', end))
    expectSorted(before, after, {byLetter: true, orderedLists: true})
  }
})

test('the last line needs no end', () =>
  expectSorted('## A\n- ash\n## B\n- bay\n- asp', '## A\n- ash\n- asp\n## B\n- bay', {byLetter: true}))

test.each([
  [
    'joins the first',
    ['- ash\n- bed', '- bay\n- box\n\n- bud\n- bur'],
    ['- ash', '- bay\n- bed\n- box\n\n- bud\n- bur']
  ],
  ['opens the first', ['- ash\n- bag', '- bay\n\n- bud\n- bur'], ['- ash', '- bag\n- bay\n\n- bud\n- bur']],
  ['closes the last', ['- ash\n- buy', '- bay\n- box\n\n- bud'], ['- ash', '- bay\n- box\n\n- bud\n- buy']],
  ['leaves the first', ['- ash\n- box\n\n- alder\n- apple', '- bay'], ['- ash\n\n- alder\n- apple', '- bay\n- box']],
  ['takes its own away', ['- box\n\n- alder\n- apple', '- bay'], ['- alder\n- apple', '- bay\n- box']]
])('blank lines stay between the partitions when an item %s', (_, input, output) =>
  expectSorted(page(...input), page(...output), {byLetter: true, partition: true})
)

test('blank lines stay between the groups of a kept list', () => {
  const more = '\n## C\n\n- cap\n- cat\n- cod\n- cot\n'
  expectSorted(
    page('- ash\n- asp\n- bed', '- bay\n- box\n\n- bud\n- bur') + more,
    page('- ash\n- asp', '- bay\n- bed\n- box\n\n- bud\n- bur') + more,
    {target: 'kept'}
  )
})

describe('an item that its new list would misread', () => {
  // After a quote mark, these tabs would be narrower.
  const box = '- box\n\n\t\tcode'
  const input = page(`${box}\n- ash\n- bed`, '> - bay\n> - asp')

  test('stays, and the others move', () => {
    const result = sortMarkdown(input, {byLetter: true})
    expect(result.value).toBe(page(`${box}\n- ash\n- asp`, '> - bay\n> - bed'))
    expect(reportsOf(result)).toEqual(['unsafe-move@3'])
  })

  test('is refused by a check too', () =>
    expect(reportsOf(sortMarkdown(input, {byLetter: true, check: true}))).toEqual([
      'unsafe-move@3',
      'unsorted@7',
      'unsorted@12'
    ]))

  test('holds back the item whose list it was to fill', () => {
    const swapped = page(`- ash\n${box}`, '> - asp')
    expectSorted(swapped, swapped, {byLetter: true}, ['unsafe-move@4', 'unsafe-move@10'])
  })
})
