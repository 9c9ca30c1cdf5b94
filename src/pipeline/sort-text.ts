import {createRenderer} from '../apply/render.js'
import type {Region} from '../markers/keep-sorted/regions.js'
import type {SortedSource, Span} from '../model/changes.js'
import {checkMergeConflict} from '../model/merge-conflict.js'
import {movesOf, statusOfStep, type Plan} from '../model/plan.js'
import type {ReadScope, Scope} from '../model/scope.js'
import {isScopedsort, type Settings} from '../model/settings.js'
import {noteUnknownLocales} from '../options/locales.js'
import {inferKept} from '../order/kept/infer.js'
import {reportRepeats} from '../plan/distinct.js'
import {planScopes} from '../plan/plan.js'
import {reportPlan} from '../plan/report.js'
import {cutByPlainLines} from '../text/cut/by-plain-lines.js'
import {findTextScopes} from '../text/cut/find-scopes.js'
import type {TextEntry} from '../text/entry.js'
import {reorderingFor} from '../text/fit.js'
import {readText} from '../text/lex/read-text.js'
import {compareWithBase} from '../text/old-lines.js'
import {findChangedScopes} from '../text/safety/read-again.js'
import type {TextContent, TextMove, TextPiece, TextScope} from '../text/scope.js'
import {readKeepSorted} from './keep-sorted-text.js'

type TextPlan = Plan<TextScope, TextEntry>

/** How often a text is read again before nothing in it moves. */
const maxRounds = 5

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
  const {settings, ...keepSorted} = readKeepSorted(source, given, firstLine, region)
  const notes = firstLine === undefined ? noteUnknownLocales([{settings}]) : []
  const wordList = cutByPlainLines(source, settings, firstLine ?? 0)
  const hasMarkers = firstLine === undefined && !isScopedsort(settings)
  const marked = wordList || keepSorted.isAlone ? undefined : readText(source, settings, hasMarkers, firstLine)
  const markers = marked?.markers.all ?? []
  if (markers.some(({verb}) => verb === 'ignore-file')) return {text: source, messages: []}
  if (markers.length > 0 || keepSorted.isAlone || settings.target !== 'marked')
    checkMergeConflict(source, undefined, firstLine)

  const text = marked ?? {source, uncommented: source}
  const scopes = keepSorted.addScopes(marked ? findScopes(marked, settings) : wordList ? [wordList] : [])
  const markOld = settings.base === undefined ? undefined : compareWithBase(source, settings.base, firstLine ?? 0)
  const read = (scope: TextScope, moves: readonly TextMove[]): TextContent => {
    const [source, uncommented] = [rendererFor(text, moves, 'source'), rendererFor(text, moves, 'uncommented')]
    const content = scope.read((span) => ({source: source(span), uncommented: uncommented(span)}))
    markOld?.(content.entries, scope.settings)
    return content
  }
  const candidates = scopes
    .filter(({chosenBy}) => chosenBy === 'evidence')
    .map((scope) => ({...scope, ...read(scope, []), scope}))
  const kept = inferKept(candidates)
  for (const each of candidates) each.scope.kept = kept.get(each)
  const isOn = ({chosenBy, kept}: Scope): boolean => chosenBy !== 'evidence' || !!kept

  const render = (plan: TextPlan): string => rendererFor(text, outermostMoves(plan, 0, Infinity), 'source')()
  const contents = new Map<TextScope, TextContent>(candidates.map((each) => [each.scope, each]))
  const distinct = new Map<TextScope, ReadScope>()
  /** The scopes whose moves would change how the text is cut. */
  const causes = new Map<TextScope, string>()
  let plan: TextPlan
  let sorted: string | undefined
  for (let round = 1; ; round++) {
    plan = planScopes(
      scopes.filter(isOn),
      (scope, soFar: TextPlan) => {
        const content = read(scope, outermostMoves(soFar, scope.spans[0]!.start, scope.spans.at(-1)!.end))
        contents.set(scope, content)
        if (scope.settings.distinct) distinct.set(scope, {...scope, ...content})
        return content
      },
      new Set(causes.keys()),
      causes
    )
    sorted = undefined
    const changed = findChangedScopes(text.uncommented, movesOf(plan), () => {
      sorted = render(plan)
      const again = readText(sorted, settings, hasMarkers, firstLine, marked!.detected)
      return {uncommented: again.uncommented, scopes: findScopes(again, settings)}
    })
    if (changed.length === 0) break
    // One move can spoil the reading of those after it, so the first is refused before the others.
    const refused = round < maxRounds ? changed.slice(0, round === 1 ? 1 : undefined) : scopes
    for (const scope of refused) causes.set(scope, 'in another order, their lines would be cut into other entries')
  }
  // A text inside Markdown is sorted only for a marker.
  for (const scope of firstLine === undefined ? [] : contents.keys()) scope.chosenBy = 'marker'
  return {
    text: settings.check ? source : (sorted ?? render(plan)),
    messages: notes.concat(
      noteUnknownLocales(markers),
      keepSorted.report(),
      reportPlan(plan, settings.check),
      reportRepeats([...distinct.values()], plan)
    ),
    checked() {
      const steps = new Map(plan.map((step) => [step.scope, step]))
      return Array.from(contents, ([scope, {entries, details}]) => ({
        scope,
        entries,
        details: () => details,
        status: isOn(scope) ? statusOfStep(steps.get(scope)) : 'skipped'
      }))
    }
  }
}

/** The moves between two offsets that lie in no other move. The scopes inside a scope are planned right before it. */
function outermostMoves(plan: TextPlan, start: number, end: number): TextMove[] {
  const liesIn = ({scope: {spans}}: TextPlan[number], from: number, to: number): boolean =>
    spans[0]!.start >= from && spans.at(-1)!.end <= to
  const moves: TextMove[] = []
  for (let at = plan.length - 1; at >= 0 && liesIn(plan[at]!, start, end); at--) {
    const [step, outer] = [plan[at]!, moves.at(-1)?.scope.spans]
    if ('order' in step && !(outer && liesIn(step, outer[0]!.start, outer.at(-1)!.end))) moves.push(step)
  }
  return moves
}

function rendererFor(text: TextPiece, moves: readonly TextMove[], layer: keyof TextPiece): (span?: Span) => string {
  if (moves.length === 0) return (span) => text[layer].slice(span?.start, span?.end)
  const changes = moves.map((move) => reorderingFor(move, text.source, layer))
  return createRenderer(text[layer], changes)
}
