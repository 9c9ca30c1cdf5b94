import {win32} from 'node:path'
import {describe, expect, test} from 'vitest'
import {compileGlob, compileGlobList} from '../../src/node/glob.js'

const names = ['app\\(legal)\\a.md', 'app\\[id]\\a.md', 'app\\i\\a.md', 'top.md']

describe.each(['C:\\site', '\\\\server\\share\\site'])('in %s', (folder) => {
  const files = names.map((name) => win32.join(folder, name))
  const system = {
    paths: win32,
    exists: (path) => files.some((file) => `${file}\\`.startsWith(`${path}\\`)),
    realPath: (path) => path
  }

  test.each([
    ['app\\(legal)', [0]],
    ['.\\app\\[id]\\', [1]],
    ['app\\[id]\\*.md', [1]],
    ['app/i\\*.md', [2]],
    ['**\\a.md', [0, 1, 2]],
    ['app/\\(legal\\)', [0]],
    ['app/\\[id\\]/*.md', [1]],
    [`${folder}\\app\\i`, [2]],
    [`${folder.toUpperCase()}\\*.md`.replace('SERVER\\SHARE', 'server\\share'), [3]],
    ['D:\\site\\**', []]
  ])('%s', async (pattern, indexes) => {
    const expected = indexes.map((index) => files[index])
    expect(files.filter((await compileGlob(pattern, folder, system)).covers)).toEqual(expected)
    expect(files.filter(await compileGlobList([pattern], folder, system))).toEqual(expected)
  })

  test('a glob for any depth matches on another drive', async () => {
    const matches = await compileGlobList(['old'], folder, system)
    expect(['D:\\old\\a.md', 'D:\\new\\a.md'].map(matches)).toEqual([true, false])
  })
})
