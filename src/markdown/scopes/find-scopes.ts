import type {Nodes, Parents} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {readMarkers, sortsMarkedOnly, type Marker} from '../../markers/marker.js'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {holdsBlocks, isDefinition} from '../../model/mdast.js'
import {warning} from '../../model/messages.js'
import type {Settings} from '../../model/settings.js'
import {noteUnknownLocales} from '../../options/locales.js'
import {mayHoldContainerLines} from '../container-lines.js'
import {boundariesAt, findContainers} from '../containers.js'
import type {Document, DocumentIndex} from '../document.js'
import {findMarkup} from '../find-markup.js'
import {countFrontMatter} from '../front-matter.js'
import {findContents} from '../links/contents.js'
import {orderDuplicateTargets} from '../links/duplicate-targets.js'
import {findComments, placeMarkers, type PlacedMarker} from '../marker-targets.js'
import {applyMarkers, chooseSettings, hasMarker, withLayer, type MarkdownContext, type ScopeFinder} from './context.js'
import {findDefinitionScopes} from './definitions.js'
import {findListScopes} from './lists.js'
import {findSectionScopes} from './sections.js'
import {findTableScopes, looksLikeTable} from './tables.js'

/** Finds a document's scopes, and all else that planning needs. Returns `undefined` if the document is ignored. */
export function indexDocument({tree, source, parse}: Document, settings: Settings): DocumentIndex | undefined {
  const frontMatter = countFrontMatter(tree, source)
  const {markup, fragmentLinks} = findMarkup(tree, frontMatter, source === undefined || mayHoldContainerLines(source))
  const found = readMarkers(findComments(markup), settings)
  const markers = found.map(({marker}) => marker)
  const isMarkedOnly = sortsMarkedOnly(settings, markers)
  if (markers.some(({verb}) => verb === 'ignore-file') || (isMarkedOnly && markers.length === 0)) return undefined

  const document: DocumentIndex = {
    markup,
    fragmentLinks,
    tree,
    source,
    parse,
    contents: {lists: new Map(), hasCandidates: false},
    scopes: [],
    linkTargets: new Map(),
    codeBlocks: [],
    textRegions: [],
    messages: []
  }
  const layers = [settings, ...markers.filter(({verb}) => verb === 'file').map((marker) => marker.settings)]
  const context: MarkdownContext = {
    layers,
    isTargeted: !isMarkedOnly,
    isIgnored: false,
    headings: [],
    lists: 0,
    countedLists: 0,
    containers: 0,
    parentEntry: undefined
  }
  findSectionScopes(createFinder(document, found), tree, frontMatter, tree.children.length, context)
  orderDuplicateTargets(document)
  findContents(document)

  const wantsTables = document.messages.length === 0 && layers.some((layer) => layer.tables)
  if (wantsTables && document.parse?.('|a|\n|-|').children[0]?.type === 'paragraph')
    document.messages.push(needsGfm(tree))
  document.messages.push(...noteUnknownLocales([{settings}, ...markers]))
  return document
}

function needsGfm(node: Nodes): VFileMessage {
  return warning(
    'needs-gfm',
    'Tables cannot be sorted: this processor does not parse them. Add remark-gfm',
    node.position?.start
  )
}

function createFinder(document: DocumentIndex, found: readonly PlacedMarker[]): ScopeFinder {
  const containers = findContainers(document.markup)
  const holdsMarkup = new Set(document.markup.map(({path}) => path.node))
  let sequence = 0

  const finder: ScopeFinder = {
    source: document.source,
    containers,
    markers: placeMarkers(found, containers),

    add(fields, {parentEntry, isIgnored}) {
      const scope = {...fields, parentEntry, isIgnored, sequence: sequence++}
      document.scopes.push(scope)
      return scope
    },

    isPlain: (node) => (node.type === 'paragraph' || node.type === 'tableRow') && !holdsMarkup.has(node),

    block(node, outer) {
      if (node.type === 'heading' || isDefinition(node) || holdsMarkup.has(node)) {
        document.linkTargets.set(node, {parentEntry: outer.parentEntry, sequence: sequence++})
      }
      const context = applyMarkers(finder, node, outer)
      if (node.type === 'list') findListScopes(finder, node, context)
      else if (node.type === 'table') findTableScopes(finder, node, context)
      else if ('children' in node && holdsBlocks(node))
        findSectionScopes(finder, node, 0, node.children.length, context)
      else if (node.type === 'code' && hasMarker(finder, node, 'next') && !context.isIgnored) {
        document.codeBlocks.push({node, layers: context.layers})
      } else if (node.type === 'paragraph' && document.messages.length === 0) {
        const isMarked = hasMarker(finder, node, 'next')
        const isAsked = isMarked || context.layers.some((layer) => layer.tables)
        if (isAsked && looksLikeTable(node) && chooseSettings(context, 'tables', isMarked).isOn)
          document.messages.push(needsGfm(node))
      }
    },

    blocks(parent, from, to, context) {
      for (let index = from; index < to;) {
        const node = parent.children[index]!
        if (containers.closedAt.has(node)) index = findInContainer(document, finder, parent, index, context)
        else if (isDefinition(node)) index = findDefinitionScopes(finder, parent, index, to, context)
        else finder.block(parent.children[index++]!, context)
      }
    }
  }
  return finder
}

/** Surveys an HTML element or a region that spans siblings. Returns where it ends. */
function findInContainer(
  document: DocumentIndex,
  finder: ScopeFinder,
  parent: Parents,
  from: number,
  outer: MarkdownContext
): number {
  const opener = parent.children[from]!
  if (outer.containers >= maxNesting) throw tooDeep(opener.position?.start)
  const boundaries = boundariesAt(finder.containers, parent.children, from)
  const isIgnored = outer.isIgnored || hasMarker(finder, opener, 'ignore')
  const contexts: MarkdownContext[] = [{...outer, isIgnored, containers: outer.containers + 1}]

  boundaries.forEach((index, rank) => {
    const node = parent.children[index]!
    finder.block(node, contexts.at(-1)!)
    const next = boundaries[rank + 1]
    for (const {marker} of finder.markers.edges.get(node) ?? []) {
      const context = contexts.at(-1)!
      if (marker.verb === 'end') contexts.splice(Math.max(1, contexts.length - 1))
      else if (marker.dialect === 'scoped-sort') contexts.push(withLayer(context, marker.settings))
      else if (isOneList(parent.children.slice(index + 1, next), marker))
        contexts.push(withLayer(context, {...marker.settings, sections: false}))
      else {
        contexts.push({...context, isIgnored: true})
        if (!context.isIgnored && next! > index + 1)
          document.textRegions.push({parent, from: index + 1, to: next!, marker})
      }
    }
    if (next !== undefined) findSectionScopes(finder, parent, index + 1, next, contexts.at(-1)!)
  })
  return boundaries.at(-1)! + 1
}

function isOneList([first, ...more]: readonly Nodes[], {settings}: Marker): boolean {
  const isCutOtherwise = (settings.separator ?? settings.starter ?? settings.joiner) !== undefined
  return first?.type === 'list' && !first.ordered && more.length === 0 && !isCutOtherwise
}
