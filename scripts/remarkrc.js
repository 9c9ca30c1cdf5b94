// Lints the manual.
import remarkGfm from 'remark-gfm'
import recommended from 'remark-preset-lint-recommended'
import validateLinks from 'remark-validate-links'
import {lintRule} from 'unified-lint-rule'
import {visit} from 'unist-util-visit'

/** A table whose header and rule have different numbers of columns is read as a paragraph, and no stock rule says so. */
const noBrokenTables = lintRule('manual:no-broken-tables', (tree, file) => {
  visit(tree, 'paragraph', (node) => {
    const written = String(file).slice(node.position.start.offset, node.position.end.offset)
    if (/^\|[ :|-]+\|$/m.test(written)) file.message('This table does not render. Count its columns', node)
  })
})

export default {plugins: [remarkGfm, recommended, [validateLinks, {repository: false}], noBrokenTables]}
