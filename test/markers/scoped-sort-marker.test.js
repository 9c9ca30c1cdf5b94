import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import plugin from '../../src/index.js'
import {expectSorted} from '../support/sort.js'
import {fullRemark} from '../support/trees.js'
import {spell} from '../support/markers.js'

test.each([
  'first=b',
  'first="b"',
  'first=\'["b"]\'',
  'first=x,b',
  'first=“b”',
  'last=/^a| x/',
  'order=b,a',
  'lists.reverse',
  'lists=\'{"reverse": true}\'',
  "first=it's,b",
  'first="\\"x\\" y,b"',
  '\n  reverse\n',
  'ignore-characters=a'
])('reads %j', (words) =>
  expectSorted(`<!-- scoped-sort ${words} -->\n- a\n- b\n`, `<!-- scoped-sort ${words} -->\n- b\n- a\n`)
)

test.each([
  ['«by=nothing»\nba', 3, 'cannot be "nothing"'],
  ['«by»\nba', 3, 'needs a value'],
  ['«first="b»\nba', 3, 'never closed'],
  ['«by = date»\nba', 3, 'without spaces'],
  ['<!-- scoped-sort-ignore -->\nba', 3, '`scoped-sort ignore`'],
  ['«column=Prize»\n\n|Price|\n|-|\n|1|', 3, 'no column “Prize”'],
  ['«column=2»\n\n|Price|\n|-|\n|1|', 3, 'no column “2”'],
  ['«»\n# H\ntext', 3, 'This section holds no'],
  ['«check»\nba', 3, 'for a whole run'],
  ['«strat»\nba', 3, 'Did you mean `start`'],
  ['«pin reverse»\nba', 3, 'takes no options'],
  ['«order=a by=date»\nba', 3, 'do not go together'],
  ['ba\n«end»', 5, 'has no start'],
  ['«start»\nba\n  «end»', 3, 'has no end'],
  ['«start»\ntext\n«end»', 3, 'holds no list'],
  ['«»\ntext\n# H\nba', 3, 'No list, table'],
  ['ba\n«ignore»', 5, 'Nothing follows'],
  ['<div>\n\t<br>\n«x=1»', 5, 'Unknown option `x`']
])('%j is an error', (text, line, reason) => {
  const input = spell(`* z\n* y\n${text}\n`)
  const expected = {ruleId: 'bad-marker', fatal: true, line, file: 'a.md', reason: expect.stringContaining(reason)}
  expect(sortMarkdown(input, {filePath: 'a.md'})).toMatchObject({value: input, changed: false, messages: [expected]})
  expect(() => fullRemark().use(plugin).processSync({value: input, path: 'a.md'})).toThrow(
    expect.objectContaining(expected)
  )
})
