import {htmlVoidElements} from 'html-void-elements'
import {splitLines} from '../../model/lines.js'
import type {Language} from './language.js'
import {Inside, lineOf, mask, type Bracket, type LexedText} from './lexed-text.js'
import {endOfLine, patternFor, type TokenRule} from './token-rules.js'
import {isInPlainValue} from './yaml-values.js'

/** Elements whose closing tag may be left out. */
const optional = 'p li dt dd tr td th thead tbody tfoot option optgroup colgroup'.split(' ')
/** `<a href="b">` or `</a>` */
const tag = String.raw`</?[A-Za-z][\w:.-]*(?=[\s/>])(?:"[^"]{0,9999}"|'[^']{0,9999}'|[^<>"']){0,9999}>`
/** Each `1 << BITS` takes a search of the whole text to tell from a here-document. */
const maxFalseHereDocuments = 100
const valueOpeners = new Set(`"'[{`)
/** `a` or `a\ b` */
const escapedWord = /(?:[^\s\\]|\\.?)+/g

export function lex(source: string, language: Language): LexedText {
  const lines = splitLines(source)
  const count = lines.texts.length
  const inside = new Uint8Array(count + 1)
  const unmatched = new Map<number, string>()
  const commentsInStrings = new Set<number>()
  const uncommented: string[] = []
  const masked: string[] = []
  const open: Bracket[] = []
  const pairs: Bracket[] = []
  const openCounts = new Map<string, number>()
  let hasComments = false
  let copied = 0
  let line = 0

  function lineAt(offset: number): number {
    while (line + 1 < count && lines.starts[line + 1]! <= offset) line++
    return line
  }

  function maskToken(start: number, end: number, kind: TokenRule['kind'], isHidden = true): void {
    for (let each = lineAt(start) + 1; each < count && lines.starts[each]! < end; each++) inside[each] = Inside[kind]
    if (!isHidden) return
    const [before, token] = [source.slice(copied, start), source.slice(start, end)]
    const hidden = token.replace(/[^\r\n]+/g, (part) => (kind === 'comment' ? ' ' : mask).repeat(part.length))
    uncommented.push(before, kind === 'comment' ? hidden : token)
    masked.push(before, hidden)
    copied = end
    hasComments ||= kind === 'comment'
  }

  function push(opener: string, closer: string, start: number, from: number, holdsWords = false): void {
    const bracket = {opener, closer, start, from, to: -1, end: -1, firstLine: lineAt(start), lastLine: -1, holdsWords}
    pairs.push(bracket)
    open.push(bracket)
    openCounts.set(closer, (openCounts.get(closer) ?? 0) + 1)
  }

  function pop(): Bracket {
    const last = open.pop()!
    openCounts.set(last.closer, openCounts.get(last.closer)! - 1)
    return last
  }

  function noteUnclosed({opener, closer, firstLine}: Bracket): void {
    if (language.tags !== 'html' || !optional.includes(closer.slice(2, -1)))
      unmatched.set(firstLine, `\`${opener}\` is never closed`)
  }

  function close(closer: string, at: number, end: number): void {
    if (language.looseClosers?.includes(closer) && open.at(-1)?.closer !== closer) return
    if (!openCounts.get(closer)) return void unmatched.set(lineAt(at), `\`${closer}\` closes nothing`)
    while (open.at(-1)!.closer !== closer) noteUnclosed(pop())
    Object.assign(pop(), {to: at, end, lastLine: lineAt(at)})
  }

  /** Makes a bracket of a list of words, and a string of each word. */
  function readWords(opener: string, from: number, end: number): void {
    push(opener, source[end - 1]!, from - 1, from, true)
    for (const {0: written, index} of source.slice(from, end - 1).matchAll(escapedWord))
      maskToken(from + index, from + index + written.length, 'string')
    close(source[end - 1]!, end - 1, end)
  }

  // XML has no void elements, and HTML's may be closed all the same.
  const voids = language.tags === 'html' ? htmlVoidElements.filter((name) => !source.includes(`</${name}>`)) : []
  /** Returns where to go on. */
  function readTag(written: string, at: number): number {
    const typed = /[\w:.-]+/.exec(written)![0]
    const name = language.tags === 'html' ? typed.toLowerCase() : typed
    const end = at + written.length
    if (written[1] === '/') close(`</${name}>`, at, end)
    else if (!written.endsWith('/>') && !voids.includes(name)) push(`<${name}>`, `</${name}>`, at, end)
    maskToken(at, end, 'string', false)
    if (language.tags !== 'html' || written[1] === '/' || !/^(?:script|style|pre|textarea)$/.test(name)) return end
    const closer = new RegExp(`</${name}`, 'gi')
    closer.lastIndex = end
    const stop = closer.exec(source)?.index ?? source.length
    maskToken(end, stop, 'string')
    if (stop > end) inside[lineAt(stop)] ||= Number(lines.starts[line]! > end)
    return stop
  }

  const {tokens, brackets} = language
  const sources = [
    ...tokens.map((rule) => rule.open),
    ...brackets.map(([opener]) => opener),
    ...brackets.map(([, closer, pattern]) => pattern ?? patternFor(closer))
  ]
  const next = new RegExp([...sources, ...(language.tags ? [tag] : [])].map((each) => `(${each})`).join('|'), 'gmu')
  /** Where each lenient opener last failed to end, so that a line full of them is not searched again for each. */
  const failedUntil = new Map<TokenRule, number>()
  let falseHereDocuments = 0
  let deferred: {start: number; end: number} | undefined

  for (let at = 0; at <= source.length;) {
    next.lastIndex = at
    const found = next.exec(source)
    if (deferred && (!found || found.index >= deferred.start)) {
      maskToken(Math.max(deferred.start, copied), Math.max(deferred.end, copied), 'string')
      at = Math.max(at, deferred.end)
      deferred = undefined
      continue
    }
    if (!found) break
    const {index, 0: opener} = found
    at = index + Math.max(1, opener.length)
    const isInList = open.at(-1)?.opener.length === 1
    if (!isInList && valueOpeners.has(opener) && language.hasPlainValues && isInPlainValue(source, index)) continue
    let kind = 0
    while (found[kind + 1] === undefined) kind++

    const rule = tokens[kind]
    const pair = brackets[kind - tokens.length]
    if (pair) push(opener, pair[1], index, at)
    else if (kind === sources.length) at = readTag(opener, index)
    else if (!rule) close(brackets[kind - tokens.length - brackets.length]![1], index, at)
    else if (index >= (failedUntil.get(rule) ?? 0)) {
      // A second here-document of one line starts where the first ends.
      const from = deferred && rule.isDeferred && rule.isLenient ? deferred.end : at
      const end = rule.end(source, from, opener, commentsInStrings)
      if (end === -1 && rule.isLenient && !(rule.isDeferred && ++falseHereDocuments > maxFalseHereDocuments)) {
        if (!rule.isDeferred) failedUntil.set(rule, endOfLine(source, at))
      } else if (end === -1) {
        unmatched.set(lineAt(index), `\`${opener}\` is never closed`)
        failedUntil.set(rule, Infinity)
      } else if (rule.isDeferred) {
        deferred = {start: deferred?.start ?? endOfLine(source, at), end}
      } else if (rule.holdsWords) {
        readWords(opener.at(-1)!, at, end)
        at = end
      } else {
        maskToken(index, end, rule.kind, !rule.isShown)
        at = Math.max(at, end)
      }
    }
  }
  while (open.length > 0) noteUnclosed(pop())

  const rest = source.slice(copied)
  const text = {
    ...lines,
    ...nestBrackets(pairs, count),
    source,
    language,
    inside,
    unmatched,
    commentsInStrings,
    uncommented: hasComments ? uncommented.join('') + rest : source,
    isAllCode: masked.length === 0,
    masked: masked.join('') + rest
  }
  const [pattern, reason] = language.unreadable ?? []
  for (const {index} of pattern ? text.masked.matchAll(pattern) : []) unmatched.set(lineOf(text, index), reason!)
  return text
}

/** Leaves out the brackets that are never closed, links each to the one around it, and counts them for each line. */
function nestBrackets(all: readonly Bracket[], lineCount: number): Pick<LexedText, 'brackets' | 'depth' | 'low'> {
  const brackets = all.filter(({end}) => end !== -1)
  // At first these hold the changes: a line starts as deep as the one above leaves it, and sinks by what it closes.
  const [depth, low] = [new Int32Array(lineCount + 1), new Int32Array(lineCount + 1)]
  let parent: Bracket | undefined
  for (const bracket of brackets) {
    while (parent && parent.end <= bracket.start) parent = parent.parent
    bracket.parent = parent
    parent = bracket
    if (bracket.firstLine === bracket.lastLine) continue
    depth[bracket.firstLine + 1]!++
    low[bracket.lastLine]!--
  }
  for (let line = 1; line <= lineCount; line++) {
    depth[line]! += low[line - 1]!
    low[line]! += depth[line]!
  }
  return {brackets, depth, low}
}
