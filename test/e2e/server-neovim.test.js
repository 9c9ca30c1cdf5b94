import {expect, test} from 'vitest'
import {project} from '../support/command.js'
import {runNeovim} from '../support/editor.js'

const page = (list) => `- z\n- y\n\n<!-- scoped-sort -->\n${list}\n`
const [ba, ab] = ['- b 😀\n- a', '- a\n- b 😀']
const format = `
  if vim.lsp.buf.format then vim.lsp.buf.format({timeout_ms = 30000}) else vim.lsp.buf.formatting_sync(nil, 30000) end`
const gq = `
  _G.format_lines = function() return vim.lsp.formatexpr({timeout_ms = 30000}) end
  vim.bo.formatexpr = 'v:lua.format_lines()'
  vim.cmd('normal! gggqG')`

test('shows diagnostics and formats, with CRLF and emoji', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n')
  const folder = project({'a.md': crlf(page(ba))})
  const note = `vim.fn.writefile({#vim.diagnostic.get(0) .. ' ' .. vim.diagnostic.get(0)[1].message}, 'seen.txt')`
  runNeovim(folder, 'a.md', '', note + format)
  expect(folder.read('seen.txt')).toBe('1 “a” belongs before “b 😀” (line 5)\n')
  expect(folder.read('a.md')).toBe(crlf(page(ab)))
})

test('gq sorts only marked regions, and only in Markdown', () => {
  const code = 'x = 1\nprint(x)\n\n# scoped-sort\nb\na\n\n'
  const folder = project({'a.md': `${page(ba)}\n`, 'a.py': code})
  for (const file of ['a.md', 'a.py']) runNeovim(folder, file, '', gq)
  expect([folder.read('a.md'), folder.read('a.py')]).toEqual([`${page(ab)}\n`, code])
})

test('answers the server’s request for settings', () => {
  const folder = project({'a.py': '# scoped-sort\nb\nc\na\n'})
  const config = `
    capabilities = vim.tbl_deep_extend('force', vim.lsp.protocol.make_client_capabilities(), {workspace = {configuration = true}}),
    settings = {scopedSort = {formatLanguages = {'python'}, options = {reverse = true}}}`
  runNeovim(folder, 'a.py', config, format)
  expect(folder.read('a.py')).toBe('# scoped-sort\nc\nb\na\n')
})

test('a sort that it cannot apply is reported', () => {
  const folder = project({'a.md': page(ba)})
  const config = `handlers = {['window/showMessage'] = function(_, shown) vim.fn.writefile({shown.message}, 'seen.txt') end}`
  const lua = `
    vim.bo.modifiable = false
    local params = {command = 'scopedSort.marker', arguments = {vim.uri_from_bufnr(0), 3}}
    vim.lsp.buf_request_sync(0, 'workspace/executeCommand', params, 30000)`
  runNeovim(folder, 'a.md', config, lua)
  expect(folder.read('seen.txt')).toMatch(/^The editor did not apply the sort: .*modifiable/)
})
