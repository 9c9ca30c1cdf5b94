import {describe, expect, test} from 'vitest'
import {project} from '../support/command.js'

const messy = '- b\n- a\n'

describe('finding files', () => {
  const names = [
    'a.md',
    'B.MARKDOWN',
    'c.mdx',
    'd.txt',
    'docs/e.md',
    'docs/skip.md',
    'docs/deep/f.md',
    'docs/deep/skip.md',
    'out/g.md',
    'node_modules/x/h.md',
    '[id].md'
  ]
  const files = {
    ...Object.fromEntries(names.map((name) => [name, messy])),
    '.gitignore': 'out/\nskip.md\n',
    'docs/deep/.gitignore': '!skip.md\n',
    '.git/HEAD': ''
  }

  test.each([
    [['.'], ['B.MARKDOWN', '[id].md', 'a.md', 'c.mdx', 'docs/deep/f.md', 'docs/deep/skip.md', 'docs/e.md']],
    [['docs', '!docs/deep'], ['docs/e.md']],
    [['*.{md,mdx}'], ['[id].md', 'a.md', 'c.mdx']],
    [['**/[efgh].md'], ['docs/deep/f.md', 'docs/e.md']],
    [
      ['out', 'docs/skip.md', '[id].md'],
      ['out/g.md', 'docs/skip.md', '[id].md']
    ],
    [['--', 'a.md', './a.md'], ['a.md']]
  ])('%j', async (args, expected) => {
    const {stdout} = await project(files).run(['--check', '--reporter', 'json', ...args])
    expect(JSON.parse(stdout).map(({path}) => path)).toEqual(expected)
  })

  test('what is not there is an error', async () => {
    const {status, stderr} = await project().run(['--check', 'a.md', 'x/*.md'])
    expect(status).toBe(2)
    expect(stderr).toMatch(/a\.md.*no such file[^]*x\/\*\.md.*No file matches/)
  })

  test('a file may have any name', async () =>
    expect((await project({constructor: 'b\na\n'}).run(['--text', 'constructor'])).stdout).toBe('a\nb\n'))

  test('an empty folder is not', async () =>
    expect(await project().run(['--check', '.'])).toMatchObject({status: 0, stderr: 'No Markdown files found\n'}))
})
