import {describe, expect, test} from 'vitest'
import {sortMarkdown, sortText} from '../../src/api.js'
import {reportsOf} from '../support/sort.js'

const lines = (count, make) => Array.from({length: count}, (_, index) => make(index)).join('\n')

test.each(['.*retired', '.*a.*b.*retired', '(?=.*foo)(?=.*retired)', '(?:\\w|\\W)*retired', '(?<=foo.*)retired'])(
  'an ordinary pattern in a marker reads 2,000 long items: %s',
  (pattern) => {
    const item = (index) => `- ${index} ${'foo, a bar - '.repeat(15)}${index === 7 ? 'Retired' : 'current'}`
    const {value, messages} = sortMarkdown(`<!-- scoped-sort last="/${pattern}/i" -->\n${lines(2000, item)}`)
    expect([messages, value.split('\n').at(-1)]).toEqual([[], item(7)])
  }
)

describe('a pattern in a marker that runs away', () => {
  const line = `${'a'.repeat(40)}b`
  test.each([
    'scoped-sort start match="(a+)+$"',
    'scoped-sort start pin=/(a|a)*$(?<!b)/',
    'scoped-sort start separator=/(a*)*c/',
    '{ sort-start -F /(a+)+$/ -k {2} }'
  ])('%s', (marker) => {
    const text = `# ${marker}\n${line}\nc\n# ${marker[0] === '{' ? '{ sort-end }' : 'scoped-sort end'}\n`
    expect(sortText(text)).toMatchObject({value: text, messages: [{ruleId: 'limit', line: 1, fatal: true}]})
  })
  test('in Markdown', () =>
    expect(reportsOf(sortMarkdown(`\n<!-- scoped-sort match="(a+)+$" -->\n- ${line}\n- c\n`))).toEqual(['limit@2']))
  test('or is too large', () =>
    expect(reportsOf(sortMarkdown('<!-- scoped-sort match=(a{999}){999} -->\n- a\n'))).toEqual(['bad-marker@1']))
})
