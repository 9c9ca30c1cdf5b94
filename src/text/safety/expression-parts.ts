import type {Block} from '../cut/split-blocks.js'
import {bracketAround, type Bracket} from '../lex/brackets.js'
import {codeOf} from '../lex/lexer.js'
import type {MarkedText} from '../lex/read-text.js'

/** `- a`, `? a` or `a: 1` */
const yamlEntry = /^[-?](?: |$)|:(?: |$)/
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
 * Whether a run is the parts of one expression or value, such as a call's arguments or the lines of a long condition.
 * `depth` never reaches those, since no other order of them means the same. A marker or `lines` does.
 */
export function arePartsOfExpression(text: MarkedText, run: readonly Block[], from: number): boolean {
  const {language, depth, low} = text
  let line = from - 1
  while (line > 0 && !codeOf(text, line)) line--
  const above = codeOf(text, line)
  const heads = run.map(({head}) => codeOf(text, head))

  if (language.isYaml)
    return (depth[from] === 0 || !/[[{,]$/.test(above)) && !heads.some((head) => yamlEntry.test(head))
  if (language.tags) return heads.some((head) => !wholeTag.test(head) && !head.startsWith('\x01'))
  if (!language.opensBody) return false
  if (depth[from]! <= low[line]!)
    return !language.opensBody.test(above) && !heads.every((head) => /^\| /.test(head) && above.endsWith('='))
  if (opensBraces.test(above)) return false
  if (language.semicolons) return true
  if (/^ *[a-z]/.test(bracketAround(text.brackets, text.starts[from]!)!.opener)) return /[|&\\]$/.test(above)
  if (!opensList.test(above) || opensCondition.test(above)) return true
  return !language.hasBareLists && run.slice(0, -1).some(({last}) => !codeOf(text, last).endsWith(','))
}

/** The same for what a bracket holds: a call's arguments, an index, a condition, or a CSS value. */
export function areArguments({masked, language}: MarkedText, {opener, start, holdsWords}: Bracket): boolean {
  if (holdsWords) return false
  const before = masked.slice(Math.max(0, start - 12), start)
  if (opener === '[') return /[\w)\]]$/.test(before) && !before.endsWith('vec!')
  return opener === '(' && (!!language.semicolons || beforeArguments.test(before))
}
