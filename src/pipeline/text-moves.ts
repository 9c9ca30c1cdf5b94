// Writes a text, or a part of it, with the moves that are planned so far.
import {createRenderer} from '../apply/render.js'
import type {Span} from '../model/changes.js'
import type {Plan} from '../model/plan.js'
import type {TextEntry} from '../text/entry.js'
import {reorderingFor} from '../text/fit.js'
import type {TextMove, TextPiece, TextScope} from '../text/scope.js'

export type TextPlan = Plan<TextScope, TextEntry>

export function renderPlan(text: TextPiece, plan: TextPlan): string {
  return rendererFor(text, outermostMoves(plan, 0, Infinity), 'source')()
}

/** Returns a function that gives a part of a scope, with the scopes inside it sorted. */
export function rendererInside(text: TextPiece, {spans}: TextScope, plan: TextPlan): (span: Span) => TextPiece {
  const moves = outermostMoves(plan, spans[0]!.start, spans.at(-1)!.end)
  const [source, uncommented] = [rendererFor(text, moves, 'source'), rendererFor(text, moves, 'uncommented')]
  return (span) => ({source: source(span), uncommented: uncommented(span)})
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
