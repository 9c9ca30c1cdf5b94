import {describe, test} from 'vitest'
import {expectSorted} from '../../support/sort.js'

describe.each(['== Tab', '@tab Title', '<--->', '+++', '^^^'])('%s', (divider) => {
  test('no item crosses it', () => {
    const page = (a, b, c, d) => `::: tabs\n- ${a}\n- ${b}\n${divider}\n- ${c}\n- ${d}\n:::\n`
    expectSorted(page(...'dcba'), page(...'cdab'))
  })
  test('no section of its container crosses it', () => {
    const page = (a, b, c, d) => `::: tabs\n\n## ${a}\n\n## ${b}\n\n${divider}\n\n## ${c}\n\n## ${d}\n\n:::\n`
    expectSorted(page(...'DCBA'), page(...'CDAB'))
  })
  test('it stays under a list outside containers', () =>
    expectSorted(`- z\n- a\n${divider}\ntext\n`, `- a\n- z\n${divider}\ntext\n`))
})

describe.each(['--8<-- "more.md"', '{% include more.md %}', '^', '% a comment', '<%* } %>', '{: .hot}'])(
  '%s',
  (line) => {
    test('under the last item it is refused', () =>
      expectSorted(`- z\n- a\n${line}\n`, undefined, {}, ['unsafe-move@2']))
    test('between items it is refused', () => expectSorted(`- z\n${line}\n- a\n`, undefined, {}, ['unsafe-move@1']))
    test('indented, it is part of its item', () => expectSorted(`- z\n  ${line}\n- a\n`, `- a\n- z\n  ${line}\n`))
    test('it stays under a table', () => {
      const page = (a, b) => `| k |\n| - |\n| ${a} |\n| ${b} |\n${line}\n`
      expectSorted(page('z', 'a'), page('a', 'z'), {tables: true})
    })
  }
)

test('a block id under the last item may be the list’s, or the quote’s', () => {
  expectSorted('> - z\n> - a\n> ^id\n', undefined, {}, ['unsafe-move@2'])
  expectSorted('- z\n^id\n- a\n', '- a\n- z\n^id\n')
})

test('rows stay in their part of a kramdown table', () => {
  const page = (a, b, c, d) => `| k |\n|---|\n| ${a} |\n| ${b} |\n|---|\n| ${c} |\n| ${d} |\n|===|\n| 0 |\n`
  expectSorted(page(...'dcba'), page(...'cdab'), {tables: true})
})

describe.each(['<!--more-->', '<!-- truncate -->', '{/* truncate */}'])('%s', (comment) => {
  test('no section enters or leaves the excerpt', () =>
    expectSorted(`## Z\n\n${comment}\n\n## B\n\n## A\n`, `## Z\n\n${comment}\n\n## A\n\n## B\n`))
  test('it is no part of the section under it', () =>
    expectSorted(`Text\n\n${comment}\n## B\n\nb\n\n## A\n`, `Text\n\n${comment}\n\n## A\n\n## B\n\nb\n`))
})

test('the archive of a Kanban board stays under its rule', () => {
  const board = (a, b) => `---\n\nkanban-plugin: board\n\n---\n\n## ${a}\n\n## ${b}\n\n***\n\n## Archive\n`
  expectSorted(board('Todo', 'Done'), board('Done', 'Todo'))
})

test.each([
  ['--8<-- [start:a]', '--8<-- [end:a]'],
  ['<!-- ANCHOR: all -->', '<!-- ANCHOR_END: all -->'],
  ['```mdx-code-block\n<Tabs>\n```', '```mdx-code-block\n</Tabs>\n```']
])('%j opens a container', (open, close) => {
  const section = (a, b) => `## B\n\n${open}\n\n## ${a}\n\n## ${b}\n\n${close}\n`
  expectSorted(`${section('Z', 'Y')}\n## A\n`, `## A\n\n${section('Y', 'Z')}`)
})
