// The sweep must find what is planted, and accept what is right.
import {expect, test} from 'vitest'
import {checkList} from '../../scripts/sweep/check-list.js'
import {loadGrammar} from '../../scripts/sweep/grammar.js'
import {languages} from '../../scripts/sweep/languages.js'
import {findLists} from '../../scripts/sweep/lists.js'
import {hasPassed} from '../../scripts/sweep/report.js'
import {applySecondReader, secondReaders} from '../../scripts/sweep/second-readers.js'

async function read(name, text) {
  const language = languages.find((one) => one.name === name)
  const parse = await loadGrammar(language)
  const tree = parse(text)
  return {language, parse, tree, lists: findLists(tree, language)}
}

/** Checks the first list of `text` with a sorter that keeps it, but gives `reversed` under `reverse`. */
async function check(name, text, reversed, messages = []) {
  const {lists, ...sample} = await read(name, text)
  const [list] = lists
  const sortText = (marked) => {
    const marker = /^.*scoped-sort.*\n/m.exec(marked)[0]
    const value = marker.includes('reverse') ? reversed : text
    return {value: value.slice(0, list.at) + marker + value.slice(list.at), messages}
  }
  return checkList({...sample, list}, sortText)
}

const array = 'x = [\n  // One.\n  a(1, 2),\n  b,\n  c\n]\ny()\nz()\n'
const cases = (...lines) => `switch (x) {\n${lines.join('\n')}\n}\n`

test.each([
  ['javascript', array, 'x = [\n  c,\n  b,\n  // One.\n  a(1, 2)\n]\ny()\nz()\n'],
  ['javascript', 'x = {a, b, ...c, d}\n', 'x = {b, a, ...c, d}\n'],
  ['javascript', cases('case 1:', 'case 2: a()', 'case 3: b()'), cases('case 3: b()', 'case 2:', 'case 1: a()')],
  ['python', 'class A:\n  a = 1\n  b = 2 # Two.\n', 'class A:\n  b = 2 # Two.\n  a = 1\n'],
  ['css', 'a {\n  left: 0;\n  top: 0\n}\n', 'a {\n  top: 0;\n  left: 0\n}\n'],
  ['json', '{\n"k": [1, 2]\n}\n', '{\n"k": [2, 1]\n}\n'],
  ['yaml', 'k:\n  - a\n  - b\n', 'k:\n  - b\n  - a\n'],
  ['yaml', 'k:\n  a: 1\n  # Two.\n  b: 2\n', 'k:\n  # Two.\n  b: 2\n  a: 1\n'],
  ['c', 'enum e {\n  B, /* 1\n  2 */\n  A,\n};\n', 'enum e {\n  A,\n  B, /* 1\n  2 */\n};\n'],
  ['xml', '<k>\n<a/>\n<b>x</b>\n</k>\n', '<k>\n<b>x</b>\n<a/>\n</k>\n'],
  ['shell', 'case $x in\na) y ;;\nb) z ;;\nesac\n', 'case $x in\nb) z ;;\na) y ;;\nesac\n']
])('a right sort of %s is ok, and none is unsorted: %j', async (name, text, reversed) => {
  expect(await check(name, text, reversed)).toMatchObject({outcome: 'ok'})
  if (!text.includes('case 1:')) expect(await check(name, text, text)).toMatchObject({outcome: 'unsorted'})
})

test.each([
  ['the result does not parse', 'javascript', array, array.replace('b,', 'b')],
  ['the comments changed', 'javascript', array, array.replace('  // One.\n', '')],
  ['an entry changed', 'javascript', array, array.replace('1, 2', '2, 1')],
  ['something outside the list changed', 'javascript', array, array.replace('y()\nz()', 'z()\ny()')],
  ['a comment was parted', 'javascript', array, 'x = [\n  // One.\n  c,\n  b,\n  a(1, 2)\n]\ny()\nz()\n'],
  ['crossed a barrier', 'javascript', 'x = {a, ...b, c}\n', 'x = {c, ...b, a}\n'],
  ['an entry changed', 'python', 'x = [\n  "a",\n  "b"\n]\n', 'x = [\n  "b"\n  "a",\n]\n'],
  ['an entry changed', 'yaml', 'k:\n  a:\n    x: 1\n  b:\n', 'k:\n  b:\n    x: 1\n  a:\n'],
  ['an entry changed', 'xml', '<k>\n<a>x</a>\n<b>y</b>\n</k>\n', '<k>\n<b>x</b>\n<a>y</a>\n</k>\n']
])('damage: %s, in %s', async (reason, name, text, reversed) => {
  expect(await check(name, text, reversed)).toMatchObject({outcome: 'damaged', reason: expect.stringContaining(reason)})
})

test('one entry that stays behind is unsorted', async () => {
  expect(await check('python', 'x = [a, b, c]\n', 'x = [b, a, c]\n')).toMatchObject({outcome: 'unsorted'})
})

test('a warning is a refusal', async () => {
  const messages = [{fatal: false, ruleId: 'unsafe-move', reason: 'No'}]
  expect(await check('javascript', array, array, messages)).toMatchObject({outcome: 'refused'})
})

test('a list that the marker may not name is left out', async () => {
  expect((await read('javascript', 'f(1, [\n  a,\n  b\n])\ng(x).h(a, b)\n')).lists).toEqual([])
})

test.for([
  ['python', 'f(a, b=1)\n', 'f(b=1, a)\n'],
  ['shell', 'if a; then b; fi\n', 'fi; if a; then b\n'],
  ['ruby', 'f(b, a: 1)\n', 'f(a: 1, b)\n'],
  ['go', 'package p\nvar x = f(b, a...)\n', 'package p\nvar x = f(a..., b)\n'],
  ['java', 'class A { B a, b; }\n', 'class A { b; B a, }\n']
])('the second reader of %s finds a syntax error', ([name, text, value], {skip}) => {
  const results = [value, `${text}\n`].map((one) => ({outcome: 'ok', marker: '', text, values: [one]}))
  if (!applySecondReader(secondReaders[name], results)) skip()
  expect(results.map(({outcome}) => outcome)).toEqual(['damaged', 'ok'])
})

test('the sweep fails on damage, an unsorted list, 2% refused, or no markers', () => {
  const withOk = (count, outcome) => [...Array(count).fill({outcome: 'ok'}), {outcome}]
  const runs = [withOk(50, 'refused'), withOk(49, 'refused'), withOk(99, 'damaged'), withOk(99, 'unsorted'), []]
  expect(runs.map(hasPassed)).toEqual([true, false, false, false, false])
})
