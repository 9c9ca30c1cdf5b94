import {describe, test} from 'vitest'
import {expectText} from '../../support/sort.js'

describe('a case that cannot fall through is moved', () => {
  test.each([
    ['`try` and `catch`', 'try { return a(); } catch (E e) { throw e; }'],
    ['`finally`', 'try { return a(); } finally { b(); }'],
    ['a condition of the preprocessor', '#if A\n    a();\n    #endif\n    break;']
  ])('%s', (_, body) => {
    const arms = [`  case 2:\n    ${body}\n`, '  case 1:\n    break;\n']
    const file = (each) => `// scoped-sort\nswitch (x) {\n${each.join('')}}\n`
    expectText(file(arms), file(arms.toReversed()), {filePath: 'a.cpp'})
  })

  test('stacked labels leave their statement on the last line', () => {
    const file = (labels) => `// scoped-sort\nswitch (x) {\n  ${labels} return 1\n}\n`
    expectText(file('case 2:\n  case 1:'), file('case 1:\n  case 2:'), {filePath: 'a.js'})
  })
})

test('a loop in one arm does not end a shell’s case', () => {
  const arms = ['  z)\n    for a in b\n    do\n      c\n    done\n    ;;\n', '  a) : ;;\n']
  const file = (each) => `# scoped-sort\ncase $x in\n${each.join('')}esac\n`
  expectText(file(arms), file(arms.toReversed()), {filePath: 'a.sh'})
})

describe('a shell’s pattern stays behind those that it overlaps', () => {
  test.each([
    ['a plain word', 'z.c a*|*.c', 'z.c a*|*.c'],
    ['another pattern', 'az* a*', 'az* a*'],
    ['none', 'z* b a* *', 'a* b z* *']
  ])('%s', (_, input, output) => {
    const file = (patterns) => `# scoped-sort\ncase $x in\n${patterns.replace(/(\S+) ?/g, '  $1) : ;;\n')}esac\n`
    expectText(file(input), file(output), {filePath: 'a.sh'})
  })
})
