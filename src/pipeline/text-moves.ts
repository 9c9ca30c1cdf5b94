// Plans the moves of a text, and writes it, or a part of it, with them.
import {createRenderer} from '../apply/render.js'
import {contains, spanAround, type Reordering, type Span} from '../model/changes.js'
import {memoize} from '../model/collections.js'
import {lineEndOf} from '../model/lines.js'
import {movesOf, type Move, type Plan} from '../model/plan.js'
import {fixAt, toFix, type PlacedFix} from '../plan/fixes.js'
import {planScopes} from '../plan/plan.js'
import type {FixFinder} from '../plan/report.js'
import {findChangedScopes, type Reading} from '../text/safety/read-again.js'
import type {TextContent, TextEntry, TextMove, TextPiece, TextScope} from '../text/scope.js'
import {refuseUntilSound} from './refuse-until-sound.js'

export type TextPlan = Plan<TextScope, TextEntry>

interface PlannedText {
  plan: TextPlan
  /** The sorted text, if it had to be written to be read again. */
  sorted?: string
}

/** Plans the scopes of a text, and refuses those whose moves would change how it is cut. */
export function planText(
  text: TextPiece,
  scopes: readonly TextScope[],
  readScope: (scope: TextScope, soFar: TextPlan) => TextContent,
  readAgain: (sorted: string) => Reading
): PlannedText {
  return refuseUntilSound<TextScope, PlannedText>({
    remedies: ['repair', 'refuse', 'refuse', 'refuse', 'give up'],
    attempt: (refused) => ({plan: planScopes(scopes, readScope, refused)}),
    findFaults(planned, remedy) {
      const read = (): Reading => readAgain((planned.sorted = renderPlan(text, planned.plan)))
      const changed = findChangedScopes(text.uncommented, movesOf(planned.plan), read)
      // One move can spoil the reading of those after it, so the first is refused before the others.
      const faulty = {repair: changed.slice(0, 1), refuse: changed, 'give up': scopes}[remedy]
      const cause = 'in another order, their lines would be cut into other entries'
      return changed.length > 0 ? faulty.map((scope) => [scope, cause]) : undefined
    }
  })
}

export function renderPlan(text: TextPiece, plan: TextPlan): string {
  return rendererFor(text, outermostMoves(plan, {start: 0, end: Infinity}), 'source')()
}

/** Returns a function that gives a part of a scope, with the scopes inside it sorted. */
export function rendererInside(text: TextPiece, {spans}: TextScope, plan: TextPlan): (span: Span) => TextPiece {
  const moves = outermostMoves(plan, spanAround(spans))
  const [source, uncommented] = [rendererFor(text, moves, 'source'), rendererFor(text, moves, 'uncommented')]
  return (span) => ({source: source(span), uncommented: uncommented(span)})
}

/** The moves in a span that lie in no other move. The scopes inside a scope are planned right before it. */
function outermostMoves(plan: TextPlan, span: Span): TextMove[] {
  const spanOf = ({scope}: TextPlan[number]): Span => spanAround(scope.spans)
  const moves: TextMove[] = []
  for (let at = plan.length - 1; at >= 0 && contains(span, spanOf(plan[at]!)); at--) {
    const [step, outer] = [plan[at]!, moves.at(-1)]
    if ('order' in step && !(outer && contains(spanOf(outer), spanOf(step)))) moves.push(step)
  }
  return moves
}

function rendererFor(text: TextPiece, moves: readonly TextMove[], layer: keyof TextPiece): (span?: Span) => string {
  if (moves.length === 0) return (span) => text[layer].slice(span?.start, span?.end)
  const changes = moves.map((move) => reorderingFor(move, text.source, layer))
  return createRenderer(text[layer], changes)
}

/** A fix moves the fewest entries that trade places only among themselves, with the scopes inside them sorted. */
export function createFixFinder(source: string): FixFinder {
  const fixesOf = memoize((move: Move) => cutIntoFixes(source, reorderingFor(move as TextMove, source, 'source')))
  return (move, index) => fixAt(fixesOf(move), index)
}

/** A move that drops entries, or writes labels or gaps, is one fix. */
function cutIntoFixes(source: string, whole: Reordering): PlacedFix[] {
  const {arrangement, spans, joiner, entryText, fit} = whole
  const {order, dropped, labels} = arrangement
  const writesGaps =
    joiner !== undefined &&
    spans.some(({start}, at) =>
      at > 0 ? source.slice(spans[at - 1]!.end, start) !== joiner : /[\r\n]/.test(source[start]!)
    )
  if (dropped.size > 0 || labels || writesGaps)
    return [{last: Infinity, fix: toFix(source, {...whole, text: createRenderer(source, [whole])(whole)})}]
  let [first, highest, text] = [0, -1, '']
  return order.flatMap((index, rank) => {
    if (highest < rank) [first, text] = [rank, '']
    else text += source.slice(spans[rank - 1]!.end, spans[rank]!.start)
    highest = Math.max(highest, index)
    if (first === highest) return []
    text += fit ? fit(entryText!(index), index, rank) : entryText!(index)
    if (rank < highest) return []
    return {last: rank, fix: toFix(source, {start: spans[first]!.start, end: spans[rank]!.end, text})}
  })
}

/** What a move does to a text, or to the same text without its comments. */
function reorderingFor(move: TextMove, source: string, layer: keyof TextPiece): Reordering {
  const {scope, entries} = move
  const {spans} = scope
  const joiner = scope.joiner?.replace(/\r\n?|\n/g, lineEndOf(source))
  const entryText = (index: number): string => entries[index]!.piece?.[layer] ?? entries[index]!.raw
  return {...spanAround(spans), arrangement: move, spans, joiner, entryText, ...scope.fit?.(move, layer)}
}
