import type {LexedText} from '../lex/lexer.js'
import {nested} from '../lex/own-level.js'

/** `Map<A, B>`, `::<A, B>` or `template <A, B>` */
const genericsOpener = /(?:[\w.]|::|template |^\s*|[=,:] )<(?![<= ])/g
/** `a <b && c> d` or `a<b, c > d`, from the first sign on. */
const isComparison = /&&|\|\||;|[=!<>]=|[^\s>] >$/

/** The `for` of `a for a, b in c` */
const comprehension = /\sfor\s/
/** `lambda a, b:` */
const lambdaHead = /\blambda\b[^:]{0,500}:/g
/** `|a, b|`, with the sign or word before it. */
const closureHead = /(?:^|[,=:&]|\bmut|\bmove|\bdo)\s*\|(?![\s|])[^|\r\n]{0,500}\|/g
/** `do |a| b, c end` */
const rubyBlock = /\bdo\b[^]{0,5000}?\bend\b/g
/** `<b>one, two</b>` */
const jsxElement = /<([A-Za-z][\w.]*|)(?=[\s>])[^]{0,5000}?<\/\1>/g

/** Hides the commas that belong to one entry. */
export function hideInnerCommas(given: string, {language}: LexedText): string {
  const hide = (part: string): string => part.replaceAll(',', nested)
  let level = given
  if (language.variables === 'python') {
    if (comprehension.test(level)) return hide(level)
    return level.replace(lambdaHead, hide)
  }
  if (level.includes('|')) level = level.replace(closureHead, (part) => part[0]! + hide(part.slice(1)))
  if (language.flatHead) level = level.replace(rubyBlock, hide)
  if (!language.hasGenerics || !level.includes('<')) return level
  if (level.includes('</')) level = level.replace(jsxElement, hide)
  let [result, done] = ['', 0]
  for (const {0: match, index} of level.matchAll(genericsOpener)) {
    const start = index + match.length
    if (start < done) continue
    let [end, open] = [start, 1]
    for (; open > 0 && end < Math.min(level.length, start + 500); end++)
      open += level[end] === '<' ? 1 : level[end] === '>' && !'-='.includes(level[end - 1]!) ? -1 : 0
    if (open > 0 || isComparison.test(level.slice(start, end))) continue
    result += level.slice(done, start) + hide(level.slice(start, end))
    done = end
  }
  return result + level.slice(done)
}
