// The fast parser reads JavaScript by recursion, and a full native stack ends the process. Each level of recursion takes
// at least one token, so a short script is safe whatever it holds. Longer ones go to remark, whose overflow can be caught.
import {maxNesting, tooDeep} from '../model/limits.js'
import {countLineEnds} from '../model/lines.js'

const maxTokens = 1000

const fencedCode = /^[ \t>]*(```|~~~)[^]*?^[ \t>]*\1/.source
/** What starts a script, `{` or `import a from 'a'`, and the code in which those start nothing. */
const scriptStart = new RegExp(`${fencedCode}|\`[^\`\\r\\n]*\`|\\\\.|(\\{|^(?:import|export)\\s)`, 'gm')
const stringOrComment = /"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|\/\*[^]{0,9999}?\*\//.source
const token = new RegExp(`${stringOrComment}|[\\w$]+|(\\n[ \\t]*\\r?\\n)|\\S`, 'g')

/** Whether MDX has an expression, an import or an export that could fill the stack of the fast parser. Throws for deep brackets. */
export function hasLongScript(mdx: string): boolean {
  scriptStart.lastIndex = 0
  for (let start; (start = scriptStart.exec(mdx));) {
    if (!start[2]) continue
    const end = endOfShortScript(mdx, start.index)
    if (end === undefined) return true
    scriptStart.lastIndex = end
  }
  return false
}

/** An expression ends with its brace. An import or export ends at a blank line after a complete statement. */
function endOfShortScript(mdx: string, start: number): number | undefined {
  const isExpression = mdx[start] === '{'
  let depth = 0
  let previous = ''
  token.lastIndex = start
  for (let count = 0; count < maxTokens; count++) {
    const found = token.exec(mdx)
    if (!found) return mdx.length
    const [text, blankLine] = found
    if ('([{'.includes(text)) depth++
    else if (')]}'.includes(text)) depth--
    if (depth > maxNesting) throw tooDeep({line: countLineEnds(mdx.slice(0, start)) + 1, column: 1})
    const isComplete = isExpression ? text === '}' : blankLine && /[\w"'`)\]};]$|\/>$/.test(previous)
    if (depth <= 0 && isComplete) return token.lastIndex
    previous = blankLine ? previous : text === '>' ? previous + text : text
  }
  return undefined
}
