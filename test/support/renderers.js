// The sites' own renderers, from Debian: cmark-gfm, python3-markdown and python3-pymdownx.
import {execFileSync} from 'node:child_process'
import {parseFragment} from 'parse5'

const run = (command, args, input) => execFileSync(command, args, {input, encoding: 'utf8', maxBuffer: 2 ** 28})

/** A shell starts the many processes more quickly than Node does. */
export function renderOnGitHub(texts) {
  const script = `while IFS= read -rd '' text; do cmark-gfm --unsafe -e table -e footnotes <<< "$text"; printf '\\0'; done`
  return run('bash', ['-ec', script], texts.map((text) => `${text}\0`).join(''))
    .split('\0')
    .slice(0, -1)
}

/** Takes all texts at once, since Python is slow to start. */
export function renderOnMkDocs(texts) {
  const script = `
import json, markdown, sys
site = markdown.Markdown(extensions='admonition attr_list toc pymdownx.details pymdownx.superfences'.split())
print(json.dumps([site.reset().convert(text) for text in json.load(sys.stdin)]))`
  return JSON.parse(run('/usr/bin/python3', ['-c', script], JSON.stringify(texts)))
}

const attributeOf = (node, name) => node.attrs.find((each) => each.name === name)?.value ?? ''

/** A text that is the same for every order of sections and items and for any spacing, and differs for all else. */
export function unorderedHtml(html) {
  return contentOf(parseFragment(html), false)
}

const footer = /^<section (?:hidden|footnotes)>|^<p >\*\[/

function contentOf({nodeName, childNodes}, isHidden) {
  const headings = []
  let isFooter = false
  const parts = childNodes
    .flatMap((child) => (nodeName === 'li' && child.nodeName === 'p' ? child.childNodes : child))
    .flatMap((child) => {
      const own = describe(child, isHidden)
      const rank = /^h(\d)$/.exec(child.nodeName)?.[1]
      if (rank) headings.splice(rank)
      // A footer is in no section.
      isFooter = child.nodeName === 'hr' || (isFooter && !rank)
      const part = own ? (isFooter || footer.test(own) ? '' : headings.join('')) + own : []
      if (rank) headings[rank] = own
      return part
    })
  return (!isHidden && (nodeName === 'ul' || headings.length > 0) ? parts.sort() : parts).join('\n')
}

function isAnchor({nodeName, childNodes}) {
  return nodeName === 'p' ? childNodes.every(isAnchor) : nodeName === 'a' && childNodes.length === 0
}

function describe(node, isHidden) {
  if (node.nodeName === '#text') return node.value.replace(/\s+/g, ' ').trim()
  // Rules stay between the sections, and an anchor is part of the next one.
  if (node.nodeName === '#comment' || node.nodeName === 'hr' || isAnchor(node)) return ''
  const name = attributeOf(node, 'class')
  return `<${node.nodeName} ${name}>${contentOf(node, isHidden || name === 'hidden')}</>`
}
