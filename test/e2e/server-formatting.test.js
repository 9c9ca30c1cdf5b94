import {describe, expect, test} from 'vitest'
import {range, startEditor} from '../support/editor.js'

const lines = (...texts) => texts.map((text) => `${text}\n`).join('')
const marker = '<!-- scoped-sort -->'
const python = (...body) => lines('# scoped-sort start', ...body, '# scoped-sort end')
const everything = range(0, 0, 99, 0)

describe('range formatting', () => {
  test('leaves unmarked text alone, also where the config sorts all', async () => {
    const {open} = await startEditor({formatLanguages: ['*'], files: {'scoped-sort.config.json': '{"target": "all"}'}})
    const [code, list] = [lines('x = 1', 'print(x)'), lines('- b', '- a')]
    expect(await (await open('a.py', code, 'python')).formatRange(everything)).toBe(code)
    expect(await (await open('a.md', list)).formatRange(everything)).toBe(list)
    const mixed = await open('b.md', list + lines('', marker, '- d', '- c'))
    expect(await mixed.formatRange(everything)).toBe(list + lines('', marker, '- c', '- d'))
  })

  test.each([
    [range(2, 0, 3, 3), 'dbca'],
    [range(2, 0, 4, 0), 'dbca'],
    [range(1, 3, 3, 3), 'dbca'],
    [range(0, 0, 4, 3), 'abcd'],
    [range(2, 0, 2, 3), 'dcba'],
    [range(2, 1), 'dcba']
  ])('moves only the entries in %j', async (where, expected) => {
    const page = (order) => lines(marker, ...[...order].map((name) => `- ${name}`), '', marker, '- z', '- y')
    for (const rangeFormatting of ['marked', 'all']) {
      const document = await (await startEditor({rangeFormatting})).open('a.md', page('dcba'))
      expect(await document.formatRange(where)).toBe(page(expected))
    }
  })

  test('goes no deeper than the marker, and no further than its own lines', async () => {
    const {open} = await startEditor({formatLanguages: ['*']})
    const code = python('def b():', '    x = 1', '    print(x)', 'def a():', '    pass')
    expect(await (await open('a.py', code, 'python')).formatRange(range(2, 0, 4, 0))).toBe(code)

    const [c, b] = [['  - c', '    - z', '    - y'], ['  - b']]
    const nested = (...inner) => lines('<!-- scoped-sort depth=2 -->', '- e', ...inner, '- d')
    expect(await (await open('a.md', nested(...c, ...b))).formatRange(range(2, 0, 6, 0))).toBe(nested(...b, ...c))

    const limited = await open('b.md', lines('<!-- scoped-sort lines=2-3 -->', '- d', '- c', '- b', '- a'))
    expect(limited.diagnostics).toMatchObject([{code: 'unsorted'}])
    expect(await limited.formatRange(range(3, 0, 5, 0))).toBe(limited.with([]))
  })

  test('keeps a table of contents in step with the sections that it moves', async () => {
    const page = (one, two) =>
      lines(...[one, two].map((name) => `- [${name}](#${name})`), '', '<!-- scoped-sort start -->', '') +
      lines(`## ${one}`, '', `## ${two}`, '', '<!-- scoped-sort end -->')
    const document = await (await startEditor()).open('a.md', page('b', 'a'))
    expect(await document.formatRange(range(5, 0, 8, 0))).toBe(page('a', 'b'))
  })

  test('sorts unmarked entries while the setting asks for it', async () => {
    const document = await (await startEditor()).open('a.md', lines('- b', '- a'))
    await document.configure({scopedSort: {rangeFormatting: 'all'}})
    expect(await document.formatRange(everything)).toBe(lines('- a', '- b'))
    await document.configure({scopedSort: {}})
    expect(await document.formatRange(everything)).toBe(lines('- b', '- a'))
  })
})

describe('languages', () => {
  test('an editor without dynamic registration gets edits for Markdown only, unless it asks', async () => {
    const {open, offered} = await startEditor()
    expect(offered).toMatchObject({documentFormattingProvider: true, documentRangeFormattingProvider: true})
    const document = await open('a.py', python('b', 'a'), 'python')
    expect(await document.ask('formatting', {options: {}})).toBeNull()
    expect(await document.ask('rangeFormatting', {range: everything, options: {}})).toBeNull()

    const [fixAll] = await document.ask('codeAction', {
      range: range(0, 0),
      context: {diagnostics: [], only: ['source.fixAll']}
    })
    expect(document.with(fixAll.edit.changes[document.uri])).toBe(python('a', 'b'))

    await document.configure({scopedSort: {formatLanguages: ['python']}})
    expect([await document.format(), await document.formatRange(everything)]).toEqual(Array(2).fill(python('a', 'b')))
  })

  test('another is offered formatting for those in the settings', async () => {
    const dynamic = {dynamicRegistration: true}
    const {open, offered, registered} = await startEditor({
      capabilities: {textDocument: {formatting: dynamic, rangeFormatting: dynamic}}
    })
    expect(Object.keys(offered).filter((name) => name.includes('Formatting'))).toEqual([])
    const selectors = () =>
      registered().map(({method, registerOptions: {documentSelector}}) => [
        method,
        documentSelector.filter(({scheme}) => scheme === 'file').map(({language, pattern}) => language ?? pattern)
      ])
    const both = (...filters) => [
      ['textDocument/formatting', filters],
      ['textDocument/rangeFormatting', filters]
    ]
    await expect.poll(selectors, {timeout: 10_000}).toEqual(both('markdown', 'mdx', '**/*.{md,markdown,mdx}'))

    const document = await open('a.md', '')
    await document.configure({scopedSort: {formatLanguages: ['python']}})
    await expect.poll(selectors, {timeout: 10_000}).toEqual(both('python'))
    await document.configure({scopedSort: {formatLanguages: []}})
    await expect.poll(selectors, {timeout: 10_000}).toEqual([])
  })
})
