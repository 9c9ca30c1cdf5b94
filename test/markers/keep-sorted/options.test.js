// Each option, on lines that are written with ` / ` between them.
import {describe, expect, test} from 'vitest'
import {sortText} from '../../../src/api.js'

const region = (options, lines, opener = '# ') =>
  `${opener}keep-sorted start ${options}\n${lines.split(' / ').join('\n')}\n${opener}keep-sorted end\n`

function expectSorted(options, input, output, opener) {
  for (const lineEnd of ['\n', '\r\n']) {
    const [before, after] = [input, output].map((lines) => region(options, lines, opener).replaceAll('\n', lineEnd))
    expect(sortText(before).value).toBe(after)
    expect(sortText(after)).toEqual({value: after, changed: false, messages: []})
    expect(sortText(after, {check: true}).messages).toEqual([])
    expect(sortText(before, {check: true}).messages.length > 0).toBe(before !== after)
  }
}

test.each([
  ['', 'b / a / B / b', 'B / a / b'],
  ['', '😀 / \uFB01 / z', 'z / \uFB01 / 😀'],
  ['', '\u00E9 / e\u0301', 'e\u0301 / \u00E9'],
  ['', 'b /  / a /  / c / ', ' / a / b / c / '],
  ['', 'b /   z /  /   y / a', 'a / b /   z /  /   y'],
  ['', 'ab / a /   c', 'a /   c / ab'],
  ['', '# 2 / b / # 1 / b / a / # last', 'a / # 1 / b / # 2 / b / # last'],
  ['order=desc', 'a / c / b / # last', 'c / b / a / # last'],
  ['order=asc case=false', 'b / C / A / a', 'A / a / b / C'],
  ['case=no', 'ΑΣ / ασ1 / ας1', 'ας1 / ΑΣ / ασ1'],
  ['numeric=true', 'v10 / v9b / v09 / v / v0', 'v / v0 / v09 / v9b / v10'],
  ['numeric=yes', '90071992547409931 / 090071992547409932', '90071992547409931 / 090071992547409932'],
  ['remove_duplicates=no', 'b / a / b', 'a / b / b'],
  ['group=no', 'b /   c / a', 'a / b /   c'],
  ['group_prefixes=+,&', 'b / + z / & y / a', 'a / b / + z / & y'],
  ['group_start_regex=^def', 'def b / z /  / def a / y', ' / def a / y / def b / z'],
  ['group_end_regex=[";$"]', 'b / z; / a / y;', 'a / y; / b / z;'],
  ['block=yes', 'b( # ) / z / ) / a"( / \\"y" / c', 'a"( / \\"y" / b( # ) / z / ) / c'],
  ['block=yes', `b''' / ' " / ''' / a`, `a / b''' / ' " / '''`],
  ['sticky_comments=no', 'a / # z / b', '# z / a / b'],
  ['sticky_prefixes=@', '@z / # y / b / @x / a', '@x / a / @z / # y / b'],
  ['prefix_order=z,,ab,a', 'a / ab / m / z', 'z / m / ab / a'],
  ['prefix_order=Z case=no', 'a / z', 'z / a'],
  ['prefix_order= numeric=yes', '10 / 9', '9 / 10'],
  ['ignore_prefixes=x,xz', 'xz a / x c / b', 'xz a / b / x c'],
  [
    `ignore_prefixes=['it''s', "\\x41\\t", the very , ]`,
    "the very c / it's b / A\td / a",
    "a / it's b / the very c / A\td"
  ],
  ['allow_yaml_lists=no ignore_prefixes=[', '[b / a / c', 'a / [b / c'],
  ['by_regex=\\d+', 'a / b2 / c1', 'c1 / b2 / a'],
  ['by_regex=(x)?(\\d)(\\w) prefix_order=x', '1b / 1a / x2a', 'x2a / 1a / 1b'],
  ['by_regex=\\d,\\w$', 'a2a / b1z / c1y', 'c1y / b1z / a2a'],
  ['by_regex=<(.*)>', 'a< /   z> / b< /   y>', 'b< /   y> / a< /   z>'],
  [`by_regex=['(?P<d>\\d+)-(\\d+)': '$2$$\${d}$none']`, 'x / 1-2 / 2-1 / 0-2', '2-1 / 0-2 / 1-2 / x'],
  [`by_regex=[{'\\d*': '<$0>'}]`, '1a2 / 1b1', '1b1 / 1a2'],
  ['skip_lines=1', 'z / b / a', 'z / a / b'],
  ['skip_lines=-1', 'c / b / a / ', 'b / c / a / '],
  ['skip_lines=-1,1', 'z / c / b / a', 'z / b / c / a'],
  ['newline_separated=yes', ' / b / a /  /  / c', 'a /  / b /  / c'],
  ['newline_separated=2', 'a /  / b', 'a /  /  / b'],
  ['newline_separated=yes', 'a /    / b', 'a /    / b'],
  ['newline_separated=yes', 'b /  / a /  / b', 'a /  / b'],
  ['newline_separated=no', 'b / a', 'a / b']
])('%s: %j', (options, input, output) => expectSorted(options, input, output))

