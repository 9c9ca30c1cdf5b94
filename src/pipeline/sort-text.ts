import type {VFileMessage} from 'vfile-message'
import {createRenderer} from '../apply/render.js'
import type {SortedSource, Span} from '../model/changes.js'
import {movesOf, type Plan} from '../model/plan.js'
import {isScopedsort, type Settings} from '../model/settings.js'
import {noteUnknownLocales} from '../options/locales.js'
import {planScopes} from '../plan/plan.js'
import {reportPlan} from '../plan/report.js'
import {findTextScopes} from '../text/cut/find-scopes.js'
import {cutWordList} from '../text/cut/word-list.js'
import type {TextEntry} from '../text/entry.js'
import {changesFor} from '../text/fit.js'
import {readText} from '../text/lex/read-text.js'
import type {TextMove, TextPiece, TextScope} from '../text/scope.js'

/** `firstLine` is given for a text that is part of a document. Such a text has no markers of its own. */
export function sortPlainText(source: string, settings: Settings, firstLine?: number): SortedSource {
  const notes = firstLine === undefined ? noteUnknownLocales([{settings}]) : []
  const wordList = cutWordList(source, settings, firstLine ?? 0)
  if (wordList) return sortScopes({source, uncommented: source}, [wordList], settings, notes)

  const text = readText(source, settings, firstLine === undefined && !isScopedsort(settings), firstLine)
  if (text.markers.all.some(({verb}) => verb === 'ignore-file')) return {text: source, messages: []}
  return sortScopes(text, findTextScopes(text, settings), settings, [...notes, ...noteUnknownLocales(text.markers.all)])
}

function sortScopes(
  text: TextPiece,
  scopes: readonly TextScope[],
  {check}: Settings,
  notes: VFileMessage[]
): SortedSource {
  const plan = planScopes(scopes, (scope, soFar: Plan<TextScope, TextEntry>) =>
    scope.read(sortedSpans(text, movesInside(scope, soFar)))
  )
  return {
    text: check ? text.source : rendererFor(text, movesOf(plan), 'source')(),
    messages: notes.concat(reportPlan(plan, check))
  }
}

/** The scopes inside a scope are planned right before it. */
function movesInside({spans}: TextScope, plan: Plan<TextScope, TextEntry>): TextMove[] {
  const isOutside = ({scope}: {scope: TextScope}): boolean =>
    scope.spans[0]!.start < spans[0]!.start || scope.spans.at(-1)!.end > spans.at(-1)!.end
  return movesOf(plan.slice(plan.findLastIndex(isOutside) + 1))
}

function sortedSpans(text: TextPiece, moves: readonly TextMove[]): (span: Span) => TextPiece {
  const renderSource = rendererFor(text, moves, 'source')
  const hasComments = text.source !== text.uncommented || moves.some(({labels}) => labels)
  const renderUncommented = hasComments ? rendererFor(text, moves, 'uncommented') : undefined
  return (span) => {
    const source = renderSource(span)
    return {source, uncommented: renderUncommented?.(span) ?? source}
  }
}

function rendererFor(text: TextPiece, moves: readonly TextMove[], layer: keyof TextPiece): (span?: Span) => string {
  return createRenderer(
    text[layer],
    moves.toReversed().flatMap((move) => changesFor(move, text.source, layer))
  )
}
