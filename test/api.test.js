import {expect, test} from 'vitest'
import {sortMarkdown} from '../src/api.js'

test('a text that is no string is a TypeError', () => {
  expect(() => sortMarkdown(Buffer.from('- a'))).toThrow(/string, not bytes/)
  expect(() => sortMarkdown()).toThrow(TypeError)
})
