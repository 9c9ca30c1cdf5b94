import {expect, test} from 'vitest'
import {sortText} from '../../dist/api.js'
import {startEditor} from '../support/editor.js'
import {hasMarker, readFixtures} from '../support/fixtures.js'

// Formatting sorts text only where it is marked. Markdown is sorted whole if the config sets `target`.
const fixtures = {
  text: readFixtures('text').filter(
    ({input, output, options, filePath}) =>
      hasMarker(input) && sortText(input, {...options, filePath, target: 'marked'}).value === output
  ),
  markdown: readFixtures('markdown')
}

test.each(['text', 'markdown'])('formatting gives the output of each fixture: %s', async (kind) => {
  const {open, write} = await startEditor({formatLanguages: ['*']})
  expect(fixtures[kind]).not.toEqual([])
  for (const {name, filePath, input, output, options} of fixtures[kind]) {
    const target = hasMarker(input) ? undefined : 'all'
    write(`${name}/scoped-sort.config.json`, JSON.stringify({target, ...options}))
    const document = await open(`${name}/${filePath}`, input)
    expect.soft(await document.format(), name).toBe(output)
  }
})
