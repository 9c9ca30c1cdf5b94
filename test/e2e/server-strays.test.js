import {expect, test} from 'vitest'
import {range, startEditor} from '../support/editor.js'

const trees = 'Alder Ash Beech Birch Cedar Elm Fir Hazel Holly Larch Maple Oak Pine Rowan Yew'.split(' ')
const strayed = [...trees.filter((name) => name !== 'Holly'), 'Holly']
const list = (names, indent = '') => names.map((name) => `${indent}- ${name}\n`).join('')
const steps = list(['Open', 'Feed', 'Close'])
const page = (...parts) => parts.join('\nText.\n\n')
const config = (options) => ({'scoped-sort.config.json': JSON.stringify(options)})

/** Each quick fix of a diagnostic: its title, and the text that it leaves. */
async function fixesOf(document, diagnostic) {
  const context = {diagnostics: [diagnostic], only: ['quickfix']}
  const actions = await document.ask('codeAction', {range: diagnostic.range, context})
  return actions.map(({title, edit}) => [title, document.with(edit.changes[document.uri])])
}

test.each([
  [{}, {}, false, false],
  [{options: {target: 'kept'}}, {}, false, false],
  [{showStrays: true}, {}, true, false],
  [{showStrays: true}, {target: 'auto'}, true, false],
  [{showStrays: true}, {target: 'marked'}, false, false],
  [{}, {target: 'kept'}, true, true],
  [{}, {target: 'kept', ignore: ['a.md']}, false, false]
])(
  'with the settings %j and the config %j, strays show: %s, and move on save: %s',
  async (settings, options, shows, moves) => {
    const {open} = await startEditor({...settings, files: config(options)})
    const text = page(steps, list(strayed))
    const document = await open('a.md', text)
    expect(document.diagnostics).toMatchObject(
      shows ? [{code: 'unsorted', message: expect.stringContaining('Holly')}] : []
    )

    const saved = moves ? page(steps, list(trees)) : text
    const context = {diagnostics: [], only: ['source.fixAll']}
    const [fixAll] = await document.ask('codeAction', {range: range(0, 0), context})
    expect([await document.format(), document.with(fixAll?.edit.changes[document.uri])]).toEqual([saved, saved])
  }
)

test('other text has no strays', async () => {
  const {open} = await startEditor({showStrays: true, formatLanguages: ['*'], files: config({target: 'kept'})})
  const text = strayed.join('\n')
  const document = await open('a.txt', text)
  expect([document.diagnostics, await document.format()]).toEqual([[], text])
})

test('a quick fix moves the strays of one scope, and none beside, inside or around it', async () => {
  const nested = (outer, inner) => list(outer).replace('- Elm\n', `- Elm\n${list(inner, '  ')}`)
  const marked = '<!-- scoped-sort -->\n- b\n- a\n'
  const code = '<!-- scoped-sort -->\n```\nb\na\n```\n'
  const text = (outer, inner, last) => page(marked, nested(outer, inner), list(last), code)
  const document = await (await startEditor({showStrays: true})).open('a.md', text(strayed, strayed, strayed))
  const title = 'Move the strays of this scope'
  const [region, inner, outer, last] = await Promise.all(document.diagnostics.map((each) => fixesOf(document, each)))
  expect(region).toEqual([['Sort this region', text(strayed, strayed, strayed).replace('- b\n- a', '- a\n- b')]])
  expect(inner).toEqual([[title, text(strayed, trees, strayed)]])
  expect(outer).toEqual([[title, text(trees, strayed, strayed)]])
  expect(last).toEqual([[title, text(strayed, strayed, trees)]])
})

test('a quick fix takes its evidence from the whole document', async () => {
  const short = (at) => trees.slice(at, at + 5)
  const text = (last) => page(...[0, 1, 2, 3, 4, 5, 6, 7].map((at) => list(short(at))), list(last))
  const [first, ...rest] = short(0)
  const document = await (await startEditor({showStrays: true})).open('a.md', text(rest.toSpliced(2, 0, first)))
  expect(await fixesOf(document, document.diagnostics[0])).toEqual([['Move the strays of this scope', text(short(0))]])
})

test('the table of contents follows a stray section', async () => {
  const links = (names) => list(names.map((name) => `[${name}](#${name.toLowerCase()})`))
  const text = (names) => `${links(names)}${names.map((name) => `\n## ${name}\n`).join('')}`
  const document = await (await startEditor({showStrays: true})).open('a.md', text(strayed))
  expect(await Promise.all(document.diagnostics.map((each) => fixesOf(document, each)))).toEqual([
    [['Move the strays of this scope', text(trees)]]
  ])
})

test('a quick fix moves an item to its letter, and leaves other scopes alone', async () => {
  const under = (a, b) =>
    `## A\n\n${list(a)}\n## B\n\n${list(b)}\n## C - Z\n\n${list(trees.slice(4))}\n# Other trees\n\n${list(strayed)}`
  const text = under(['Alder', 'Ash', 'Birch'], ['Beech', 'Box'])
  const document = await (await startEditor({showStrays: true})).open('a.md', text)
  expect(await fixesOf(document, document.diagnostics[0])).toEqual([
    ['Move the strays of this scope', under(['Alder', 'Ash'], ['Beech', 'Birch', 'Box'])]
  ])
})

test('the commands still sort fully', async () => {
  const document = await (await startEditor({files: config({target: 'kept'})})).open('a.md', steps)
  expect(await document.execute('scopedSort.ascending', [document.uri, range(0, 0)])).toBe(
    list(['Close', 'Feed', 'Open'])
  )
})

test('a repeat has a quick fix only where sorting drops it', async () => {
  const text = (option) => `<!-- scoped-sort ${option} -->\n- b\n- a\n- a\n`
  const {open} = await startEditor({files: config({overrides: [{files: 'b.md', options: {distinct: 'title'}}]})})
  const fixesOfRepeat = (document) =>
    fixesOf(
      document,
      document.diagnostics.find(({code}) => code === 'duplicate')
    )
  expect(await fixesOfRepeat(await open('a.md', text('unique')))).toEqual([
    ['Sort this region', '<!-- scoped-sort unique -->\n- a\n- b\n']
  ])
  expect(await fixesOfRepeat(await open('b.md', text('by=natural')))).toEqual([])
})
