// Sorts a document's front matter as a YAML or TOML text.
import {readFrontMatter, type FrontMatter} from '../../markdown/blocks/front-matter.js'
import {linesOfNode} from '../../markdown/blocks/on-lines.js'
import type {Document, DocumentIndex} from '../../markdown/types.js'
import {misreadReason} from '../../markdown/write/verify.js'
import {mayHoldMarker, type Marker} from '../../markers/marker.js'
import {lineEndOf, type LineRange} from '../../model/lines.js'
import {warning} from '../../model/messages.js'
import {settingsFor, type Settings} from '../../model/settings.js'
import {findFrontMatterScopes} from '../../text/cut/front-matter-scopes.js'
import {readText} from '../../text/lex/read-text.js'
import {withoutGroupLabels} from '../../text/scope.js'
import {sortPart, type TextPart} from './text-parts.js'

/** Empty lines stand for those above it, so that its lines have the numbers that they have in the document. */
export function textOf({value, linesAbove}: FrontMatter): string {
  return lineEndOf(value).repeat(linesAbove) + value
}

/** keep-sorted's regions are found by lines, in the whole document. */
export function findFrontMatterMarkers({tree, source}: Document, {comparators}: Settings): Marker[] {
  const frontMatter = readFrontMatter(tree, source)
  // A description may mention `<!-- scoped-sort -->`, which is no comment here.
  if (!frontMatter?.value.match(/#.*/g)?.some(mayHoldMarker)) return []
  const {markers} = readText(textOf(frontMatter), {comparators, filePath: frontMatter.language})
  return markers.all.filter(({dialect}) => dialect !== 'keep-sorted')
}

/** `regions` are those of keep-sorted. Front matter that one of them reaches out of is left to that region. */
export function sortFrontMatter(
  document: DocumentIndex,
  regions: readonly LineRange[],
  given: Settings,
  earlier: DocumentIndex | undefined
): TextPart | undefined {
  const {tree, source, layers, frontMatterMarkers = []} = document
  const own = settingsFor(layers, 'frontMatter')
  const chosenBy = own.frontMatter ? document.chosenBy : undefined
  const frontMatter = chosenBy || frontMatterMarkers.length > 0 ? readFrontMatter(tree, source) : undefined
  if (!frontMatter) return undefined
  const {language, value, start, linesAbove, blocks, isNode} = frontMatter
  const last = tree.children[blocks - 1]!.position ? linesOfNode(tree.children[blocks - 1]!).last : -1
  const range = {parent: tree, from: 0, to: blocks, first: linesAbove - 1, last}
  if (regions.some((region) => region.first <= last && region.last > last)) return undefined
  if (language !== 'yaml' && language !== 'toml') {
    const reason = 'This front matter stays as it is: only YAML and TOML can be sorted'
    const refusal = warning('unsafe-move', reason, {line: linesAbove, column: 1})
    return {range, results: [], splices: [], refusal, isRefused: chosenBy !== 'evidence'}
  }

  const old = earlier && readFrontMatter(earlier.tree, earlier.source)
  const base = earlier && (old ? textOf(old) : '')
  const settings: Settings = {...withoutTextOptions(own), ...given, base, target: 'all', filePath: language}
  const text = textOf(frontMatter)
  const lead = text.length - value.length
  const findScopes: Parameters<typeof sortPart>[5] = (read) => findFrontMatterScopes(read, settings, chosenBy)
  const [result, written] = sortPart(start - lead, text, settings, undefined, undefined, findScopes)
  // The document has already noted an unknown locale.
  const messages = result.messages.filter(({reason}) => document.messages.every((each) => each.reason !== reason))
  const sorted = written.slice(lead)
  return {
    range,
    results: [{...result, messages}],
    splices: sorted === value ? [] : [{start, end: start + value.length, text: sorted}],
    // A parser that does not know front matter has made rules, lists and headings of it, and makes others of the sorted one.
    value: isNode && sorted !== value ? sorted : undefined,
    refusal: warning('unsafe-move', `These lines stay as they are: ${misreadReason}`, {line: linesAbove + 1, column: 1})
  }
}

/** The options that cut a text in another way, go deeper or write labels are meant for other parts of the document. */
function withoutTextOptions({separator, starter, joiner, start, end, skip, inline, ...rest}: Settings): Settings {
  return withoutGroupLabels({...rest, depth: 1})
}
