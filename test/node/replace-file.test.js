import fs from 'node:fs'
import {describe, expect, test} from 'vitest'
import {project} from '../support/command.js'

const messy = '- b\n- a\n'
const tidy = '- a\n- b\n'

describe('writing', () => {
  test('keeps the mode, follows links, and leaves a sorted file untouched', async () => {
    const {run, path, read, cwd} = project({'real.md': messy, 'tidy.md': tidy})
    fs.chmodSync(path('real.md'), 0o640)
    fs.symlinkSync('real.md', path('link.md'))
    const before = fs.statSync(path('tidy.md'))
    expect((await run(['--write', '.'])).status).toBe(0)
    expect(read('real.md')).toBe(tidy)
    expect(fs.lstatSync(path('link.md')).isSymbolicLink()).toBe(true)
    expect(fs.statSync(path('real.md')).mode & 0o777).toBe(0o640)
    expect(fs.statSync(path('tidy.md'))).toMatchObject({ino: before.ino, mtimeMs: before.mtimeMs})
    expect(fs.readdirSync(cwd)).toEqual(['link.md', 'real.md', 'tidy.md'])
  })

  test('does not overwrite a file that changed since it was read', () => {
    const config = `import fs from 'node:fs'\nexport default {by: () => (fs.writeFileSync('a.md', 'newer'), -1)}`
    const {spawn, read} = project({'a.md': messy, 'scoped-sort.config.mjs': config})
    expect(spawn(['--write', 'a.md'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('changed since it was read')
    })
    expect(read('a.md')).toBe('newer')
  })
})
