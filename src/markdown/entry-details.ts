import type {Nodes} from 'mdast'
import type {Insight} from '../model/scope.js'
import type {BlockScope} from './scopes/context.js'
import type {Layout} from './sorted-tree.js'
import {anchorsOf} from './links/anchors.js'
import {isContentField, notedId} from '../model/mdast.js'
import {outwards} from './parent-entries.js'
import type {Survey} from './scopes/find-scopes.js'

/** A text that is equal for blocks that say the same, however they are spaced and marked up. */
export function contentOf(nodes: readonly Nodes[], childrenOf: (node: Nodes) => readonly Nodes[]): string {
  const parts = nodes.map((node) => {
    const fields = JSON.stringify(node, (name, value: unknown) => {
      if (!isContentField(name) || name === 'spread' || value === null) return undefined
      return typeof value === 'string' ? (node.type === 'html' ? value.trim() : value).replace(/\r\n?/g, '\n') : value
    })
    return `${fields}${notedId(node) ?? ''}(${contentOf(childrenOf(node), childrenOf)})`
  })
  return parts.join()
}

/** Reads entries through the layout, so that a second run, which finds their insides sorted, sees the same. */
export function createInsights(
  survey: Survey,
  layout: Layout,
  contents: ReadonlySet<Nodes>
): (scope: BlockScope) => Insight {
  const children = (node: Nodes): readonly Nodes[] => layout.children(node)
  let uses: Map<string, number> | undefined

  function linkedEntries(node: Nodes, scope: BlockScope, found: number[]): void {
    if (contents.has(node)) return
    const anchors = anchorsOf(survey)
    const url = node.type === 'text' ? undefined : anchors.urlOf(node)
    const target = url && anchors.resolve(url)?.node
    if (target)
      for (const owner of outwards(survey.landmarks.get(target)!.owner))
        if (owner.scope === scope) found.push(owner.index)
    for (const child of children(node)) linkedEntries(child, scope, found)
  }

  return (scope) => {
    const blocksOf = (index: number): Nodes[] => layout.blocksOf(scope.parent, scope.entries[index]!)
    return {
      content: (index) => contentOf(blocksOf(index), children),
      references: () => ({
        targets: scope.entries.map((_, index) => {
          const found: number[] = []
          for (const block of blocksOf(index)) linkedEntries(block, scope, found)
          return found
        })
      }),
      firstUses:
        scope.kind === 'definition'
          ? () => scope.entries.map(({node}) => (uses ??= rankUses(survey, children)).get(nameOf(node)!))
          : undefined
    }
  }
}

function nameOf(node: Nodes): string | undefined {
  if (!('identifier' in node)) return undefined
  return `${node.type.startsWith('footnote') ? 'note' : 'link'} ${node.identifier}`
}

/** The order in which a reader meets labels: in the text, then in each footnote as it is called for. */
function rankUses({document, landmarks}: Survey, children: (node: Nodes) => readonly Nodes[]): Map<string, number> {
  const uses = new Map<string, number>()
  const visit = (node: Nodes): void => {
    const name = node.type.endsWith('Reference') ? nameOf(node) : undefined
    if (name && !uses.has(name)) uses.set(name, uses.size)
    for (const child of children(node)) if (child.type !== 'footnoteDefinition') visit(child)
  }
  visit(document.tree)
  const notes = new Map(
    [...landmarks.keys()]
      .reverse()
      .flatMap((node) => (node.type === 'footnoteDefinition' ? [[nameOf(node), node]] : []))
  )
  // The map grows while it is read.
  for (const name of uses.keys()) if (notes.has(name)) visit(notes.get(name)!)
  return uses
}
