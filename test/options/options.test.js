import {readFileSync} from 'node:fs'
import Ajv from 'ajv'
import {remark} from 'remark'
import {describe, expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import plugin from '../../src/index.js'
import {comparators} from '../../src/order/comparators/index.js'
import {configSchema} from '../../src/options/json-schema.js'
import {optionFields} from '../../src/options/schema.js'

const fitsSchema = new Ajv().compile(configSchema())

describe('a wrong option is named, with its value and what is allowed', () => {
  test.each([
    [{revrse: true}, /Unknown option `revrse`. Did you mean `reverse`/],
    [{lists: {sections: true}}, /Unknown option `lists.sections`/],
    [{reverse: 'yes'}, /`reverse` cannot be "yes": expected true or false/],
    [{depth: 0}, /`depth` cannot be 0: expected a whole number from 1, or "all"/],
    [{levels: [2, 7]}, /`levels\[1\]` cannot be 7: expected a whole number from 1 to 6/],
    [
      {tables: {thenBy: [{missing: 'end'}]}},
      /`tables.thenBy\[0\].missing` cannot be "end": expected "last" or "first"/
    ],
    [{unique: 'keys'}, /Did you mean `key`/],
    [{collator: {numeric: 1}}, /`collator.numeric` cannot be 1/],
    [{first: 'Intro'}, /`first` cannot be "Intro": expected a list/],
    [{pin: [3]}, /`pin\[0\]` cannot be 3/],
    [{by: 3}, /`by` cannot be 3/],
    [{comparators: {a: 1}}, /expected an object of functions/]
  ])('%j, in the JSON Schema too', (options, message) => {
    expect(() => sortMarkdown('', options)).toThrow(message)
    expect(() => remark().use(plugin, options).freeze()).toThrow(TypeError)
    expect(fitsSchema(options)).toBe(false)
  })

  const cycle = {}
  cycle.thenBy = [cycle]
  test.each([
    ['a misspelt comparator', {by: 'naturel'}, /one of natural, .*Did you mean `natural`/],
    ['an invalid pattern', {match: '('}, /`match` cannot be "\(": Invalid regular expression/],
    ['an invalid locale', {locale: 'en_US'}, /`locale` cannot be "en_US": expected a BCP 47 tag/],
    ['lines in falling order', {lines: [3, 2]}, /from not after to/],
    ['a size that is no number', {maxSize: 'big'}, /such as "64MiB"/],
    ['a function for a switch', {reverse: () => 1}, /cannot be a function/],
    ['a circular value', {reverse: cycle}, /cannot be this object/],
    ['circular keys', cycle, /nested too deeply/],
    ['options that are no object', 'reverse', /must be an object/]
  ])('%s', (_, options, message) => expect(() => sortMarkdown('', options)).toThrow(message))
})

test.each([
  [{order: ['a'], by: 'date'}, 'order', 'by'],
  [{order: ['a'], alphabet: 'a'}, 'order', 'alphabet'],
  [{by: 'number', seed: 1}, 'seed', 'by: number'],
  [{by: 'random', check: true}, 'check', 'by: random'],
  [{by: 'reference', reverse: true}, 'reverse', 'by: reference'],
  [{lists: {levels: [2]}}, 'lists.levels', 'lists'],
  [{lists: {column: 'Name'}}, 'lists.column', 'lists'],
  [{tables: {groups: [{label: 'L'}]}}, 'tables.groups[0].label', 'tables'],
  [{lists: {depth: 1}, sections: {depth: 1}}, 'sections.depth', 'sections'],
  [{by: 'number', dateOrder: 'dmy', groups: [{}], thenBy: [{}]}, 'dateOrder', 'by: number'],
  [{separator: ',', starter: 'a'}, 'separator', 'starter']
])('%j names both options', (options, one, other) => {
  expect(() => sortMarkdown('', options)).toThrow(`Options \`${one}\` and \`${other}\` do not go together`)
})

test('the JSON Schema and validation both take a full set of options', () => {
  const options = {
    lists: {depth: 'all', pin: ['/x/', 'y'], partition: true},
    tables: {column: 2, by: 'number', dateOrder: 'dmy', thenBy: [{by: 'date'}]},
    sections: {levels: [2], groups: [{when: 'a', label: 'A', first: ['b']}]},
    locale: ['de'],
    lines: [1, 9],
    maxSize: '1MiB'
  }
  expect(sortMarkdown('- b\n- a\n', options).changed).toBe(true)
  expect(fitsSchema({...options, ignore: ['x'], overrides: [{files: '*.md', options}]})).toBe(true)
})

test('the manual names every option and comparator', () => {
  const manual = ['options', 'text']
    .map((page) => readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8'))
    .join()
  expect(Object.keys({...optionFields, ...comparators}).filter((name) => !manual.includes(`\`${name}\``))).toEqual([])
})
