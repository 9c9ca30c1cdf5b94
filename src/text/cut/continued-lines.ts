// The signs and words by which a line carries on the block above it.
import type {Language} from '../lex/language.js'
import {bracketAt, codeBefore, codeOf, isBlank, mask, type LexedText, type MarkedText} from '../lex/lexed-text.js'
import {caseLabel} from '../safety/switch-arms.js'
import {listIn} from './list-separators.js'

/** `if a`, `x = case y` or `list.each do |x|` */
export const blockKeyword =
  /(?:^|[=:|&;(] *|^(?:async|export|local|private) )(?:if|unless|try|for|while|until|begin|def|do|class|module|function|case)\b|\bdo(?: \|.*\|)?$/

/** `name;` or `*a, b[2];`, under the body of a struct. */
const declarators = /^\**\w+(?:\[.*\])?(?:, ?\**\w+(?:\[.*\])?)*;$/
/** `{` or `{};` */
const loneBrace = /^\{(?:\s*\};?)?$/
/** `static int`, on the line above a function's name. */
const returnType =
  /^(?!(?:let|var|return|break|continue|import|export|else|delete|await)\b)\w(?:[\w\s<>,*&[\]?.]|::)*(?<!,)$/

/** Python's `size: int` or `size = 1`, and the docstring that may follow it. */
const [attribute, onlyString] = [/^[\w.]+ *[:=]/, new RegExp(`^[ru]?${mask}+$`)]

/** `throws IOException` */
const clause = /^(?:throws|extends|implements|noexcept|where) /
/** The end of `throws IOException,` */
const openClause = /(?:^|\) )throws [\w., ]+$/
/** `*grow(` or `Tree::grow (` */
const nameAndParameters = /^[*&~]*\w[\w:~]* ?\(/
/** `let a = 1,` */
const declaration = /^(?:var|let|const) /
/** `typedef struct {` */
const structHead = /\b(?:struct|union|enum)\b/
/** `where T: Copy`, but not `where: 1` */
const whereClause = /^where\b(?! ?[:=(])/
/** `void grow(`, `class Tree<T>` or `impl Tree` */
const headOfBody = /^[^{[]*[\w)\]] ?[(<:]|^impl\b/
/** `size: 1` */
const keyAndValue = /^[\w$]+: /
/** `while (a);` */
const endOfDoLoop = /^while\b.*[;)]$/
/** `when 1` or `in [a]` */
const rubyArm = /^(?:when|in)\b/

/** What is known of a block while its lines are read. `head` and `previous` are the code of its first and latest line. */
export interface BlockSoFar {
  head: string
  previous: string
  hasBody: boolean
  hasKeyword: boolean
  isClosed: boolean
  isArgument: boolean
  isShellArm: boolean
  /** Whether it is a statement that takes all the lines up to its `;`. */
  isStatement: boolean
  /** How far the first line is indented that hangs under the head, outside its brackets. */
  hangingIndent?: number
  /** How many `<` of type arguments are open, where a line ends in one. */
  openAngles: number
}

export function startsWithWord(code: string, words: readonly string[] | undefined): boolean {
  const goesOn = (word: string): boolean => /^(?:[\w-]|\s*=(?!>))/.test(code.slice(word.length, word.length + 9))
  return !!words?.some((word) => code.startsWith(word) && !goesOn(word))
}

/** Whether a declaration goes on: with its name under its type, or with a clause such as `throws`. */
function isSplitHead({hasTypesFirst}: Language, above: string, code: string): boolean {
  if (clause.test(code)) return !/[;{},]$/.test(above)
  return !!hasTypesFirst && returnType.test(above) && nameAndParameters.test(code)
}

export function isCloser({language}: LexedText, code: string): boolean {
  return startsWithWord(code, language.closers) && !/^\w+[(:]/.test(code)
}

/** `Promise<` */
const opensTypeArguments = /\w<$/
/** `<` or `>`, but not the one in `=>` */
const angle = /<|(?<![-=])>/g

/** How many `<` are open after a line. They are no brackets, since most of them compare. */
export function countOpenAngles({hasGenerics}: Language, before: number, code: string): number {
  if (before === 0) return Number(!!hasGenerics && opensTypeArguments.test(code.slice(-2)))
  const open = (code.match(angle) ?? []).reduce((count, sign) => count + (sign === '<' ? 1 : -1), before)
  return Math.max(0, open)
}

/** `DEFINE(a)`, which needs no semicolon. */
const macroCall = /^[A-Z_][A-Z_\d]* ?\(.*\)$/
/** How far to look for the end of a statement: in languages like C, and where `statement` names its first line. */
const maxStatementLines = 30
const maxLinesToSemicolon = 2000

/** Whether the statement above a line still lacks its `;` or its body, and gets one before the next blank line. */
function isUnended(text: MarkedText, {isStatement, previous}: BlockSoFar, line: number, to: number): boolean {
  const {needsEnding, semicolons, barrier, statement} = text.language
  if (statement) {
    // Where no `;` follows, each statement goes without one.
    const rest = (): string =>
      text.masked.slice(text.starts[line], text.starts[Math.min(to, line + maxLinesToSemicolon)])
    return isStatement && !statement.last.test(previous) && !barrier?.test(codeOf(text, line)) && rest().includes(';')
  }
  if (!needsEnding || /[;}]$/.test(previous)) return false
  if (semicolons) return true
  const code = codeOf(text, line)
  if (previous.endsWith(',') || previous[0] === '#' || code[0] === '#' || barrier?.test(code)) return false
  if (macroCall.test(previous) && macroCall.test(code)) return false
  for (let each = line; each < Math.min(to, line + maxStatementLines) && !isBlank(text, each); each++)
    if (/[;{}]$/.test(codeOf(text, each))) return true
  return false
}

/** Kotlin's `when (tree) `, up to its brace. */
const whenHead = /\bwhen\s*(?:\(.*\)\s*)?$/

/** `width,` or `width, height,`, which share the type below them. */
const namesWithoutType = /^\w+(?:, \w+)*,$/

/** Whether a line has more of the conditions that an arm of `when` starts with, or of the names before one type. */
export function continuesAfterComma(text: MarkedText, {previous}: BlockSoFar, line: number): boolean {
  const bracket = previous.endsWith(',') ? bracketAt(text, line) : undefined
  if (!bracket) return false
  if (text.language.sharesTypes) return namesWithoutType.test(previous) && !listIn(text, bracket)
  return bracket.opener === '{' && whenHead.test(codeBefore(text, bracket.start, 200))
}

/** Whether signs join a line to the one above it. Returns `undefined` if they do not tell. */
function continuesStatement(language: Language, soFar: BlockSoFar, code: string): boolean | undefined {
  const {head, previous, isArgument} = soFar
  if (language.trailing?.test(previous) && !(isArgument && previous.endsWith('\\'))) return true
  if (language.leading?.test(code) || startsWithWord(code, language.ownContinuers)) return true
  if (language.hasAttributeDocs && attribute.test(head) && onlyString.test(code)) return true
  if (previous.endsWith(',') && (declaration.test(head) || openClause.test(previous.slice(-200)))) return true
  if (language.needsEnding && previous.endsWith('}') && structHead.test(head) && declarators.test(code)) return true
  // A declaration goes on after its body, with a lone `;`, or before it, with `where`.
  if (language.isFreeForm && (code === ';' || whereClause.test(code))) return !previous.endsWith(';')
  if (language.fallsThrough && isSplitHead(language, previous, code)) return true
  // The members of a union, `| 'a'`, carry on its name but not each other.
  if (/^[|&] /.test(code) && language.isLikeC) return !/^[|&]/.test(head)
  if (code[0] !== '{') return undefined
  // A function's or a rule's body, where that is no entry of a list.
  if (language.isFreeForm && !/[;}]$/.test(previous) && headOfBody.test(head) && !keyAndValue.test(head)) return true
  return loneBrace.test(code) && !/[,;}\]]$/.test(previous) && !language.hasPlainValues && !language.isTable
}

