import {decorationLength, normalizeSpaces, normalizeUnicode} from '../model/normalize.js'
import type {Key, ReadScope} from '../model/scope.js'
import type {KeySettings} from '../model/settings.js'
import {findColumn, splitFields} from './columns.js'
import {nameIn, nameWords} from './person-names.js'

/** The key of an entry in which `column` or `match` found nothing. */
export const noKey: Key = {text: '', title: ''}

/** Returns the key of each entry, or `undefined` if the scope lacks the column. */
export function readKeys(scope: ReadScope, settings: KeySettings): readonly Key[] | undefined {
  const {toolRules, match, key} = settings
  if (toolRules?.key) return scope.entries.map((entry) => toKey(toolRules.key!.pick(entry)))

  const column = findColumn(scope, settings)
  if (column === -1) return undefined
  const trim = createTrimmer(settings)
  if (column === undefined && !match && !key) {
    if (!trim) return scope.entries
    return scope.entries.map((entry) => {
      const text = trim(entry.text)
      // A title that is all prefix, as in "**The** Eel", leaves the rest of the text.
      const isTitleAllPrefix = entry.text.endsWith(text) && entry.text.length - text.length >= entry.title.length
      return {text, title: (!isTitleAllPrefix && trim(entry.title)) || (entry.title && text), isNamed: entry.isNamed}
    })
  }

  return scope.entries.map((_, index) => {
    let text = pickText(scope, index, settings, column)
    if (text && key === 'surname') {
      const words = nameWords(text)
      text = words.at(-1)
      if (text && !match && !trim) return {title: text, text: [text, ...words.slice(0, -1)].join(' ')}
    }
    if (text && match) text = capture(match, text)
    if (!settings.replace?.length) return toKey((text && trim ? trim(text) : text)?.trim() || undefined)
    // The spaces that `replace` puts in are part of the key, also at its ends.
    text = text?.trim()
    return toKey((text && trim!(text)) || undefined)
  })
}

/** The part of an entry that `key` and `column` name. */
function pickText(
  {kind, entries, details}: ReadScope,
  index: number,
  {key = 'text', fieldSeparator}: KeySettings,
  column: number | undefined
): string | undefined {
  const entry = entries[index]!
  if (column !== undefined && (key !== 'url' || kind === 'block')) {
    const fields = entry.cells ?? splitFields(entry.raw ?? entry.text, fieldSeparator).map(normalizeSpaces)
    const field = fields[column]
    return key === 'url' ? field && findUrl(field) : field
  }
  if (key === 'url') return details.url(index, column)
  if (key === 'opening') return details.opening?.(index) ?? entry.title
  if (key === 'surname') return nameIn(entry)
  return key === 'source' ? details.source(index) : entry[key]
}

/** The first address in plain text, without the punctuation after it: `(see https://example.com/a).` */
export function findUrl(text: string): string | undefined {
  return /\b[a-z][a-z\d+.-]{0,30}:\/\/[^\s"'`<>]*[^\s"'`<>.,;:)\]}]/i.exec(text)?.[0]
}

/** The first group that took part in the match, else the match. */
export function capture(pattern: RegExp, text: string): string | undefined {
  const found = pattern.exec(text)
  return found?.find((group, index) => index > 0 && group !== undefined) ?? found?.[0]
}

function toKey(text: string | undefined): Key {
  return text === undefined ? noKey : {text, title: text}
}

/** Applies `replace`, then leaves out what is ignored. */
function createTrimmer({
  replace = [],
  ignoreCharacters,
  ignorePrefixes
}: KeySettings): ((text: string) => string) | undefined {
  if (replace.length === 0 && !ignoreCharacters && !ignorePrefixes) return undefined
  const ignored = new Set(normalizeUnicode(ignoreCharacters ?? ''))
  const prefixes = (ignorePrefixes ?? []).map((prefix) => normalizeUnicode(prefix)).sort((a, b) => b.length - a.length)

  const withoutPrefix = (text: string): string => {
    for (const from of [0, decorationLength(text)]) {
      for (const prefix of prefixes) {
        const end = from + prefix.length
        if (end < text.length && text.slice(from, end).toLowerCase() === prefix.toLowerCase())
          return text.slice(end).trim()
      }
    }
    return text
  }
  return (text) => {
    for (const [pattern, by] of replace)
      text = typeof pattern === 'string' ? text.split(pattern).join(by) : text.replace(pattern, by)
    const rest = withoutPrefix(text)
    return ignored.size > 0 ? [...rest].filter((character) => !ignored.has(character)).join('') : rest
  }
}
