import {remark} from 'remark'
import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import plugin from '../../src/index.js'

test.each([
  ['a rule at the top is no front matter', '---\n\n- b\n- a\n', '---\n\n- a\n- b\n'],
  [
    'front matter may end in dots',
    '---\n# z\nx:\n- b\n- a\n...\n\n# B\n\n# A\n',
    '---\n# z\nx:\n- b\n- a\n...\n\n# A\n\n# B\n'
  ]
])('%s', (_, input, output) => {
  const results = [
    sortMarkdown(input),
    sortMarkdown(input, {parser: 'remark'}),
    remark().use(plugin).processSync(input)
  ]
  expect(results.map(({value}) => value)).toEqual([output, output, output])
})
