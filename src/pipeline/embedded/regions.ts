// The regions of other tools, which sort the lines of Markdown as text.
import {blocksOf, linesOfNode} from '../../markdown/blocks/on-lines.js'
import {fingerprintOf} from '../../markdown/entries/details.js'
import {duplicateHeadingLinkReason} from '../../markdown/links/same-name-targets.js'
import type {DocumentIndex} from '../../markdown/types.js'
import {haveSameRoles} from '../../markdown/write/same-roles.js'
import {misreadReason} from '../../markdown/write/verify.js'
import {endOf, splitLines} from '../../model/lines.js'
import {warning} from '../../model/messages.js'
import type {Settings} from '../../model/settings.js'
import type {RegionBlocks} from './keep-sorted-regions.js'
import {sortPart, type TextPart} from './text-parts.js'

/** `given` has the caller's `check`, `fixes` and `base`. */
export function sortKeepSorted(document: DocumentIndex, ranges: readonly RegionBlocks[], given: Settings): TextPart[] {
  if (ranges.length === 0) return []
  const {source = ''} = document
  const lines = splitLines(source)
  return ranges.map((range) => {
    const part: Pick<TextPart, 'results' | 'splices'> = {results: [], splices: []}
    for (const region of range.regions) {
      const {first, last} = region
      const start = lines.starts[first]!
      const old = source.slice(start, endOf(lines, last))
      const [result, text] = sortPart(start, old, given, first, region)
      part.results.push(result)
      // The splice leaves the lines of both markers alone.
      const [from, to] = [lines.starts[first + 1]!, endOf(lines, last - 1)]
      if (text !== old)
        part.splices.push({start: from, end: to, text: text.slice(from - start, to - start - old.length)})
    }
    const cause = part.splices.length > 0 ? duplicateHeadingLinkReason(document, blocksOf(range)) : undefined
    const place = {line: range.regions[0]!.first + 1, column: 1}
    const refusal = warning('unsafe-move', `These lines stay as they are: ${cause ?? misreadReason}`, place)
    return {...part, range, isSame: haveSameRoles, refusal, isRefused: !!cause}
  })
}

/** The regions of scopedsort that hold more than a list. Each is taken with its two markers. */
export function sortScopedsortRegions({textRegions, source = '', tree}: DocumentIndex, given: Settings): TextPart[] {
  const reason = 'This region stays as it is: its lines cannot be sorted as Markdown here. Use `ssort -c`'
  return textRegions.map(({parent, from, to, marker}): TextPart => {
    const [opener, closer] = [parent.children[from - 1]!, parent.children[to]!]
    const [start = 0, end = 0] = [opener.position?.end.offset, closer.position?.start.offset]
    const isPlaced = source !== '' && start < end
    const [first, last] = isPlaced ? [linesOfNode(opener).first, linesOfNode(closer).last] : [0, 0]
    const part = {
      range: {parent, from: from - 1, to: to + 1, first, last},
      refusal: warning('unsafe-move', reason, marker.place)
    }
    if (!isPlaced) return {...part, results: [], splices: [], isRefused: true}

    const old = source.slice(start, end)
    const [result, text] = sortPart(start, old, {...marker.settings, ...given}, opener.position!.end.line - 1)
    // The splice leaves the line ends next to both markers alone.
    const [lead, trail] = [text.search(/[^\r\n]/), text.length - text.trimEnd().length]
    return {
      ...part,
      results: [result],
      splices: text === old ? [] : [{start: start + lead, end: end - trail, text: text.trimEnd().slice(lead)}],
      isRefused: text !== old && parent !== tree,
      isSame: (_, after) => fingerprintOf(blocksOf(after.range).slice(-1)) === fingerprintOf([closer])
    }
  })
}
