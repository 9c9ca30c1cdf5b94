import {expect, test} from 'vitest'
import {markersIn, outlineOf} from '../../src/internal.js'

const shapeOf = (text, isMarkdown) =>
  outlineOf(text, {}, isMarkdown).map(({kind, entries}) => [
    kind,
    ...entries.map(({first, last}) => `${first}-${last}`)
  ])

test.each([
  ['faulty', '<!-- scoped-sort oops -->'],
  ['switches the file off', '<!-- scoped-sort ignore-file -->']
])('a marker that is %s does not hide the scopes', (_, marker) =>
  expect(shapeOf(`${marker}\n1. b\n   c\n2. a\n`, true)).toEqual([['orderedLists', '1-2', '3-3']])
)

test('the scopes of a text include those in a region', () =>
  expect(shapeOf('# scoped-sort start\nb\n  y\na\n# scoped-sort end\n', false)).toEqual([
    [undefined, '1-2', '3-3'],
    [undefined, '2-2']
  ]))

test('a text that cannot be read has no scopes and no markers', () => {
  const text = `<!-- scoped-sort -->\n${'> '.repeat(300)}a`
  expect([outlineOf(text, {}, true), markersIn(text, {}, true)]).toEqual([[], []])
})

test('markers are found in comments, and not in code or strings', () => {
  expect(markersIn('`<!-- scoped-sort -->`\n\n<!-- scoped-sort oops -->', {}, true)).toEqual([
    {line: 2, comment: 'scoped-sort oops'}
  ])
  expect(markersIn('a = """\n# scoped-sort\n"""\n# scoped-sort end', {filePath: 'a.py'}, false)).toEqual([
    {line: 3, comment: 'scoped-sort end'}
  ])
  expect(markersIn('- a', {}, true)).toEqual([])
})
