import type {Code, Nodes, Parents, Root} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {readMarkers, sortsMarkedOnly, type Marker} from '../../markers/marker.js'
import {warning} from '../../model/messages.js'
import {noteUnknownLocales} from '../../options/locales.js'
import type {Settings} from '../../model/settings.js'
import {boundariesAt, findContainers} from '../containers.js'
import {
  applyMarks,
  choose,
  hasMark,
  withLayer,
  type BlockScope,
  type Context,
  type Landmark,
  type Walk
} from './context.js'
import {mayHoldFences} from '../container-lines.js'
import {countFrontMatter} from '../front-matter.js'
import {findComments, placeMarks, type Mark} from '../marker-targets.js'
import {holdsBlocks, isDefinition} from '../../model/mdast.js'
import {scanTree, type Scan} from '../find-markup.js'
import {surveyDefinitions} from './definitions.js'
import {surveyList} from './lists.js'
import {surveyFlow} from './sections.js'
import {looksLikeTable, surveyTable} from './tables.js'

export interface Document {
  tree: Root
  /** The text that the tree was parsed from, without a byte-order mark. */
  source: string | undefined
  /** The parser that made the tree. */
  parse: ((text: string) => Root) | undefined
}

/** All that is known of a document before anything is ordered. */
export interface Survey extends Scan {
  document: Document
  /** Outer scopes come before those that they hold. */
  scopes: BlockScope[]
  /** In written order. */
  landmarks: Map<Nodes, Landmark>
  /** The code blocks that markers name. */
  codeBlocks: Array<{node: Code; layers: Context['layers']}>
  /** The regions of scopedsort that are sorted as lines: some siblings, from one up to another. */
  textRegions: Array<{parent: Parents; from: number; to: number; marker: Marker}>
  messages: VFileMessage[]
}

/** Nothing, where the document is to be left alone. */
export function surveyDocument(document: Document, settings: Settings): Survey | undefined {
  const {tree, source} = document
  const frontMatter = countFrontMatter(tree, source)
  const scan = scanTree(tree, frontMatter, source === undefined || mayHoldFences(source))
  const found = readMarkers(findComments(scan.markup), settings)
  const markers = found.map(({marker}) => marker)
  const isMarkedOnly = sortsMarkedOnly(settings, markers)
  if (markers.some(({verb}) => verb === 'ignore-file') || (isMarkedOnly && markers.length === 0)) return undefined

  const survey: Survey = {
    ...scan,
    document,
    scopes: [],
    landmarks: new Map(),
    codeBlocks: [],
    textRegions: [],
    messages: []
  }
  const layers = [settings, ...markers.filter(({verb}) => verb === 'file').map((marker) => marker.settings)]
  const context: Context = {
    layers,
    isTargeted: !isMarkedOnly,
    isIgnored: false,
    headings: [],
    lists: 0,
    countedLists: 0,
    containers: 0,
    owner: undefined
  }
  surveyFlow(createWalk(survey, found), tree, frontMatter, tree.children.length, context)

  const wantsTables = survey.messages.length === 0 && layers.some((layer) => layer.tables)
  if (wantsTables && document.parse?.('|a|\n|-|').children[0]?.type === 'paragraph')
    survey.messages.push(needsGfm(tree))
  survey.messages.push(...noteUnknownLocales([{settings}, ...markers]))
  return survey
}

function needsGfm(node: Nodes): VFileMessage {
  return warning(
    'needs-gfm',
    'Tables cannot be sorted: this processor does not parse them. Add remark-gfm',
    node.position?.start
  )
}

function createWalk(survey: Survey, found: readonly Mark[]): Walk {
  const containers = findContainers(survey.markup)
  const holdsMarkup = new Set(survey.markup.map(({site}) => site.node))
  let sequence = 0

  const walk: Walk = {
    source: survey.document.source,
    containers,
    marks: placeMarks(found, containers),

    add(fields, {owner, isIgnored}) {
      const scope = {...fields, owner, isIgnored, sequence: sequence++}
      survey.scopes.push(scope)
      return scope
    },

    isPlain: (node) => (node.type === 'paragraph' || node.type === 'tableRow') && !holdsMarkup.has(node),

    block(node, outer) {
      if (node.type === 'heading' || isDefinition(node) || holdsMarkup.has(node)) {
        survey.landmarks.set(node, {owner: outer.owner, sequence: sequence++})
      }
      const context = applyMarks(walk, node, outer)
      if (node.type === 'list') surveyList(walk, node, context)
      else if (node.type === 'table') surveyTable(walk, node, context)
      else if ('children' in node && holdsBlocks(node)) surveyFlow(walk, node, 0, node.children.length, context)
      else if (node.type === 'code' && hasMark(walk, node, 'next') && !context.isIgnored) {
        survey.codeBlocks.push({node, layers: context.layers})
      } else if (node.type === 'paragraph' && survey.messages.length === 0) {
        const isMarked = hasMark(walk, node, 'next')
        const isAsked = isMarked || context.layers.some((layer) => layer.tables)
        if (isAsked && looksLikeTable(node) && choose(context, 'tables', isMarked).isOn)
          survey.messages.push(needsGfm(node))
      }
    },

    blocks(parent, from, to, context) {
      for (let index = from; index < to;) {
        const node = parent.children[index]!
        if (containers.closedAt.has(node)) index = surveyContainer(survey, walk, parent, index, context)
        else if (isDefinition(node)) index = surveyDefinitions(walk, parent, index, to, context)
        else walk.block(parent.children[index++]!, context)
      }
    }
  }
  return walk
}

/** Surveys an HTML element or a region that spans siblings. Returns where it ends. */
function surveyContainer(survey: Survey, walk: Walk, parent: Parents, from: number, outer: Context): number {
  const opener = parent.children[from]!
  if (outer.containers >= maxNesting) throw tooDeep(opener.position?.start)
  const boundaries = boundariesAt(walk.containers, parent.children, from)
  const isIgnored = outer.isIgnored || hasMark(walk, opener, 'ignore')
  const contexts: Context[] = [{...outer, isIgnored, containers: outer.containers + 1}]

  boundaries.forEach((index, rank) => {
    const node = parent.children[index]!
    walk.block(node, contexts.at(-1)!)
    const next = boundaries[rank + 1]
    for (const {marker} of walk.marks.edges.get(node) ?? []) {
      const context = contexts.at(-1)!
      if (marker.verb === 'end') contexts.splice(Math.max(1, contexts.length - 1))
      else if (marker.dialect === 'scoped-sort') contexts.push(withLayer(context, marker.settings))
      else if (isOneList(parent.children.slice(index + 1, next), marker))
        contexts.push(withLayer(context, {...marker.settings, sections: false}))
      else {
        contexts.push({...context, isIgnored: true})
        if (!context.isIgnored && next! > index + 1)
          survey.textRegions.push({parent, from: index + 1, to: next!, marker})
      }
    }
    if (next !== undefined) surveyFlow(walk, parent, index + 1, next, contexts.at(-1)!)
  })
  return boundaries.at(-1)! + 1
}

function isOneList([first, ...more]: readonly Nodes[], {settings}: Marker): boolean {
  const isCutOtherwise = (settings.separator ?? settings.starter ?? settings.joiner) !== undefined
  return first?.type === 'list' && !first.ordered && more.length === 0 && !isCutOtherwise
}
