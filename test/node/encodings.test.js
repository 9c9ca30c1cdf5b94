import iconv from 'iconv-lite'
import {expect, test} from 'vitest'
import {project} from '../support/command.js'

const messy = '- zèbre €\r\n- élan\n- fox\r'
const tidy = '- élan\r\n- fox\n- zèbre €\r'

test.each(
  ['utf8', 'utf16le', 'utf16be']
    .flatMap((name) => [
      [name, true],
      [name, false]
    ])
    .concat([['utf32le', true]])
)('%s, with a byte-order mark: %s', async (name, addBOM) => {
  const {bytes, stderr} = await project().run([], {input: iconv.encode(messy, name, {addBOM})})
  expect(bytes).toEqual(iconv.encode(tidy, name, {addBOM}))
  expect(stderr).toBe('')
})

test('invalid UTF-8 keeps every byte, with a warning', async () => {
  const high = String.fromCharCode(...Array.from({length: 128}, (_, index) => 128 + index))
  const {bytes, stderr, status} = await project().run([], {input: Buffer.from(`- f\n- \xE9 ${high}\n`, 'latin1')})
  expect(bytes.toString('latin1')).toBe(`- \xE9 ${high}\n- f\n`)
  expect(stderr).toMatch(/^<stdin>:2:3: warning: .*--encoding/)
  expect(status).toBe(0)
})

test('--encoding', async () => {
  const {bytes, stderr} = await project().run(['--encoding', 'koi8-r'], {
    input: iconv.encode('- цирк\n- дом\n', 'koi8-r')
  })
  expect([iconv.decode(bytes, 'koi8-r'), stderr]).toEqual(['- дом\n- цирк\n', ''])
})

test.each([
  [
    'invalid UTF-8 where UTF-8 is asked for',
    ['--encoding', 'utf-8'],
    Buffer.from('- b\n- \xE9\n', 'latin1'),
    ':2:3: error: This is not valid UTF-8'
  ],
  ['truncated UTF-16', [], Buffer.from('\xFF\xFE-\0x', 'latin1'), 'not valid UTF-16LE'],
  ['a PNG file', [], Buffer.from('\x89PNG\r\n\x1A\n\0\0\0\rIHDR', 'latin1'), 'binary'],
  ['a JPEG file', [], Buffer.from('\xFF\xD8\x01\x02', 'latin1'), 'binary'],
  [
    'a label that the encoding lacks',
    ['--encoding', 'cp1252', '--groups', '{"label": "日"}'],
    Buffer.from('# a\n'),
    'that Windows-1252 lacks'
  ]
])('is refused: %s', async (_, args, content, reason) => {
  const {status, stderr} = await project({'a.md': content}).run(['--write', 'a.md', ...args])
  expect(status).toBe(2)
  expect(stderr).toMatch(/^a\.md:/)
  expect(stderr).toContain(reason)
})
