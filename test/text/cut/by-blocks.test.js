import {describe, expect, test} from 'vitest'
import {readFixtures} from '../../support/fixtures.js'
import {expectText} from '../../support/sort.js'

// In a fixture named `swap-…`, two blocks with a blank line between them trade places.
const swaps = readFixtures('text').filter(({name}) => name.startsWith('swap-'))

/** Finds the blank line at which the input splits into the two blocks of the output. */
function blocksOf({input, output}) {
  return [...input.matchAll(/\n\n/g)]
    .map(({index}) => [input.slice(0, index), input.slice(index + 2, -1)])
    .find(([first, second]) => output === `${second}\n\n${first}\n`)
}

describe('two blocks trade places without a blank line, a final line end or the name of their language', () => {
  test.each(swaps.map((fixture) => [fixture.name, fixture]))('%s', (_, fixture) => {
    const blocks = blocksOf(fixture)
    expect(blocks).toHaveLength(2)
    const options = fixture.filePath.endsWith('.csv') ? {fieldSeparator: ','} : fixture.options
    expectText(blocks.join('\n'), blocks.toReversed().join('\n'), options)
  })
})
