// What many languages share.
import {operators} from './operators.js'
import * as token from './token-rules.js'

export const brackets = [
  ['\\(', ')'],
  ['\\[', ']'],
  ['\\{', '}']
] as const
export const double = token.quoted('"', '"')
/** Not an apostrophe, and not the separator in 1'000. */
export const single = token.quoted(String.raw`'(?<![\p{L}\d]{3}'|[^\WLuUbrf]'|\w\w')|'(?<=\bu8')`, "'")
export const backticks = token.quoted('`', '`')
export const triples = [token.quoted('"""', '"""', true), token.quoted("'''", "'''", true)]
/** Not the start of an address, as in `https://a` or `app://a.b` */
export const slashes = token.lineComment(String.raw`//(?!(?<=https?://)\S|(?<=\w://)[\w-]{0,99}[./<])`)
export const stars = token.delimited('comment', String.raw`/\*`, '*/')
export const hash = token.lineComment(String.raw`#(?<!\S#)`)
/** Not `#include`, `#private` or `#ff0000`. */
export const spacedHash = token.lineComment(String.raw`#(?<!\S#)#*(?!\S)`)
export const markupComment = token.delimited('comment', '<!--', '-->')

/** The comments and strings of Lua and CMake, given what opens a comment: `--[[ … ]]`, `-- a` and `[=[ … ]=]` */
export function longBrackets(sign: string): token.TokenRule[] {
  const closerOf = (opener: string): string => opener.replace(sign, '').replaceAll('[', ']')
  return [
    token.delimited('comment', String.raw`${sign}\[=*\[`, closerOf),
    token.lineComment(sign),
    token.delimited('string', String.raw`\[=*\[`, closerOf)
  ]
}

export const words = {
  closers: ['end', 'fi', 'esac', 'done'],
  continuers: ['else', 'elif', 'elsif', 'elseif', 'catch', 'except', 'finally', 'rescue', 'ensure']
}
/** `enum class Tree(val height: Int) `, up to its brace. */
export const enumHead = /\benum\s[^{};]*$/
/** `|a, b|` after a sign or a word that shows it to be a closure's head. */
export const closureHead = /\|(?<=(?:^|[,=:&]|\bmut|\bmove|\bdo)\s{0,200}\|)(?![\s|])[^|\r\n]{0,500}\|/g

/** What the languages share whose entries have names, and whose comments start with `#`. */
export const config = {brackets: [], hasNames: true, labelComment: ['#']} as const
/** Those of them that have expressions, and lists in brackets. */
export const expressions = {...config, brackets, operators, commas: 'enclosed'} as const
/** Those whose blocks a word closes. */
export const script = {...expressions, ...words, needsOpeners: true, hasBareLists: true} as const
