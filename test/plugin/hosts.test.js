import {compile} from '@mdx-js/mdx'
import remarkComment from '@slorber/remark-comment'
import fc from 'fast-check'
import {markdownToHtml, mdxToJs} from 'satteri'
import {describe, expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import plugin from '../../src/index.js'
import satteriPlugin from '../../src/satteri.js'
import {documents, runs} from '../support/documents.js'

const page = `import c from './c.js'\n\n<A href="#u" />\n\n## Z\n\nimport b from './b.js'\n\n### U\n\n## Y\n\nimport a from './a.js'\n\n### U\n`
const found = (code) => String(code).match(/(?<=\.\/)[abc](?=\.js)|(?<=")(?:[YZ]|#u.*?)(?=")/g)

describe('MDX', () => {
  test('imports keep their order', async () =>
    expect(found(await compile(page, {remarkPlugins: [plugin]}))).toEqual(['c', 'b', 'a', '#u-1', 'Y', 'Z']))

  test.each([
    ['with the plugin first', [plugin, remarkComment]],
    ['with the plugin last', [remarkComment, plugin]]
  ])('markers count where the parser drops comments, %s', async (_, remarkPlugins) => {
    const text = '- f\n- e\n\n<!-- note -->\n<!-- scoped-sort -->\n\n- c\n- b <!-- scoped-sort pin -->\n- a\n'
    const code = String(await compile(text, {remarkPlugins}))
    expect(code.match(/(?<=")[a-f](?= ?"\s)/g).join('')).toBe('feabc')
    expect(code).not.toContain('scoped-sort')
  })
})

describe('Sätteri', () => {
  const html = (text, options) => markdownToHtml(text, {mdastPlugins: [satteriPlugin(options)]}).html

  test('gives the HTML of the sorted text', () => {
    const options = {orderedLists: true, tables: true, definitions: true}
    const property = fc.property(documents, (text) => {
      const {value, messages} = sortMarkdown(text, options)
      // Where the text cannot move, or only remark can read it, the two may differ.
      fc.pre(
        messages.every(({ruleId}) => ruleId !== 'unsafe-move') && !/^[ \t]*>|^---|(^|[\r\n])( {4}| *\t)/m.test(text)
      )
      const words = (result) => result.replace(/\s+/g, ' ')
      expect(words(html(text, options))).toBe(words(markdownToHtml(value).html))
    })
    fc.assert(property, runs(100))
  })

  test.each([
    ['[x](#u) <a href="#u">y</a>\n# B\n## U\n- d\n  - 2\n  - 1\n- c\n# A\n## U\n', {}],
    ['## b\n## a\n## a\n', {unique: true, groups: [{label: 'L'}]}],
    ['## y\n## z\n## a\n- [1](#z)\n- [2](#y)\n', {}],
    ['---\nlist:\n- b\n- a\n---\n\n> - b\n> - a\n', {}]
  ])('%j', (text, options) => {
    expect(html(text, options)).toBe(markdownToHtml(sortMarkdown(text, options).value).html)
    expect(html(text, options)).not.toBe(markdownToHtml(text).html)
  })

  test.each([{headingAttributes: true}, {attributes: true}])('respects the ids of %j', (features) => {
    const render = (text, options) =>
      markdownToHtml(text, {features, mdastPlugins: options ? [satteriPlugin(options)] : []}).html
    const cases = [
      [
        '- [2](#y)\n- [1](#x)\n\n## B {#y}\n## A {#x}\n',
        '- [2](#y)\n- [1](#x)\n\n## B {#y}\n## A {#x}\n',
        {reverse: true}
      ],
      ['[u](#u)\n# B\n## U\n# A\n## U {.c #own}\n', '[u](#u)\n# A\n## U {.c #own}\n# B\n## U\n', {}],
      ['- [1](#y)\n- [2](#x)\n\n## B {#y}\n## A {#x}\n', '- [2](#x)\n- [1](#y)\n\n## A {#x}\n## B {#y}\n', {}],
      ['[x](#x)\n## B { #x }\n## A {.c #x}\n', '[x](#x)\n## B { #x }\n## A {.c #x}\n', {}],
      ['## A {#x}\n## A {#y}\n', '## A {#x}\n## A {#y}\n', {unique: true}]
    ]
    for (const [input, output, options] of cases) expect(render(input, options)).toBe(render(output))
  })

  test.each([
    [`first="don't"`, "**don't** & won’t"],
    ['first="don’t"', "**don't** go"],
    ['first="/1--2\\.{3}/"', 'z 1--2...'],
    [`order='["\\"z\\""]'`, '"z"'],
    ['first="z — y"', 'z &mdash; y']
  ])('with smart punctuation, %s matches the entry as typed', (words, entry) => {
    const features = {smartPunctuation: true}
    const page = (...items) => `<!-- scoped-sort ${words} -->\n- ${items.join('\n- ')}\n`
    expect(markdownToHtml(page('a', entry), {features, mdastPlugins: [satteriPlugin()]}).html).toBe(
      markdownToHtml(page(entry, 'a'), {features}).html
    )
  })

  test('MDX', () =>
    expect(found(mdxToJs(page, {mdastPlugins: [satteriPlugin()]}).code)).toEqual(['c', 'b', 'a', '#u-1', 'Y', 'Z']))

  test.each([{target: 'marked'}, {check: true}])('%j moves nothing', (options) =>
    expect(html('- b\n- a\n', options)).toBe(markdownToHtml('- b\n- a\n').html)
  )

  test('a bad marker fails with its file and line', () => {
    const build = () =>
      markdownToHtml('\n<!-- scoped-sort x -->', {
        mdastPlugins: [satteriPlugin()],
        fileURL: new URL('file:///my%20site/a.md')
      })
    expect(build).toThrow('(/my site/a.md:2)')
    expect(() => satteriPlugin({revrse: true})).toThrow(TypeError)
  })
})
