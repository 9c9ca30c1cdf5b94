import {chooserOf, readMarkers, sortsMarkedOnly} from '../../markers/marker.js'
import {once} from '../../model/collections.js'
import {isInCode} from '../../model/mdast.js'
import {checkMergeConflict} from '../../model/merge-conflict.js'
import type {Settings} from '../../model/settings.js'
import {noteUnknownLocales} from '../../options/locales.js'
import {findMarkup} from '../blocks/find-markup.js'
import {countFrontMatter} from '../blocks/front-matter.js'
import {findComments} from '../blocks/marker-targets.js'
import {findAnchors} from '../links/anchors.js'
import {orderDuplicateTargets, urlsIn} from '../links/same-name-targets.js'
import {findContents} from '../links/table-of-contents.js'
import {siteOf} from '../sites/flavors.js'
import {mayHoldSiteLines} from '../sites/line-shapes.js'
import {orderTemplateVariables} from '../sites/template-variables.js'
import type {Document, DocumentIndex} from '../types.js'
import type {MarkdownContext} from './context.js'
import {findSectionScopes} from './sections.js'
import {asksForTables, needsGfm} from './tables.js'
import {BlockWalker} from './walker.js'

/** Finds a document's scopes, and all else that planning needs. Returns `undefined` if the document is ignored. */
export function indexDocument(
  {tree, source, parse, plainParse, frontMatterMarkers = []}: Document,
  settings: Settings,
  readsMarkers = true
): DocumentIndex | undefined {
  const hasSiteLines = source === undefined || mayHoldSiteLines(source, tree)
  const frontMatter = countFrontMatter(tree, source)
  const {markup, fragmentLinks} = findMarkup(tree, frontMatter, hasSiteLines)
  const found = readMarkers(readsMarkers ? findComments(markup) : [], settings)
  const markers = found.map(({marker}) => marker)
  // In front matter, `file` names the front matter alone.
  const all = markers.concat(frontMatterMarkers.map((each) => (each.verb === 'file' ? {...each, verb: 'next'} : each)))
  const isMarkedOnly = sortsMarkedOnly(settings, all)
  if (all.some(({verb}) => verb === 'ignore-file') || (isMarkedOnly && all.length === 0 && !settings.rules?.length))
    return undefined
  checkMergeConflict(source ?? '', (line) => isInCode(tree, line))

  const layers = [settings, ...markers.filter(({verb}) => verb === 'file').map((marker) => marker.settings)]
  const chosenBy = isMarkedOnly ? undefined : chooserOf(settings, markers)
  const document: DocumentIndex = {
    layers,
    chosenBy,
    frontMatterMarkers,
    markup,
    fragmentLinks,
    tree,
    source,
    parse,
    plainParse,
    hasSiteLines,
    site: siteOf(settings),
    contents: {lists: new Map(), hasCandidates: false},
    anchors: once(() => findAnchors(document)),
    scopes: [],
    linkTargets: new Map(),
    codeBlocks: [],
    textRegions: [],
    ignoredRegions: new Set(),
    messages: []
  }
  const context: MarkdownContext = {
    layers,
    chosenBy,
    isIgnored: false,
    isInAdmonition: false,
    isInParagraphEntry: false,
    headings: [],
    lists: 0,
    countedLists: 0,
    containers: 0,
    parentEntry: undefined
  }
  findSectionScopes(new BlockWalker(document, found), tree, frontMatter, tree.children.length, context)
  if (hasSiteLines) orderTemplateVariables(document)
  const urls = urlsIn(document)
  orderDuplicateTargets(document, urls)
  if (urls.length > 0) findContents(document)

  const wantsTables = document.messages.length === 0 && layers.some(asksForTables)
  if (wantsTables && document.parse?.('|a|\n|-|').children[0]?.type === 'paragraph')
    document.messages.push(needsGfm(tree))
  document.messages.push(...noteUnknownLocales([{settings}, ...markers]))
  return document
}
