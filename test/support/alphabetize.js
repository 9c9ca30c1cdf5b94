// Compares the manual's recipe for remark-lint-alphabetize-lists with that package.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import alphabetize from 'remark-lint-alphabetize-lists'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {fullRemark} from './trees.js'

/** The options that docs/recipes.md shows as this file. */
export function readRecipe(name) {
  const page = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8')
  return JSON.parse(page.split(`$ cat ${name}\n`)[1].split(/^\$ /m)[0])
}

const linter = fullRemark().use(alphabetize).freeze()

/** Each list of a document: the starts of its items, and whether the package accepts their order. */
export function lintLists(text) {
  const file = new VFile(text)
  const tree = linter.runSync(linter.parse(file), file)
  for (const {ruleId, reason} of file.messages) assert.equal(ruleId, 'alphabetize-lists', reason)
  const rejected = new Set(file.messages.map(({line, column}) => `${line}:${column}`))
  const lists = []
  visit(tree, 'list', ({children, position: {start}}) => {
    const items = children.map(({position}) => `${position.start.line}:${position.start.column}`)
    lists.push({line: start.line, items, isAccepted: !rejected.has(items[0])})
  })
  return lists
}

/** Throws unless `sort` (our `sortMarkdown`) and the package agree on a document. Returns how many lists each accepts. */
export function compareWithPackage(sort, text, name = 'the text') {
  const options = readRecipe('alphabetize.json')
  const lists = lintLists(text)
  const {messages} = sort(text, {...options, check: true})
  const reported = new Set(messages.map(({line, column}) => `${line}:${column}`))
  for (const {line, items, isAccepted} of lists) {
    const isInOrder = !items.some((item) => reported.has(item))
    assert.equal(
      isInOrder,
      isAccepted,
      `${name}:${line}: only ${isAccepted ? 'the package' : 'the recipe'} accepts this list`
    )
  }

  const rejected = lists.filter(({isAccepted}) => !isAccepted).length
  const {value, changed} = sort(text, options)
  assert.equal(changed, rejected > 0, `${name}: sorting ${changed ? 'changes it' : 'does nothing'}`)
  const left = lintLists(value).flatMap(({line, isAccepted}) => (isAccepted ? [] : line))
  assert.deepEqual(left, [], `${name}: after sorting, the package rejects the lists on these lines`)
  return {lists: lists.length, rejected}
}

export function shuffleLists(sort, text, seed) {
  return sort(text, {sections: false, orderedLists: true, contents: false, by: 'random', seed}).value
}
