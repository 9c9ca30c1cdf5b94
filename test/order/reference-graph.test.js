import {describe, test} from 'vitest'
import {expectSorted} from '../support/sort.js'

describe('reading order', () => {
  test.each([
    ['breadth first', {traversal: 'breadth'}, 'a b c d'],
    ['depth first by default', {}, 'a b d c'],
    ['after the last referrer', {referrer: 'last'}, 'a b c d']
  ])('%s', (_, options, order) => {
    const bodies = {a: '[.](#b) [.](#c)', b: '[.](#d)', c: '[.](#d)', d: '.'}
    const page = (names) =>
      names
        .split(' ')
        .map((name) => `# ${name}\n${bodies[name]}\n`)
        .join('')
    expectSorted(page('d c b a'), page(order), {sections: {by: 'reference', ...options}})
  })
  test('definitions follow the sorted text', () =>
    expectSorted('- [b]\n- [a]\n\n[b]: /\n[a]: /\n', '- [a]\n- [b]\n\n[a]: /\n[b]: /\n', {
      definitions: {by: 'reference'}
    }))
})
