import {remark} from 'remark'
import {describe, expect, test, vi} from 'vitest'
import {sortMarkdown, sortText} from '../../src/api.js'
import plugin from '../../src/index.js'
import {project} from '../support/command.js'
import {reportsOf} from '../support/sort.js'

const heap = vi.hoisted(() => ({limit: 2 ** 32}))
vi.mock('../../src/node/load-parsers-for-api.js', async (original) => ({
  ...(await original()),
  heapLimit: () => heap.limit
}))

const lines = (count, make) => Array.from({length: count}, (_, index) => make(index)).join('\n')
const idsOf = ({messages}) => messages.map(({ruleId}) => ruleId)

describe('nesting', () => {
  test.each([
    ['quotes', (count) => `${'> '.repeat(count)}a`],
    ['lists on one line', (count) => `${'1. '.repeat(count)}a`],
    ['indented lists', (count) => lines(count, (level) => `${'  '.repeat(level)}- a`)],
    ['lists with tabs', (count) => lines(count, (level) => `${'\t'.repeat(level)}- a`)],
    ['emphasis', (count) => `${'*a '.repeat(count)}b${' a*'.repeat(count)}`],
    ['elements', (count) => `${'<div>\n\n'.repeat(count)}${'</div>\n\n'.repeat(count)}`],
    [
      'regions',
      (count) => `${'<!-- scoped-sort start -->\n'.repeat(count)}- a\n${'<!-- scoped-sort end -->\n'.repeat(count)}`
    ],
    ['markers', (count) => `${'<!-- scoped-sort -->\n'.repeat(count)}- a\n`],
    ['JSX', (count) => `${'<a>\n'.repeat(count)}${'</a>\n'.repeat(count)}`, {filePath: 'a.mdx'}]
  ])('%s: 200 levels are sorted, and more are refused', (_, make, options) => {
    expect([200, 201, 2000].map((count) => idsOf(sortMarkdown(make(count), options)))).toEqual([
      [],
      ['limit'],
      ['limit']
    ])
  })

  test('in text', () => {
    const outline = (count) => lines(count, (level) => `${' '.repeat(level)}a`)
    expect(
      [outline(200), outline(201), `${'{\n'.repeat(300)}${'}\n'.repeat(300)}`].map((text) =>
        reportsOf(sortText(text, {depth: 'all'}))
      )
    ).toEqual([[], ['limit@201'], ['limit@202']])
  })

  test('in a tree', () => {
    let node = {type: 'paragraph', children: []}
    for (let level = 0; level < 20_000; level++) node = {type: 'blockquote', children: [node]}
    expect(() =>
      remark()
        .use(plugin)
        .runSync({type: 'root', children: [node]})
    ).toThrow(/deeper than the limit/)
  })

  const many = (text) => text.repeat(50_000)
  test.each([
    ['brackets', `{${many('[')}${many(']')}}`],
    ['parentheses that never close', `{${many('(')}}`],
    ['an attribute', `<a b={${many('(')}1${many(')')}} />`],
    ['an export', `export const a = ${many('[')}${many(']')}`],
    ['closers in strings', `{${many('["]}",')}${many(']')}}`],
    ['operators', `{${many('!')}a}`],
    ['functions', `{${many('a=>')}a}`]
  ])('in the JavaScript of MDX: %s', (_, script) => {
    const {spawn, read} = project({'a.mdx': `\n${script}\n`, 'b.md': '- b\n- a\n'})
    const {status, stderr} = spawn(['--write', '.'])
    expect(stderr).toMatch(/^a.mdx:2:.*\[limit\]/)
    expect([status, read('b.md')]).toEqual([2, '- a\n- b\n'])
  })

  test('a long script that is not deep is sorted around', () => {
    const script = `export const a = [${'1, '.repeat(2000)}]\n\n{a} \`{\`\n\n`
    expect(sortMarkdown(`${script}- b\n- a\n`, {filePath: 'a.mdx'}).value).toBe(`${script}- a\n- b\n`)
  })

  test('what only looks deep is not', () => {
    const text = `\`\`\`\n${'>'.repeat(300)}\n\`\`\`\n\n${'- '.repeat(300)}\n\n    ${'> '.repeat(300)}\n\n- b\n  ~~~\n  ${'+ '.repeat(300)}\n  ~~~\n- a\n`
    expect(sortMarkdown(text)).toMatchObject({changed: true, messages: []})
  })
})

describe('size', () => {
  test('counts bytes, and can be raised', () => {
    expect([9, 8].map((maxSize) => idsOf(sortMarkdown('- é\n- a\n', {maxSize})))).toEqual([[], ['limit']])
    expect(sortText('a'.repeat(16 * 2 ** 20 + 1)).messages[0].reason).toContain('limit of 16 MiB')
  })

  test('in the command', async () => {
    const input = '- a\n'.repeat(300)
    const {run} = project({'a.md': input})
    expect(await run(['--max-size', '1k', 'a.md'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^a.md:1:1: .*--max-size.*\[limit\]/)
    })
    expect((await run(['--max-size', '1k'], {input})).status).toBe(2)
    expect((await run(['--max-size', '2KiB', 'a.md'])).status).toBe(0)
  })

  test('a text that would fill the heap is refused', () => {
    heap.limit = 2 ** 28
    const text = '- *a*\n'.repeat(600_000)
    for (const result of [
      sortMarkdown(text),
      sortMarkdown(text, {parser: 'remark'}),
      sortText(text),
      sortText(text, {check: true})
    ]) {
      expect(result.messages).toMatchObject([
        {ruleId: 'limit', reason: expect.stringContaining('--max-old-space-size')}
      ])
    }
  })
})
