// Has the sites' own renderers confirm that nothing but the order changes.
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {sortMarkdown} from '../../dist/api.js'
import {documents, mkdocsDocuments, runs, siteDocuments, sitePairs} from '../support/documents.js'
import {
  renderOnGitHub,
  renderOnHugo,
  renderOnJekyll,
  renderOnMkDocs,
  renderOnMyst,
  unorderedHtml
} from '../support/renderers.js'
import {hugoPages, jekyllPages, mystPages} from '../support/site-pages.js'

function expectSameReading(arbitrary, options, render) {
  const settings = runs(300)
  const cases = fc
    .sample(arbitrary, settings)
    .map((before) => ({before, after: sortMarkdown(before, options).value}))
    .filter(({before, after}) => before !== after)
  const [before, after] = ['before', 'after'].map((side) => render(cases.map((each) => each[side])).map(unorderedHtml))
  const differing = cases.filter((_, at) => before[at] !== after[at]).sort((a, b) => a.before.length - b.before.length)
  expect(differing.slice(0, 3)).toEqual([])
  expect(cases.length).toBeGreaterThan(settings.numRuns / 4)
}

/** A site's line as a comment, which ends the block above it as the line does on its site. */
function asComment(line) {
  const [, margin, own] = /^([ \t>\d.)*+-]*)(.*)$/.exec(line)
  const pair = sitePairs.findIndex((each) => each.includes(own))
  if (pair === -1) return own === '%% note %%' ? `${margin}<!---->` : line
  const name = own.includes('hidden') ? 'hidden' : pair
  return margin + (own === sitePairs[pair][0] ? `<!--open ${name}-->` : '<!--close-->')
}

/** Renders a site's containers as elements, and its labels as part of their headings. */
function renderAsSite(texts) {
  const label = /(\(\w+\)=|r\[\w+\])\n([ \t>]*)## /g
  const translated = texts.map((text) =>
    text
      .split(/\r\n?|\n/)
      .map(asComment)
      .join('\n')
      .replace(label, '<!---->\n$2## $1 ')
  )
  return renderOnGitHub(translated).map((html) =>
    html.replace(/<!--open (\w+)-->/g, '<section class="$1">').replaceAll('<!--close-->', '</section>')
  )
}

test('cmark-gfm', () => expectSameReading(documents, {}, renderOnGitHub))

test('cmark-gfm, with the lines of docs sites', () => expectSameReading(siteDocuments, {}, renderAsSite))

test('Python-Markdown', () => expectSameReading(mkdocsDocuments, {flavor: 'mkdocs'}, renderOnMkDocs))

test('Jekyll', () => expectSameReading(jekyllPages, {}, renderOnJekyll))

test('Hugo', () => expectSameReading(hugoPages, {}, renderOnHugo))

// Docutils wraps each section in an element, and its id shows which label names it.
test('MyST', () =>
  expectSameReading(mystPages, {}, (texts) =>
    renderOnMyst(texts).map((html) =>
      html.replace(/<span id="label-(\w+)"><\/span>(<h\d>)/g, '$2$1 ').replace(/<\/?section[^>]*>/g, '')
    )
  ))

test('a link reaches the same section of a MkDocs page', () => {
  const title = fc.constantFrom(
    'Usage',
    'Usage_1',
    'usage 1',
    'config.json',
    'Élan – à la',
    '日本語',
    '1. Install',
    'a_b -- `c`',
    'C++ & C#',
    'Other { #usage }',
    'Wide { .wide }'
  )
  const pages = fc
    .sample(fc.array(title, {minLength: 2, maxLength: 6}), runs(200))
    .filter((titles) => titles.filter((each) => each.includes('#usage')).length < 2)
    .map((titles) => titles.map((each, at) => `## Part ${9 - at}\n\n### ${each}\n\nText ${at}\n`).join('\n'))
  const anchorsIn = (html) =>
    [...html.matchAll(/<h3[^>]* id="(.*?)".*\n<p>Text (\d)/g)].sort((a, b) => a[2] - b[2]).map(([, id]) => `#${id}`)
  const linked = renderOnMkDocs(pages).map(
    (html, at) =>
      `${anchorsIn(html)
        .map((url) => `[x](${url})`)
        .join(' ')}\n\n${pages[at]}`
  )
  const sorted = linked.map((page) => sortMarkdown(page, {flavor: 'mkdocs'}).value)
  for (const [at, html] of renderOnMkDocs(sorted).entries())
    expect(sorted[at].match(/(?<=\]\()#[^)]*/g), linked[at]).toEqual(anchorsIn(html))
})
