import type {EntryLines} from '../../markers/keep-sorted/compare.js'
import {groupLines, type LineGroup} from '../../markers/keep-sorted/group-lines.js'
import {hasComma, readOrder, toggleComma, type RegionOrder} from '../../markers/keep-sorted/order.js'
import {splitReason, type Region} from '../../markers/keep-sorted/regions.js'
import type {Span} from '../../model/changes.js'
import {findFirst} from '../../model/collections.js'
import {endOf, splitLines, type Lines} from '../../model/lines.js'
import {quote, warning} from '../../model/messages.js'
import {startsWithin, type ScopeEntry} from '../../model/scope.js'
import type {ToolRules} from '../../model/settings.js'
import {hazardOfAll, textDetails, TextEntry, type TextScope} from '../scope.js'

/**
 * Cuts a region of keep-sorted by that tool's rules, without the lexer. `lines` start at the line `firstLine` of the document
 * that the region was found in. Returns `undefined` if it has no entries.
 */
export function cutByKeepSorted(lines: Lines, region: Region, firstLine: number): TextScope | undefined {
  const {options, inner} = region
  const blankLines = options.newline_separated
  const top = region.from - firstLine
  const groups = groupLines(lines.texts.slice(top, Math.max(top, region.to - firstLine)), options)
  // Where blank lines part the entries, they are no entries themselves.
  const isEntry = ({comments, code}: EntryLines): boolean =>
    blankLines === 0 || comments.length > 0 || code.some((line) => line.trim() !== '')
  const entryGroups = groups.filter(isEntry)
  if (entryGroups.length === 0) return undefined

  const spanOf = ({from, to}: LineGroup): Span => ({
    start: lines.starts[top + from]!,
    end: endOf(lines, top + to - 1)
  })
  const spans = entryGroups.map(spanOf)
  /** The entries that hold a region, which is sorted first. */
  const holders = new Set<LineGroup>()
  let splitsRegion = false
  for (const {first, last} of inner.filter((each) => each.last >= region.from && each.first < region.to)) {
    const group = groups[findFirst(0, groups.length, (at) => region.from + groups[at]!.to > first)]!
    if (first >= region.from && last < region.from + group.to) holders.add(group)
    else splitsRegion = true
  }

  let entries: TextEntry[] = []
  let written: LineGroup[] = []
  let order: RegionOrder
  let indexes: Map<ScopeEntry, number>

  const read: TextScope['read'] = (sorted) => {
    const current = groups.map((group) => {
      if (!holders.has(group)) return group
      const own = splitLines(sorted(spanOf(group)).source).texts
      return {...group, comments: own.slice(0, group.comments.length), code: own.slice(group.comments.length)}
    })
    written = current.filter(isEntry)
    order = readOrder(current, isEntry, options)
    entries = written.map((group) => {
      const {comments, code} = group
      const raw = (code.length > 0 ? code : comments).join('\n').trim() || '(blank line)'
      const entry = new TextEntry(raw, region.from + (code.length > 0 ? group.head : group.from))
      if (!splitsRegion) entry.piece = sorted(spanOf(group))
      return entry
    })
    indexes = new Map(entries.map((entry, index) => [entry, index]))
    const hazard = hazardOfAll(splitsRegion ? splitReason : undefined)
    return {entries, details: textDetails(entries), gapHazard: hazard, findHazard: () => hazard}
  }

  const identity = (entry: ScopeEntry): string => order.identity(indexes.get(entry)!)
  const toolRules: ToolRules = {
    key: {pick: ({text}) => text, rank: () => ({has: () => true, compare: order.compare})},
    unique: options.remove_duplicates ? [{identity, by: {by: 'none'}}] : undefined
  }

  const gapAbove = (index: number): number => entryGroups[index]!.from - (entryGroups[index - 1]?.to ?? 0)
  const misspaced = entryGroups.flatMap((_, index) => (gapAbove(index) === (index > 0 ? blankLines : 0) ? [] : index))
  const isNew = (entry: TextEntry): boolean => !entry.isOld && startsWithin(entry, region.settings.lines)
  const toRespace = (): number[] => misspaced.filter((index) => isNew(entries[index]!))
  // Blank lines above the first entry are no part of its text, so they go with any move.
  spans[0]!.start = lines.starts[top]!

  return {
    kind: 'block',
    depth: 1,
    chosenBy: 'marker',
    settings: {...region.settings, toolRules},
    spans,
    read,
    // It is asked for after reading, when `base` has told the old entries.
    get joiner() {
      return toRespace().length > 0 ? '\n'.repeat(blankLines + 1) : undefined
    },
    fit(move) {
      const {missingComma} = order
      if (missingComma === undefined) return {}
      const last = move.order.findLast((index) => hasComma(written[index]!, options) !== undefined)
      return {
        fit(text, index) {
          if ((index === missingComma) === (index === last)) return text
          const {comments, code} = toggleComma(written[index]!, options)
          const {ends} = splitLines(text)
          return [...comments, ...code].map((line, at) => line + ends[at]).join('')
        }
      }
    },
    reportSpacing: () =>
      toRespace().map((index) => {
        const wanted = index === 0 ? 'no blank line' : blankLines === 1 ? 'a blank line' : `${blankLines} blank lines`
        const {title, place} = entries[index]!
        return warning('unsorted', `${quote(title)} should have ${wanted} above it`, place)
      })
  }
}
