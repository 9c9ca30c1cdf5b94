import {describe, test} from 'vitest'
import {expectText} from '../../support/sort.js'

describe('markers', () => {
  test.each([
    ['//'],
    ['#'],
    ['--'],
    [';;'],
    ['%'],
    ["'"],
    ['REM'],
    ['/*', '*/'],
    ['<!--', '-->'],
    ['(*', '*)'],
    ['{/*', '*/}']
  ])('in %s', (open, close = '') => {
    const comment = (words) => `${open} ${words} ${close}`.trim()
    const file = (...lines) => ['z', comment('scoped-sort start'), ...lines, comment('scoped-sort end'), 'y'].join('\n')
    expectText(file('b', comment('z'), 'a'), file(comment('z'), 'a', 'b'))
  })

  test('an empty region is in order', () => expectText('b\n# scoped-sort start\n# scoped-sort end\na\n'))

  test.each([
    ['`inline` above a statement without a list', '# scoped-sort inline\na = 1\n', 1],
    ['a marker in the code of a template string', 'const a = `${f(\n  // scoped-sort\n  [2, 1]\n)}`;\n', 2],
    ['a marker with nothing after it', 'a\n# scoped-sort\n', 2],
    ['@blocksort without a block', '# @blocksort\na\n', 1],
    ['@blocksort with an unknown order', '# @blocksort up\na\n  b\n', 1],
    ['a region that another dialect ends', '# scoped-sort start\na\n# { sort-end }\n', 3],
    ['an unknown word in scopedsort’s marker', '# { sort-start oops }\na\n# { sort-end }\n', 1]
  ])('%s is an error', (_, input, line) => expectText(input, input, {}, [`bad-marker@${line}`]))
})
