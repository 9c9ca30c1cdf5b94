// Checks that moved text has the same entries as before. It uses our own reader, so it finds a move that changes how the
// text is cut, but not syntax that this reader does not know.
import {overlap, spanAround, type Span} from '../../model/changes.js'
import {unlessFailure} from '../../model/try-to.js'
import type {TextMove, TextScope} from '../scope.js'

/** A text without its comments, and its scopes. */
export interface Reading {
  uncommented: string
  scopes: readonly TextScope[]
}

/** Returns the scopes of the moves whose entries are no scope of the new text. */
export function findChangedScopes(
  uncommented: string,
  moves: readonly TextMove[],
  readAgain: () => Reading
): TextScope[] {
  const dropping = moves.filter(({dropped}) => dropped.size > 0).map(({scope}) => scope)
  if (dropping.length > 100) return []
  const checked = moves.filter(
    ({scope, order}) =>
      scope.codes &&
      order.length > 1 &&
      !scope.settings.lines &&
      !dropping.some((other) => other !== scope && overlap(spanAround(scope.spans), spanAround(other.spans)))
  )
  if (checked.length === 0) return []

  const after = unlessFailure(readAgain) ?? {uncommented: '', scopes: []}
  const [sumOf, sumAfter] = [createSummer(uncommented), createSummer(after.uncommented)]
  const found = new Set(after.scopes.map(({spans, codes = spans}) => codes.map(sumAfter).join()))
  return checked
    .filter(({scope, order}) => !found.has(order.map((index) => sumOf(scope.codes![index]!)).join()))
    .map(({scope}) => scope)
}

/** White space and separators, which do not move with an entry. */
const placeSigns = new Set([...' \t\r\n,;\\&|'].map((sign) => sign.charCodeAt(0)))

/** Returns a function that gives a number for the characters of a span, whatever their order. */
function createSummer(text: string): (span: Span) => number {
  const weights = Int32Array.from({length: 128}, (_, code) =>
    placeSigns.has(code) ? 0 : Math.imul(code * code + 1, 0x9e3779b1)
  )
  const sums = new Int32Array(text.length + 1)
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    sums[at + 1] = sums[at]! + (code < 128 ? weights[code]! : code)
  }
  return ({start, end}) => (sums[end]! - sums[start]!) | 0
}
