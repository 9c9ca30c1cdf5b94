import {describe, expect, test} from 'vitest'
import {sortText} from '../../../src/api.js'
import {expectText, reasonsOf} from '../../support/sort.js'

describe('refusals', () => {
  test.each([
    ['a bracket that never closes', 'b(\na\n', {}, 1],
    ['a bracket that closes nothing', 'b\na]\n', {}, 2],
    ['a template string that never closes', 'b = `\na = 1\n', {filePath: 'a.js'}, 1],
    ['an element that never closes', '<b>\n<a/>\n', {}, 1]
  ])('%s', (_, input, options, line) => expectText(input, input, options, [`unsafe-move@${line}`]))
})

describe('a refusal says why', () => {
  test.each([
    ['a.js', '// scoped-sort start\na = (\nb = 1\n// scoped-sort end\n', 'on line 2, `(` is never closed'],
    ['a.js', '// scoped-sort start\nb = 1\na = [\n// scoped-sort end\n]\n', 'closes outside'],
    ['a.js', '// scoped-sort\nif (x) {\n  b();\n  a(); }\n', 'shares line 4 with its bracket'],
    ['a.js', 'class Z {}\nclass A extends Z {}\n', '`Z` would be used before line 1'],
    ['a.ts', '// scoped-sort\ntype T = {\n  z: 1,\n  y: 2;\n  a: 3\n}\n', 'only some of them end in a comma'],
    ['a.py', 'class Z:\n  pass\nclass A(Z):\n  pass\n', '`Z` would be used before line 1'],
    ['a.py', 'z = 1\ndef f(a=z):\n  pass\n', '`z` would be used before line 1'],
    ['a.sh', 'B=$A\nA=1\n', '`A` would be set before it is used'],
    ['a.sh', 'Z=1\nexport Z=2\n', '`Z` is set twice'],
    ['a.sh', '# scoped-sort\ncase $x in\n  z) y\n  ;; a) b\nesac\n', 'stands before the next pattern'],
    ['a.js', '// scoped-sort\nclass A {\n  [z] = 1\n  a = 2\n}\n', 'would carry on a line that has no `;`'],
    ['a.js', '// scoped-sort reverse\nclass A {\n  *a() {}\n  z = 2\n}\n', 'would carry on a line that has no `;`'],
    ['a.rb', 'Z = 1\nA = {1 => Z}\n', '`Z` would be used before line 1'],
    ['a.rb', 'class Z\nend\nclass A < Z\nend\n', '`Z` would be used before line 1'],
    ['a.rb', 'def z?\nend\nalias a z?\n', '`z?` would be used before line 1'],
    ['a.go', '// scoped-sort\nconst (\n\tZ = 1\n\tA\n)\n', 'line 4 repeats the value above it'],
    ['a.mk', 'Z = 1\nA += $(Z)\n', '`Z` would be used before line 1'],
    ['a.scss', '@mixin card {\n  top: 0;\n}\n@include card;\n', '`card` would be used before line 1'],
    ['a.rb', 'z\nend\na\n', '`end` closes nothing'],
    ['a.sh', 'z\nthen\na\n', 'closes no indented block'],
    ['a.toml', '# scoped-sort start\n[z]\n[a]\n# scoped-sort end\nkey = 1\n', 'goes on at line 5'],
    ['a.xml', '<!-- scoped-sort -->\n<p><z/> and <a/></p>\n', 'there is text between the elements'],
    ['a.java', '// scoped-sort\nswitch (x) {\ncase 2:\n  if (a) return;\ncase 1:\n  break;\n}\n', 'may fall through']
  ])('%s: %j', (filePath, input, reason) => {
    expect(sortText(input, {filePath}).value).toBe(input)
    expect(reasonsOf(input, {filePath}, sortText)).toContainEqual(expect.stringContaining(reason))
  })
})
