// Has the sites' own renderers confirm that nothing but the order changes.
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {sortMarkdown} from '../../dist/api.js'
import {documents, mkdocsDocuments, runs, siteDocuments, sitePairs} from '../support/documents.js'
import {renderOnGitHub, renderOnMkDocs, unorderedHtml} from '../support/renderers.js'

function expectSameReading(arbitrary, options, render, isGarbled = () => false) {
  const settings = runs(400)
  const cases = fc
    .sample(arbitrary, settings)
    .map((before) => ({before, after: sortMarkdown(before, options).value}))
    .filter(({before, after}) => before !== after)
  const [before, after] = ['before', 'after'].map((side) => render(cases.map((each) => each[side])).map(unorderedHtml))
  const differing = cases
    .filter((_, at) => before[at] !== after[at] && !isGarbled(before[at]))
    .sort((a, b) => a.before.length - b.before.length)
  expect(differing.slice(0, 3)).toEqual([])
  expect(cases.length).toBeGreaterThan(settings.numRuns / 4)
}

/** Renders a site's containers as elements, and its labels as part of their headings. */
function renderAsSite(text) {
  const withComment = (line) => {
    const [, margin, own] = /^([ \t>\d.)*+-]*)(.*)$/.exec(line)
    const pair = sitePairs.findIndex((each) => each.includes(own))
    if (pair === -1) return own === '%% note %%' ? `${margin}<!---->` : line
    return own === sitePairs[pair][0]
      ? `${margin}<!--open ${own.includes('hidden') ? 'hidden' : pair}-->`
      : `${margin}<!--close-->`
  }
  const lines = text
    .split(/\r\n?|\n/)
    .map(withComment)
    .join('\n')
  return renderOnGitHub(lines.replace(/(\(\w+\)=|r\[\w+\])\n([ \t>]*)## /g, '<!---->\n$2## $1 '))
    .replace(/<!--open (\w+)-->/g, '<section class="$1">')
    .replaceAll('<!--close-->', '</section>')
}

test('cmark-gfm', () => expectSameReading(documents, {}, (texts) => texts.map(renderOnGitHub)))

test('cmark-gfm, with the lines of docs sites', () =>
  expectSameReading(siteDocuments, {}, (texts) => texts.map(renderAsSite)))

// In an admonition, it can put an item's text below the first bullet of its sublist. Such a page is wrong in any order.
test('Python-Markdown', () =>
  expectSameReading(mkdocsDocuments, {flavor: 'mkdocs'}, renderOnMkDocs, (reading) => reading.includes('<li ><ul')))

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
