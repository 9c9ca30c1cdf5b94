import {movesOf} from '../model/plan.js'
import {planScopes} from '../plan/plan.js'
import {findChangedScopes, type Reading} from '../text/safety/read-again.js'
import type {TextContent, TextPiece, TextScope} from '../text/scope.js'
import {renderPlan, type TextPlan} from './text-moves.js'

/** How often a text is read again before nothing in it moves. */
const maxRounds = 5

/**
 * Plans the scopes of a text, and refuses those whose moves would change how it is cut. Returns the sorted text too, if
 * it had to be written for that.
 */
export function planText(
  text: TextPiece,
  scopes: readonly TextScope[],
  readScope: (scope: TextScope, soFar: TextPlan) => TextContent,
  readAgain: (sorted: string) => Reading
): {plan: TextPlan; sorted: string | undefined} {
  const causes = new Map<TextScope, string>()
  for (let round = 1; ; round++) {
    const plan = planScopes(scopes, readScope, new Set(causes.keys()), causes)
    let sorted: string | undefined
    const changed = findChangedScopes(text.uncommented, movesOf(plan), () =>
      readAgain((sorted = renderPlan(text, plan)))
    )
    if (changed.length === 0) return {plan, sorted}
    // One move can spoil the reading of those after it, so the first is refused before the others.
    const refused = round < maxRounds ? changed.slice(0, round === 1 ? 1 : undefined) : scopes
    for (const scope of refused) causes.set(scope, 'in another order, their lines would be cut into other entries')
  }
}
