import type {Block} from '../cut/block.js'
import {bracketAt, codeBefore, codeOf, type Bracket, type MarkedText} from '../lex/lexed-text.js'

/** `- a`, `? a` or `a: 1` */
const itemOrKey = /^[-?](?: |$)|:(?: |$)/
/** `<a>b</a>`, or `<a` with its attributes below. */
const wholeTag = /^<.*>$|^<[^>]*$/
/** The end of `if (a) {` or `each { |a|` */
const opensBraces = /\{(?: ?\|.*\|)?$/
/** The end of `a = [` or `a = (`, but not of `grow(` */
const opensList = /(?:\[|(?<![\w)\]>])\()$/
/** `if (` or `return (` */
const opensCondition = /\b(?:if|while|for|return|and|or|not) \($/
/** What stands before the bracket in `grow(` or `if (` */
const beforeArguments = /[\w)\]>!]$|\b(?:if|while|for|return|and|or|not|function) $/

/**
 * Whether a segment is the parts of one expression or value, such as a call's arguments or the lines of a long condition.
 * `depth` never reaches those, since no other order of them means the same. A marker or `lines` does.
 */
export function arePartsOfExpression(text: MarkedText, segment: readonly Block[], from: number): boolean {
  const {language, depth, low} = text
  let line = from - 1
  while (line > 0 && !codeOf(text, line)) line--
  const above = codeOf(text, line)
  const heads = segment.map(({head}) => codeOf(text, head))

  if (language.listItem)
    return (depth[from] === 0 || !/[[{,]$/.test(above)) && !heads.some((head) => itemOrKey.test(head))
  if (language.tags) return heads.some((head) => !wholeTag.test(head) && !head.startsWith('\x01'))
  if (!language.opensBody) return false
  if (depth[from]! <= low[line]!)
    return !language.opensBody.test(above) && !heads.every((head) => /^\| /.test(head) && above.endsWith('='))
  if (opensBraces.test(above)) return false
  if (language.semicolons) return true
  if (/^ *[a-z]/.test(bracketAt(text, from)!.opener)) return /[|&\\]$/.test(above)
  if (!opensList.test(above) || opensCondition.test(above)) return true
  return !language.hasBareLists && segment.slice(0, -1).some(({last}) => !codeOf(text, last).endsWith(','))
}

/** The same for what a bracket holds: a call's arguments, an index, a condition, or a CSS value. */
export function areArguments(text: MarkedText, {opener, start, holdsWords}: Bracket): boolean {
  if (holdsWords) return false
  const before = codeBefore(text, start, 12)
  if (opener === '[') return /[\w)\]]$/.test(before)
  return opener === '(' && (!!text.language.semicolons || beforeArguments.test(before))
}
