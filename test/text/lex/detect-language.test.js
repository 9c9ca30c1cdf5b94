import {expect, test} from 'vitest'
import {languageFor, languages} from '../../../src/text/lex/detect-language.js'

test.each([
  ['home/.bashrc', 'shell'],
  ['.envrc', 'shell'],
  ['.editorconfig', 'ini'],
  ['Pipfile', 'toml'],
  ['Brewfile', 'ruby'],
  ['justfile', 'make'],
  ['src/CMakeLists.txt', 'cmake'],
  ['src/BUILD', 'python'],
  ['scripts/build', 'plain'],
  ['requirements/dev.txt', 'requirements'],
  ['requirements/a/notes.txt', 'plain']
])('%s is %s', (filePath, name) => expect(languageFor('', {filePath})).toBe(languages[name]))

test('an attribute above a constant is no section', () =>
  expect(languageFor('enum A {\n[Obsolete]\nB = 1\n}\n', {})).toBe(languages.braces))
