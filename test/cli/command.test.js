import {spawnSync} from 'node:child_process'
import {describe, expect, test} from 'vitest'
import {bin, project} from '../support/command.js'

const messy = '- b\n- a\n'
const tidy = '- a\n- b\n'

describe('as a process', () => {
  test('standard input and one file go to standard output', () => {
    const {spawn, read} = project({'a.md': messy})
    expect(spawn([], {input: messy})).toMatchObject({status: 0, stdout: tidy, stderr: ''})
    expect(spawn(['a.md'])).toMatchObject({status: 0, stdout: tidy, stderr: ''})
    expect(read('a.md')).toBe(messy)
  })

  test('exits with 1 for disorder, 2 for an error, and goes on after a bad file', () => {
    const {spawn, read} = project({'a.md': '\0\0\0', 'b.md': messy})
    expect(spawn(['--check', 'b.md'])).toMatchObject({
      status: 1,
      stderr:
        'b.md:2:1: warning: “a” belongs before “b” (line 1) [unsorted]\n1 file: 1 out of order; 1 scope: 1 out of order\n'
    })
    expect(spawn(['--write', '.'])).toMatchObject({
      status: 2,
      stderr:
        'a.md:1:1: error: This is a binary file, not text [file]\nb.md: sorted\n2 files: 1 sorted, 1 failed; 1 scope: 1 sorted\n'
    })
    expect(read('b.md')).toBe(tidy)
    expect(spawn(['--check', 'b.md']).status).toBe(0)
  })

  test('a closed pipe is no error', () => {
    const {cwd} = project({'a.md': `- ${'long '.repeat(40)}\n`.repeat(5000)})
    const script = `set -o pipefail; "$0" "$1" a.md | head -c 1`
    expect(spawnSync('bash', ['-c', script, process.execPath, bin], {cwd, encoding: 'utf8'})).toMatchObject({
      status: 0,
      stdout: '-',
      stderr: ''
    })
  })

  test('works on a Node that cannot require ES modules', () => {
    const env = {
      ...process.env,
      NODE_OPTIONS: process.features.require_module ? '--no-experimental-require-module' : ''
    }
    for (const parser of ['auto', 'remark'])
      expect(project().spawn(['--parser', parser], {input: messy, env}).stdout).toBe(tidy)
  })
})

