import fc from 'fast-check'
import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import {runs} from '../support/documents.js'
import {fullRemark, unordered} from '../support/trees.js'

const title = fc.stringMatching(/^[a-eA-C][a-e1-3 .-]{0,3}[a-e]$/)
const orders = [new Intl.Collator('en', {numeric: true}).compare, (a, b) => (a < b ? -1 : 1), () => 0]

/** Titles in one of the orders, a few of which have been moved. */
const nearlySorted = fc
  .tuple(
    fc.uniqueArray(title, {minLength: 2, maxLength: 25, size: 'max'}),
    fc.array(fc.tuple(fc.nat(24), fc.nat(30)), {maxLength: 2})
  )
  .map(([titles, moves]) => (compare) => {
    const sorted = titles.toSorted(compare)
    for (const [from, to] of moves) sorted.splice(to, 0, ...sorted.splice(from, 1))
    return sorted
  })

const documents = fc
  .tuple(fc.constantFrom(...orders), nearlySorted, fc.array(nearlySorted, {minLength: 1, maxLength: 6}))
  .map(([compare, headings, lists]) =>
    headings(compare)
      .map(
        (heading, at) => `## Bed ${heading}\n\n${(lists[at]?.(compare) ?? []).map((text) => `- ${text}\n`).join('')}`
      )
      .join('\n')
  )

test('only the order changes, a check agrees, and a second run changes nothing', () => {
  const settings = runs(60)
  let moved = 0
  fc.assert(
    fc.property(documents, (text) => {
      const {value, changed} = sortMarkdown(text, {target: 'kept'})
      expect(unordered(fullRemark.parse(value))).toBe(unordered(fullRemark.parse(text)))
      const {messages} = sortMarkdown(text, {target: 'kept', check: true})
      expect(messages.some(({ruleId}) => ruleId === 'unsorted')).toBe(changed)
      expect(sortMarkdown(value, {target: 'kept'}).value).toBe(value)
      moved += changed
    }),
    settings
  )
  expect(moved).toBeGreaterThan(settings.numRuns / 4)
})
