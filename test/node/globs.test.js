import fs from 'node:fs'
import {describe, expect, test} from 'vitest'
import {filesFor, project} from '../support/command.js'

const [legal, all, letter, plain, top] = [
  'app/(legal)/a.md',
  'app/[...all]/a.md',
  'app/l/a.md',
  'app/legal/a.md',
  'top.md'
]
const names = [legal, all, letter, plain, top]
const files = Object.fromEntries(names.map((name) => [name, '- b\n- c\n- a\n']))
const without = (matches) => names.filter((name) => !matches.includes(name))
const withConfig = (config, name = 'scoped-sort.config.json') => project({...files, [name]: JSON.stringify(config)})

describe.each([
  ['app/(legal)', [legal]],
  ['app/[...all]', [all]],
  ['app/(legal)/*.md', [legal]],
  ['app/[...all]/*.md', [all]],
  ['*/[...all]/*.md', [all]],
  ['**/[...all]/a.md', [all]],
  ['**/(legal)/**', [legal]],
  ['app/\\(legal\\)', [legal]],
  ['app/\\[...all\\]/*.md', [all]],
  ['app/[(]legal[)]/a.md', [legal]],
  ['./app/../app/(legal)/', [legal]],
  ['ROOT/app/(legal)', [legal]],
  ['ROOT/**/l/*.md', [letter]],
  ['app/[k-m]/a.md', [letter]],
  ['app/(l|legal)/*.md', [letter, plain]],
  ['app/@(legal)/*.md', [plain]],
  ['app/!(l*)/*.md', [legal, all]],
  ['{app/l/a,top}.md', [letter, top]]
])('%s', (given, matches) => {
  const patternIn = ({cwd}) => given.replace('ROOT', cwd)

  test('as an argument, and with `!`', async () => {
    const place = project(files)
    expect(await filesFor(place, [patternIn(place)])).toEqual(matches)
    expect(await filesFor(place, ['.', `!${patternIn(place)}`])).toEqual(without(matches))
  })

  test('in `ignore` and `overrides`', async () => {
    const place = project(files)
    place.write('scoped-sort.config.json', JSON.stringify({ignore: patternIn(place)}))
    expect(await filesFor(place, ['.'])).toEqual(without(matches))
    place.write(
      'scoped-sort.config.json',
      JSON.stringify({overrides: [{files: patternIn(place), options: {reverse: true}}]})
    )
    await place.run(['--write', '.'])
    expect(names.filter((name) => place.read(name).startsWith('- c'))).toEqual(matches)
  })
})

test.each([
  [['(legal)'], [legal]],
  [['[...all]/'], [all]],
  [
    ['app', '!app/(legal)'],
    [all, letter, plain]
  ],
  [['/top.md', '/a.md'], [top]],
  [['/*.md'], [top]],
  [['/', '!'], []]
])('ignore: %j', async (ignore, matches) =>
  expect(await filesFor(withConfig({ignore}), ['.'])).toEqual(without(matches))
)

test('a leading slash stands for the config’s folder, also where it names a folder above', async () => {
  const place = project(files)
  place.write('scoped-sort.config.json', JSON.stringify({ignore: `/${place.cwd.split('/')[1]}/**`}))
  expect(await filesFor(place, ['.'])).toEqual(names)
})

test('a file called `*.md` does not turn that glob off', async () => {
  const place = withConfig({ignore: '*.md'})
  place.write('*.md', '')
  expect(await filesFor(place, ['.'])).toEqual([])
})

test('an absolute exclusion may lead through a link', async () => {
  const place = project(files)
  fs.symlinkSync('app', place.path('link'))
  expect(await filesFor(place, ['.', `!${place.path('link')}`])).toEqual([top])
})

test.each(['app/(l)/*.md', '*/'])('%s selects no file', async (pattern) =>
  expect(await project(files).run(['--write', pattern])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No file matches')
  })
)

test.each([
  ['**/legal/*.md', [plain]],
  ['top.md', [top]],
  ['[...all]', [all]],
  ['../app/l', [letter]],
  ['app/*', []]
])('%s in a config in another folder', async (ignore, matches) =>
  expect(await filesFor(withConfig({ignore}, 'cfg/x.json'), ['--config', 'cfg/x.json', '.'])).toEqual(without(matches))
)
