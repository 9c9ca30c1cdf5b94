import {test} from 'vitest'
import {expectSorted} from '../../support/sort.js'

test('an MDX comment in a .md file can be a marker', () => {
  const page = (a, b) => `- Unlock\n- Take\n\n{/* scoped-sort */}\n- ${a}\n- ${b}\n`
  expectSorted(page('Spade', 'Hoe'), page('Hoe', 'Spade'))
  expectSorted('{/* scoped-sort ignore */}\n- b\n- a\n')
})

test.each(['{/*\n## Old\n\n- z\n- a\n*/}', '{/* For now:\n\n## Old\n\nHidden */}'])(
  '%j hides what it holds',
  (comment) => expectSorted(`## B\n\n${comment}\n\n## A\n`, `## A\n\n## B\n\n${comment}\n`)
)

test('an HTML comment in an .mdx file is a comment, and can be a marker', () => {
  const rest = '\n```html\n<!-- shown -->\n```\n\n<Tabs>\n<!-- a */ b -->\n</Tabs>\n'
  const page = (a, b) => `- z\n- a\n\n<!-- truncate -->\n\n<!-- scoped-sort -->\n- ${a}\n- ${b}\n${rest}`
  expectSorted(page('b <!-- x -->', 'a'), page('a', 'b <!-- x -->'), {filePath: 'post.mdx'})
})
