import {markdownToHtml} from 'satteri'
import {expect} from 'vitest'
import plugin from '../../src/index.js'
import satteriPlugin from '../../src/satteri.js'
import {fullRemark, shape} from './trees.js'

/** A tree keeps the `spread` of its lists, which in a text follows from the gaps. */
const outlineOf = (tree) => JSON.stringify(shape(tree), (name, value) => (name === 'spread' ? undefined : value))
const withoutParagraphs = ({html}) => html.replace(/<\/?p>|\n/g, '')

/** Expects this result where nodes move and no text does: in a tree without source or positions, and in Sätteri. */
export function expectSortedTrees(input, output, options) {
  const tree = fullRemark()
    .use(plugin, options)
    .runSync(shape(fullRemark.parse(input)))
  expect(outlineOf(tree), 'a tree alone').toBe(outlineOf(fullRemark.parse(output)))
  const html = withoutParagraphs(markdownToHtml(input, {mdastPlugins: [satteriPlugin(options)]}))
  expect(html, 'Sätteri').toBe(withoutParagraphs(markdownToHtml(output)))
}
