// Tells whether a pair of brackets holds a list, and where its entries part.
import {getOrCreate} from '../../model/collections.js'
import type {Span} from '../../model/changes.js'
import {bracketsIn, type Bracket} from '../lex/brackets.js'
import {indentOf, lineOf, mask, type LexedText} from '../lex/lexer.js'

export interface List {
  /** Without a separator, entries are words or elements. */
  separator: ',' | ';' | undefined
  /** The code of each entry, without its comments and its separator. */
  parts: Span[]
  /** Whether each entry has its lines to itself and ends in its separator, so that it can be cut by lines. */
  isOnePerLine: boolean
  hasLeadingCommas: boolean
  /** Why it cannot be cut. */
  fault?: string
}

/** Stands for each character of a bracket inside, so that only the list's own level is seen. */
const nested = '\x02'

const known = new WeakMap<Bracket, List | undefined>()

/** Returns `undefined` for a bracket that holds statements, or anything else that is cut by lines. */
export function listIn(text: LexedText, bracket: Bracket): List | undefined {
  return getOrCreate(known, bracket, () => {
    const level = ownLevel(text, bracket.from, bracket.to)
    const separator = separatorOf(text, bracket, level)
    return separator === false ? undefined : cutLevel(text, level, bracket.from, separator, bracket)
  })
}

/** The same for a list without brackets, as in `import b, a`. */
export function listBetween(text: LexedText, from: number, to: number): List | undefined {
  return cutLevel(text, ownLevel(text, from, to), from, ',', undefined)
}

function ownLevel({masked, brackets}: LexedText, from: number, to: number): string {
  let level = ''
  for (const {start, end, opener} of bracketsIn(brackets, from, to, true))
    level += masked.slice(from + level.length, start) + opener[0]! + nested.repeat(end - start - 1)
  return level + masked.slice(from + level.length, to)
}

/** Returns `false` if it is no list. */
function separatorOf({language, masked}: LexedText, bracket: Bracket, level: string): List['separator'] | false {
  const {opener, start, firstLine, lastLine} = bracket
  if (language.tags) return opener[0] === '<' && undefined
  if (opener === language.spacedLists) return (opener === '[' || masked[start - 1] === '=') && undefined
  if (opener.length > 1) return false
  const hasNoCommas = language.semicolons && opener === '{'
  if (level.includes(';') || hasNoCommas)
    return opener === '{' && (hasNoCommas ? !level.includes('{') : firstLine === lastLine) && ';'
  // Python's brackets hold one expression, if not a list.
  return !!language.commas && (level.includes(',') || language.variables === 'python') && ','
}

/** `Map<A, B>`, `::<A, B>` or `template <A, B>` */
const genericsOpener = /(?:[\w.]|::|template |^\s*|[=,:] )<(?![<= ])/g
/** What cannot stand between the angle brackets of a type. */
const notInType = /&&|\|\||[;+/%!]|==|[<>]=/

/** Hides the commas that belong to one entry. */
function hideInnerCommas(given: string, {language}: LexedText): string {
  const hide = (part: string): string => part.replaceAll(',', nested)
  let level = given
  if (language.variables === 'python') {
    if (/\sfor\s[^]*\sin\b/.test(level)) return hide(level)
    return level.replace(/\blambda\b[^:]{0,500}:/g, hide)
  }
  // The parameters of a closure, Ruby's blocks, and JSX.
  if (level.includes('|'))
    level = level.replace(
      /(?:^|[,=:]|\bmove|\bdo)\s*\|(?![\s|])[^|\r\n]{0,500}\|/g,
      (part) => part[0]! + hide(part.slice(1))
    )
  if (language.flatHead) level = level.replace(/\bdo\b[^]{0,5000}?\bend\b/g, hide)
  if (!language.hasGenerics || !level.includes('<')) return level
  if (level.includes('</')) level = level.replace(/<([A-Za-z][\w.]*|)(?=[\s>])[^]{0,5000}?<\/\1>/g, hide)
  let [result, done] = ['', 0]
  for (const {0: match, index} of level.matchAll(genericsOpener)) {
    const start = index + match.length
    if (start < done) continue
    let [end, open] = [start, 1]
    for (; open > 0 && end < Math.min(level.length, start + 500); end++)
      open += level[end] === '<' ? 1 : level[end] === '>' && !'-='.includes(level[end - 1]!) ? -1 : 0
    if (open > 0 || notInType.test(level.slice(start, end))) continue
    result += level.slice(done, start) + hide(level.slice(start, end))
    done = end
  }
  return result + level.slice(done)
}