describe('flags', () => {
  test.each([
    [['--no-sections'], '## B\n- b\n- a\n## A\n', '## B\n- a\n- b\n## A\n'],
    [['--reverse', '-'], tidy, messy],
    [['--reverse=false'], messy, tidy],
    [['--unique', 'case-insensitive'], '- a\n- A\n', '- a\n'],
    [['--first', 'c', '--first=b'], '- a\n- b\n- c\n', '- c\n- b\n- a\n'],
    [['--lists', '{"reverse": true}'], tidy, messy],
    [['--lists.reverse', '--lines', '1-2'], `${tidy}- c\n`, `${messy}- c\n`],
    [['--partition', 'm'], '- z\n- m\n- b\n- a\n', '- z\n- m\n- a\n- b\n'],
    [['-cq'], tidy, ''],
    [['--target', 'kept'], messy, messy],
    [['--key', 'url'], '- [a](z)\n- [b](y)\n', '- [b](y)\n- [a](z)\n'],
    [['--replace', '[["a", "c"]]'], tidy, messy],
    [['--no-sections', '--no-contents'], '- [B](#b)\n- [A](#a)\n## B\n## A\n', '- [A](#a)\n- [B](#b)\n## B\n## A\n'],
    [['--by-letter'], '## A\n- a\n- bz\n## B\n- b\n', '## A\n- a\n## B\n- b\n- bz\n'],
    [['--partition', '/^m/'], '- z\n- m\n- b\n- a\n', '- z\n- m\n- a\n- b\n'],
    [['--stdin-filepath', 'a.mdx'], '<X>\n- b\n- a\n</X>\n', '<X>\n- a\n- b\n</X>\n']
  ])('%j', async (args, input, stdout) => expect(await project().run(args, {input})).toMatchObject({status: 0, stdout}))

  test.each([
    [['--revrse'], 'Unknown flag `--revrse`. Did you mean `--reverse`?'],
    [['--no-section'], 'Did you mean `--no-sections`?'],
    [['--no-by'], '`--by` takes a value'],
    [['--by'], '`--by` needs a value'],
    [['--by', 'dates'], 'Did you mean `date`?'],
    [['--reporter', 'xml'], '"text", "json", "github", "sarif" or "gitlab"'],
    [['--write', '--check', '.'], 'do not go together'],
    [['--write'], '`--write` needs a file'],
    [['-', 'a.md'], 'cannot be sorted together'],
    [['--encoding', 'klingon'], 'Unknown encoding `klingon`'],
    [['.'], '2 files cannot all go to standard output']
  ])('%j is an error', async (args, reason) => {
    const {status, stdout, stderr} = await project({'a.md': messy, 'b.md': messy}).run(args)
    expect({status, stdout}).toEqual({status: 2, stdout: ''})
    expect(stderr).toContain(reason)
    expect(stderr.trim()).not.toContain('\n')
  })

  test('--distinct fails a check', async () => {
    const result = await project().run(['--check', '--distinct', 'url'], {input: '- [a](x)\n- [b](x)\n'})
    expect(result).toMatchObject({status: 1, stderr: expect.stringContaining('[duplicate]')})
  })

  test('--help and --version', async () => {
    const {run} = project()
    expect((await run(['--help'])).stdout).toMatch(/Examples[^]*--flavor[^]*--relink[^]*--ignore-prefixes <text,…>/)
    expect((await run(['-v'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
    expect((await run([], {isTTY: true})).stderr).toContain('See --help')
  })
})

describe('reporting', () => {
  test.each([
    ['a short text', '\uFEFF- b\r\n- a'],
    ['a text too long for the shortest diff', Array.from({length: 2500}, (_, index) => `- ${2500 - index}`).join('\n')]
  ])('git applies the diff of %s', async (_, text) => {
    const {run, cwd, read} = project({'my file.md': text})
    const {status, stdout} = await run(['--diff', './my file.md'])
    const sorted = (await run(['my file.md'])).stdout
    expect([status, spawnSync('git', ['apply'], {cwd, input: stdout}).status]).toEqual([0, 0])
    expect(read('my file.md')).toBe(sorted)
  })

  test('--check with --diff shows both', async () => {
    const result = await project({'a.md': messy}).run(['--check', '--diff', 'a.md'])
    expect(result).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('@@ -1,2 +1,2 @@'),
      stderr: expect.stringContaining('[unsorted]')
    })
  })

  test('JSON and GitHub', async () => {
    const {run} = project({'a,b.md': '- b\n- a 100%\n'})
    expect(JSON.parse((await run(['--check', '--reporter=json', '.'])).stdout)).toMatchObject([
      {path: 'a,b.md', status: 'unsorted', messages: [{line: 2, column: 1, severity: 'warning', ruleId: 'unsorted'}]}
    ])
    expect((await run(['--check', '--reporter=github', '.'])).stdout).toBe(
      '::warning file=a%2Cb.md,line=2,col=1,title=unsorted::a,b.md:2:1: “a 100%25” belongs before “b” (line 1)\n'
    )
  })

  test('--quiet, --verbose, and colour on a terminal only', async () => {
    const {run} = project({'a.md': messy, 'b.md': tidy})
    expect(await run(['--check', '--quiet', '.'])).toMatchObject({status: 1, stderr: ''})
    expect((await run(['--check', '--verbose', '.'])).stderr).toContain('b.md: in order\n')
    expect((await run(['--check', '.'], {isTTY: true})).stderr).toContain('\u001B[33mwarning')
    expect((await run(['--check', '.'], {isTTY: true, env: {NO_COLOR: '1'}})).stderr).not.toContain('\u001B[33m')
  })

  test('a scope that cannot be moved fails a check, but not a write', async () => {
    const {run} = project({'a.md': '## B\n## A\n```\n'})
    expect((await run(['--check', '.'])).status).toBe(1)
    expect(await run(['--write', '.'])).toMatchObject({status: 0, stderr: expect.stringContaining('1 left as is')})
  })
})
