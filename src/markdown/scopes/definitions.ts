import type {Definition, FootnoteDefinition, Parents} from 'mdast'
import {tidy} from '../../model/normalize.js'
import {applyMarks, choose, hasMark, holdOf, within, type BlockEntry, type Context, type Walk} from './context.js'
import {touches} from '../../model/mdast.js'

/** Surveys the run of link definitions, or of footnotes, that starts at `from`. Returns where it ends. */
export function surveyDefinitions(walk: Walk, parent: Parents, from: number, limit: number, outer: Context): number {
  const first = parent.children[from]!
  let to = from + 1
  while (to < limit && parent.children[to]!.type === first.type && !walk.containers.closedAt.has(parent.children[to]!))
    to++

  const nodes = parent.children.slice(from, to) as Array<Definition | FootnoteDefinition>
  const entries = nodes.map((node, index): BlockEntry => {
    const title = tidy(node.label ?? node.identifier)
    return {
      title,
      text: title,
      place: node.position?.start,
      node,
      from: from + index,
      to: from + index + 1,
      afterBlank: index > 0 && touches(nodes[index - 1]!, node) === false,
      hold: holdOf(walk, node)
    }
  })
  const context = applyMarks(walk, first, outer)
  const choice = choose(context, 'definitions', hasMark(walk, first, 'next'))
  const scope = walk.add({kind: 'definition', depth: 1, entries, parent, ...choice}, context)
  nodes.forEach((node, index) => walk.block(node, within(index === 0 ? outer : context, scope, index)))
  return to
}
