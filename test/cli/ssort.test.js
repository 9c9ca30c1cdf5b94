import {describe, expect, test} from 'vitest'
import {ssort} from '../../src/cli/ssort.js'
import {project} from '../support/command.js'

const marked = (body) => `z\n# { sort-start }\n${body}# { sort-end }\ny\n`

describe('ssort', () => {
  const files = {'a.txt': 'd\nb', 'sub/b.txt': marked('c\na\n'), 'sub/logo.png': '\0\0\0'}
  const start = (given = files) => {
    const folder = project(given)
    return {...folder, ssort: (args, input, isTTY) => folder.run(args, {input, isTTY, command: ssort})}
  }

  test.each([
    ['joined short flags', ['-sr1', '-u', 'i'], 'a\nA\nb\n  x\n  y\n', 'b\n  y\n  x\na\n'],
    [
      'camel case and negated flags',
      ['--naturalSort', '--reverse', '--no-reverse', '--no-recursive'],
      'a10\r\na9\r\n',
      'a9\r\na10\r\n'
    ],
    [
      'sort groups with a field separator',
      ['-k{1}s,{2}n,{3}M', '--field-separator=,'],
      'a,1,x\nb,10,feb\nb,9,x\nb,10,Jan\n',
      'b,9,x\nb,10,Jan\nb,10,feb\na,1,x\n'
    ],
    ['a sort group takes the sorter', ['-n', '-k', '{2}'], '1 10\n2 9\n', '2 9\n1 10\n'],
    ['unique numbers', ['-nu'], 'b 1\nx\na 1\ny\nx\n', 'x\ny\nb 1\n'],
    ['a regex with the g flag', ['--regex', '/-/g'], 'a-z\nb-y\n', 'b-y\na-z\n'],
    [
      'a section separator and a rejoiner',
      ['--section-separator', '+', '--section-rejoiner', '\\n+\\n'],
      'b+a\n',
      'a\n+\nb\n'
    ],
    ['a rejoiner alone', ['--section-rejoiner', '\\n\\n'], 'c\n\nb\na\n', 'a\n\nb\n\nc\n'],
    ['-c sorts between comments', ['-c'], marked('b\na\n'), marked('a\nb\n')]
  ])('%s', async (_, args, input, stdout) =>
    expect(await start().ssort(args, input)).toMatchObject({status: 0, stdout})
  )

  test('-z shuffles', async () => {
    const lines = Array.from({length: 30}, (_, index) => `${index + 10}`)
    const shuffled = (await start().ssort(['-z'], lines.join('\n'))).stdout.split('\n')
    expect(shuffled).not.toEqual(lines)
    expect(shuffled.sort()).toEqual(lines)
  })

  test('joins files', async () =>
    expect(
      (await start({'a.txt': 'd\nb', 'sub/b.txt': 'c\n', 'sub/c.png': '\0\0\0'}).ssort(['-u', 'a.txt', 'sub'])).stdout
    ).toBe('b\nc\nd\n'))

  test('--modify asks first, unless -y or -c is given', async () => {
    const {ssort: run, read} = start()
    expect((await run(['--modify', 'a.txt'], '')).status).toBe(2)
    expect((await run(['--modify', 'a.txt'], 'n\n')).stderr).toContain('[y/N]')
    expect((await run(['--modify', '-c', '.'])).status).toBe(0)
    expect([read('a.txt'), read('sub/b.txt')]).toEqual(['d\nb', marked('a\nc\n')])
    await run(['--modify', 'a.txt'], 'y\n')
    expect(read('a.txt')).toBe('b\nd')
    await run(['--modify', '-ys', 'a.txt'])
    expect(read('a.txt')).toBe('d\nb')
  })

  test.each([
    ['-z --regex /a/', '`--random-sort` and `--regex`'],
    ['-zp', '`--random-sort` and `--use-matched-regex`'],
    ['--regex /a/ -F ,', '`--regex` and `--field-separator`'],
    ['-p -k {1}', '`--use-matched-regex` and `--use-sort-group`'],
    ['-D -o a;b', '`--day-sort` and `--sort-order`'],
    ['-ie', 'one sorter at a time'],
    ['--revers', 'Did you mean `--reverse`'],
    ['--no-regex', 'only a switch'],
    ['-k -s', 'needs a value'],
    ['--regex a', 'expected a /regular expression/'],
    ['--section-starter /a/g', 'no flag but i'],
    ['--regex /(/', 'Invalid regular expression'],
    ['-o x:a', 'no sort order'],
    ['-k 2', 'no list of sort groups'],
    ['-k {3..1}', 'rising range'],
    ['-k {1},{1}', 'given twice'],
    ['-k {1}nl', 'one sorter'],
    ['-k {1}z', 'means nothing'],
    ['-k {1}u=x', 'cannot be `x`'],
    ['--modify', 'needs a file'],
    ['a.txt none.txt', 'none.txt: Cannot read it']
  ])('%s is an error', async (args, reason) =>
    expect(await start().ssort(args.split(' '))).toMatchObject({status: 2, stderr: expect.stringContaining(reason)})
  )

  test('--help and --version', async () => {
    expect((await start().ssort(['-h'])).stdout).toContain('--use-sort-group')
    expect((await start().ssort(['--version'])).stdout).toMatch(/^\d/)
  })
})
