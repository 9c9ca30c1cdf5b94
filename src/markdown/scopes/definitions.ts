import type {Definition, FootnoteDefinition, Parents} from 'mdast'
import {touches} from '../../model/mdast.js'
import {normalizeSpaces} from '../../model/normalize.js'
import type {MarkdownEntry} from '../document.js'
import {
  applyMarkers,
  chooseSettings,
  hasMarker,
  holdOf,
  insideEntry,
  type MarkdownContext,
  type ScopeFinder
} from './context.js'

/** Surveys the run of link definitions, or of footnotes, that starts at `from`. Returns where it ends. */
export function findDefinitionScopes(
  finder: ScopeFinder,
  parent: Parents,
  from: number,
  limit: number,
  outer: MarkdownContext
): number {
  const first = parent.children[from]!
  let to = from + 1
  while (
    to < limit &&
    parent.children[to]!.type === first.type &&
    !finder.containers.closedAt.has(parent.children[to]!)
  )
    to++

  const nodes = parent.children.slice(from, to) as Array<Definition | FootnoteDefinition>
  const entries = nodes.map((node, index): MarkdownEntry => {
    const title = normalizeSpaces(node.label ?? node.identifier)
    return {
      title,
      text: title,
      place: node.position?.start,
      node,
      from: from + index,
      to: from + index + 1,
      afterBlank: index > 0 && touches(nodes[index - 1]!, node) === false,
      hold: holdOf(finder, node)
    }
  })
  const context = applyMarkers(finder, first, outer)
  const choice = chooseSettings(context, 'definitions', hasMarker(finder, first, 'next'))
  const scope = finder.add({kind: 'definition', depth: 1, entries, parent, ...choice}, context)
  nodes.forEach((node, index) => finder.block(node, insideEntry(index === 0 ? outer : context, scope, index)))
  return to
}
