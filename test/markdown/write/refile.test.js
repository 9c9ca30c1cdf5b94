import {test} from 'vitest'
import {expectSorted} from '../../support/sort.js'

const page = (a, b) => `## A\n\n${a}\n\n## B\n\n${b}\n`

test.each([
  ['takes the bullet of its new list', ['- ash\n- box\n  - nut', '*   bay'], ['- ash', '*   bay\n*   box\n    - nut']],
  ['takes its margin', ['- ash\n- box\n  more', '  - bay\n  - bur'], ['- ash', '  - bay\n  - box\n    more\n  - bur']],
  ['takes the gap of a loose list', ['- ash\n- box', '- bay\n\n- bur'], ['- ash', '- bay\n\n- box\n\n- bur']],
  ['may leave a loose list with one item', ['- ash\n\n- box', '- bay'], ['- ash', '- bay\n- box']],
  ['may make a list loose', ['- ash\n- box\n\n  more', '- bay'], ['- ash', '- bay\n- box\n\n  more']],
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
  ['goes to the first list', ['- ash\n- box', '- bay\n\nAlso:\n\n- bur'], ['- ash', '- bay\n- box\n\nAlso:\n\n- bur']]
])('an item %s', (_, input, output) => {
  for (const end of ['\n', '\r\n']) {
    const [before, after] = [input, output].map((lists) => page(...lists).replaceAll('\n', end))
    expectSorted(before, after, {byLetter: true, orderedLists: true})
  }
})

test('the last line needs no end', () =>
  expectSorted('## A\n- ash\n## B\n- bay\n- asp', '## A\n- ash\n- asp\n## B\n- bay', {byLetter: true}))
