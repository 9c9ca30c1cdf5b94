import remarkDirective from 'remark-directive'
import {markdownToHtml} from 'satteri'
import {describe, expect, test} from 'vitest'
import plugin from '../../src/index.js'
import satteriPlugin from '../../src/satteri.js'
import {fullRemark, shape} from '../support/trees.js'

const page = (a, b) => `Text\n\n:::tip\n- ${a}\n- ${b}\n:::\n\n/// note\n- ${a}\n- ${b}\n///\n`

test.each([
  ['with', [remarkDirective]],
  ['without', []]
])('%s remark-directive, the text and the tree are sorted', (_, plugins) => {
  const processor = fullRemark().use(plugins).use(plugin)
  expect(processor.processSync(page('z', 'a'))).toMatchObject({value: page('a', 'z'), messages: []})
  const tree = processor.parse(page('z', 'a'))
  const [unchanged] = tree.children
  processor.runSync(tree, page('z', 'a'))
  expect(shape(tree)).toEqual(shape(processor.parse(page('a', 'z'))))
  expect(tree.children[0]).toBe(unchanged)
})

describe('a tree that an earlier plugin has changed', () => {
  const addRule = () => (tree) => void tree.children.unshift({type: 'thematicBreak'})
  const unsorted = (text) => String(fullRemark().use(addRule).processSync(text))
  const sort = (text) => fullRemark().use(addRule).use(plugin).processSync(text)

  test.each([
    [':::tip\n- z\n- a\n:::\n', 'the `:::` on line 4 is part of the last item'],
    ['## B\nx\n(a)=\n## A\n', 'the label `(a)=` on line 3 is part of the paragraph above it'],
    ['/// a\n## B\n## A\nx\n///\n', "the end of their container on line 5 is part of the last section's text"]
  ])('%j is refused', (text, cause) =>
    expect(sort(text)).toMatchObject({value: unsorted(text), messages: [{reason: expect.stringContaining(cause)}]})
  )

  test('hidden items stay as they are', () => {
    const list = (a, b) => `- x\n%%\n- e\n- d\n- c\n%%\n- ${a}\n- ${b}\n`
    expect(String(sort(list('z', 'a')))).toBe(unsorted(list('a', 'z')))
  })
})

test('Sätteri leaves a closer at the end of its list', () => {
  const text = (a, b) => `/// note\n- z\n- a\n///\n\n* ${a}\n* ${b}\n`
  expect(markdownToHtml(text('z', 'a'), {mdastPlugins: [satteriPlugin()]}).html).toBe(
    markdownToHtml(text('a', 'z')).html
  )
})
