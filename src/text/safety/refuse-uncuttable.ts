// What a marker names, but cannot be cut into entries. It is refused, so that a check does not pass it as sorted.
import {endOf} from '../../model/lines.js'
import type {Scope} from '../../model/scope.js'
import type {List} from '../cut/list-separators.js'
import {lineOf, ownLevel, sharesLine, type Bracket, type LexedText, type MarkedText} from '../lex/lexed-text.js'
import {readEntry, scopeOfParts, type Part, type TextScope} from '../scope.js'

export function refusedScope(
  text: MarkedText,
  {from, to}: Pick<Bracket, 'from' | 'to'>,
  reason: string,
  {settings, chosenBy}: Pick<Scope, 'settings' | 'chosenBy'>
): TextScope {
  const part = {start: from, end: to, line: text.firstLine + lineOf(text, from)}
  return scopeOfParts([part], {depth: 1, settings, chosenBy}, (piece) => readEntry(piece, 0, part.line), reason)
}

/** The parameters of a closure: `|a, b|`, `a, b ->` or `a in` */
const parameters = /^(?:\|.*\||.*->|.*\bin)$/

/** Statements are cut by lines, so none may stand beside a bracket. */
export function sharedBracketReason(
  text: MarkedText,
  {from, to, firstLine, lastLine}: Bracket,
  list: List | undefined
): string | undefined {
  const {masked, starts} = text
  const opening = masked.slice(from, Math.min(to, endOf(text, firstLine))).trim()
  if (list?.isOnePerLine || (list && list.parts.length < 2) || (firstLine === lastLine && !/[;}]\s*\S/.test(opening)))
    return undefined
  const isShared = opening !== '' && !parameters.test(opening)
  const line = isShared ? firstLine : masked.slice(starts[lastLine], to).trim() === '' ? undefined : lastLine
  return line === undefined
    ? undefined
    : `one of them shares line ${line + 1} with its bracket. Put it on a line of its own`
}

/** A quote that opens no string that we know. Not the one in `it's` or `1'000`. */
const quote = /["`]|'(?:(?!\w)|(?<!\w'))/
/** Rust's `'a` */
const lifetime = /'[a-z_]\w*\b(?!')/g
/** A slash where a value is due, as in `/a` or `b > /a`, but not Python's lone one or that of `<a b={c} />`. */
const slashAtValue = /(?:^|[=~#$*%^!&|?:+-]|\s[<>])\s?\/(?![>/]|$)/
/** The signs that some language encloses a literal in, where no space shows them to be operators. */
const delimiter = /(?<!\s)[/\\|#~^%]|[/\\|#~^%](?!\s)/

/** Tells why some entries of a list may be the pieces of a literal or a comment. `hasCommas` is false for words. */
export function findUnreadSign(text: LexedText, parts: readonly Part[], hasCommas: boolean): string | undefined {
  const {language} = text
  if (language.isProse || language.hasPlainValues || language.tags) return undefined
  const isCode = hasCommas && !!language.opensBody && !language.semicolons
  const codes = parts.map(({start, end}) =>
    ownLevel(text, start, end).replace(language.hasGenerics ? lifetime : /^$/g, '')
  )
  const isAlone = (at: number): boolean => !sharesLine(text, parts, at) && !sharesLine(text, parts, at + 1)
  const hasOwnLines = parts.filter((_, at) => isAlone(at)).length > parts.length / 4

  for (const [at, code] of codes.entries()) {
    if (isAlone(at)) continue
    // Where the others have a line each, a line is not split between two such signs.
    const isEnclosed = isCode && hasOwnLines && sharesLine(text, parts, at) && delimiter.test(codes[at - 1]!)
    const sign =
      quote.exec(code) ?? (isCode ? slashAtValue.exec(code) : null) ?? (isEnclosed ? delimiter.exec(code) : null)
    if (sign && !code.includes('</'))
      return `on line ${parts[at]!.line + 1}, ${sign[0].at(-1)} may be part of a string or a comment that cannot be read`
  }
  return undefined
}
