import {describe, test} from 'vitest'
import {expectText} from '../../support/sort.js'

describe('refusals', () => {
  test.each([
    ['a bracket that never closes', 'b(\na\n', {}, 1],
    ['a bracket that closes nothing', 'b\na]\n', {}, 2],
    ['a template string that never closes', 'b = `\na = 1\n', {filePath: 'a.js'}, 1],
    ['an element that never closes', '<b>\n<a/>\n', {}, 1]
  ])('%s', (_, input, options, line) => expectText(input, input, options, [`unsafe-move@${line}`]))
})
