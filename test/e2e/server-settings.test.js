import fs from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {project, root} from '../support/command.js'
import {server, startEditor} from '../support/editor.js'

const [ab, ba] = ['<!-- scoped-sort -->\n- a\n- b\n', '<!-- scoped-sort -->\n- b\n- a\n']
const reversed = {options: {reverse: true}}

describe('the editor’s settings', () => {
  const capabilities = {workspace: {configuration: true, didChangeConfiguration: {dynamicRegistration: true}}}

  test('are pulled for each document, and again after a change', async () => {
    let folder = 'one'
    const pull = ({items}) =>
      items.map(({scopeUri, section}) =>
        section === 'scopedSort' && scopeUri?.includes(`/${folder}/`) ? reversed : null
      )
    const {open, registered} = await startEditor({capabilities, answers: {'workspace/configuration': pull}})
    const [one, two] = [await open('one/a.md', ab), await open('two/a.md', ab)]
    expect([await one.format(), await two.format()]).toEqual([ba, ab])
    expect(registered()).toMatchObject([{method: 'workspace/didChangeConfiguration'}])
    folder = 'two'
    await one.configure(null)
    expect([await one.format(), await two.format()]).toEqual([ab, ba])
  })

  test('cannot grant trust when they are pulled', async () => {
    const {open, shown} = await startEditor({
      capabilities,
      files: {'scoped-sort.config.mjs': 'export default {reverse: false}'},
      answers: {'workspace/configuration': () => [{...reversed, trusted: true}]}
    })
    expect(await (await open('a.md', ab)).format()).toBe(ba)
    expect(shown).toEqual([expect.stringContaining('trusted workspace')])
  })

  test('are those of the start-up where the editor fails to answer', async () => {
    const answers = {'workspace/configuration': () => Promise.reject(new Error('no'))}
    const {open} = await startEditor({capabilities, answers, ...reversed})
    expect(await (await open('a.md', ab)).format()).toBe(ba)
  })

  test.each([[{scopedSort: {}}], [{scopedSort: {options: null}}], [{}]])('are forgotten after %j', async (settings) => {
    const document = await (await startEditor({codeLens: false})).open('a.md', ab)
    await document.configure({scopedSort: {...reversed, codeLens: true}})
    expect([await document.format(), (await document.ask('codeLens')).length]).toEqual([ba, 1])
    await document.configure(settings)
    expect([await document.format(), (await document.ask('codeLens')).length]).toEqual([ab, 0])
  })

  test('make the editor ask for lenses again', async () => {
    let refreshes = 0
    const {open} = await startEditor({
      capabilities: {workspace: {codeLens: {refreshSupport: true}}},
      answers: {'workspace/codeLens/refresh': () => void refreshes++}
    })
    await (await open('a.md', ab)).configure({scopedSort: {codeLens: false}})
    expect(refreshes).toBe(1)
  })

  test.each([
    [{rangeFormatting: 'yes'}, '`rangeFormatting` must be "marked" or "all"'],
    [{formatLanguages: 'python'}, '`formatLanguages` must be a list']
  ])('are checked: %j', async (settings, message) => {
    const document = await (await startEditor(settings)).open('a.md', ba)
    expect(document.diagnostics).toMatchObject([{code: 'config', message: expect.stringContaining(message)}])
  })

  test('have defaults in the VS Code manifest that format marked Markdown only', () => {
    const {contributes} = JSON.parse(fs.readFileSync(join(root, 'editors/vscode/package.json'), 'utf8'))
    expect(contributes.configuration.properties).toMatchObject({
      'scopedSort.formatLanguages': {default: ['markdown']},
      'scopedSort.showStrays': {default: false},
      'scopedSort.rangeFormatting': {default: 'marked', enum: ['marked', 'all']}
    })
  })
})

describe('an edited config', () => {
  const name = 'scoped-sort.config.js'

  test.each([
    ['commonjs', 'module.exports ='],
    ['module', 'export default']
  ])('is loaded again, and only then: %s', async (type, start) => {
    const script = (reverse) => `${start} {reverse: (globalThis.runs = (globalThis.runs ?? 0) + 1) <= 2 && ${reverse}}`
    const files = {'package.json': JSON.stringify({type}), [name]: script(false)}
    const {open, write} = await startEditor({files, trusted: true})
    const document = await open('a.md', ab)
    expect(await document.format()).toBe(ab)
    write(name, script(true))
    expect([await document.format(), await document.format()]).toEqual([ba, ba])
  })

  test('is loaded again through a symbolic link', async () => {
    const {open, write, path} = await startEditor({files: {'shared.js': 'module.exports = {}'}, trusted: true})
    fs.symlinkSync('shared.js', path(name))
    const document = await open('a.md', ab)
    write('shared.js', 'module.exports = {reverse: true}')
    expect(await document.format()).toBe(ba)
  })

  test('is loaded again with the files that it requires, also after one was faulty', async () => {
    const files = {
      [name]: `module.exports = require('./options.js')`,
      'options.js': `module.exports = {reverse: require('./reverse.json')}`,
      'reverse.json': 'false'
    }
    const {open, write} = await startEditor({files, trusted: true})
    const document = await open('a.md', ab)
    write('reverse.json', 'true')
    expect(await document.format()).toBe(ba)

    write('reverse.json', '{')
    expect(await document.configure({})).toMatchObject([{code: 'config'}])
    write('reverse.json', 'false')
    expect(await document.configure({})).toEqual([])

    const options = await open('options.js', files['options.js'], 'javascript')
    write('options.js', 'module.exports = {reverse: true}')
    expect(await document.afterwards('textDocument/didSave', {textDocument: {uri: options.uri}})).toMatchObject([
      {code: 'unsorted'}
    ])
  })
})

test.each([
  ['UTF-16', Buffer.from('\uFEFF{"reverse": true, "ignore": ["x"]}', 'utf16le')],
  ['Windows-1252', Buffer.from('{"reverse": true, "pin": "café"}', 'latin1')]
])('the bundle reads a config in %s away from any node_modules', async (_, config) => {
  const script = project({'server.cjs': fs.readFileSync(server)}).path('server.cjs')
  const {open} = await startEditor({script, files: {'scoped-sort.config.json': config}})
  expect(await (await open('a.md', ab)).format()).toBe(ba)
})

test.each([
  [{}, '- a\n    - z'],
  [{flavor: 'github'}, '- z\n    - a']
])('a mkdocs.yml above the file sets the flavor, unless the options do: %j', async (options, items) => {
  const page = (list) => `<!-- scoped-sort file -->\n\n!!! note\n\n    ${list}\n`
  const {open} = await startEditor({files: {'mkdocs.yml': ''}, options})
  expect(await (await open('docs/a.md', page('- z\n    - a'))).format()).toBe(page(items))
})
