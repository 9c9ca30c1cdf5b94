import {onceEach} from '../../model/collections.js'
import {escapeRegExp} from '../../model/normalize.js'
import type {Language} from '../lex/language.js'
import {bracketAt, codeAbove, codeOf, indentOf, Inside, isBlank, type MarkedText} from '../lex/lexed-text.js'
import {caseLabel, isOnlyCaseLabel, isShellArm} from '../safety/switch-arms.js'
import type {Block} from './block.js'
import {
  continuesAfterComma,
  continuesBlock,
  countOpenAngles,
  startsWithWord,
  type BlockSoFar
} from './continued-lines.js'

/** `key:` or `key: &anchor` */
const keyWithoutValue = /^[^-].*:(?: [&!]\S+)*$|^.:$/
/** `when 1`, `in [a]` or `else` */
const flatArm = /^(?:when|in|else)\b/
/** `private set` or `get() = 1`, under a property. */
const accessor = /^(?:\w+ )?[gs]et(?:\(|$)/
/** The end of `public:`, `1 =>` or `case 1 ->` */
const armHeadEnd = /(?::|[=-]>)$/
/** `default: 1`, which is a key and no case label. */
const defaultKey = /^default\s*:.*[^;{:]$/

/** Matches the lines that start with a letter or a digit, and not with a word that may carry on a block. */
const plainStarts = onceEach(({closers = [], continuers = []}: Language): RegExp => {
  const words = ['while', ...closers, ...continuers]
  return new RegExp(`^(?!${words.map(escapeRegExp).join('|')})[\\w\\xC0-\\uFFFF]`)
})

/** A shortcut for long lists of words: whether the next line plainly starts another entry. */
function isOneLineEntry(text: MarkedText, {head}: Block): boolean {
  const {language, inside, depth, markers} = text
  const joinsLines = language.hasNames || language.leading || language.trailing || language.ownContinuers?.length
  if (joinsLines || markers.all.length > 0) return false
  if (inside[head + 1] || depth[head + 1]! > depth[head]! || indentOf(text, head + 1) > indentOf(text, head))
    return false
  return plainStarts(language).test(codeOf(text, head + 1))
}

/** Whether a line starts a statement that goes on to its `;`. After the end of a query, any word starts another. */
function startsStatement(text: MarkedText, line: number): boolean {
  const {statement, hasQueries} = text.language
  if (!statement) return false
  const head = codeOf(text, line)
  if (statement.first.test(head)) return true
  return !!hasQueries && /^[a-z]/i.test(head) && statement.last.test(codeAbove(text, line) || ';')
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
    isStatement: startsStatement(text, block.head),
    isShellArm: !!language.armEnd && isShellArm(text, block.head)
  }

  /** Whether a comment has been seen that belongs to the next block. */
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
    // So does a template's line, which may hold items that are not indented.
    while (language.listItem && language.marginless?.test(text.texts[codeLine]!) && codeLine + 1 < to) codeLine++
    const code = codeOf(text, codeLine)
    const indent = indentOf(text, codeLine) - indentOf(text, block.head)
    const isEnclosed = depth[line]! > depth[block.first]!
    // Only an open bracket can extend a barrier or a row.
    const isComplete = (block.kind === 'barrier' || !!language.isTable) && !continuesAfterComma(text, soFar, line)
    const isUnder = isEnclosed || (!isComplete && !endsWordBlock(text, block) && isUnderHead(text, soFar, code, indent))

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
      else if (language.fallsThrough && isStackedCaseLabel(soFar, code)) (block.caseLines ??= [block.head]).push(line)
      else if (continuesBlock(text, soFar, code, line, to)) (block.ownLines ??= []).push(line)
      else return
    }
    block.last = line = regionEnd ?? line
    soFar.previous = code
    soFar.openAngles = countOpenAngles(language, soFar.openAngles, code)
  }
}

/** Whether a block ends in the `end` or `fi` of what its head opens. Lines below it are then no children, however they are indented. */
export function endsWordBlock(text: MarkedText, {head, last}: Pick<Block, 'head' | 'last'>): boolean {
  const {depth, language} = text
  if (depth[last]! <= depth[head]! || depth[last + 1] !== depth[head]) return false
  return !!language.closers?.includes(codeOf(text, last)) && bracketAt(text, last)!.firstLine === head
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
  // A statement that has ended takes no more lines, however they are indented, unless it stands under `case 1:` or the like.
  if (!language.isFreeForm || caseLabel.test(head) || armHeadEnd.test(head)) return true
  if (language.tags) return !(head[0] === '<' && head.endsWith('>') && previous.endsWith('>'))
  // After a brace more indented lines may follow: a setter under a getter, or the next attribute in JSX.
  return previous.endsWith('}') ? indent >= hangingIndent || accessor.test(code) : !previous.endsWith(';')
}

/** Whether a line is the `else` or the like of an `if` … `fi` that the block itself opens. */
function dividesWordBracket(text: MarkedText, block: Block, line: number, code: string): boolean {
  const {language, depth} = text
  const isWord = startsWithWord(code, language.continuers) || startsWithWord(code, language.ownContinuers)
  // `do` opens a bracket of its own, for the loop above it.
  if (!isWord || startsWithWord(code, ['do']) || depth[line] !== depth[block.first]! + 1) return false
  return /^ *[a-z]/.test(bracketAt(text, line)!.opener)
}

/** YAML's `- a` under `key:`, the keys of a TOML table, or the statements of a case. */
function isUnindentedBody(
  text: MarkedText,
  {head, previous, isClosed, isShellArm}: BlockSoFar,
  code: string,
  indent: number
): boolean {
  const {listItem, sectionHead, armEnd, fallsThrough, flatHead} = text.language
  if (listItem) return indent === 0 && listItem.test(code) && keyWithoutValue.test(head)
  // `[a.b]` is part of the `[[a]]` above it.
  if (sectionHead?.test(head))
    return !sectionHead.test(code) || (head[1] === '[' && code.replace(/^\[+/, '').startsWith(`${head.slice(2, -2)}.`))
  if (armEnd) return isShellArm && !armEnd.test(previous)
  if (fallsThrough && caseLabel.test(head) && !head.endsWith(',') && !defaultKey.test(head))
    return !caseLabel.test(code) && !code.startsWith('#')
  return indent === 0 && !isClosed && !!flatHead?.test(head) && flatArm.test(code)
}

function isStackedCaseLabel({head, previous, hasBody}: BlockSoFar, code: string): boolean {
  return !hasBody && caseLabel.test(code) && isOnlyCaseLabel(head) && isOnlyCaseLabel(previous)
}
