// The plugin reads remark-lint's comments itself. It must leave out the messages that remark-lint would.
import fc from 'fast-check'
import {remark} from 'remark'
import remarkMdx from 'remark-mdx'
import remarkMessageControl from 'remark-message-control'
import {expect, test} from 'vitest'
import plugin from '../../src/index.js'
import {runs} from '../support/documents.js'

const pick = fc.constantFrom
const words = fc
  .tuple(
    pick('disable', 'enable', 'ignore'),
    pick('', '', ' NAME', ' NAME ', ' no-tabs', ' a NAME', ' a=1 NAME', ' a,')
  )
  .map((parts) => parts.join(''))
const blocks = fc.array(
  fc.oneof(
    pick('- b\n- a', '* d\n* c', '> + f\n> + e', 'Text'),
    fc
      .tuple(pick('<!--lint ', '<!-- lint  ', '> <!--lint ', 'Text <!--lint '), words)
      .map((parts) => `${parts.join('')}-->`)
  ),
  {maxLength: 12, size: 'max'}
)

/** Asks the library whether a message with this rule id, on this line, stays. */
function staysEnabled(processor, text, {line, column}, ruleId) {
  const file = processor().use(
    () => (_, file) => void file.message('', {place: {line, column}, ruleId, source: 'lint'})
  )
  return file.use(remarkMessageControl, {name: 'lint'}).processSync(text).messages.length > 0
}

test.each([
  ['Markdown', remark(), (text) => text],
  ['MDX', remark().use(remarkMdx), (text) => text.replaceAll('<!--', '{/*').replaceAll('-->', '*/}')]
])('in %s, comments cover what they cover for remark-lint', (_, processor, write) => {
  const check = (text) => processor().use(plugin, ['warn']).processSync(text).messages
  const property = fc.property(blocks, pick('scoped-sort', 'unsorted'), (parts, name) => {
    const text = write(`${parts.join('\n\n').replaceAll('NAME', name)}\n`)
    const expected = check(text.replaceAll('lint', 'tnil')).filter((message) =>
      [message.ruleId, 'scoped-sort'].every((ruleId) => staysEnabled(processor, text, message, ruleId))
    )
    expect(check(text).map(String)).toEqual(expected.map(String))
  })
  fc.assert(property, runs(150))
})
