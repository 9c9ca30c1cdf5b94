import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import iconv from 'iconv-lite'
import {describe, expect, test} from 'vitest'
import {filesFor, project} from '../support/command.js'

const messy = '- b\n- a\n'
const tidy = '- a\n- b\n'
const noGit = {env: {PATH: '/nowhere'}}

function repository(names, more) {
  const place = project({...Object.fromEntries(names.map((name) => [name, messy])), ...more})
  place.git(['init'])
  return place
}

function commit({git}, folder) {
  git(['add', '.'], {folder})
  git(['commit', '-m', 'Add'], {folder})
}

/** Checks that git and the command both find exactly these files. */
async function expectFound(place, expected, options) {
  const listed = place.git(['ls-files', '-zco', '--exclude-standard'], options).split('\0')
  expect(listed.filter((name) => name.endsWith('.md')).sort()).toEqual(expected)
  for (const argument of ['.', '**/*.md']) expect(await filesFor(place, [argument], options)).toEqual(expected)
}

describe('finding files as git does', () => {
  test('a folder that an inner .gitignore takes back', async () => {
    const place = repository(['build/a.md', '[x]/build/b.md', '[x]/build/c.gen.md', '[x]/build/build/d.md'], {
      '.gitignore': 'build/\n*.gen.md\n',
      '[x]/.gitignore': '!/build/\n'
    })
    await expectFound(place, ['[x]/build/b.md'])
    for (const folder of ['.', '[x]/build']) expect(await filesFor(place, [folder], noGit)).toEqual(['[x]/build/b.md'])
  })

  test('core.excludesFile', async () => {
    const place = repository(['a.md', 'notes.md'], {
      'home/.gitconfig': '[core]\nexcludesFile = ~/skip\n',
      'home/skip': 'notes.md\n'
    })
    await expectFound(place, ['a.md'], {env: {HOME: place.path('home')}})
  })

  test('tracked files that match a rule', async () => {
    const place = repository(['é "a".md', 'out/b.md'])
    commit(place)
    place.write('.gitignore', '*.md\nout/\n')
    place.write('out/c.md', messy)
    await expectFound(place, ['out/b.md', 'é "a".md'])
  })

  test('a linked worktree, also from a hook', async () => {
    const place = repository(['docs/a.md'])
    commit(place)
    place.git(['worktree', 'add', 'tree'])
    place.write('.git/info/exclude', '/docs/notes.md\n')
    place.write('tree/docs/notes.md', messy)
    await expectFound(place, ['docs/a.md'], {folder: 'tree'})
    for (const env of [noGit.env, {GIT_DIR: place.path('.git/worktrees/tree')}])
      expect(await filesFor(place, ['docs'], {folder: 'tree', env})).toEqual(['docs/a.md'])
  })

  test('a submodule or a nested repository is entered only by name', async () => {
    const place = repository(['a.md', 'nested/b.md'])
    place.git(['init'], {folder: 'nested'})
    commit(place, 'nested')
    place.git(['submodule', 'add', place.path('nested'), 'module'])
    await expectFound(place, ['a.md'])
    expect(await filesFor(place, ['.'], noGit)).toEqual(['a.md'])
    expect(await filesFor(place, ['module', 'nested/*.md'])).toEqual(['module/b.md', 'nested/b.md'])
  })

  test('a folder of repositories asks each of them', async () => {
    const place = project({
      'one/a.md': messy,
      'one/b.md': messy,
      'two/c.md': messy,
      'd.md': messy,
      '.gitignore': 'd.md'
    })
    place.git(['init'], {folder: 'one'})
    place.write('one/.git/info/exclude', 'b.md')
    expect(await filesFor(place, ['.'])).toEqual(['one/a.md', 'two/c.md'])
  })

  test('node_modules and deleted files are skipped; what is named is not', async () => {
    const place = repository(['a.md', 'gone.md', 'node_modules/b.md', 'out/deep/c.md', 'docs/d.md', 'docs/e.md'], {
      '.gitignore': 'out/\ndocs/*\n!docs/d.md\n'
    })
    commit(place)
    fs.rmSync(place.path('gone.md'))
    for (const options of [undefined, noGit]) {
      expect(await filesFor(place, ['.'], options)).toEqual(['a.md', 'docs/d.md'])
      expect(await filesFor(place, ['docs', 'out/deep'], options)).toEqual(['docs/d.md', 'out/deep/c.md'])
      expect(await filesFor(place, ['docs/e.md', 'out'], options)).toEqual(['docs/e.md', 'out/deep/c.md'])
    }
  })

  test('named files start no git, and a repository’s monitor is not run', async () => {
    const place = repository(['a.md'])
    commit(place)
    place.write('bin/git', `#!/bin/sh\n: > "${place.path('ran')}"\n`)
    fs.chmodSync(place.path('bin/git'), 0o755)
    place.git(['config', 'core.fsmonitor', place.path('bin/git')])
    expect(
      (await place.run(['--check', '--diff', '--reporter=github', 'a.md'], {env: {PATH: place.path('bin')}})).status
    ).toBe(1)
    expect(await filesFor(place, ['.'])).toEqual(['a.md'])
    expect(fs.existsSync(place.path('ran'))).toBe(false)
  })
})

