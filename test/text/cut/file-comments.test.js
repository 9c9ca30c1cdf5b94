import {test} from 'vitest'
import {expectSorted, expectText} from '../../support/sort.js'

test.each([
  ['a.yml', '# yaml-language-server: $schema=a.json', '#'],
  ['a.toml', '#:schema a.json', '#'],
  ['a.py', '#!/usr/bin/python\n# -*- coding: latin-1 -*-', '#'],
  ['a.rb', '# typed: true\n# frozen_string_literal: true', '#'],
  ['a.js', '// @ts-check', '//'],
  ['a.js', '/*\n * Copyright the authors.\n * MIT licensed.\n */', '//']
])('%s: %j stays at the top, and the comment under it moves', (filePath, top, sign) => {
  const [z, a] = filePath === 'a.yml' ? ['z: 1', 'a: 1'] : ['z = 1', 'a = 1']
  expectText(`${top}\n${sign} Last.\n${z}\n${a}\n`, `${top}\n${a}\n${sign} Last.\n${z}\n`, {filePath})
})

test('further down, such a comment belongs to its entry', () =>
  expectText('z = 1\n# Copyright line.\na = 1\n', '# Copyright line.\na = 1\nz = 1\n', {filePath: 'a.py'}))

test('it stays at the top of front matter', () => {
  const page = (keys) => `---\n# yaml-language-server: $schema=a.json\n${keys}\n---\n`
  expectSorted(page('z: 1\na: 1'), page('a: 1\nz: 1'), {frontMatter: true})
})

test('a comment under the label of a group belongs to its entry, so the label is written once', () => {
  const options = {filePath: 'a.py', groups: [{when: '/^a/', label: 'Early'}, {label: 'Late'}]}
  const sorted = '# !! Early\n# Copyright line.\na = 1\n# !! Late\nz = 1\n'
  expectText('z = 1\n# Copyright line.\na = 1\n', sorted, options)
  expectText(sorted, sorted, options)
  expectText(sorted.replace('a = 1', '# !! Early\na = 1'), sorted, options)
})
