import fs from 'node:fs'
import iconv from 'iconv-lite'
import {describe, expect, test} from 'vitest'
import {project} from '../support/command.js'

const old = '- Ash\n- Yew\n- Elm\n- Fir\n- Oak\n- Pine\n'
const added = `${old}- Hazel\n`
const placed = old.replace('- Oak', '- Hazel\n- Oak')

function commit({git}, folder) {
  git(['add', '.'], {folder})
  git(['commit', '-m', 'Change'], {folder})
}

/** A repository with these files on `main`, and the branch `topic` checked out. */
function repository(files, ...initFlags) {
  const place = project(files)
  place.git(['init', '-b', 'main', ...initFlags])
  commit(place)
  place.git(['checkout', '-b', 'topic'])
  return place
}

/** For each file, the lines that are reported, or `same` if it is not parsed. */
async function findings({run}, args = ['.'], options) {
  const {stdout} = await run(['--check', '--reporter=json', '--since=main', ...args], options)
  const describe = ({changedSince, messages}) => (changedSince ? messages.map(({line}) => line) : 'same')
  return Object.fromEntries(JSON.parse(stdout).map((file) => [file.path, describe(file)]))
}

test('committed, staged, unstaged and untracked changes count', async () => {
  const place = repository({'a.md': old, 'b.md': old, 'c.md': old, 'same.md': old})
  place.write('a.md', added)
  commit(place)
  place.write('b.md', added)
  place.git(['add', '.'])
  place.write('c.md', added)
  place.write('new.md', old)
  expect(await findings(place)).toEqual({'a.md': [7], 'b.md': [7], 'c.md': [7], 'new.md': [2], 'same.md': 'same'})
  const {stderr} = await place.run(['--write', '--since', 'main', '.'])
  expect(stderr).toContain('5 files: 4 sorted, 1 not changed; 4 scopes: 4 sorted\n')
  expect([place.read('c.md'), place.read('same.md')]).toEqual([placed, old])
})

test('the base is where the branch left the ref, not its tip', async () => {
  const place = repository({'a.md': old, 'b.md': old})
  place.git(['checkout', 'main'])
  place.write('a.md', added)
  place.write('b.md', '')
  commit(place)
  place.git(['checkout', 'topic'])
  place.write('a.md', added)
  expect(await findings(place)).toEqual({'a.md': [7], 'b.md': 'same'})
})

test('renames are followed, whatever the names and the settings of git', async () => {
  const place = repository({'bäume 1.md': old, 'x.md': '- z\n- y\n'})
  place.git(['config', 'diff.renames', 'false'])
  place.git(['mv', 'x.md', 'y.md'])
  commit(place)
  place.git(['mv', 'bäume 1.md', '木 "2".md'])
  place.write('木 "2".md', added)
  expect(await findings(place)).toEqual({'木 "2".md': [7], 'y.md': 'same'})
})

test('a subfolder, a link, a linked worktree and the variables of a hook', async () => {
  const place = repository({'docs/a.md': old, 'b.md': old})
  place.git(['worktree', 'add', 'tree', '-b', 'other'])
  place.write('tree/docs/a.md', added)
  fs.symlinkSync('../b.md', place.path('tree/docs/link.md'))
  const options = {folder: 'tree/docs', env: {GIT_DIR: '.git', GIT_INDEX_FILE: '.git/index'}}
  expect(await findings(place, ['.'], options)).toEqual({'a.md': [7], 'link.md': 'same'})
})

test('each file has its own repository', async () => {
  const [one, two] = [repository({'a.md': old}), repository({'a.md': added, 'b.md': old}, '--object-format=sha256')]
  one.write('a.md', added)
  two.write('b.md', added)
  const [a, b] = [two.path('a.md'), two.path('b.md')]
  expect(await findings(one, ['a.md', a, b])).toEqual({'a.md': [7], [a]: 'same', [b]: [7]})
  two.git(['branch', '-m', 'main', 'trunk'])
  expect((await one.run(['-c', '--since=main', 'a.md', a])).stderr).toMatch(/the repository \.\.\/\S+ has no branch/)
})

test('a file that has not changed is not parsed, and is printed as it is', async () => {
  const text = `<!-- scoped-sort revrse -->\n${old}`
  const {run} = repository({'a.md': text})
  expect(await run(['--check', '--verbose', '--since=HEAD', '.'])).toMatchObject({
    status: 0,
    stderr: 'a.md: not changed\n1 file: 1 not changed\n'
  })
  expect(await run(['--since=HEAD', 'a.md'])).toMatchObject({status: 0, stdout: text, stderr: ''})
})

test('old disorder is not called in order', async () => {
  const {run, write} = repository({'a.md': old, 'b.md': old})
  write('a.md', `Trees\n\n${old}`)
  expect((await run(['--check', '--since=main', '.'])).stderr).toBe(
    'note: Nothing to sort in the changed files: no sorted scope has a new entry\n' +
      '2 files: 1 with nothing to sort, 1 not changed\n'
  )
})

test('a checkout with CRLF', async () => {
  const place = repository({'a.md': old, 'b.md': old})
  place.git(['config', 'core.autocrlf', 'true'])
  for (const name of ['a.md', 'b.md']) fs.rmSync(place.path(name))
  place.git(['checkout', '.'])
  expect(place.read('a.md')).toContain('\r\n')
  fs.appendFileSync(place.path('a.md'), '- Hazel\r\n')
  expect(await findings(place)).toEqual({'a.md': [7], 'b.md': 'same'})
})

