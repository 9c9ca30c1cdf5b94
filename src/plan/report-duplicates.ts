import type {Parents} from 'mdast'
import {append} from '../model/collections.js'
import {countLineEnds} from '../model/lines.js'
import {info, quote, warning, withLine, type Finding, type Fix} from '../model/messages.js'
import {foldCase} from '../model/normalize.js'
import {movesOf, type Move, type Plan} from '../model/plan.js'
import {startsWithin, type ReadScope, type Scope, type ScopeEntry} from '../model/scope.js'

/**
 * Warns at each entry whose URL or title repeats that of another in the scopes that set `distinct`. An entry that
 * `base` has, or that lies outside `lines`, is never at fault.
 */
export function reportRepeats(scopes: readonly ReadScope[], plan: Plan): Finding[] {
  const dropped = new Set(
    movesOf(plan).flatMap(({entries, dropped}) => [...dropped.keys()].map((index) => entries[index]))
  )
  const byValue = new Map<string, ScopeEntry[]>()
  const exempt = new Set<ScopeEntry>()
  for (const {kind, settings, entries, details} of scopes) {
    if (!settings.distinct) continue
    // A definition repeats the URL of each link that uses it, and often the title.
    const among = `${settings.distinct} ${kind === 'definition'}`
    entries.forEach((entry, index) => {
      if (entry.isOld || !startsWithin(entry, settings.lines)) exempt.add(entry)
      const url = details.url(index)
      const value = settings.distinct === 'url' ? url && normalizeUrl(url) : foldCase(entry.spelling ?? entry.title)
      if (value && !url?.startsWith('#') && !dropped.has(entry)) append(byValue, `${among} ${value}`, entry)
    })
  }
  return [...byValue].flatMap(([key, entries]) => {
    entries.sort((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0))
    const first = entries.find((entry) => exempt.has(entry)) ?? entries[0]!
    return entries.flatMap((entry) => {
      if (entry === first || exempt.has(entry)) return []
      const what = key.startsWith('url') ? 'URL' : 'title'
      const other = entry.title === first.title ? 'another entry' : quote(first.title)
      const reason = `${quote(entry.title)} has the same ${what} as ${withLine(other, first)}`
      return warning('duplicate', reason, entry.place)
    })
  })
}

/** `HTTP://Example.com/a/` and `https://example.com/a` are one address. */
function normalizeUrl(url: string): string {
  return url
    .replace(/^(?:[a-z][a-z\d+.-]*:)?\/\/([^/?#]*)/i, (_, host: string) => `//${host.toLowerCase()}`)
    .replace(/^([^?#]+?)\/(?=[?#]|$)/, '$1')
}

/** An entry of Markdown is some children of its scope's parent. One of a text may have comments around its `raw`. */
type PlacedEntry = ScopeEntry & {from?: number; to?: number; piece?: {source: string; uncommented: string}}
type PlacedScope = Scope & {parent?: Parents}

/** Says that `unique` drops an entry, and what is lost if it is no exact repeat. */
export function reportDropped(move: Move, index: number, check: boolean, fix?: Fix): Finding {
  const {scope, entries, dropped, differing} = move
  const [entry, original] = [entries[index]!, entries[dropped.get(index)!]!]
  const differs = differing?.has(index)
  const name = differs ? withLines(scope, entry) : quote(entry.title)
  const loss = differs ? `, but its content differs and ${check ? 'would be' : 'is'} lost` : ''
  const repeats = `repeats ${withLine(quote(original.title), original)}${loss}`
  return check
    ? warning('duplicate', `${name} ${repeats}`, entry.place, fix)
    : info('duplicate', `Dropped ${name}, which ${repeats}`, entry.place)
}

function withLines(scope: PlacedScope, entry: PlacedEntry): string {
  const [first, last] = linesOf(scope, entry)
  return first && last && last > first
    ? `${quote(entry.title)} (lines ${first}–${last})`
    : withLine(quote(entry.title), entry)
}

function linesOf(
  {parent}: PlacedScope,
  {place, from = 0, to, raw = '', piece}: PlacedEntry
): Array<number | undefined> {
  const nodes = parent?.children.slice(from, to)
  if (nodes) return [nodes[0]?.position?.start.line, nodes.at(-1)?.position?.end.line]
  if (!place) return []
  const above = piece?.uncommented.slice(0, Math.max(0, piece.uncommented.indexOf(raw))) ?? ''
  const first = place.line - countLineEnds(above)
  return [first, first + countLineEnds((piece?.source ?? raw).trimEnd())]
}
