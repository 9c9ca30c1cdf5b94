import {remark} from 'remark'
import {expect, test} from 'vitest'
import {sortMarkdown, sortText} from '../../src/api.js'
import plugin from '../../src/index.js'
import {project} from '../support/command.js'
import {reportsOf} from '../support/sort.js'

test.each([
  ['swedish', 'Did you mean `sv`?'],
  ['cz', 'Did you mean `cs`?'],
  ['jp', 'Did you mean `ja`?'],
  ['elvish', 'Name a language by its code'],
  ['xx', 'Name a language by its code']
])('--locale %s is said to be unknown', async (locale, hint) => {
  const {status, stdout, stderr} = await project().run(['--locale', locale], {input: '- zebra\n- öl\n'})
  expect([status, stdout]).toEqual([0, '- öl\n- zebra\n'])
  expect(stderr).toContain(`The locale \`${locale}\` is not known, so English is used. ${hint}`)
})

test('wherever it is set', () => {
  expect(reportsOf(sortMarkdown('- a\n', {lists: {thenBy: [{locale: 'cz'}]}}))).toEqual(['unknown-locale@1'])
  expect(reportsOf(sortMarkdown('\n<!-- scoped-sort locale=cz -->\n- a\n'))).toEqual(['unknown-locale@2'])
  expect(reportsOf(sortText('a\n', {locale: 'cz'}))).toEqual(['unknown-locale@1'])
  expect(reportsOf(sortText('\n# scoped-sort locale=cz\na\n'))).toEqual(['unknown-locale@2'])
})

test('as a note, which does not fail `remark --frail`', () =>
  expect(remark().use(plugin, {locale: 'cz'}).processSync('- a\n').messages).toMatchObject([{fatal: undefined}]))

test.each([['sv-FI'], ['eu'], [['xx', 'sv']]])('%j is known', (locale) =>
  expect(sortMarkdown('- a\n', {locale}).messages).toEqual([])
)
