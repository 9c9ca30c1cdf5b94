import type {EntryDetails, ScopeEntry} from '../model/scope.js'
import type {KeySettings} from '../model/settings.js'
import {capture} from '../order/keys.js'

/** What a block declares: the word before its first `(`, or before the `=` that comes earlier. */
export function nameOf(code: string): string | undefined {
  const head = code.slice(0, 500).replace(/^\s*func\s*\([^)]*\)/, '')
  const end = head.search(/[(=;{]/)
  return end === -1 ? undefined : /([\p{L}\d_$]+)[?!]?\s*(?:<.*>|:[^]*)?\s*$/u.exec(head.slice(0, end))?.[1]
}

/** A call that is not on some other object. A receiver with a one-letter name is Go's way to say `this`. */
const calls = /(?<![\p{L}\d_$])(?<!(?<!\b(?:this|self|cls|[a-z]))\.)[\p{L}_$][\p{L}\d_$]*(?=\s*\()|(?<=this::)[\w$]+/gu
const words = /[\p{L}\d_$]+/gu

/** Who calls whom. `codes` has each entry's text without its comments and strings. */
export function findReferences(
  entries: readonly ScopeEntry[],
  codes: readonly string[],
  {match}: KeySettings
): ReturnType<EntryDetails['references']> {
  const names = entries.map(({name, text}) => (match ? capture(match, text) : name))
  const byName = new Map(names.map((name, index) => [name, index] as const).reverse())
  // Where the user says what a name is, or a language calls without brackets, any mention counts.
  const mentions = (code: string): string[] => code.match(match || !code.includes('(') ? words : calls) ?? []
  return {names, targets: codes.map((code) => mentions(code).flatMap((name) => byName.get(name) ?? []))}
}
