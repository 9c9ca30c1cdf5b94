import type {Block} from '../cut/split-blocks.js'
import {codeOf} from '../lex/lexer.js'
import type {MarkedText} from '../lex/read-text.js'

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

  if (language.isYaml) return depth[from] === 0 && !heads.some((head) => /^[-?](?: |$)|:(?: |$)/.test(head))
  if (language.tags) return heads.some((head) => !/^<.*>$|^<[^>]*$/.test(head) && !head.startsWith('\x01'))
  if (!language.opensBody) return false
  if (depth[from]! <= low[line]!)
    return !language.opensBody.test(above) && !heads.every((head) => /^\| /.test(head) && above.endsWith('='))
  if (/\{(?: ?\|.*\|)?$/.test(above)) return false
  if (!/(?:\[|(?<![\w)\]>])\()$/.test(above) || /\b(?:if|while|for|return|and|or|not) \($/.test(above)) return true
  return !language.hasBareLists && run.slice(0, -1).some(({last}) => !codeOf(text, last).endsWith(','))
}
