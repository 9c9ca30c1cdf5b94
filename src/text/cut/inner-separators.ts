import type {LexedText} from '../lex/lexer.js'
import {nested} from '../lex/own-level.js'

/** `Map<A, B>`, `::<A, B>` or `template <A, B>` */
const genericsOpener = /(?:[\w.]|::|template |^\s*|[=,:] )<(?![<= ])/g
/** `a <b && c> d` or `a<b, c > d`, from the first sign on. */
const isComparison = /&&|\|\||;|[=!<>]=|[^\s>] >$/

/** `<b>one, two</b>` */
const jsxElement = /<([A-Za-z][\w.]*|)(?=[\s>])[^]{0,5000}?<\/\1>/g

/** Hides the commas or semicolons that belong to one entry. */
export function hideInnerSeparators(given: string, separator: string, {language}: LexedText): string {
  const hide = (part: string): string => part.replaceAll(separator, nested)
  let level = language.innerSeparators ? given.replace(language.innerSeparators, hide) : given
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
