// Feeds noise to the parsers that are ours. Each must give a result or a clear error, and lose nothing.
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {sortMarkdown, sortText} from '../../src/api.js'
import {parseArguments} from '../../src/cli/flags.js'
import {UsageError} from '../../src/node/errors.js'
import {readFlags} from '../../src/markers/scopedsort/flags.js'
import {translate} from '../../src/markers/scopedsort/translate.js'
import {markerFields} from '../../src/options/schema.js'
import {validate} from '../../src/options/validate.js'
import {OptionError} from '../../src/options/value-types.js'
import {runs} from '../support/documents.js'

const pick = fc.constantFrom
const noise = (parts, maxLength) => fc.array(pick(...parts), {maxLength, size: 'max'}).map((all) => all.join(''))
const values = noise(
  [
    ...'"\'\\/,=.[]{}()*+-^$ 012',
    'a',
    'true',
    'all',
    'date',
    'key',
    'null',
    '__proto__',
    'constructor',
    '{"by":1}',
    '["a"]',
    '/a/g',
    '“',
    '\uD800'
  ],
  4
)
const names = pick(
  ...Object.keys(markerFields),
  'lists.by',
  'lists.',
  'tables.column',
  '__proto__',
  'constructor',
  'toString',
  'start',
  'file',
  'pin',
  ''
)
const setting = fc.oneof(
  names,
  fc.tuple(names, values).map((parts) => parts.join('='))
)
const sortedCharacters = (text, ignored) => [...text.replace(ignored, '')].sort().join('')

function expectClearError(work) {
  try {
    work()
  } catch (error) {
    if (!(error instanceof OptionError || error instanceof UsageError)) throw error
  }
}

test('markers', () => {
  const property = fc.property(fc.array(setting, {maxLength: 3}), (words) => {
    const marker = `<!-- scoped-sort ${words.join(' ')} -->\n`
    const text = `${marker}- b 1\n- a, 2\n`
    const [markdown, plain] = [sortMarkdown(text), sortText(text)]
    expect([text, `${marker}- a, 2\n- b 1\n`]).toContain(markdown.value)

    // In text, a separator cuts the lines into other entries, and a joiner replaces what stands between them.
    expect(plain.value.slice(0, marker.length)).toBe(marker)
    const body = plain.value.slice(marker.length)
    const [hasSeparator, hasJoiner] = [/\bseparator=/.test(marker), /\bjoiner=/.test(marker)]
    if (!hasSeparator && !hasJoiner) expect(['- b 1\n- a, 2\n', '- a, 2\n- b 1\n']).toContain(body)
    else if (!hasSeparator) expect(body).toMatch(/^(?:- b 1[^]*- a, 2|- a, 2[^]*- b 1)\n$/)
    else if (!hasJoiner) expect(sortedCharacters(body, / /g)).toBe(sortedCharacters('- b 1\n- a, 2\n', / /g))

    for (const {value, messages} of [markdown, plain]) {
      const errors = messages.filter(({fatal}) => fatal)
      if (errors.length === 0) continue
      expect({value, errors}).toMatchObject({value: text, errors: [{ruleId: 'bad-marker', line: 1}]})
    }
  })
  fc.assert(property, runs(500))
})

test('flags', () => {
  const flag = setting.map((each) => `--${each.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`)
  const theirs = fc.oneof(
    values,
    noise([...'-{}.,_=:;123nuoMkFrsx', '--regex', '--no-', 'constructor', '--constructor'], 7),
    pick('-k', '-o', '-F', '--regex', '--section-separator')
  )
  const property = fc.property(
    fc.array(fc.oneof(flag, values), {maxLength: 3}),
    fc.array(theirs, {maxLength: 3}),
    (ours, words) => {
      expectClearError(() => validate(parseArguments(ours, '.').options))
      expectClearError(() => translate(readFlags(words, (source, flags) => new RegExp(source, flags)).flags))
      expect(sortText(`# { sort-start ${words.join(' ')} }\nb\na\n# { sort-end }\n`).value).toContain('{ sort-end }')
    }
  )
  fc.assert(property, runs(500))
})

test('blocks of text', () => {
  const parts = [
    ...'\n\n\n\n\n\n\r\t{}()[]"\'`\\,;:#@|/<>-=ab',
    '\n  ',
    '\n    ',
    '//',
    '/*',
    '*/',
    '${',
    '"""',
    '<<A',
    '\nA\n',
    '<a>',
    '</a>',
    '<pre>',
    ': |',
    '- ',
    'case 1:',
    'default:',
    'break',
    'if a',
    'else',
    'end',
    '# !! L',
    '# scoped-sort',
    '# scoped-sort start\n',
    '# scoped-sort end\n',
    '# scoped-sort pin',
    '// @blocksort inf\n'
  ]
  const options = fc.record({
    filePath: pick(undefined, 'js', 'java', 'py', 'rb', 'sh', 'yml', 'html', 'csv', 'go', 'rs', 'sql', 'toml'),
    depth: pick(1, 'all'),
    by: pick('natural', 'reference', 'java-fields'),
    separator: pick(undefined, undefined, undefined, ';', '/\\n\\n/')
  })
  const property = fc.property(noise(parts, 40), options, (text, given) => {
    // An ending belongs to its place, and may take a space with it.
    expect(sortedCharacters(sortText(text, given).value, / /g)).toBe(sortedCharacters(text, / /g))
  })
  fc.assert(property, runs(1500))
})

test('dates and numbers', () => {
  const texts = fc.array(
    noise([..."0123456789.,-/ :'e+−$€TZv", '2024', '31', '1e999', 'May', 'sept', 'th', 'pm', '年', '９', 'USD'], 12),
    {maxLength: 5}
  )
  const property = fc.property(
    texts,
    pick('date', 'number', 'price', 'semver', 'month'),
    pick(undefined, 'de', 'ja', 'ar'),
    (lines, by, locale) => {
      const options = {by, locale, fieldSeparator: '\t'}
      const {value} = sortText(lines.join('\n'), options)
      expect(value.split('\n').sort()).toEqual(lines.join('\n').split('\n').sort())
      expect(sortText(value, options).value).toBe(value)
    }
  )
  fc.assert(property, runs(500))
})
