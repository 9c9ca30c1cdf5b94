import {remark} from 'remark'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import plugin from '../../../src/index.js'
import {expectSorted} from '../../support/sort.js'

describe('labels', () => {
  const groups = [{when: '/^get/', label: 'Readers'}, {when: '/^z/', label: 'None'}, {}]
  test('stay with their section where no groups are asked for', () =>
    expectSorted('<!-- !! L -->\n## B\n## A\n', '## A\n<!-- !! L -->\n## B\n'))
  test('cannot close their comment', () =>
    expectSorted('## a\n', '<!-- !! x -- > * / y -->\n## a\n', {groups: [{label: 'x -->\n*/ y'}]}))
  test('are checked', () =>
    expectSorted('## get\n<!-- !! Old -->\n## set\n', undefined, {groups, check: true}, ['unsorted@1', 'unsorted@3']))
  test('in MDX', () => {
    const output = '{/* !! Readers */}\n## get\n\n## set\n'
    expectSorted('## set\n\n## get\n', output, {groups, filePath: 'a.mdx'})
    expect(String(remark().use(remarkMdx).use(plugin, {groups}).processSync('## set\n\n## get\n'))).toBe(output)
  })
})
