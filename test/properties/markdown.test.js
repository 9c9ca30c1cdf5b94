import {tests as commonmark} from 'commonmark-spec'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import plugin from '../../src/index.js'
import {documents, runs, siteDocuments, taggedDocuments} from '../support/documents.js'
import {fullRemark, shape, shapeOf, unordered} from '../support/trees.js'

const optionSets = [
  {},
  {reverse: true},
  {orderedLists: true, tables: true, definitions: true},
  {orderedLists: true, missing: 'first'}
]

/** Returns whether anything moved. */
function expectOnlyOrderChanges(text, options) {
  const {value, changed, messages} = sortMarkdown(text, options)
  expect(sortMarkdown(text, {...options, parser: 'remark'}).value).toBe(value)
  expect(sortMarkdown(value, options).value).toBe(value)
  expect(unordered(fullRemark.parse(value))).toBe(unordered(fullRemark.parse(text)))
  if (!messages.some(({ruleId}) => ruleId === 'unsafe-move')) {
    const processor = fullRemark().use(plugin, options)
    expect(shapeOf(value)).toEqual(shape(processor.runSync(processor.parse(text), text)))
  }
  return changed
}

test('generated documents', () => {
  const settings = runs(120)
  let moved = 0
  fc.assert(
    fc.property(
      documents,
      fc.constantFrom(...optionSets),
      (text, options) => void (moved += expectOnlyOrderChanges(text, options))
    ),
    settings
  )
  expect(moved).toBeGreaterThan(settings.numRuns / 3)
})

// remark misreads these, so e2e/renderers.test.js has them rendered.
test('generated documents with the lines of docs sites', () => {
  const settings = runs(100)
  const linesOf = (text) =>
    text
      .replace(/^[ \t>\d.)*+-]+|-\d+\)/gm, (signs) => (signs.at(-1) === ')' ? ')' : ''))
      .match(/.+/g)
      ?.sort()
  let moved = 0
  fc.assert(
    fc.property(fc.oneof(siteDocuments, taggedDocuments), fc.constantFrom(...optionSets), (text, options) => {
      const {value, changed} = sortMarkdown(text, options)
      expect(linesOf(value)).toEqual(linesOf(text))
      expect(sortMarkdown(text, {...options, parser: 'remark'}).value).toBe(value)
      expect(sortMarkdown(value, options).value).toBe(value)
      expect(String(fullRemark().use(plugin, options).processSync(text)).trimEnd()).toBe(value.trimEnd())
      moved += changed
    }),
    settings
  )
  expect(moved).toBeGreaterThan(settings.numRuns / 3)
})

test('the CommonMark examples: alone, in a section that moves, and in an item that moves', () => {
  let moved = 0
  for (const example of commonmark) {
    const markdown = example.markdown.replaceAll('→', '\t')
    moved += expectOnlyOrderChanges(markdown, {reverse: true, orderedLists: true})
    moved += expectOnlyOrderChanges(`# z\n\n${markdown}\n# a\nend\n`, {})
    if (example.number % 3 === 0)
      moved += expectOnlyOrderChanges(`- z\n\n${markdown.replace(/^(?=.)/gm, '  ')}- a\n`, {})
  }
  expect(moved).toBeGreaterThan(800)
})
