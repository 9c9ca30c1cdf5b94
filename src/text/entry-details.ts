import {withLineFeeds} from '../model/lines.js'
import type {EntryDetails} from '../model/scope.js'
import {capture, findUrl} from '../order/keys.js'
import type {TextEntry} from './entry.js'

type TextOf = (index: number) => string

/** `func (t *Tree)` */
const goReceiver = /^\s*func\s*\([^)]*\)/
/** Ruby's `def grow`, which needs no brackets. */
const bareDefinition = /^\s*def (?:self\.)?(\w+)[?!]?(?:\s|$)/
/** The `<T = Tree>` of `grow<T = Tree>(`, or the same in `fun <T : Tree> grow(` */
const typeParameters = /(?<=\w)<[^(){};]*>(?=\()|(?<=\bfun )<[^(){};]*> /

/** What a block declares: the word before its first `(`, or before the `=` that comes earlier. */
export function nameOf(code: string): string | undefined {
  const defined = bareDefinition.exec(code)?.[1]
  if (defined) return defined
  const head = code.slice(0, 500).replace(goReceiver, '').replace(typeParameters, '')
  const end = head.search(/[(=;{]/)
  return end === -1 ? undefined : /([\p{L}\d_$]+)[?!]?\s*(?:<.*>|:[^]*)?\s*$/u.exec(head.slice(0, end))?.[1]
}

/** A call that is not on some other object. A receiver with a one-letter name is Go's way to say `this`. */
const calls = /(?<![\p{L}\d_$])(?<!(?<!\b(?:this|self|cls|[a-z]))\.)[\p{L}_$][\p{L}\d_$]*(?=\s*\()|(?<=this::)[\w$]+/gu
const words = /[\p{L}\d_$]+/gu

/** `contentOf` gives an entry without what its place has given it, and `codeOf` without its comments and strings. */
export function textDetails(entries: readonly TextEntry[], contentOf?: TextOf, codeOf?: TextOf): EntryDetails {
  return {
    content: (index) => withLineFeeds((contentOf?.(index) ?? entries[index]!.raw).trim()),
    source: (index) => /.*/.exec(entries[index]!.raw.trimStart())![0].trimEnd(),
    url: (index) => findUrl(entries[index]!.raw),
    references({match}) {
      const names = entries.map(({name, text}) => (match ? capture(match, text) : name))
      const byName = new Map(names.map((name, index) => [name, index] as const).reverse())
      // Where the user says what a name is, or a language calls without brackets, any mention counts.
      const mentions = (code: string): string[] => code.match(match || !code.includes('(') ? words : calls) ?? []
      const mentioned = entries.map(({text}, index) => mentions(codeOf?.(index) ?? text))
      return {names, targets: mentioned.map((each) => each.flatMap((name) => byName.get(name) ?? []))}
    }
  }
}
