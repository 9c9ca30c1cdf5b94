import {getOrCreate} from '../../model/collections.js'
import {escapeRegExp} from '../../model/normalize.js'
import {bracketAround} from '../lex/brackets.js'
import type {Language} from '../lex/language.js'
import {codeOf, indentOf, Inside, isBlank, mask, type LexedText} from '../lex/lexer.js'
import type {MarkedText} from '../lex/read-text.js'
import type {Block} from './split-blocks.js'

/** `case 1:` or `default:` */
export const caseLabel = /^(?:case\b(?:::|[^:])+|default\s*):(?!:)/
/** A shell's `-v | --verbose)` */
const shellArm = /^\(?[^\s()]+(?: *\| *[^\s()]+)* ?\)/
/** `if a`, `x = case y` or `list.each do |x|` */
export const blockKeyword =
  /(?:^|[=:|&;(] *|^(?:async|export|local|private) )(?:if|unless|try|for|while|until|begin|def|do|class|module|function|case)\b|\bdo(?: \|.*\|)?$/

/** `key:` or `key: &anchor` */
const yamlKeyWithoutValue = /^[^-].*:(?: [&!]\S+)*$|^.:$/
/** `name;` or `*a, b[2];`, under the body of a struct. */
const declarators = /^\**\w+(?:\[.*\])?(?:, ?\**\w+(?:\[.*\])?)*;$/
/** `{` or `{};` */
const loneBrace = /^\{(?:\s*\};?)?$/
/** `static int`, on the line above a function's name. */
const returnType =
  /^(?!(?:let|var|return|break|continue|import|export|else|delete|await)\b)\w(?:[\w\s<>,*&[\]?.]|::)*(?<!,)$/

/** `private set` or `get() = 1`, under a property. */
const accessor = /^(?:\w+ )?[gs]et(?:\(|$)/
/** Python's `size: int` or `size = 1`, and the docstring that may follow it. */
const [attribute, onlyString] = [/^[\w.]+ *[:=]/, new RegExp(`^[ru]?${mask}+$`)]

/** `throws IOException` */
const clause = /^(?:throws|extends|implements|noexcept|where) /
/** `*grow(` or `Tree::grow (` */
const nameAndParameters = /^[*&~]*\w[\w:~]* ?\(/
/** The end of `public:`, `1 =>` or `case 1 ->` */
const labelEnd = /(?::|[=-]>)$/
/** `default: 1`, which is a key and no label. */
const defaultKey = /^default\s*:.*[^;{:]$/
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

/** Whether a line starts an arm of a shell's `case`. Its patterns may go on after a backslash. */
export function isShellArm(text: LexedText, line: number): boolean {
  let code = codeOf(text, line)
  for (let next = line + 1; code.endsWith('\\') && next < Math.min(line + 20, text.texts.length); next++)
    code = code.slice(0, -1) + codeOf(text, next)
  return shellArm.test(code)
}

/** What is known of a block while its lines are read. `head` and `previous` are the code of its first and latest line. */
interface BlockSoFar {
  head: string
  previous: string
  hasBody: boolean
  hasKeyword: boolean
  isClosed: boolean
  isArgument: boolean
  isShellArm: boolean
  /** How far the first line is indented that hangs under the head, outside its brackets. */
  hangingIndent?: number
  /** How many `<` of type arguments are open, where a line ends in one. */
  openAngles: number
}

function startsWithWord(code: string, words: readonly string[] | undefined): boolean {
  const goesOn = (word: string): boolean => /^(?:[\w-]|\s*=)/.test(code.slice(word.length, word.length + 9))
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

const knownStarts = new WeakMap<Language, RegExp>()

/** Matches the lines that start with a letter or a digit, and not with a word that may carry on a block. */
function plainStarts(language: Language): RegExp {
  return getOrCreate(knownStarts, language, () => {
    const words = ['while', ...(language.closers ?? []), ...(language.continuers ?? [])]
    return new RegExp(`^(?!${words.map(escapeRegExp).join('|')})[\\w\\xC0-\\uFFFF]`)
  })
}

/** Whether the next line plainly starts another entry, as in a list of words. */
function isOneLineEntry(text: MarkedText, {head}: Block): boolean {
  const {language, inside, depth, markers} = text
  if (
    language.hasNames ||
    language.leading ||
    language.trailing ||
    language.ownContinuers?.length ||
    markers.all.length > 0
  )
    return false
  if (inside[head + 1] || depth[head + 1]! > depth[head]! || indentOf(text, head + 1) > indentOf(text, head))
    return false
  return plainStarts(language).test(codeOf(text, head + 1))
}

/** Extends a block from its head over all that belongs to it. `isArgument` tells that a backslash joins no lines here. */
export function extendBlock(text: MarkedText, block: Block, to: number, isArgument: boolean): void {
  if (block.head + 1 >= to || (block.keyStart === text.starts[block.head] && isOneLineEntry(text, block))) return
  const {language, inside, depth, markers} = text
  const head = codeOf(text, block.head)
  const soFar: BlockSoFar = {
    head,
    previous: head,
    hasBody: false,
    isClosed: false,
    hasKeyword: false,
    openAngles: countOpenAngles(language, 0, head),
    isArgument,
    isShellArm: !!language.armEnd && isShellArm(text, block.head)
  }

  /** Whether a comment has begun that is about what follows. */
  let isPastEnd = false
  for (let line = block.head + 1; line < to; line++) {
    if (inside[line] === Inside.string || (inside[line] && block.last === line - 1)) {
      soFar.previous = codeOf(text, line) || soFar.previous
      block.last = line
      continue
    }
    // A region belongs where its first line of code does.
    const regionEnd = markers.regions.get(line)
    let codeLine = line
    while (regionEnd !== undefined && codeLine < regionEnd && (codeLine === line || !codeOf(text, codeLine))) codeLine++
    // So does a template's line.
    while (language.marginless?.test(text.texts[codeLine]!) && codeLine + 1 < to && language.isYaml) codeLine++
    const code = codeOf(text, codeLine)
    const indent = indentOf(text, codeLine) - indentOf(text, block.head)
    const isEnclosed = depth[line]! > depth[block.first]!
    const isComplete = takesNoMoreLines(text, block, soFar, indent)
    const isUnder = isEnclosed || (!isComplete && isUnderHead(text, soFar, code, indent))

    if (!code && regionEnd === undefined) {
      if (isBlank(text, line)) continue
      isPastEnd ||= !isUnder
      if (!isPastEnd && (block.last === line - 1 || isEnclosed || soFar.hasBody)) block.last = line
      continue
    }
    isPastEnd = false
    if (isUnder && !isEnclosed) soFar.hangingIndent ??= indent
    if (block.kind !== 'barrier' || !soFar.previous.endsWith('\\') || isArgument) {
      if (isEnclosed && dividesWordBracket(text, block, line, code)) (block.ownLines ??= []).push(line)
      else if (isUnder || (!isComplete && isUnindentedBody(text, soFar, code, indent))) soFar.hasBody = true
      else if (regionEnd !== undefined || isComplete) return
      else if (language.fallsThrough && isStackedLabel(soFar, code)) addCaseLine(block, line)
      else if (
        soFar.openAngles > 0 ||
        isUnended(text, soFar, line, to) ||
        continuesConditions(text, soFar, line) ||
        (continuesStatement(language, soFar, code) ?? continuesKeywordBlock(text, soFar, code))
      )
        (block.ownLines ??= []).push(line)
      else return
    }
    block.last = line = regionEnd ?? line
    soFar.previous = code
    soFar.openAngles = countOpenAngles(language, soFar.openAngles, code)
  }
}

/** `Promise<` */
const opensTypeArguments = /\w<$/
/** `<` or `>`, but not the one in `=>` */
const angle = /<|(?<![-=])>/g

/** How many `<` are open after a line. They are no brackets, since most of them compare. */
function countOpenAngles({hasGenerics}: Language, before: number, code: string): number {
  if (before === 0) return Number(!!hasGenerics && opensTypeArguments.test(code.slice(-2)))
  return Math.max(
    0,
    (code.match(angle) ?? []).reduce((open, sign) => open + (sign === '<' ? 1 : -1), before)
  )
}

/** Whether a line that no bracket encloses belongs to the block by its indentation. */
function isUnderHead(
  {language}: MarkedText,
  {head, previous, isArgument, isShellArm, hangingIndent = Infinity}: BlockSoFar,
  code: string,
  indent: number
): boolean {
  if (language.fallsThrough && caseLabel.test(head)) return indent > 0 && !caseLabel.test(code)
  if (isShellArm && language.armEnd!.test(previous)) return false
  if (indent <= 0 || (isArgument && previous.endsWith('\\'))) return false
  // What is ended takes no more lines, however they are indented, unless it stands under a label.
  if (caseLabel.test(head) || labelEnd.test(head)) return true
  if (!language.isFreeForm) return true
  if (language.tags) return !(head[0] === '<' && head.endsWith('>') && previous.endsWith('>'))
  // A brace may end only one of the lines that hang there: a getter, or an attribute in JSX.
  return previous.endsWith('}') ? indent >= hangingIndent || accessor.test(code) : !previous.endsWith(';')
}

/** Whether a line is the `else` or the like of an `if` … `fi` that the block itself opens. */
function dividesWordBracket(text: MarkedText, block: Block, line: number, code: string): boolean {
  const {language, depth, brackets, starts} = text
  const isWord = startsWithWord(code, language.continuers) || startsWithWord(code, language.ownContinuers)
  // `do` opens a bracket of its own, for the loop above it.
  if (!isWord || startsWithWord(code, ['do']) || depth[line] !== depth[block.first]! + 1) return false
  return /^ *[a-z]/.test(bracketAround(brackets, starts[line]!)!.opener)
}

function addCaseLine(block: Block, line: number): void {
  ;(block.caseLines ??= [block.head]).push(line)
  ;(block.ownLines ??= []).push(line)
}

/** Whether only an open bracket can extend the block. After a comma, a slip of the indentation starts no child. */
function takesNoMoreLines(text: MarkedText, block: Block, {head, previous}: BlockSoFar, indent: number): boolean {
  const isListEntry = text.depth[block.first]! > 0 && previous.endsWith(',') && (head[0] === mask || indent === 1)
  return block.kind === 'barrier' || !!text.language.isTable || isListEntry
}

/** YAML's `- a` under `key:`, the keys of a TOML table, or the statements of a case. */
function isUnindentedBody(
  text: MarkedText,
  {head, previous, isClosed, isShellArm}: BlockSoFar,
  code: string,
  indent: number
): boolean {
  const {isYaml, sectionHead, armEnd, fallsThrough, flatHead} = text.language
  if (isYaml) return indent === 0 && /^-(?: |$)/.test(code) && yamlKeyWithoutValue.test(head)
  // `[a.b]` is part of the `[[a]]` above it.
  if (sectionHead?.test(head))
    return !sectionHead.test(code) || (head[1] === '[' && code.replace(/^\[+/, '').startsWith(`${head.slice(2, -2)}.`))
  if (armEnd) return isShellArm && !armEnd.test(previous)
  if (fallsThrough && caseLabel.test(head) && !head.endsWith(',') && !defaultKey.test(head))
    return !caseLabel.test(code) && !code.startsWith('#')
  return indent === 0 && !isClosed && !!flatHead?.test(head) && !isCloser(text, code)
}

function isStackedLabel({head, previous, hasBody}: BlockSoFar, code: string): boolean {
  return !hasBody && caseLabel.test(code) && [head, previous].every((above) => caseLabel.exec(above)?.[0] === above)
}

/** `DEFINE(a)`, which needs no semicolon. */
const macroCall = /^[A-Z_][A-Z_\d]* ?\(.*\)$/
/** A statement whose end is further away is taken for lines that have none. */
const maxStatementLines = 30

/** Whether the statement above a line still lacks its `;` or its body, and gets one before the next blank line. */
function isUnended(text: MarkedText, {previous}: BlockSoFar, line: number, to: number): boolean {
  const {needsEnding, semicolons, barrier} = text.language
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

/** Whether a line has more of the conditions that an arm of `when` starts with. */
function continuesConditions({masked, brackets, starts}: MarkedText, {previous}: BlockSoFar, line: number): boolean {
  const bracket = previous.endsWith(',') ? bracketAround(brackets, starts[line]!) : undefined
  return bracket?.opener === '{' && whenHead.test(masked.slice(Math.max(0, bracket.start - 200), bracket.start))
}

/** Whether signs join a line to the one above it. Returns `undefined` if they do not tell. */
function continuesStatement(language: Language, soFar: BlockSoFar, code: string): boolean | undefined {
  const {head, previous, isArgument} = soFar
  if (language.trailing?.test(previous) && !(isArgument && previous.endsWith('\\'))) return true
  if (language.leading?.test(code) || startsWithWord(code, language.ownContinuers)) return true
  if (language.variables === 'python' && attribute.test(head) && onlyString.test(code)) return true
  if (previous.endsWith(',') && declaration.test(head)) return true
  if (language.needsEnding && previous.endsWith('}') && structHead.test(head) && declarators.test(code)) return true
  // A declaration goes on after its body, with a lone `;`, or before it, with `where`.
  if (language.isFreeForm && (code === ';' || whereClause.test(code))) return !previous.endsWith(';')
  if (language.fallsThrough && isSplitHead(language, previous, code)) return true
  // The members of a union, `| 'a'`, carry on its name but not each other.
  if (/^[|&] /.test(code) && language.decorator) return !/^[|&]/.test(head)
  if (code[0] !== '{') return undefined
  // A function's or a rule's body, where that is no entry of a list.
  if (language.isFreeForm && !/[;}]$/.test(previous) && headOfBody.test(head) && !keyAndValue.test(head)) return true
  return loneBrace.test(code) && !/[,;}\]]$/.test(previous) && !language.isYaml && !language.isTable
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
