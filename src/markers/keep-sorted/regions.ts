import type {Point} from 'unist'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {splitLines, type LineRange} from '../../model/lines.js'
import {failure, warning, type Failure, type Finding} from '../../model/messages.js'
import {settingsOverMarker, type Settings} from '../../model/settings.js'
import {BoundedRegExp, createBudget} from '../regex/bounded.js'
import {endWords, startWords, verbOnLine} from './marker.js'
import {readOptions, type RegionOptions} from './options.js'

/** From the line of a start marker to that of its end marker. */
export interface Region extends LineRange {
  /** The lines to sort, from one up to another. */
  from: number
  to: number
  options: RegionOptions
  /** The caller's options that apply here. */
  settings: Settings
  /** The regions right inside it. */
  inner: Region[]
}

export interface FoundRegions {
  /** The outermost ones, in written order. */
  regions: Region[]
  warnings: Finding[]
  /** Why no region can be sorted. It is not thrown yet, since another marker may ask to ignore the file. */
  error?: Failure
}

interface MarkerLine {
  line: number
  text: string
  isStart: boolean
  place: Point
}

export const splitReason = 'a keep-sorted region among them would be torn apart'

/** Nothing but the opener of a comment stands before the marker: `  // go/keep-sorted start`. */
const plainMarker = /^[^\p{L}\d`"']*(?:go\/)?keep-sorted (?:start|end)\b/u

/** Whether a line only speaks of a marker: "Put `keep-sorted start` above the list". */
function isQuoted({text, place: {column}}: MarkerLine): boolean {
  return text.slice(0, column).split('`').length % 2 === 0 && text.includes('`', column)
}

/** Finds regions as keep-sorted does, line by line. `isExample` tells the lines, from 0, where half a pair is no fault. */
export function findRegions(source: string, caller: Settings, isExample?: (line: number) => boolean): FoundRegions {
  const found: FoundRegions = {regions: [], warnings: []}
  if (!verbOnLine(source)) return found
  const {texts} = splitLines(source)
  let markers: MarkerLine[] = []
  texts.forEach((text, line) => {
    const verb = verbOnLine(text)
    if (!verb) return
    const place = {line: line + 1, column: text.indexOf(`keep-sorted ${verb}`) + 1}
    markers.push({line, text, isStart: verb === 'start', place})
  })

  // keep-sorted rejects a file in which the words do not pair up. Here, those that may be no markers are left out.
  const tests: Array<(marker: MarkerLine) => boolean> = [
    (marker) => !isQuoted(marker),
    ({text}) => plainMarker.test(text),
    ({line}) => !isExample?.(line)
  ]
  let pairs = pairMarkers(markers)
  for (const test of tests) if (!Array.isArray(pairs)) pairs = pairMarkers((markers = markers.filter(test)))
  if (!Array.isArray(pairs)) return {...found, error: pairs}

  const {regions, warnings} = found
  const budget = createBudget()
  for (const [start, {line: last}] of pairs) {
    if (isQuoted(start)) continue
    const {line: first, text, place} = start
    const {options, problems} = readOptions(
      text.slice(0, place.column - 1),
      text.slice(place.column - 1 + startWords.length),
      (pattern, flags) => new BoundedRegExp(pattern, flags, budget, place)
    )
    // Blank lines above the end marker stay.
    let end = last
    while (texts[end - 1]!.trim() === '') end--
    const [from, to] = [first + 1 + Math.max(0, ...options.skip_lines), end + Math.min(0, ...options.skip_lines)]
    if (from > to) problems.push('Option `skip_lines` skips more lines than this region has')
    for (const problem of problems) warnings.push(warning('bad-marker', problem, place))
    const settings = {lines: caller.lines, ...settingsOverMarker(caller, place.line)}
    // The regions that have been found since its start lie inside it.
    const inner = regions.splice(regions.findLastIndex((region) => region.first < first) + 1)
    regions.push({first, last, from, to, options, settings, inner})
  }
  return found
}

/** Pairs each start with its end, inner regions first. */
function pairMarkers(markers: readonly MarkerLine[]): Array<[start: MarkerLine, end: MarkerLine]> | Failure {
  const pairs: Array<[MarkerLine, MarkerLine]> = []
  const open: MarkerLine[] = []
  for (const marker of markers) {
    if (marker.isStart && open.push(marker) > maxNesting) return tooDeep(marker.place)
    if (marker.isStart) continue
    const start = open.pop()
    if (!start) return failure('bad-marker', `This end marker has no \`${startWords}\` above it`, marker.place)
    pairs.push([start, marker])
  }
  return open[0] ? failure('bad-marker', `This start marker has no \`${endWords}\` below it`, open[0].place) : pairs
}

/** Some regions and all those inside them, inner ones first. */
export function allRegions(regions: readonly Region[]): Region[] {
  return regions.flatMap((region) => [...allRegions(region.inner), region])
}

/** A file with regions is a file with markers, also where they stand in no comment. */
export function withRegions(settings: Settings, {regions, error}: FoundRegions): Settings {
  const isMarked = (regions.length > 0 || !!error) && (settings.target ?? 'auto') === 'auto'
  return isMarked ? {...settings, target: 'marked'} : settings
}
