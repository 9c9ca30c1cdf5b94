import type {VFileMessage} from 'vfile-message'
import {append} from '../model/collections.js'
import {quote, warning, withLine} from '../model/messages.js'
import {foldCase} from '../model/normalize.js'
import {movesOf, type Plan} from '../model/plan.js'
import {startsWithin, type ReadScope, type ScopeEntry} from '../model/scope.js'

/**
 * Warns at each entry whose URL or title repeats that of another in these scopes. An entry that `base` has, or that lies
 * outside `lines`, is never at fault.
 */
export function reportRepeats(scopes: readonly ReadScope[], plan: Plan): VFileMessage[] {
  const dropped = new Set(
    movesOf(plan).flatMap(({entries, dropped}) => [...dropped.keys()].map((index) => entries[index]))
  )
  const byValue = new Map<string, ScopeEntry[]>()
  const outside = new Set<ScopeEntry>()
  for (const {kind, settings, entries, details} of scopes) {
    // A definition repeats the URL of each link that uses it, and often the title.
    const among = `${settings.distinct} ${kind === 'definition'}`
    entries.forEach((entry, index) => {
      if (!startsWithin(entry, settings.lines)) outside.add(entry)
      const url = details.url(index)
      const value = settings.distinct === 'url' ? url && normalizeUrl(url) : foldCase(entry.title)
      if (value && !url?.startsWith('#') && !dropped.has(entry)) append(byValue, `${among} ${value}`, entry)
    })
  }
  const isExempt = (entry: ScopeEntry): boolean => !!entry.isOld || outside.has(entry)
  return [...byValue].flatMap(([key, entries]) => {
    entries.sort((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0))
    const first = entries.find(isExempt) ?? entries[0]!
    return entries.flatMap((entry) => {
      if (entry === first || isExempt(entry)) return []
      const what = key.startsWith('url') ? 'URL' : 'title'
      const other = entry.title === first.title ? 'another entry' : quote(first.title)
      return warning(
        'duplicate',
        `${quote(entry.title)} has the same ${what} as ${withLine(other, first)}`,
        entry.place
      )
    })
  })
}

/** `HTTP://Example.com/a/` and `https://example.com/a` are one address. */
function normalizeUrl(url: string): string {
  return url
    .replace(/^(?:[a-z][a-z\d+.-]*:)?\/\/([^/?#]*)/i, (_, host: string) => `//${host.toLowerCase()}`)
    .replace(/^([^?#]+?)\/(?=[?#]|$)/, '$1')
}