/** Whether a word such as `else` or `end` carries on the block. Notes in `soFar` when that word closes it. */
function continuesKeywordBlock(text: MarkedText, soFar: BlockSoFar, code: string): boolean {
  const {head, previous, hasBody} = soFar
  soFar.hasKeyword ||= blockKeyword.test(head) || blockKeyword.test(previous)
  if (soFar.isClosed || (!hasBody && !head.includes(' ') && head !== 'do')) return false
  if (isCloser(text, code)) return (soFar.isClosed = hasBody || soFar.hasKeyword)
  if (endOfDoLoop.test(code) && /^do\b/.test(head)) return (soFar.isClosed = true)
  const isSwitchArm = rubyArm.test(head) || caseLabel.test(head)
  return startsWithWord(code, text.language.continuers) && soFar.hasKeyword && !isSwitchArm
}

/** Whether a line that is not indented under a block carries it on all the same. */
export function continuesBlock(text: MarkedText, soFar: BlockSoFar, code: string, line: number, to: number): boolean {
  return (
    soFar.openAngles > 0 ||
    isUnended(text, soFar, line, to) ||
    continuesAfterComma(text, soFar, line) ||
    (continuesStatement(text.language, soFar, code) ?? continuesKeywordBlock(text, soFar, code))
  )
}
