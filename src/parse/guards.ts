// What is refused from the text alone, because a parser would take too long over it.
import {append} from '../model/collections.js'
import {maxNesting, tooDeep} from '../model/limits.js'
import {countLineEnds, splitLines, widthOf} from '../model/lines.js'

export function checkNesting(markdown: string, isMdx: boolean): void {
  checkContainers(markdown)
  if (isMdx) checkPairs(markdown)
}

/** The place in a line's margin that has 50 more of its signs after it. `--` is part of a rule. */
const longMargin = /(?!--)[ \t>*+\-\d.)]{50}(?<=(?:^|[\r\n])[ \t>*+\-\d.)]{50,99})/y

/** A tab can indent by two levels, so it takes 100 signs to reach the limit. A look at every 50th finds those. */
function mayHaveDeepMargin(markdown: string): boolean {
  for (let at = 0; at < markdown.length; at += 50) {
    longMargin.lastIndex = at
    if (markdown[at]! <= '>' && longMargin.test(markdown)) return true
  }
  return false
}

function checkContainers(markdown: string): void {
  const hasNestedNotes = markdown.includes('[^') && /(?:\[\^\w{1,99}\]:[ >*+-]*){9}/.test(markdown)
  if (!hasNestedNotes && !mayHaveDeepMargin(markdown)) return

  /** `>`, `[^note]:`, `-` or `1.` */
  const opener = /[ \t]*(?:>|\[\^[^\s\]]{1,999}\]:|(?:[*+-]|\d{1,9}[.)])(?=[ \t]|$))/y
  /** The column of each open container's marker. */
  const open: number[] = []
  let fence: {delimiter: string; depth: number} | undefined
  splitLines(markdown).texts.forEach((text, line) => {
    if (!/\S/.test(text)) return
    let at = 0
    let column = 0
    const indent = widthOf(/^[ \t]*/.exec(text)![0])
    if (fence && (fence.depth === 0 || indent > open[0]! || text[indent] === '>')) {
      if (text.replace(/^[ \t>]+/, '').startsWith(fence.delimiter)) fence = undefined
      return
    }
    while (open.length > 0 && open.at(-1)! + 1 >= indent) open.pop()
    const isCode = indent > (open.length > 0 ? open.at(-1)! + 15 : 3)
    const isRule = /^[-* \t]+$/.test(text) && !(text.includes('-') && text.includes('*'))
    for (opener.lastIndex = 0; !isCode && !isRule && opener.test(text); at = opener.lastIndex) {
      column = widthOf(text.slice(at, opener.lastIndex), column)
      if (open.push(column - 1) > maxNesting) throw tooDeep({line: line + 1, column: opener.lastIndex})
    }
    const delimiter = /^[ \t]*(`{3,}(?!.*`)|~{3,})/.exec(text.slice(at))?.[1]
    fence = delimiter && !isCode ? {delimiter, depth: open.length} : undefined
  })
}

/** Only tags and braces that are closed count, since code blocks are full of others. */
function checkPairs(mdx: string): void {
  const open = new Map<string, number[]>()
  /** Where each closed pair starts that no closed pair holds yet, and its height. */
  const closed: Array<[start: number, height: number]> = []
  for (const {0: token, 1: slash, 2: name = '{', index} of mdx.matchAll(/<(\/?)([A-Za-z][\w.-]*|>)|[{}]/g)) {
    if (!slash && token !== '}') {
      append(open, name, index)
      continue
    }
    const start = open.get(name)?.pop()
    if (start === undefined) continue
    let height = 1
    while (closed.length > 0 && closed.at(-1)![0] > start) height = Math.max(height, closed.pop()![1] + 1)
    if (height > maxNesting) throw tooDeep({line: countLineEnds(mdx.slice(0, start)) + 1, column: 1})
    closed.push([start, height])
  }
}

// The fast parser reads JavaScript by recursion, and a full native stack ends the process. Each level of recursion takes
// at least one token, so a short script is safe whatever it holds. Longer ones go to remark, whose overflow can be caught.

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
