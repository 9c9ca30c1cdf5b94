import {expect} from 'vitest'
import {sortText} from '../../src/api.js'
import {expectText, reasonsOf} from '../support/sort.js'

const comments = [
  [/^(py|rb|sh|yaml|tf|nix|toml|mk)$/, '#'],
  [/^(lua|sql)$/, '--']
]

/** Puts a marker above some code. */
export function marked(extension, code, words = '') {
  const [, comment = '//'] = comments.find(([pattern]) => pattern.test(extension)) ?? []
  return `${comment} scoped-sort ${words}\n${code}\n`
}

export function expectMarked(extension, input, output, words, reports) {
  expectText(marked(extension, input, words), marked(extension, output, words), {filePath: `a.${extension}`}, reports)
}

/** Expects marked code to stay as it is, for one reason. */
export function expectRefused(extension, code, reason, words) {
  const [input, options] = [marked(extension, code, words), {filePath: `a.${extension}`}]
  expect(sortText(input, options).value).toBe(input)
  expect(reasonsOf(input, options, sortText)).toEqual([expect.stringContaining(reason)])
}
