import type {Nodes, Parents} from 'mdast'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {childrenOf, holdsBlocks, isDefinition, typeOf} from '../../model/mdast.js'
import {boundariesAt} from '../blocks/containers.js'
import {edgesIn} from '../sites/block-lines.js'
import {continuesText} from '../sites/mkdocs-lists.js'
import type {DocumentIndex} from '../types.js'
import {withLayer, type MarkdownContext} from './context.js'
import {findDefinitionScopes} from './definitions.js'
import {ScopeFinder} from './finder.js'
import {findListScopes} from './lists.js'
import {findSectionScopes} from './sections.js'
import {findTableScopes, warnOfUnparsedTable} from './tables.js'

/** Walks the blocks of a document, and hands each kind of scope to its own file. */
export class BlockWalker extends ScopeFinder {
  blocks(parent: Parents, from: number, to: number, outer: MarkdownContext): void {
    const context = typeOf(parent) === 'admonition' ? {...outer, isInAdmonition: true} : outer
    for (let index = from; index < to;) {
      const node = parent.children[index]!
      if (node.type === 'list' && this.document.site.isPythonMarkdown && continuesText(parent, index, this.endsInText))
        this.textLists.add(node)
      if (this.containers.closedAt.has(node)) index = findInContainer(this, parent, index, context)
      else if (isDefinition(node)) index = findDefinitionScopes(this, parent, index, to, context)
      else this.block(parent.children[index++]!, context)
    }
  }

  block(node: Nodes, outer: MarkdownContext): void {
    const {linkTargets, codeBlocks} = this.document
    if (node.type === 'heading' || isDefinition(node) || this.holdsMarkup.has(node))
      linkTargets.set(node, {parentEntry: outer.parentEntry, sequence: this.sequence++})
    const context = this.inside(node, outer)
    if (node.type === 'list') findListScopes(this, node, context)
    else if (node.type === 'table') findTableScopes(this, node, context)
    else if (node.type === 'paragraph') warnOfUnparsedTable(this, node, context)
    else if (holdsBlocks(node)) findSectionScopes(this, node as Parents, 0, childrenOf(node).length, context)
    else if (node.type === 'code' && this.has(node, 'next') && !context.isIgnored)
      codeBlocks.push({node, layers: context.layers})
  }
}

/** Walks an HTML element or a region that spans siblings. Returns where it ends. */
function findInContainer(finder: ScopeFinder, parent: Parents, from: number, outer: MarkdownContext): number {
  const opener = parent.children[from]!
  if (outer.containers >= maxNesting) throw tooDeep(opener.position?.start)
  const boundaries = boundariesAt(finder.containers, parent.children, from)
  const isVerbatim = finder.containers.verbatim.has(opener)
  const isSkipped = isVerbatim && !isMarkedCode(finder, parent.children.slice(from, boundaries.at(-1)))
  const isIgnored = outer.isIgnored || finder.has(opener, 'ignore') || isSkipped
  const chosenBy = isVerbatim ? undefined : outer.chosenBy
  const isInComponent = outer.isInComponent || edgesIn(opener).some(({names}) => names[0] === '::')
  const contexts: MarkdownContext[] = [{...outer, isIgnored, isInComponent, chosenBy, containers: outer.containers + 1}]

  boundaries.forEach((index, position) => {
    const node = parent.children[index]!
    finder.block(node, contexts.at(-1)!)
    const next = boundaries[position + 1]
    for (const {marker} of finder.markers.edges.get(node) ?? []) {
      if (marker.verb === 'end') contexts.splice(Math.max(1, contexts.length - 1))
      else contexts.push(enterRegion(finder, {parent, from: index + 1, to: next!, marker}, contexts.at(-1)!))
    }
    if (next !== undefined && !isSkipped) findSectionScopes(finder, parent, index + 1, next, contexts.at(-1)!)
  })
  return boundaries.at(-1)! + 1
}

/** A marker may ask for an order in code or in a table directive, but not in a hidden comment. */
function isMarkedCode(finder: ScopeFinder, nodes: readonly Nodes[]): boolean {
  const isMarked = (node: Nodes): boolean => finder.has(node, 'next') || finder.markers.edges.has(node)
  return edgesIn(nodes[0]!).some(({isVerbatim}) => isVerbatim) && nodes.some(isMarked)
}

/** The context after a `start` marker. A region that is sorted as lines is recorded, and its scopes are ignored. */
function enterRegion(
  {document, markers}: ScopeFinder,
  region: DocumentIndex['textRegions'][number],
  context: MarkdownContext
): MarkdownContext {
  const {parent, from, to, marker: start} = region
  const {dialect, settings} = start
  if (dialect === 'scoped-sort') return withLayer(context, settings)
  const inside = parent.children.slice(from, to)
  if (dialect === 'keep-sorted') {
    // An `ignore` marker right above a region is placed on the first block inside it.
    const isIgnoredFromAbove = inside
      .flatMap((node) => markers.on.get(node) ?? [])
      .some(({marker}) => marker.verb === 'ignore' && marker.place.line < start.place.line)
    if (context.isIgnored || isIgnoredFromAbove) document.ignoredRegions.add(start.place.line)
  } else {
    const isOneList = inside.length === 1 && inside[0]!.type === 'list' && !inside[0]!.ordered
    const isCutOtherwise = (settings.separator ?? settings.starter ?? settings.joiner) !== undefined
    if (isOneList && !isCutOtherwise) return withLayer(context, {...settings, sections: false})
    if (!context.isIgnored && to > from) document.textRegions.push(region)
  }
  return {...context, isIgnored: true}
}
