import {expect, test} from 'vitest'
import {sortText} from '../../../src/api.js'
import {expectText} from '../../support/sort.js'

test.each([
  ['a comment in a comment', 'kt', 'z(/* /* */ ( */)'],
  ['a comment in a comment', 'rs', 'z(/* /* */ ( */);'],
  ['no comment in a comment', 'groovy', 'z(/* /* */)'],
  ['a raw string', 'kt', 'z("""(\\"""")'],
  ['a raw string', 'cs', 'z(""""("""\\"""");'],
  ['`\\z`', 'lua', 'z("(\\z\n  end")'],
  ['`$${`', 'tf', 'z = "$${"'],
  ['a here-document after a shift', 'sh', 'z $((1 << BITS)) <<END\nb (\nEND']
])('%s in %s', (_, extension, entry) =>
  expectText(`${entry}\na();\n`, `a();\n${entry}\n`, {filePath: `a.${extension}`})
)

test.each([
  ['kt', 'z(/* /* */)\na()\n'],
  ['kt', 'z(""")\na()\n'],
  ['sh', `${'z $((1 << BITS))\n'.repeat(101)}a\n`]
])('what cannot be read to its end is refused in %s', (extension, input) => {
  const {value, messages} = sortText(input, {filePath: `a.${extension}`})
  expect({value, messages}).toMatchObject({value: input, messages: [{ruleId: 'unsafe-move'}]})
})