describe('the last entry stays without a comma', () => {
  test.each([
    ['', 'b, / a', 'a, / b'],
    ['', 'a, / b, / a', 'a, / b'],
    ['', 'a, / a', 'a'],
    ['', 'b, / a / # last', 'a, / b / # last'],
    ['', 'c, / b / a', 'a / b / c,'],
    ['', 'b, # two / a  # one', 'a,  # one / b # two'],
    ['', '"b # x", / "a # y"', '"a # y", / "b # x"'],
    ['', 'b, / a /   # more', 'a, /   # more / b'],
    ['newline_separated=yes', 'b, /  / a', 'a, /  / b'],
    ['', 'b, // two / a /* one */', 'a, /* one */ / b // two', '// '],
    ['', 'b /* x */ y, / a', 'a, / b /* x */ y', '/* '],
    ['', 'b, # two / a #1', 'a #1, / b # two', ''],
    // With a comma, `a` would come second. keep-sorted gives it none here, and accepts the lines.
    ['newline_separated=yes order=desc', 'a b, /  / a', 'a b, /  / a']
  ])('%s: %j', (options, input, output, opener) => expectSorted(options, input, output, opener))
})

test.each([
  ['sort=yes', 'no such option'],
  ['constructor=yes', 'no such option'],
  ['case=maybe', 'expected yes or no, not "maybe"'],
  ['order=up', 'expected asc or desc'],
  ['newline_separated=-1', 'a number up to 100'],
  ['newline_separated=999999999', 'a number up to 100'],
  ['skip_lines=x', 'expected a number'],
  ['skip_lines=1,1', 'one positive and one negative'],
  ['by_regex=+', '/+/ is no valid pattern: Nothing to repeat'],
  ['by_regex=["\\d"]', 'YAML has no `\\d`'],
  ['prefix_order=[a: b]', 'expected a string'],
  ['prefix_order=[[a]]', 'no YAML list of strings'],
  ["prefix_order=['a' 'b']", 'not closed'],
  ['by_regex=[{a: b]', 'not closed'],
  ['group=no group_prefixes=9', 'with `group=no`'],
  ['by_regex=.+ ignore_prefixes=9', 'with `by_regex`'],
  ['group_start_regex=. group_end_regex=x', 'with `group_start_regex`']
])('%s is a warning, and the other options count', (options, reason) => {
  const {value, messages} = sortText(region(`${options} numeric=yes`, '10 / 9'))
  expect(value).toBe(region(`${options} numeric=yes`, '9 / 10'))
  expect(messages).toMatchObject([
    {ruleId: 'bad-marker', fatal: false, line: 1, reason: expect.stringContaining(reason)}
  ])
})

test('skipping more lines than there are is a warning', () => {
  expect(sortText(region('skip_lines=3', 'b / a'))).toMatchObject({changed: false, messages: [{ruleId: 'bad-marker'}]})
})

test('a pattern that runs away is stopped', () => {
  const {messages} = sortText(region('by_regex=(a+)+$', `${'a'.repeat(60)}! / b`))
  expect(messages).toMatchObject([{ruleId: 'limit', line: 1, fatal: true}])
})
