import {endWords, startWords} from '../../markers/keep-sorted/marker.js'
import {findRegions} from '../../markers/keep-sorted/regions.js'
import type {MarkerComment} from './find-markers.js'
import type {LexedText} from './lexer.js'

/**
 * Adds the markers of keep-sorted's outermost regions, so that other scopes end at them. A region in a string is part of
 * an entry, and other markers inside a region are plain comments.
 */
export function withKeepSortedComments(
  comments: readonly MarkerComment[],
  {source, inside}: LexedText
): MarkerComment[] {
  const byLine = new Map(comments.map((each) => [each.line, each]))
  for (const {first, last} of findRegions(source, {}).regions) {
    if (inside[first] || inside[last]) continue
    for (let line = first; line <= last; line++)
      if (!byLine.get(line)?.comment.includes('ignore-file')) byLine.delete(line)
    byLine.set(first, {line: first, column: 0, comment: startWords, opener: '', closer: undefined})
    byLine.set(last, {line: last, column: 0, comment: endWords, opener: '', closer: undefined})
  }
  return [...byLine.values()].sort((a, b) => a.line - b.line)
}