test.each([
  ['utf-16', [], ''],
  ['utf-16', [], '*.md working-tree-encoding=UTF-16'],
  ['windows-1251', ['--encoding=windows-1251'], ''],
  ['windows-1251', ['--encoding=windows-1251'], '*.md working-tree-encoding=CP1251']
])('a file in %s, with %j and the attributes “%s”', async (encoding, flags, attributes) => {
  const text = '- а\n- я\n- б\n- в\n- д\n- е\n'
  const bytes = iconv.encode(text, encoding)
  const place = repository({'.gitattributes': attributes, 'a.md': bytes, 'b.md': bytes})
  place.write('a.md', iconv.encode(`${text}- г\n`, encoding))
  expect(await findings(place, [...flags, '.'])).toEqual({'a.md': [7], 'b.md': 'same'})
})

test('a base that is binary or too large has no entries', async () => {
  const place = repository({'a.md': '\0\0\0', 'b.md': old.repeat(9)})
  for (const name of ['a.md', 'b.md']) place.write(name, old)
  expect(await findings(place, ['--max-size=100', '.'])).toEqual({'a.md': [2], 'b.md': [2]})
})

test('standard input is compared with the file that it names', async () => {
  const {run} = repository({'a.md': old})
  const sort = async (name, input) => (await run(['--since=main', '--stdin-filepath', name], {input})).stdout
  expect([await sort('a.md', added), await sort('a.md', old)]).toEqual([placed, old])
  expect(await sort('new/b.md', '- b\n- a\n')).toBe('- a\n- b\n')
})

test('before the first commit, everything is new', async () => {
  const {git, run} = project({'a.md': old})
  git(['init'])
  expect((await run(['--check', '--since=HEAD', '.'])).status).toBe(1)
  expect((await run(['--check', '--since=main', '.'])).stderr).toContain('has no commit yet')
})

test('the number of git processes does not grow with the files', async () => {
  const names = Array.from({length: 20}, (_, index) => `${index}/a.md`)
  const {run, write, read, path} = repository(Object.fromEntries(names.map((name) => [name, old])))
  for (const name of [...names, 'new.md']) write(name, added)
  await run(['--check', '--since=main', ...names, 'new.md'], {env: {GIT_TRACE: path('trace')}})
  expect(read('trace').match(/built-in: git/g)).toHaveLength(4)
})

describe('errors', () => {
  async function expectError({run}, args, reason, options) {
    const {status, stdout, stderr} = await run(['--check', ...args], options)
    expect({status, stdout}).toEqual({status: 2, stdout: ''})
    expect(stderr).toMatch(/^scoped-sort: .*\n$/)
    expect(stderr).toContain(reason)
  }

  test.each([
    [['--since=nope', '.'], 'has no branch, tag or commit `nope`'],
    [['--since=main..topic', '.'], 'has no branch, tag or commit'],
    [['--since=$(touch made)', '.'], 'has no branch, tag or commit'],
    [['--since', '--output=made', '.'], 'not `--output=made`'],
    [['.', '--since'], 'needs a value: a branch, a tag or a commit'],
    [['--since=main'], 'name it with --stdin-filepath'],
    [['--since=main', '--base=x', '.'], 'do not go together']
  ])('%j', async (args, reason) => {
    const place = repository({'a.md': old})
    await expectError(place, args, reason)
    expect(fs.existsSync(place.path('made'))).toBe(false)
  })

  test('no git, no repository, or one that git refuses', async () => {
    const args = ['--since=main', 'a.md']
    await expectError(repository({'a.md': old}), args, 'Install it', {env: {PATH: '/nowhere'}})
    await expectError(project({'a.md': old}), args, 'a.md is not in a git repository')
    await expectError(project({'a.md': old, '.git': 'gitdir: gone'}), args, 'not a git repository')
    await expectError(repository({'a.md': old}), args, 'safe.directory', {env: {GIT_TEST_ASSUME_DIFFERENT_OWNER: '1'}})
  })

  test('unrelated histories, and a lost object', async () => {
    const place = repository({'a.md': old})
    const id = place.git(['rev-parse', 'main:a.md']).trim()
    place.git(['checkout', '--orphan', 'alone'])
    place.write('a.md', added)
    commit(place)
    await expectError(place, ['--since=main', '.'], 'no commit in common')
    place.git(['checkout', 'topic'])
    place.write('a.md', added)
    fs.rmSync(place.path(`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`))
    await expectError(place, ['--since=main', '.'], 'lacks the object')
  })

  test('a shallow clone, until it is fetched as the error says', async () => {
    const origin = repository({'a.md': old})
    origin.write('a.md', added)
    commit(origin)
    const clone = project()
    const args = ['--since=origin/main', '.']
    clone.git(['clone', '--depth=1', `file://${origin.cwd}`, '.'])
    await expectError(clone, args, 'lacks `origin/main`. Fetch it with its history: set `fetch-depth: 0`')
    clone.git(['remote', 'set-branches', 'origin', '*'])
    clone.git(['fetch', '--depth=1'])
    await expectError(clone, args, 'ends before HEAD left `origin/main`')
    await expectError(clone, ['--since=main', '.'], 'Did you mean `origin/main`?')
    clone.git(['fetch', '--unshallow'])
    expect(await findings(clone, args)).toEqual({'a.md': [7]})
  })

  test('a missing file fails alone', async () => {
    const {stderr} = await repository({'a.md': old}).run(['--check', '--since=main', 'a.md', 'gone.md'])
    expect(stderr).toContain('2 files: 1 not changed, 1 failed')
  })
})
