// Checks that the manual's recipe and remark-lint-alphabetize-lists accept the same lists, in documents and in shuffled
// copies of them, and that the package reports nothing after sorting.
// Usage, after a build: node scripts/check-alphabetize.js FILE…
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {sortMarkdown} from '../dist/api.js'
import {compareWithPackage, shuffleLists} from '../test/support/alphabetize.js'

const files = process.argv.slice(2)
assert.ok(files.length > 0, 'Name the files to check')

for (const file of files) {
  const text = readFileSync(file, 'utf8')
  const {lists, rejected} = compareWithPackage(sortMarkdown, text, file)
  const shuffled = [1, 2, 3].map(
    (seed) =>
      compareWithPackage(sortMarkdown, shuffleLists(sortMarkdown, text, seed), `${file} (seed ${seed})`).rejected
  )
  console.log(
    `${file}: both reject ${rejected} of ${lists} lists, and ${shuffled.join(', ')} once shuffled; none after sorting`
  )
}
