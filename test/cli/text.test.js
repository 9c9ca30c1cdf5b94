import {expect, test} from 'vitest'
import {project} from '../support/command.js'

const marked = (body) => `z\n# { sort-start }\n${body}# { sort-end }\ny\n`

test('a source file is touched only where it is marked, or with --text', async () => {
  const {run, read} = project({'plain.py': 'b\na\n', 'marked.py': marked('b\na\n'), 'logo.png': '\0\0\0'})
  expect(await run(['--write', '*', '--target', 'all'])).toMatchObject({
    status: 0,
    stderr: 'marked.py: sorted\n3 files: 1 sorted, 2 ignored; 1 scope: 1 sorted\n'
  })
  expect([read('plain.py'), read('marked.py')]).toEqual(['b\na\n', marked('a\nb\n')])
  expect(await run(['plain.py'])).toMatchObject({stdout: 'b\na\n', stderr: expect.stringContaining('Add --text')})
  expect((await run(['--text', 'plain.py'])).stdout).toBe('a\nb\n')
  expect((await run(['--text', '--check'], {input: 'b\na\n'})).status).toBe(1)
})
