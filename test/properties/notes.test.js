// Sorting front matter keeps its data, and sorting paragraphs keeps their lines.
import fc from 'fast-check'
import {remark} from 'remark'
import {expect, test} from 'vitest'
import {parse} from 'yaml'
import {sortMarkdown} from '../../src/api.js'
import plugin from '../../src/index.js'
import {runs} from '../support/documents.js'

const scalar = fc.constantFrom(
  ...`b;a;Zed;it's;"q, ]";'x''y #';10;9;null;a b;http://x/#y;5" nail;C#;é;-1;"\\""`.split(';')
)
const scalars = fc.array(scalar, {minLength: 1, maxLength: 4})
const value = fc.oneof(
  scalar.map((each) => ` ${each}`),
  scalars.map((all) => ` [${all.join(', ')}]`),
  scalars.map((all) => ` [\n  ${all.join(',\n  ')}\n  ]`),
  fc
    .tuple(scalars, fc.constantFrom('', '  '))
    .map(([all, margin]) => all.map((each) => `\n${margin}- ${each}`).join('')),
  fc.constantFrom(
    ...[
      '',
      ' 1 # note',
      ' a [b',
      ' :-)',
      ' x [b, a]',
      ' &x 1',
      ' *x',
      ' !!str 1',
      ' {b: 1, a: [z, y]}',
      ' [[z, y], [b]]'
    ],
    ...[
      ' |\n  z\n\n  # y\n  - a',
      ' >-\n  z\n  a',
      ' |+\n  z\n',
      ' |+\n  z',
      ' |\n  z',
      ' "z\n  a: b"',
      ' z\n  a',
      '\n  z\n  a'
    ],
    ...[
      '\n  z: 1\n  y:\n    - b\n    - a',
      '\n  - n: z\n    m: 1\n  - n: a',
      '\n  - |\n    z\n  - a',
      '\n  - z\n  # c\n  - a'
    ]
  )
)
const key = fc.constantFrom('tags', 'title', 'a', 'Z', '"q: k"', 'b c', '10', 'og:image', 'default', 'end')
const above = fc.constantFrom('', '', '', '\n', '# note\n', '  # note\n', "# it's\n\n")
const frontMatter = fc
  .uniqueArray(fc.tuple(key, value, above), {selector: ([name]) => name, minLength: 1, maxLength: 5})
  .map((pairs) => pairs.map(([name, written, before]) => `${before}${name}:${written}\n`).join(''))
const order = fc.constantFrom({}, {reverse: true}, {by: 'length'}, {last: ['a']}, {by: 'random', seed: 1})

function tryParsing(text) {
  try {
    return parse(text, {logLevel: 'error'})
  } catch {
    return undefined
  }
}

/** The data, with the lists of the top-level keys in one fixed order. */
function withoutListOrder(data) {
  const show = (item) => JSON.stringify(item)
  const pairs = Object.entries(data).map(([name, each]) => [name, Array.isArray(each) ? each.map(show).sort() : each])
  return Object.fromEntries(pairs)
}

test.each([
  ['keys', {}, (data) => data],
  ['values', {under: '/^[^.]*$/'}, withoutListOrder]
])('sorting the %s of front matter keeps its data', (_, own, normalize) => {
  let changed = 0
  const property = fc.property(frontMatter, order, (text, more) => {
    const data = tryParsing(text)
    fc.pre(!!data)
    const [input, options] = [`---\n${text}---\n\nText\n`, {frontMatter: {...own, ...more}}]
    const {value} = sortMarkdown(input, options)
    expect(normalize(parse(value.slice(4, -'---\n\nText\n'.length)))).toEqual(normalize(data))
    expect(String(remark().use(plugin, options).processSync(input))).toBe(value)
    if (more.by !== 'random') expect(sortMarkdown(value, options).value).toBe(value)
    changed += Number(value !== input)
  })
  fc.assert(property, runs(50))
  expect(changed).toBeGreaterThan(8)
})

test('sorting paragraphs keeps every line, and a second run changes nothing', () => {
  const block = fc.constantFrom(
    ...[
      'b',
      'a',
      'z\ny',
      '**B** x',
      '**A**',
      'T\n: x',
      'S\n: y\n: z',
      'R\n: x\nQ\n: y',
      ': d',
      '- b\n- a',
      '> q',
      '---'
    ],
    ...['## H', '## G', '[x]: u', '<!-- c -->', '<!-- c -->\nc', '```\nx\n```', ':::tip\nn\n\nm\n:::', '<a id="i"></a>']
  )
  const linesOf = (text) => text.split('\n').filter(Boolean).sort()
  const property = fc.property(fc.array(block, {minLength: 2, maxLength: 8}), (blocks) => {
    const input = `# Title\n\n${blocks.join('\n\n')}\n`
    const {value} = sortMarkdown(input, {paragraphs: true})
    expect(linesOf(value)).toEqual(linesOf(input))
    expect(sortMarkdown(value, {paragraphs: true}).value).toBe(value)
  })
  fc.assert(property, runs(60))
})
