import {findRegions, withRegions, type Region} from '../markers/keep-sorted/regions.js'
import type {SortedSource} from '../model/changes.js'
import {checkMergeConflict} from '../model/merge-conflict.js'
import {statusOfStep} from '../model/plan.js'
import type {KeptOrder} from '../model/scope.js'
import {isScopedsort, type Settings} from '../model/settings.js'
import {noteUnknownLocales} from '../options/locales.js'
import {inferKept} from '../order/kept/infer.js'
import {hasKeysToCheck, reportPlan} from '../plan/report.js'
import {cutByPlainLines} from '../text/cut/by-plain-lines.js'
import {findTextScopes} from '../text/cut/find-scopes.js'
import {findMarkerComments} from '../text/lex/find-markers.js'
import {readText} from '../text/lex/read-text.js'
import {compareWithBase} from '../text/old-lines.js'
import type {TextContent, TextScope} from '../text/scope.js'
import {reportSpacing, withRegionScopes} from './keep-sorted-text.js'
import {createFixFinder, planText, rendererInside, renderPlan, type TextPlan} from './text-moves.js'

/**
 * `firstLine` is given for a text that is part of a document. Such a text has no markers of its own, but it may be a
 * `region` of keep-sorted.
 */
export function sortPlainText(
  source: string,
  given: Settings,
  firstLine?: number,
  region?: Region,
  findScopes = findTextScopes
): SortedSource {
  const hasMarkers = firstLine === undefined && !isScopedsort(given)
  const found = hasMarkers ? findRegions(source, given) : {regions: region ? [region] : [], warnings: []}
  const settings = withRegions(given, found)
  // Where nothing but keep-sorted's regions is sorted, the text need not be read as code.
  const hasOnlyRegions =
    !!region || (found.regions.length > 0 && settings.target === 'marked' && findMarkerComments(source).length === 0)
  const notes = firstLine === undefined ? noteUnknownLocales([{settings}]) : []
  const wordList = cutByPlainLines(source, settings, firstLine ?? 0)
  const marked = wordList || hasOnlyRegions ? undefined : readText(source, settings, hasMarkers, firstLine)
  const markers = marked?.markers.all ?? []
  if (markers.some(({verb}) => verb === 'ignore-file')) return {text: source, messages: []}
  if (markers.length > 0 || hasOnlyRegions || settings.target !== 'marked')
    checkMergeConflict(source, undefined, firstLine)

  const text = marked ?? {source, uncommented: source}
  const others = marked ? findScopes(marked, settings) : wordList ? [wordList] : []
  const scopes = withRegionScopes(others, source, found, firstLine)
  const markOld = settings.base === undefined ? undefined : compareWithBase(source, settings.base, firstLine ?? 0)
  const kept = new Map<TextScope, KeptOrder | undefined>()
  const contents = new Map<TextScope, TextContent>()
  function read(scope: TextScope, soFar: TextPlan): TextContent {
    const content = {...scope.read(rendererInside(text, scope, soFar)), kept: kept.get(scope)}
    markOld?.(content.entries, scope.settings)
    contents.set(scope, content)
    return content
  }
  const candidates = scopes
    .filter(({chosenBy}) => chosenBy === 'evidence')
    .map((scope) => ({...scope, ...read(scope, []), scope}))
  const inferred = inferKept(candidates).kept
  for (const candidate of candidates) kept.set(candidate.scope, inferred.get(candidate))
  const isOn = (scope: TextScope): boolean => scope.chosenBy !== 'evidence' || !!kept.get(scope)

  const {plan, sorted} = planText(text, scopes.filter(isOn), read, (moved) => {
    const again = readText(moved, settings, hasMarkers, firstLine, marked!.detected)
    return {uncommented: again.uncommented, scopes: findScopes(again, settings)}
  })
  // A text inside Markdown is sorted only for a marker.
  for (const scope of firstLine === undefined ? [] : contents.keys()) scope.chosenBy = 'marker'
  const toCheck = [...contents].flatMap(([scope, content]) =>
    isOn(scope) && hasKeysToCheck(scope) ? {...scope, ...content, isMarked: scope.chosenBy === 'marker'} : []
  )
  const fixOf = settings.check && settings.fixes ? createFixFinder(source) : undefined
  return {
    text: settings.check ? source : (sorted ?? renderPlan(text, plan)),
    messages: notes.concat(
      noteUnknownLocales(markers),
      found.warnings,
      settings.check ? reportSpacing(scopes, plan, fixOf) : [],
      reportPlan(plan, toCheck, settings.check, fixOf)
    ),
    checked() {
      const steps = new Map(plan.map((step) => [step.scope, step]))
      return Array.from(contents, ([scope, {entries, details}]) => ({
        scope,
        entries,
        details: () => details,
        kept: kept.get(scope),
        status: isOn(scope) ? statusOfStep(steps.get(scope)) : 'skipped'
      }))
    }
  }
}
