// The sites' own renderers, from Debian: cmark-gfm, python3-markdown, python3-pymdownx, python3-myst-parser, jekyll and hugo.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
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

export function renderOnMyst(texts) {
  const script = `
import json, sys
from docutils.core import publish_parts
from myst_parser.parsers.docutils_ import Parser
settings = {'myst_enable_extensions': ['colon_fence', 'amsmath'], 'doctitle_xform': False, 'report_level': 5,
  'syntax_highlight': 'none', 'math_output': 'LaTeX'}
render = lambda text: publish_parts(text, parser=Parser(), writer_name='html5', settings_overrides=settings)['body']
print(json.dumps([render(text) for text in json.load(sys.stdin)]))`
  return JSON.parse(run('/usr/bin/python3', ['-c', script], JSON.stringify(texts)))
}

/** Builds one site of all the texts. */
function buildSite(texts, {files, page, command, built}) {
  const root = fs.mkdtempSync(join(tmpdir(), 'site-'))
  try {
    const pages = texts.map((text, at) => [page(at), `---\ntitle: Page\n---\n${text}`])
    for (const [name, text] of [...Object.entries(files), ...pages]) {
      fs.mkdirSync(dirname(join(root, name)), {recursive: true})
      fs.writeFileSync(join(root, name), text)
    }
    execFileSync(command[0], command.slice(1), {cwd: root, env: {...process.env, LANG: 'C.UTF-8'}, stdio: 'pipe'})
    return texts.map((_, at) => fs.readFileSync(join(root, built(at)), 'utf8'))
  } finally {
    fs.rmSync(root, {recursive: true})
  }
}

export const renderOnJekyll = (texts) =>
  buildSite(texts, {
    files: {'_config.yml': 'kramdown: {parse_block_html: true}\n'},
    page: (at) => `${at}.md`,
    command: ['jekyll', 'build', '--quiet', '--disable-disk-cache'],
    built: (at) => `_site/${at}.html`
  })

export const renderOnHugo = (texts) =>
  buildSite(texts, {
    files: {
      'config.toml': 'markup.goldmark.renderer.unsafe = true\n',
      'layouts/_default/single.html': '{{ .Content }}',
      'layouts/shortcodes/box.html': '<div class="box">{{ .Page.RenderString (dict "display" "block") .Inner }}</div>',
      'layouts/shortcodes/note.html': '<div class="note">\n\n{{ .Inner }}\n\n</div>\n\n'
    },
    page: (at) => `content/${at}.md`,
    command: ['hugo', '--quiet'],
    built: (at) => `public/${at}/index.html`
  })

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