describe('git applies the diff', () => {
  const encode = (text, encoding, addBOM) => iconv.encode(text, encoding, {addBOM})

  test.each([
    ['windows-1252', false, []],
    ['utf-16le', true, []],
    ['utf-16be', true, []],
    ['utf-16le', false, []],
    ['utf-32le', true, []],
    ['macroman', false, ['--encoding', 'macroman']]
  ])('of %s (byte-order mark: %s)', async (encoding, bom, args) => {
    const {run, git, path} = repository([], {'é.md': encode('- z\r\n- é\r\n', encoding, bom)})
    expect((await run(['--diff', ...args, '.'], {isTTY: true})).stdout).toContain('- é')
    git(['apply'], {input: (await run(['--diff', ...args, '.'])).bytes})
    expect(fs.readFileSync(path('é.md'))).toEqual(encode('- é\r\n- z\r\n', encoding, bom))
  })

  test('of a file with a working-tree-encoding', async () => {
    const {run, git, path} = repository([], {
      'a.md': encode(messy, 'utf-16le', true),
      '.gitattributes': 'a.md working-tree-encoding=UTF-16LE-BOM\n'
    })
    git(['apply'], {input: (await run(['--diff', '.'])).bytes})
    expect(fs.readFileSync(path('a.md'))).toEqual(encode(tidy, 'utf-16le', true))
  })

  test.each([
    ['link.md', '.', 'docs/a.md', '.'],
    ['linked/a.md', '.', 'docs/a.md', '.'],
    ['docs/../a.md', '.', 'a.md', '.'],
    ['docs//./a.md', '.', 'docs/a.md', '.'],
    ['a.md', 'docs', 'docs/a.md', '.'],
    ['a.md', 'docs', 'docs/a.md', 'docs'],
    ['docs/a.md', 'docs', 'docs/docs/a.md', 'docs'],
    ['../a.md', 'docs', 'a.md', '.'],
    ['\u001B\u0085 "é"\\.md', '.', '\u001B\u0085 "é"\\.md', '.']
  ])('of %j, made in %s, to %j, in %s', async (argument, folder, file, applyIn) => {
    const {run, git, path, read} = repository([file])
    fs.mkdirSync(path('docs'), {recursive: true})
    fs.symlinkSync('docs/a.md', path('link.md'))
    fs.symlinkSync('docs', path('linked'))
    git(['apply'], {folder: applyIn, input: (await run(['--diff', argument], {folder})).bytes})
    expect(read(file)).toBe(tidy)
  })

  test('and so does patch', async () => {
    const {run, cwd, read} = repository(['my docs/a b.md', 'c.md'])
    const input = (await run(['--diff', '..'], {folder: 'my docs'})).bytes
    expect(spawnSync('patch', ['-p1'], {cwd, input}).status).toBe(0)
    expect([read('my docs/a b.md'), read('c.md')]).toEqual([tidy, tidy])
  })
})

describe('a GitHub annotation names the file from the repository’s root', () => {
  const fileIn = async ({run}, args, options) =>
    /file=(.*?),/.exec((await run(['--check', '--reporter=github', ...args], options)).stdout)[1]

  test('from a subfolder', async () => {
    const place = repository(['docs/a.md'])
    for (const args of [['.'], ['./a.md'], [place.path('docs/a.md')], ['--stdin-filepath', 'a.md']])
      expect(await fileIn(place, args, {folder: 'docs', input: messy})).toBe('docs/a.md')
    expect(await fileIn(place, [], {folder: 'docs', input: messy})).toBe('<stdin>')
  })

  test('from above the checkout, and in one without .git', async () => {
    const place = project({'site/docs/a.md': messy})
    const env = {GITHUB_WORKSPACE: place.path('site')}
    expect(await fileIn(place, ['.'], {folder: 'site/docs', env})).toBe('docs/a.md')
    place.git(['init'], {folder: 'site'})
    expect(await fileIn(place, ['site'])).toBe('docs/a.md')
  })
})
