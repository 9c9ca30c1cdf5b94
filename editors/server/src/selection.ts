import type {Position, Range, SelectionRange} from 'vscode-languageserver'
import {
  mergeSettings,
  outlineOf,
  scopeKinds,
  splitLines,
  type Extent,
  type OutlineScope,
  type PlainResult,
  type Settings
} from '../../../src/internal.js'
import {sortAndSuggest, type DocumentContext} from './project.js'

function extentOf({entries}: OutlineScope): Pick<Extent, 'first' | 'last'> {
  return {first: entries[0]!.first, last: entries.at(-1)!.last}
}

function containsLine({first, last}: Pick<Extent, 'first' | 'last'>, line: number): boolean {
  return first <= line && line <= last
}

/** The outermost scopes with two entries in a selection, cut down to those; with no selection, the innermost around the cursor. */
export function scopesAt({text, settings, isMarkdown}: DocumentContext, {start, end}: Range): OutlineScope[] {
  const outline = outlineOf(text, settings, isMarkdown)
  const last = end.character === 0 && end.line > start.line ? end.line - 1 : end.line
  if (start.line === end.line && start.character === end.character) {
    const around = outline.filter((scope) => containsLine(extentOf(scope), start.line))
    // In code, only the innermost scope counts: a cursor in a block never sorts the blocks around it.
    return around
      .filter((scope, index) => scope.entries.length > 1 && (isMarkdown || index === around.length - 1))
      .slice(-1)
  }
  const chosen: OutlineScope[] = []
  for (const scope of outline) {
    const entries = scope.entries.filter(({head}) => containsLine({first: start.line, last}, head))
    if (entries.length > 1 && !chosen.some((outer) => containsLine(extentOf(outer), entries[0]!.head)))
      chosen.push({...scope, entries})
  }
  return chosen
}

/** Returns `undefined` if there is nothing to sort. `typed` wins over the config and the markers. */
export function sortSelection(file: DocumentContext, range: Range, typed: Settings = {}): PlainResult | undefined {
  const paragraphs = typed.paragraphs ?? file.settings.paragraphs
  const scopes = scopesAt({...file, settings: {...file.settings, paragraphs}}, range)
  if (scopes.length === 0) return undefined
  const isDeep = (typed.depth ?? 1) > 1
  const heads = scopes.flatMap(({entries}) => [entries[0]!.head, entries.at(-1)![isDeep ? 'last' : 'head']])
  const limits: Settings = {
    lines: [Math.min(...heads) + 1, Math.max(...heads) + 1],
    depth: typed.depth ?? 1,
    levels: isDeep ? undefined : scopes.flatMap(({kind, rank}) => (kind === 'sections' ? rank! : [])),
    under: undefined
  }
  // The lists inside the chosen sections lie on the same lines, so a shallow sort takes one or the other.
  const hasSections = scopes.some(({kind}) => kind === 'sections')
  for (const kind of scopeKinds) {
    const isChosen = scopes.some((scope) => scope.kind === kind) && (isDeep || !hasSections || kind === 'sections')
    limits[kind] = isChosen || (isDeep && (kind === 'lists' || kind === 'sections'))
  }
  // `lines` picks the value, whatever its key is.
  if (scopes.some(({kind, owner}) => kind === 'frontMatter' && owner)) limits.frontMatter = {under: [/^/]}
  const forced = mergeSettings(limits, typed)
  return sortAndSuggest(file, {...forced, target: 'all', overMarkers: {settings: forced}})
}

/** Grows from the entry at a position to its scope, then to the entry around that, and so on. */
export function selectionRanges(
  {text, settings, isMarkdown}: DocumentContext,
  positions: readonly Position[]
): SelectionRange[] {
  const outline = outlineOf(text, settings, isMarkdown)
  const {texts} = splitLines(text)
  return positions.map((position) => {
    const scopes = outline.filter((scope) => containsLine(extentOf(scope), position.line))
    const extents = scopes.flatMap((scope) => [
      extentOf(scope),
      ...scope.entries.filter((entry) => containsLine(entry, position.line))
    ])
    let selection: SelectionRange | undefined
    for (const {first, last} of extents) {
      if (selection?.range.start.line === first && selection.range.end.line === last) continue
      selection = {
        range: {start: {line: first, character: 0}, end: {line: last, character: texts[last]!.length}},
        parent: selection
      }
    }
    return selection ?? {range: {start: position, end: position}}
  })
}
