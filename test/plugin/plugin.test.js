import {spawnSync} from 'node:child_process'
import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import {remark} from 'remark'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkToc from 'remark-toc'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import plugin from '../../src/index.js'
import {project, root} from '../support/command.js'

const input = '+ b_c\n+ a\n'
const own = '+ a\n+ b_c\n'
const stringified = '* a\n* b_c\n'
const run = (plugins, text = input) => String(unified().use(plugins).processSync(text))

describe('the author’s text', () => {
  test.each([
    ['between parser and compiler', [remarkParse, plugin, remarkStringify]],
    ['last', [remarkParse, remarkStringify, plugin]],
    ['first', [plugin, remarkParse, remarkStringify]],
    [
      'before one that adds data',
      [remarkParse, plugin, () => (tree) => void (tree.children[0].data = {hProperties: {id: 'x'}}), remarkStringify]
    ]
  ])('is written in any order of plugins: %s', (_, plugins) => expect(run(plugins)).toBe(own))

  test('is written by a copy of a processor, file after file', async () => {
    const copy = remark().use(plugin).freeze()()
    const files = await Promise.all([input, '- z\n- y\n', own].map((text) => copy.process(text)))
    expect(files.map(String)).toEqual([own, '- y\n- z\n', own])
  })

  test('is written for a tree from another processor, unless that was changed', () => {
    const processor = remark().use(plugin)
    expect(processor.stringify(processor.runSync(remark().parse(input), input))).toBe(own)
    expect(processor.stringify(processor.runSync(remark().parse('+ z\n+ y\n'), input))).toBe('* y\n* z\n')
  })

  test('keeps the byte-order mark of a file of bytes', () =>
    expect(run([remarkParse, plugin, remarkStringify], Buffer.from(`\uFEFF${input}`))).toBe(`\uFEFF${own}`))

  test('costs one more parse where it changes, and none elsewhere', () => {
    const count = (text, ...after) => {
      let parses = 0
      const counter = function () {
        this.data('fromMarkdownExtensions', [{transforms: [() => void parses++]}])
      }
      run([remarkParse, counter, plugin, ...after], text)
      return parses
    }
    expect([
      count(input, remarkStringify),
      count(own, remarkStringify),
      count(input, remarkRehype, rehypeStringify)
    ]).toEqual([2, 1, 1])
  })
})

describe('stepping aside', () => {
  test('for `output`', () =>
    expect(run([remarkParse, [plugin, {output: 'stringify'}], remarkStringify])).toBe(stringified))
  test('for settings', () => {
    expect(run([remarkParse, plugin, [remarkStringify, {bullet: '-'}]])).toBe('- a\n- b_c\n')
    expect(String(remark().data('settings', {bullet: '-'}).use(plugin).processSync(input))).toBe('- a\n- b_c\n')
    expect(run([remarkParse, plugin, [remarkStringify, {handlers: {text: (node) => node.value.toUpperCase()}}]])).toBe(
      '* A\n* B_C\n'
    )
  })
  test('for another root handler', () => {
    const writer = function () {
      this.data('toMarkdownExtensions', [
        {handlers: {root: (tree) => tree.children[0].children[0].children[0].children[0].value}}
      ])
    }
    expect(run([remarkParse, writer, plugin, remarkStringify])).toBe('a\n')
  })

  const edits = {
    'a value': [
      (tree) => visit(tree, 'text', (node) => void (node.value = node.value.replace('a', 'A'))),
      '* A\n* b_c\n'
    ],
    'a field': [(tree) => void (tree.children[0].spread = true), '* a\n\n* b_c\n'],
    'a new node': [(tree) => void tree.children.push({type: 'thematicBreak'}), `${stringified}\n***\n`],
    'a new tree': [
      (tree) => ({...tree, children: [...tree.children, {type: 'thematicBreak'}]}),
      `${stringified}\n***\n`
    ]
  }
  test.each(Object.keys(edits))('for %s, earlier or later', (name) => {
    const [edit, expected] = edits[name]
    for (const text of [input, own]) {
      expect(run([remarkParse, () => edit, plugin, remarkStringify], text)).toBe(expected)
      expect(run([remarkParse, plugin, () => edit, remarkStringify], text)).toBe(expected)
    }
  })

  test.each([
    ['before it', [remarkToc, plugin]],
    ['after it', [plugin, remarkToc]]
  ])('for remark-toc %s', (_, plugins) => {
    expect(String(remark().use(plugins).processSync('## Contents\n\n## Z\n\n## Y\n'))).toBe(
      '## Contents\n\n* [Y](#y)\n* [Z](#z)\n\n## Y\n\n## Z\n'
    )
  })
})

test('remark-cli', () => {
  const {cwd, path, read, write} = project({'a.md': input})
  write('node_modules/.keep', '')
  symlinkSync(root, path('node_modules/remark-scoped-sort'), 'junction')
  const cli = (...args) =>
    spawnSync(process.execPath, [join(root, 'node_modules/remark-cli/cli.js'), 'a.md', ...args], {
      cwd,
      encoding: 'utf8'
    })

  expect(cli('--use', 'remark-scoped-sort').stdout).toBe(own)
  expect(cli('--use', 'remark-scoped-sort=check:true', '--frail')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/2:1.*belongs before/)
  })
  expect(cli('--use', 'remark-scoped-sort', '--output').status).toBe(0)
  expect(read('a.md')).toBe(own)
  expect(cli('--use', 'remark-scoped-sort=check:true', '--frail').status).toBe(0)
})