const isSpace = (level: string, at: number): boolean =>
  /\s/.test(level[at]!) || (level[at] === '\\' && /[\r\n]/.test(level[at + 1] ?? ''))

function cutLevel(
  text: LexedText,
  written: string,
  offset: number,
  separator: List['separator'],
  bracket: Bracket | undefined
): List | undefined {
  const level = separator === ',' ? hideInnerCommas(written, text) : written
  const parts: Span[] = []
  let fault: string | undefined
  if (separator) {
    for (let from = 0; from <= level.length;) {
      const stop = level.indexOf(separator, from)
      let [start, end] = [from, stop === -1 ? level.length : stop]
      while (start < end && isSpace(level, start)) start++
      while (start < end && isSpace(level, end - 1)) end--
      if (start < end) parts.push({start, end})
      else if (stop !== -1 && separator === ',')
        fault ??= `an entry on line ${lineOf(text, offset + stop) + 1} is empty`
      from = stop === -1 ? Infinity : stop + 1
    }
  } else {
    for (const {0: part, index} of level.matchAll(text.language.tags ? elementOrText : word)) {
      if (text.language.tags && part[0] !== '<')
        fault ??= `there is text between the elements on line ${lineOf(text, offset + index) + 1}`
      parts.push({start: index, end: index + part.length})
    }
  }
  if (separator === ',' && bracket && holdsStatements(text, bracket, level, parts)) return undefined

  const gapAfter = (at: number): string => level.slice(parts[at]!.end, parts[at + 1]?.start)
  const endsLine = separator ? /^[ \t]*[,;][ \t]*\\?[\r\n]/ : /[\r\n]/
  const isOnePerLine =
    /[\r\n]/.test(level.slice(0, parts[0]?.start)) &&
    parts.every((_, at) => (at + 1 < parts.length ? endsLine : /[\r\n]/).test(gapAfter(at)))
  return {
    separator,
    parts: parts.map(({start, end}) => ({start: start + offset, end: end + offset})),
    isOnePerLine,
    hasLeadingCommas: /[\r\n][ \t]*,/.test(level),
    fault
  }
}

const word = /(?:[^\s\\]|\\[^\r\n])+/g
const elementOrText = new RegExp(`[<{]${nested}+|<(?:"[^"]*"|'[^']*'|[^<>"'])*>|[^\\s<][^<]*`, 'g')

/** `let a, b`, `case 1, 2:`, `a, b := f()`, or the parameters in `{ a, b -> … }` */
const statementStart =
  /^(?:(?:case|let|var|val|const|return|for|if|import|class|interface|when|go|defer) +[^\s:=,(]|\|)/
const statementSign = /:=|^\w+ ->|^\w+ in\b/
/** What shows that a line carries on the one above it. */
const joinsAbove = new RegExp(`^(?:[-+*/%&|^.?:=<>{(#${mask}]|(?:as|and|or|where|end)\\b)`)
const joinsBelow = new RegExp(`(?:[-+*/%&|^.?:=<>\\\\]|^[ \\t]*[@#[].*)$`)

/** Whether the commas are those of some statements, in a language that needs no semicolons. */
function holdsStatements(text: LexedText, bracket: Bracket, level: string, parts: readonly Span[]): boolean {
  const {language, masked} = text
  const {opener, start, from, firstLine, lastLine} = bracket
  if (language.variables === 'python' || language.isYaml || (opener !== '{' && !language.hasBareLists)) return false
  const codes = parts.map((part) => level.slice(part.start, part.end))
  if (opener === '{' && (statementStart.test(codes[0] ?? '') || codes.some((code) => statementSign.test(code))))
    return true
  if (!/,[ \t]*[\r\n]|[\r\n][ \t]*,/.test(level)) {
    const above = masked.slice(Math.max(0, start - 12), start)
    // In Go, a list of several lines has a comma at the end of each.
    if (firstLine < lastLine && language.hasBareLists && /[\r\n]\s*$/.test(level) && !language.flatHead) return true
    if (opener === '{' && /(?:\)|=>|\b(?:struct|else|try|do))\s*$/.test(above) && firstLine < lastLine) return true
  }
  return codes.some((code, index) => {
    if (!/[\r\n]/.test(code)) return false
    const margin = indentOf(text, lineOf(text, from + parts[index]!.start))
    const lines = [...code.matchAll(/[^\s].*/g)]
    return lines.some(
      ({0: line, index: at}, number) =>
        number > 0 &&
        indentOf(text, lineOf(text, from + parts[index]!.start + at)) <= margin &&
        !joinsAbove.test(line) &&
        !joinsBelow.test(lines[number - 1]![0].trimEnd())
    )
  })
}
