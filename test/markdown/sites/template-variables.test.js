import {expect, test} from 'vitest'
import {expectSorted, reasonsOf} from '../../support/sort.js'

const section = (title, ...blocks) => `## ${title}\n\n${blocks.join('\n\n')}\n`
const page = (...sections) => sections.join('\n')

test.each(['{% assign kind = 1 %}', '{%- capture kind -%}x{% endcapture %}', '{% set kind = 1 %}'])(
  '%s stays above its use',
  (setter) => {
    expect(reasonsOf(page(section('B', setter), section('A', '```\n{{ kind | upcase }}\n```')))).toEqual([
      '5 These sections stay as they are: the template variable `kind` (lines 3 and 8) would get another value'
    ])
  }
)

test('a use stays above the next value', () =>
  expectSorted('{% assign a = 1 %}\n\n- z {{ a }}\n- b {% assign a = 2 %}\n', undefined, {}, ['unsafe-move@4']))

test('the last value stays last if the rest of the page uses it', () =>
  expectSorted('- z {% assign a = 1 %}\n- b {% assign a = 2 %}\n\n{% if a %}x{% endif %}\n', undefined, {}, [
    'unsafe-move@2'
  ]))

test('a value that is made from the old one uses it', () =>
  expectSorted('- z {% assign a = 1 %}\n- b {% assign a = a | plus: 1 %}\n', undefined, {}, ['unsafe-move@2']))

test.each([
  ['each sets it for its own use', '{% assign a = 1 %}\n{{ a }}', '{% assign a = 2 %}\n{{ a }}'],
  ['a field, a filter and a string are no use', '{% assign a = 1 %}', '{{ page.a | a: "a" }}'],
  ['it is set only in an example', '```\n{% assign a = 1 %}\n```\n\n{% include x %}', '{{ a }}']
])('sections move where %s', (_, b, a) =>
  expectSorted(page(section('B', b), section('A', a)), page(section('A', a), section('B', b)))
)

test('the uses below a value may trade places', () => {
  const [a, b, c] = [section('A', '{% assign a = 1 %}'), section('B', '{{ a }}'), section('C', '{{ a }}')]
  expectSorted(page(a, c, b), page(a, b, c))
})
