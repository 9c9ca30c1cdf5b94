/* eslint-disable no-control-regex -- the patterns see each string as a row of \x01 */
// Ruby, with its many kinds of string and the words that open a block.
import {brackets, closureHead, hash, script, single} from './common-syntax.js'
import type {Language} from './language.js'
import {partners} from './lexed-text.js'
import * as token from './token-rules.js'

const interpolation = token.codeInBraces('"', '#{')
/** `%q`, `%w`, `%i` or `%s`, which hold no code. */
const withoutCode = /^%[qwis]/

/** A literal that the last sign of its opener delimits. If that is a bracket, more pairs of it may stand inside. */
function delimitedBySign(open: string): token.TokenRule {
  return {
    kind: 'string',
    open,
    end(text, from, opener) {
      const left = opener.at(-1)!
      const right = partners[left] ?? left
      const hasCode = !withoutCode.test(opener)
      for (let at = from, open = 1; at < text.length; at++) {
        if (text[at] === '\\') at++
        else if (text[at] === right && --open === 0) return at + 1
        else if (text[at] === left) open++
        else if (hasCode && text.startsWith('#{', at)) {
          const end = token.endOfNested(interpolation, text, at + 2, '{')
          if (end === -1) break
          at = end - 1
        }
      }
      return -1
    }
  }
}

/** After a sign, tells that it stands where a value is due, as in `a = /` or `when ?`. */
const atValue = String.raw`(?<=(?:^|[(,=\[!&|?{;~<>+*\-]|:[ \t]|\b(?:if|elsif|unless|while|until|when|then|else|and|or|not|return))[ \t]{0,80}.)`
/** A `%` that follows no value, as it does in `a%b`. */
const percent = String.raw`%(?<![\w)\]}"'.]%|\W:%)`

const rubyLiterals: readonly token.TokenRule[] = [
  // Without a space, unlike `trees << "ash"`.
  {...token.hereDocument(), open: String.raw`(?<!<|class )<<[-~]?(?:[A-Za-z_]\w*|'[^'\r\n]{1,200}'|"[^"\r\n]{1,200}")`},
  token.interpolated('"', '#{'),
  token.quoted("'", "'", true),
  // `$'` or `?(`
  token.singleMatch(String.raw`\$[^\w\s{]|\?${atValue}(?:\\\S|[^\w\s])`),
  {...delimitedBySign(String.raw`${percent}[wWiI][^\w\s]`), holdsWords: true},
  delimitedBySign(String.raw`${percent}(?:[qQrsx][^\w\s]|[(\[{<|!"'/^~])|/${atValue}|${'`'}(?<![:.].|def .)`),
  // `split /,/`, but not `a /b`
  token.singleMatch(String.raw`/(?<=\w /)(?<!def /)(?![\s=])(?:\\.|[^/\\\r\n]){1,500}/(?<!\s/)`)
]

/** Not the name in `a.end`, `:end`, `end:` or `def end`. */
const keyword = (words: string): string =>
  String.raw`\b(?:${words})(?![\w?!]|:(?!:))(?<!(?:[.:@$]|\b(?:def|alias|undef) )\w+)`
/** The `if` of `a = if b`, but not of `a if b`, also where a backslash joins that line. */
const startsValue = String.raw`(?<=(?:^(?<![^\s=,(|&+][ \t]{0,80}\\\r?\n?)|(?<![:$?])(?<!:[\w=]{1,80})[;(\[{,=|&+*<>]|\w: |\s[?:] |(?<![\w.:])(?:then|else|do|begin|and|or|not) )[ \t]{0,200}\w+)`
/** What follows the `def` of `def grow(a) = a + 1`, which has no `end`. */
const withoutEnd = String.raw`[ \t]+[^\s(;]{1,200}(?:\((?:[^()]|\([^()]{0,200}\)){0,500}\)[ \t]*|[ \t]+)=(?![=~>])`
/** What stands before a `do` that opens nothing more, as in `while a do`. */
const loopHead = String.raw`(?:^|[;=(])[ \t]{0,200}(?:while|until|for)\b(?:[^;\r\n]|(?<=[|&,\\]|\b(?:and|or))(?:\r\n?|\n)){0,300}`

const rubyBlock = [
  [
    keyword('class|module|begin|case|for'),
    keyword('if|unless|while|until') + startsValue,
    `${keyword('def')}(?!${withoutEnd})`,
    `${keyword('do')}(?<!${loopHead})`
  ].join('|'),
  'end',
  keyword('end')
] as const

/** Blocks that `end` closes, in Ruby or some language that looks like it. Only the indentation pairs them. */
export const endBlocks: Language = {
  ...script,
  tokens: [
    hash,
    token.delimited('comment', '^=begin', '=end'),
    token.hereDocument(),
    ...rubyLiterals.filter(({holdsWords}) => holdsWords),
    token.interpolated('"', '#{'),
    single,
    token.regexLiteral
  ],
  // `a =`, but not `alias same? ==` or the symbol `:size=`
  trailing: /(?:[.\\]|&&|\|\||=(?<!(?:^|\s):\S{1,80}|^alias .{1,200}))$/,
  leading: /^&?\.\w/,
  barrier: /^(?:(?:private|protected|public|module_function)(?:\(\))?|__END__|extend T::Sig)$|^(?:\*|&(?![&.])|\.\.\.)/,
  // `def grow` or `each do |a|`, but not `a and`
  opensBody: /(?:[\w)\]}!?\x01]|\|\w.{0,500}\|)$(?<!\b(?:and|or)| \?)/,
  flatHead: /(?:^|= *)case\b/,
  // `size: 2`, `size:`, `"size": 2` or `:size => 2`
  namedArgument: /^(?:\w+[?!]?|\x01+):(?!:)|=>/,
  hasWhenArms: true,
  assignsInCalls: true,
  hasNamingCalls: true,
  // `do b, c end`
  innerSeparators: new RegExp(String.raw`\bdo\b[^]{0,5000}?\bend\b|${closureHead.source}`, 'g'),
  // `attr_reader :b, :a`
  beforeList: /^\s*[\w.]+[?!]? (?=[\s\\]*:\w)/,
  afterList: /\s(?:if|unless|while|until|rescue|and|or|then)\s/,
  variables: 'ruby'
}

export const ruby: Language = {
  ...endBlocks,
  tokens: [token.lineComment('#'), token.delimited('comment', '^=begin', '=end'), ...rubyLiterals],
  brackets: [...brackets, rubyBlock],
  // Sorbet's `sig {…}` or `sig do … end`, and the `desc` or `option` of a task or a command
  decorator:
    /sig(?:\(:final\))? ?(?:(?=\{)|do\b[^]{0,2000}?\bend\b)|(?=(?:(?:(?:long_)?desc|(?:method_)?option)[ (].*\s+){1,50}(?:def|task)\s).*/y,
  innerSeparators: closureHead
}
