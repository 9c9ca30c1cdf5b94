import type {Change, RenderObserver, Reordering, Span} from '../model/changes.js'
import {findFirst} from '../model/collections.js'
import {slotsOf} from '../model/plan.js'

/**
 * Returns a function that gives a span of the source, by default all of it, with the changes made. Of two changes that
 * have the same span, the outer must come first.
 */
export function createRenderer(
  source: string,
  given: readonly Change[],
  observer?: RenderObserver
): (span?: Span) => string {
  const changes = given.toSorted((a, b) => a.start - b.start || b.end - a.end)
  const firstFrom = (offset: number, low: number): number =>
    findFirst(low, changes.length, (index) => changes[index]!.start >= offset)

  function copy(start: number, end: number): string {
    observer?.copied(start, end)
    return source.slice(start, end)
  }

  function insert(text: string): string {
    observer?.inserted(text)
    return text
  }

  /** The changes before `low` are those around the span. */
  function renderSpan(start: number, end: number, low: number): string {
    let text = ''
    for (
      let at = firstFrom(start, low);
      at < changes.length && changes[at]!.start < end;
      at = firstFrom(start, at + 1)
    ) {
      const change = changes[at]!
      text += copy(start, change.start)
      if ('text' in change) observer?.spliced(change)
      text += 'text' in change ? change.text : renderReordering(change, at + 1)
      start = change.end
    }
    return text + copy(start, end)
  }

  function renderReordering(change: Reordering, low: number): string {
    const {arrangement, spans, joiner, commentEnd, label, entryText, fit} = change
    // The quick way for a long list of words.
    if (entryText && joiner !== undefined && !commentEnd && !label && !fit)
      return arrangement.order.map(entryText).join(joiner)
    const finish = observer?.reordering(change)
    const slots = slotsOf(arrangement)
    const parts: string[] = []
    arrangement.order.forEach((index, rank) => {
      const slot = slots[rank]!
      if (rank > 0) {
        const keepsGap = joiner === undefined || commentEnd?.(slot) !== undefined
        parts.push(keepsGap ? renderSpan(spans[slot - 1]!.end, spans[slot]!.start, low) : insert(joiner))
      }
      const entry =
        insert(label?.(index) ?? '') + (entryText?.(index) ?? renderSpan(spans[index]!.start, spans[index]!.end, low))
      parts.push(fit ? fit(entry, index, rank) : entry)
      // The gap before a dropped entry goes with it, unless a comment stands there.
      for (let gone = slot + 1; gone < (slots[rank + 1] ?? spans.length); gone++) {
        const end = commentEnd?.(gone)
        if (end !== undefined) parts.push(copy(spans[gone - 1]!.end, end))
      }
    })
    finish?.()
    return parts.join('')
  }

  return ({start, end} = {start: 0, end: source.length}) => renderSpan(start, end, 0)
}
