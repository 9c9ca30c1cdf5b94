import {describe, expect, test} from 'vitest'
import plugin from '../../../src/index.js'
import {expectOrder, expectSorted} from '../../support/sort.js'
import {fullRemark} from '../../support/trees.js'

const [za, az] = ['- z\n- a\n', '- a\n- z\n']

describe('hidden parts', () => {
  test.each([
    ['%%\n', '%%\n'],
    ['%% a note\n', '\nthat ends%% here\n'],
    ['Text %% and a note\n', '\nthat ends %%\n'],
    ['Text %% and a note\n', '%%\n'],
    ['%%\n', '## A heading %%\n'],
    ['%%\n', '\n<div>x</div>\n%%\n'],
    ['It is 100%% so.\n\n%%\n', '%%\n']
  ])('%j … %j', (open, close) => expectSorted(`${open}${za}${close}\n${za}`, `${open}${za}${close}\n${az}`))

  test.each([
    ['Write %% for one percent sign.', 'So %% it is.'],
    ['100%% sure', '50%% sure'],
    ['`%%`', '`%%`'],
    ['<div class="mermaid">\n%% one\n</div>', '<div class="mermaid">\n%% two\n</div>']
  ])('%j … %j hides nothing', (one, two) => expectSorted(`${one}\n\n${za}\n${two}\n`, `${one}\n\n${az}\n${two}\n`))

  test('a section with one that is never closed stays', () =>
    expectSorted('## B\n\n## A\n\n%%\n\nx\n', undefined, {}, ['unsafe-move@3']))
})

describe('comments on one line', () => {
  test('are no part of the text', () => expectOrder(['%% z %% a', 'b %% a %% c', 'b d', 'c 100%%']))
  test('hold a marker in an item', () =>
    expectSorted('- c\n- b %% scoped-sort pin %%\n- a\n- 0\n', '- 0\n- b %% scoped-sort pin %%\n- a\n- c\n'))
  test('hold a marker in a heading', () =>
    expectSorted('## C %% scoped-sort pin %%\n## B\n## A\n', '## C %% scoped-sort pin %%\n## A\n## B\n'))
  test('hold a marker above a list', () =>
    expectSorted(`${az}\n%% scoped-sort reverse %%\n${az}`, `${az}\n%% scoped-sort reverse %%\n${za}`))
})

describe('titles', () => {
  test('a wiki link shows its alias or its name', () =>
    expectOrder(['[[z/Alder]]', '[[Oak]] tall', '[[Oak tree]]', '![[a|Yew]]']))
  test('its path is its URL', () => expectOrder(['[[a|Z]]', '[[b|Y]]'], {key: 'url'}))
  test("so does a host's node for one", () => {
    const item = (value, alias) => ({
      type: 'listItem',
      children: [{type: 'paragraph', children: [{type: 'wikiLink', value, data: {alias}}]}]
    })
    const items = [item('z/Ash', 'z/Ash'), item('y', 'Box'), item('x|Cedar', 'x|Cedar')]
    const sort = (options) =>
      fullRemark()
        .use(plugin, options)
        .runSync({type: 'root', children: [{type: 'list', children: [items[1], items[2], items[0]]}]}).children[0]
        .children
    expect(sort({})).toEqual(items)
    expect(sort({key: 'url'})).toEqual(items.toReversed())
  })
  test('a bare address is no part of one', () =>
    expectOrder(['Acme: https://z.example', 'Acme Cloud (www.c.example)', 'https://a.example']))
})

describe('task boxes', () => {
  test('their states have an order', () => expectOrder(['[ ] d', '[/] c', '[x] b', '[-] a'], {by: 'checked'}))
  test('a letter is one in a task list', () => expectOrder(['[z] a', '[ ] b', '[a] c']))
  test('elsewhere it is a label, like a digit', () => expectOrder(['[1] z', '[2] y', '[a] x', '[b] w']))
})
