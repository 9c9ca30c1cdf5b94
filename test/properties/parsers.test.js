// The tree must not depend on which parser has read the text.
import fc from 'fast-check'
import {markdownToMdast} from 'satteri'
import {expect, test} from 'vitest'
import {findDoubtfulBlocks} from '../../src/parse/parser-differences.js'
import {runs} from '../support/documents.js'
import {fullRemark} from '../support/trees.js'

const pick = fc.constantFrom
const line = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(pick('', '', '  ', '  ', '    '), pick('- a', '- a', '- a', '* a', '1. a'))
      .map((parts) => parts.join(''))
  },
  {weight: 3, arbitrary: fc.constant('')},
  pick('text', '  text', '    text', '  > quote', '  ```\n  ```', '  # a', '  -', '  <!-- a -->')
)
const quoted = fc
  .tuple(fc.array(line, {minLength: 3, maxLength: 9}), pick('> ', '> ', '> > '), pick('\n', '\r\n'))
  .map(([lines, mark, end]) => `${lines.join('\n').replace(/^/gm, mark)}\n`.replaceAll('\n', end))

const spacing = ({type, spread, children = []}) => [type, !!spread, type === 'paragraph' ? [] : children.map(spacing)]

test('lists in a quote are as loose as remark has them, unless they are left to remark', () => {
  let mended = 0
  const property = fc.property(quoted, (text) => {
    const tree = markdownToMdast(text)
    const before = JSON.stringify(spacing(tree))
    if (findDoubtfulBlocks(tree, text).length > 0) return
    expect(spacing(tree)).toEqual(spacing(fullRemark.parse(text)))
    mended += before !== JSON.stringify(spacing(tree))
  })
  fc.assert(property, runs(1000))
  expect(mended).toBeGreaterThan(5)
})
