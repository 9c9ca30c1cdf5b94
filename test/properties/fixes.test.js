import fc from 'fast-check'
import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import {documents, mkdocsDocuments, runs, siteDocuments, taggedDocuments} from '../support/documents.js'
import {fixAll} from '../support/fixes.js'

const optionSets = fc.constantFrom(
  {},
  {reverse: true},
  {orderedLists: true, tables: true, definitions: true},
  {unique: 'key'},
  {unique: 'merge'},
  {groups: [{when: '/^[a-h]/i', label: 'Early'}, {label: 'Late'}]}
)

test.each([
  ['documents', documents, {}],
  ['the pages of docs sites', fc.oneof(siteDocuments, taggedDocuments), {}],
  ['the pages of MkDocs', mkdocsDocuments, {flavor: 'mkdocs'}]
])('the fixes of generated %s lead to the sorted text', (_, texts, site) => {
  const settings = runs(80)
  let moved = 0
  const property = fc.property(texts, optionSets, (text, given) => {
    const options = {...given, ...site}
    const {value, changed} = sortMarkdown(text, options)
    expect(fixAll(text, options, sortMarkdown)).toBe(value)
    moved += changed
  })
  fc.assert(property, settings)
  expect(moved).toBeGreaterThan(settings.numRuns / 3)
})
