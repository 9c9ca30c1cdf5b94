import {describe, test} from 'vitest'
import {expectText} from '../support/sort.js'

describe('what stays', () => {
  test.each([
    ['a label after an unfinished line', '=\ncase 1:\ndefault:', '=\ncase 1:\ndefault:', {}],
    ['the commas of sentences', 'We came,\nAll left.\n', 'All left.\nWe came,\n', {}],
    ['the commas of rows', 'z,1,\na,3,x\n', 'a,3,x\nz,1,\n', {}],
    ['the lack of a comma in a bare list', 'z,\na\n', 'a,\nz\n', {}]
  ])('%s', (_, input, output, options) => expectText(input, output, options))
})

test('an assignment among the arguments of a method is one by position', () => {
  expectText('// scoped-sort\nx.set(z, a = 1)\n', '// scoped-sort\nx.set(a = 1, z)\n', {filePath: 'a.js'})
  expectText('# scoped-sort\nx.set(z, a=1)\n', undefined, {filePath: 'a.py'})
})
