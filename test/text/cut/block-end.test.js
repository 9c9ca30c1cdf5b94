import {describe, test} from 'vitest'
import {expectText} from '../../support/sort.js'

describe('an entry stays whole', () => {
  test.each([
    ['a struct and its name', 'c', 'typedef struct {\n  int a;\n}\nz;'],
    ['a semicolon below a body', 'cpp', 'struct Z {\n}\n;'],
    ['type arguments without indentation', 'ts', 'function z(): Map<\nB<C>,\n() => A\n>;'],
    ['an attribute above a value', 'rs', '#[cfg(a)]\n(z).z();'],
    ['a `where` clause', 'rs', 'fn z<T>()\nwhere T: Copy\n{\n}'],
    ['a `throws` clause', 'java', 'void z()\nthrows E {\n}'],
    ['a shell arm’s patterns', 'sh', 'case $x in\n  a|\\\n  b) z ;;\nesac'],
    ['`elif`', 'sh', 'if z; then\n  y\nelif b; then\n  a\nfi'],
    ['a comment in a template’s code', 'js', 'z = `${f(\n  // a ` alone\n)}`'],
    ['a shell string whose brackets do not balance', 'sh', 'z="$(case $x in ((a) b"'],
    ['two here-documents on one line', 'sh', 'z <<A <<B\nb\nA\na\nB'],
    ['a regular expression after `of`', 'js', 'for (z of /[#/]/.exec(b)) {}']
  ])('%s', (_, extension, entry) => expectText(`${entry}\na();\n`, `a();\n${entry}\n`, {filePath: `a.${extension}`}))
})

test('two calls of one function are no overloads', () =>
  expectText('f(z ? g() : 1);\nf(a);\n', 'f(a);\nf(z ? g() : 1);\n', {filePath: 'a.js'}))

test('nor are two methods with one type parameter', () =>
  expectText('z<K, T = K>(): T;\na<K, T = K>(): T;\n', 'a<K, T = K>(): T;\nz<K, T = K>(): T;\n', {filePath: 'a.ts'}))

describe('statements with commas are cut by lines', () => {
  test.each([
    ['go', 'var (\n  z, y int\n  b, a int\n)', 'var (\n  b, a int\n  z, y int\n)'],
    ['go', 'type T struct {\n  z, y int\n  b, a int\n}', 'type T struct {\n  b, a int\n  z, y int\n}'],
    ['swift', 'enum E {\n  case z, y\n  case a\n}', 'enum E {\n  case a\n  case z, y\n}'],
    ['js', 'if (x) {\n  z, y\n  a\n}', 'if (x) {\n  a\n  z, y\n}'],
    ['kt', 'when (x) {\n  3,\n  2 -> z()\n  1 -> a()\n}', 'when (x) {\n  1 -> a()\n  3,\n  2 -> z()\n}']
  ])('%s: %j', (extension, input, output) =>
    expectText(`// scoped-sort\n${input}\n`, `// scoped-sort\n${output}\n`, {filePath: `a.${extension}`})
  )
})

describe('what a marker names', () => {
  test.each([
    ['the body after a condition', 'js', 'if (\n  x\n) {\n  z()\n  a()\n}', 'if (\n  x\n) {\n  a()\n  z()\n}'],
    ['the body below its head', 'cs', 'class T\n{\n  int z;\n  int a;\n}', 'class T\n{\n  int a;\n  int z;\n}'],
    [
      'the members of a decorated class',
      'ts',
      '@C({\n  z: 1,\n  a: 2\n})\nclass T {\n  z\n  a\n}',
      '@C({\n  z: 1,\n  a: 2\n})\nclass T {\n  a\n  z\n}'
    ],
    ['the list that a call ends with', 'js', 'f(z, a, [\n  2,\n  1\n])', 'f(z, a, [\n  1,\n  2\n])'],
    ['a list inside a hanging call', 'js', 'f([z, y,\n  a])', 'f([a, y,\n  z])'],
    ['no declarations', 'js', 'let z = 1, a = 2', 'let z = 1, a = 2']
  ])('%s', (_, extension, input, output) =>
    expectText(`// scoped-sort\n${input}\n`, `// scoped-sort\n${output}\n`, {filePath: `a.${extension}`})
  )

  test('`inline` in the middle of a statement', () => {
    const file = (list) => `f({\n  z: 1\n// scoped-sort inline\n}, ${list})\n`
    expectText(file('[z, a]'), file('[a, z]'), {filePath: 'a.js'})
  })
})
