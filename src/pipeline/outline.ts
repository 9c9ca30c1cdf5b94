// Where a text's scopes and markers stand, for an editor. It is no part of the package's interface.
import {findMarkup} from '../markdown/blocks/find-markup.js'
import {countFrontMatter, readFrontMatter} from '../markdown/blocks/front-matter.js'
import {findComments} from '../markdown/blocks/marker-targets.js'
import {indexDocument} from '../markdown/scopes/index-document.js'
import type {Document} from '../markdown/types.js'
import {SourceLines} from '../markdown/write/source-lines.js'
import {startWords} from '../markers/keep-sorted/marker.js'
import {allRegions, findRegions} from '../markers/keep-sorted/regions.js'
import {mayHoldMarker, withoutMarkers} from '../markers/marker.js'
import type {LineRange} from '../model/lines.js'
import {childrenOf} from '../model/mdast.js'
import type {ScopeKind, Settings} from '../model/settings.js'
import {unlessFailure} from '../model/try-to.js'
import {bodiesOf, segmentsOf, splitBlocks} from '../text/cut/split-blocks.js'
import {findMarkerComments, isInString} from '../text/lex/find-markers.js'
import {readText} from '../text/lex/read-text.js'
import {textOf} from './embedded/front-matter.js'
import {parseDocument} from './run.js'

/** Lines, from 0. `head` is the one that `lines` and messages go by. */
export interface Extent extends LineRange {
  head: number
}

export interface OutlineScope {
  /** The option that turns it on. Blocks of text have none. */
  kind: ScopeKind | undefined
  /** The rank of its headings. */
  rank?: number
  /** For a table: all its lines, and how many columns it has. */
  table?: LineRange & {columns: number}
  entries: Extent[]
  /** The entry that it lies in. */
  owner: Extent | undefined
}

/** All scopes, sorted or not, each before those that it holds. Returns none if the text cannot be read. */
export function outlineOf(text: string, settings: Settings, isMarkdown: boolean): OutlineScope[] {
  const read = isMarkdown ? markdownOutline : textOutline
  // A faulty marker, or one that switches the file off, must not hide its shape.
  return unlessFailure(() => read(text, settings)) ?? unlessFailure(() => read(withoutMarkers(text), settings)) ?? []
}

function markdownOutline(text: string, settings: Settings): OutlineScope[] | undefined {
  const {comparators, flavor, paragraphs} = settings
  const parsed = parseDocument(text, settings)
  const document = indexDocument(parsed, {comparators, flavor, target: 'all', tables: true, paragraphs: !!paragraphs})
  const source = new SourceLines(text)
  const outlines = new Map<unknown, OutlineScope>()
  for (const scope of document?.scopes ?? []) {
    const {parent, option, depth, header, parentEntry} = scope
    const blocks = childrenOf(parent)
    outlines.set(scope, {
      kind: option,
      rank: depth,
      table: header && {first: source.firstLine(parent), last: source.lastLine(parent), columns: header.length},
      entries: scope.entries.map(({node, from, to}) => ({
        first: source.firstLine(blocks[from]!),
        head: node.position!.start.line - 1,
        last: source.lastLine(blocks[to - 1]!)
      })),
      owner: parentEntry && outlines.get(parentEntry.scope)!.entries[parentEntry.index]
    })
  }
  const all = [...frontMatterOutline(parsed, settings), ...outlines.values()]
  return document && all.filter(({entries}) => entries.length > 0)
}

/** The top-level keys, and the lines of their values. */
function frontMatterOutline({tree, source}: Document, {comparators}: Settings): OutlineScope[] {
  const frontMatter = readFrontMatter(tree, source)
  if (!frontMatter) return []
  const scopes = textOutline(textOf(frontMatter), {comparators, filePath: frontMatter.language})
  return scopes.map((scope) => ({...scope, kind: 'frontMatter'}))
}

function textOutline(source: string, settings: Settings): OutlineScope[] {
  const text = readText(source, settings)
  const scopes: OutlineScope[] = []
  function visit(from: number, to: number, parentEntry: Extent | undefined): void {
    const blocks = splitBlocks(text, from, to)
    for (const entries of segmentsOf(text, blocks)) scopes.push({kind: undefined, entries, owner: parentEntry})
    for (const block of blocks) {
      if (block.kind === 'region') visit(block.first + 1, block.last, parentEntry)
      else for (const body of bodiesOf(text, block)) visit(...body, block)
    }
  }
  visit(0, text.texts.length, undefined)
  return scopes
}

type CommentLine = {line: number; comment: string}

function findInText(text: string, settings: Settings): CommentLine[] {
  const lexed = readText(text, settings, false)
  return findMarkerComments(text).filter((comment) => !isInString(comment, lexed))
}

/** The comments that are meant as markers, faulty or not, and their lines from 0. */
export function markersIn(text: string, settings: Settings, isMarkdown: boolean): CommentLine[] {
  const find = (): CommentLine[] => {
    if (!isMarkdown) return findInText(text, settings)
    const {tree} = parseDocument(text, settings)
    const {markup} = findMarkup(tree, countFrontMatter(tree, text), true)
    const frontMatter = readFrontMatter(tree, text)
    const inFrontMatter = frontMatter ? findInText(textOf(frontMatter), {filePath: frontMatter.language}) : []
    return [...inFrontMatter, ...findComments(markup).map(({place, comment}) => ({line: place.line - 1, comment}))]
  }
  const keepSorted = allRegions(findRegions(text, settings).regions).map(({first}) => ({
    line: first,
    comment: startWords
  }))
  return ((mayHoldMarker(text) && unlessFailure(find)) || [])
    .map(({line, comment}) => ({line, comment: comment.trim()}))
    .filter(({comment}) => /^(?:scoped-sort(?![\w-])|\{ sort-|@blocksort)/.test(comment))
    .concat(keepSorted)
    .sort((a, b) => a.line - b.line)
}
