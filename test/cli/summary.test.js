import {expect, test} from 'vitest'
import {project} from '../support/command.js'

const tools = '## Seeds\n- Bean\n- Pea\n## Tools\n- Rake\n- Spade\n'
const table = '# Shop\n\n| Name | Price |\n| - | - |\n| Rake | $15 |\n| Spade | $20 |\n'

async function notesOf(input, args) {
  const {status, stderr} = await project().run(['--check', ...args], {input})
  expect(status).toBe(0)
  return stderr.match(/(?<=^note: ).*/gm) ?? []
}

test('counts scopes, and calls only a checked file in order', async () => {
  const {run} = project({'a.md': `${tools}- Hoe\n`, 'b.md': tools, 'c.md': '# Title\n\n- One\n'})
  const {stderr} = await run(['--check', '--verbose', '.'])
  expect(stderr).toContain('c.md: nothing to sort\n')
  expect(stderr).toContain(
    '3 files: 1 out of order, 1 in order, 1 with nothing to sort; 6 scopes: 1 out of order, 5 in order\n'
  )
  expect(stderr).not.toContain('note:')
  expect(JSON.parse((await run(['-c', '--reporter=json', 'c.md'])).stdout)).toMatchObject([
    {status: 'unchanged', checked: 0}
  ])
})

test.each([
  [table, [], 'Add --tables'],
  ['1. b\n2. a\n', [], 'Add --ordered-lists'],
  [tools, ['--target=marked'], 'there is no marker'],
  [`${tools}Run scoped-sort.\n`, ['--target=marked'], 'the markers name nothing'],
  [tools, ['--target=kept'], 'no scope is evidently kept in order'],
  [`${tools}\n${table}`, ['--no-lists', '--levels=4'], '`levels` leaves out'],
  [tools, ['--lines=50,60'], 'no two entries are free to move'],
  [`<!-- scoped-sort ignore-file -->\n${tools}`, [], 'ignore the file'],
  ['b\na\n', [], 'add --text'],
  ['b\na\n', ['--text', '--start=x'], '`start`'],
  ['a\n', ['--text', '--skip=5'], 'no two entries'],
  ['# Title\n', [], 'more than one entry']
])('names why there is nothing to sort in %j with %j', async (input, args, cause) => {
  const notes = await notesOf(input, args)
  expect(notes).toEqual([expect.stringMatching(/^Nothing to sort: /)])
  expect(notes[0]).toContain(cause)
})

test.each([
  [tools, ['--under', 'Tols'], '`under`: “Tols” matches no heading. Did you mean `Tools`?'],
  [
    '## Very old Tools\n## Old Tools\n',
    ['--no-sections', '--lists.under=Tols'],
    '`under`: “Tols” matches no heading. Did you mean `Old Tools`?'
  ],
  [tools, ['--first=Bean,Raek'], '`first`: “Raek” matches no entry. Did you mean `Rake`?'],
  [tools, ['--last=/^x/'], '`last`: /^x/ matches no entry'],
  [tools, ['--pin=Zebra'], '`pin`: “Zebra” matches no entry'],
  [tools, ['--only=Zebra'], '`only`: “Zebra” matches no entry'],
  [tools, ['--partition=Zebra'], '`partition`: “Zebra” matches no entry'],
  [tools, ['--groups={"when": "Zebra", "by": "natural"}'], '`when`: “zebra” matches no entry'],
  [tools, ['--match=\\d', '--by=number'], '`match`: /\\d/ matches no entry'],
  [tools, ['--order=low,high'], '`order`: “low” or “high” matches no key'],
  [tools, ['--by=semver'], '`by`: “semver” finds no version in any entry'],
  [tools, ['--then-by={"by": "date"}'], '`by`: “date” finds no date in any entry'],
  [tools, ['--key=url'], '`key`: “url” finds no link in any entry'],
  [tools, ['--tables.column=Price'], '`column`: “Price” matches no column'],
  [table, ['--tables.by=date'], '`by`: “date” finds no date in any entry. Name its column with --column'],
  [table, ['--tables.column=Prise'], '`column`: “Prise” matches no column. Did you mean `Price`?'],
  [table, ['--tables.column=7'], '`column`: 7 matches no column. There are “Name”, “Price”'],
  [table, ['--column=Price'], '`column`: “Price” matches no column. A table has it: add --tables'],
  ['<!-- scoped-sort last=Othre -->\n- a\n- Other\n', [], '`last`: “othre” matches no entry. Did you mean `Other`?']
])('names what matches nothing in %j with %j', async (input, args, note) => {
  const notes = await notesOf(input, args)
  expect(notes.filter((each) => !each.startsWith('Nothing to sort'))).toEqual([`Option ${note}`])
})

test.each([
  [tools, ['--under=tools', '--first=Rake']],
  [tools, ['--last=Licence,Tool,Tools']],
  [table, ['--tables.column=Price', '--tables.by=price']],
  ['- a\n- b\n- c\n- d\n- e\n- 5\n', ['--by=number', '--missing=first']],
  ['- [a](x)\n- [b](y)\n', ['--key=url']]
])('has no note for %j with %j', async (input, args) => expect(await notesOf(input, args)).toEqual([]))

test('a match in any file is enough', async () => {
  const {run} = project({'a.md': '## A\n- a\n- b\n', 'b.md': tools, 'c.md': table})
  expect((await run(['--check', '--under=Tools', '.'])).stderr).toBe(
    '3 files: 1 in order, 2 with nothing to sort; 1 scope: 1 in order\n'
  )
})

test('notes stay out of an editor’s buffer, of JSON and of a quiet run', async () => {
  const {run} = project()
  const stderrOf = async (...args) => (await run(args, {input: table})).stderr
  expect(await stderrOf()).toContain('Add --tables')
  expect(await stderrOf('--check', '--reporter=json')).toContain('Add --tables')
  expect([await stderrOf('--stdin-filepath=a.md'), await stderrOf('--check', '--quiet')]).toEqual(['', ''])
  expect(JSON.parse(await stderrOf('--reporter=json'))).toHaveLength(1)
})
