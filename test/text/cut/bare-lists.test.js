import {describe, test} from 'vitest'
import {expectMarked, expectRefused} from '../marked.js'

describe('a list without brackets', () => {
  test.each([
    ['rb', 'attr_reader :z, :a', 'attr_reader :a, :z'],
    ['rb', 'delegate :z,\n  :y,\n  to: :a', 'delegate :y,\n  :z,\n  to: :a'],
    ['rb', 'x = z, a if y', 'x = a, z if y'],
    ['rb', 'x =\n  z,\n  a', 'x =\n  a,\n  z'],
    ['py', 'from x import \\\n  z, \\\n  a', 'from x import \\\n  a, \\\n  z'],
    ['sql', 'SELECT z,\n  y,\n  a\nFROM t;', 'SELECT a,\n  y,\n  z\nFROM t;'],
    ['ini', 'x = z y, a', 'x = a, z y'],
    ['mk', 'all: z \\\n  a\n\ty\n\tb', 'all: a \\\n  z\n\ty\n\tb'],
    ['mk', 'all: \\\n  z \\\n  a\n\ty\n\tb', 'all: \\\n  a \\\n  z\n\ty\n\tb'],
    ['mk', 'obj-$(X) += z a', 'obj-$(X) += a z'],
    ['nix', 'inherit (x) z a;', 'inherit (x) a z;'],
    ['nix', 'inherit (x)\n  z\n  a;', 'inherit (x)\n  a\n  z;']
  ])('%s: %j', (extension, input, output) => expectMarked(extension, input, output))

  test.each([
    ['rb', 'x = f z, a'],
    ['rb', 'gem "z",\n  y: 1,\n  a: 2'],
    ['rb', 'when :z,\n    :a\n  b'],
    ['py', 'x = z, a; f()'],
    ['py', 'x = y = z, a'],
    ['js', 'var z = 1,\n  y = 2,\n  a = 3;']
  ])('is refused where its ends are not clear, in %s: %j', (extension, code) =>
    expectRefused(extension, code, 'not clear where their list starts and ends')
  )

  test.each([
    ['java', 'String z = "b", a;'],
    ['lua', 'if x then y = z, a end'],
    ['mk', 'all: z | a']
  ])('is none in %s: %j', (extension, code) => expectMarked(extension, code, code))

  test('does not hide the body below it', () =>
    expectMarked(
      'java',
      'class T implements Z,\n    A {\n  int z;\n  int a;\n}',
      'class T implements Z,\n    A {\n  int a;\n  int z;\n}'
    ))
})
