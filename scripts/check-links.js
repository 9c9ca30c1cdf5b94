// Sorts documents both ways, and checks with remark's parser that their links and contents still hold.
// Usage, after a build: node scripts/check-links.js FILE…
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import Slugger from 'github-slugger'
import {toString} from 'mdast-util-to-string'
import {visit} from 'unist-util-visit'
import {sortMarkdown} from '../dist/api.js'
import {fullRemark} from '../test/support/trees.js'

function read(text) {
  const tree = fullRemark.parse(text)
  const slugger = new Slugger()
  const headings = new Map()
  const path = []
  visit(tree, 'heading', (node) => {
    path.splice(node.depth, 7)
    path[node.depth] = toString(node, {includeHtml: false, includeImageAlt: false})
    const name = path.filter(Boolean).join(' > ')
    const ids = node.children.flatMap((child) => /(?:id|name)="(.*?)"/.exec(child.value ?? '')?.[1] ?? [])
    for (const id of [slugger.slug(path[node.depth]), ...ids]) headings.set(id, {name, line: node.position.start.line})
  })
  const targetOf = (link) => (link?.url?.[0] === '#' ? headings.get(decodeURIComponent(link.url.slice(1))) : undefined)

  // An item with an unindented tag under it stays, as the manual says.
  const stays = ({children}) => children[1]?.type === 'html' && children[1].position.start.column === 1
  const lineOfHeading = (item) => (stays(item) ? [] : (targetOf(item.children[0]?.children?.[0])?.line ?? []))

  const links = []
  const lists = []
  visit(tree, (node) => {
    if (targetOf(node)) links.push(`${toString(node)} → ${targetOf(node).name}`)
    const lines = node.type === 'list' ? node.children.flatMap(lineOfHeading) : []
    if (lines.length * 2 > node.children?.length) lists.push({line: node.position.start.line, lines})
  })
  return {links: links.sort(), lists}
}

for (const file of process.argv.slice(2)) {
  const text = readFileSync(file, 'utf8')
  const before = read(text)
  for (const options of [{}, {reverse: true}]) {
    const {links, lists} = read(sortMarkdown(text, options).value)
    assert.deepEqual(links, before.links, `${file}: a link reaches another heading`)
    assert.equal(lists[0]?.line, before.lists[0]?.line, `${file}: the contents have moved`)
    for (const {line, lines} of lists) {
      assert.deepEqual(
        lines,
        lines.toSorted((a, b) => a - b),
        `${file}:${line}: the contents are not in the headings' order`
      )
    }
  }
  console.log(`${file}: ${before.links.length} links and ${before.lists.length} lists of contents hold`)
}
