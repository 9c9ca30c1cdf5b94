// Lists without brackets, of which only the statement around them tells where they start and end.
import {endOf} from '../../model/lines.js'
import {enumHead} from '../lex/common-syntax.js'
import {bracketAt, codeBefore, codeOf, lineOf, mask, nextCodeLine, ownLevel, type LexedText} from '../lex/lexed-text.js'
import type {Block} from './block.js'
import {findChain} from './chains.js'
import {listBetween, type List} from './list-separators.js'

export type Statement = Pick<Block, 'keyStart' | 'last'>

/** `import ` or `from a import ` */
const importHead = /^\s*(?:from \S+ )?import\s/
/** `names =` */
const assignmentHead = /^[^=]*[^=!<>]=(?![=>])/
/** `let b = 1, a = 2`, whose commas part no values. */
const declaration = /^\s*(?:var|let|const|int)\b/
/** The start of `puts b, a` or `yield b, a`, whose first word is no part of the first entry. */
const command = new RegExp(`^[\\w.:]+[?!]? +(?!(?:if|and|or|in|is|not)\\s)[\\w:@${mask}]`)
/** `;` or `=`, with which another statement or value starts. */
const nextStatement = /;|(?<![=!<>])=(?![=>~])/
/** A line end that neither a comma nor a backslash leads up to. */
const looseLineEnd = /[^\s,\\][ \t]*[\r\n]/
/** `,` or `, \` at the end of a line. */
const commaAtLineEnd = /,[ \t]*(?:\\[ \t]*)?(?:[\r\n]|$)/

const unclear = 'without brackets, it is not clear where their list starts and ends'

/** The first of the lines that backslashes join to a line of code. */
export function firstJoinedLine(text: LexedText, last: number): number {
  let first = last
  while (first > 0 && /^$|\\$/.test(codeOf(text, first - 1))) first--
  return nextCodeLine(text, first)
}

/** The last of the lines that backslashes join to a line. */
export function lastJoinedLine(text: LexedText, first: number): number {
  let line = first
  const isSkipped = (): boolean => !!text.language.joinsAcrossComments && line > first && !codeOf(text, line)
  while (line + 1 < text.texts.length && (codeOf(text, line).endsWith('\\') || isSkipped())) line++
  return line
}

/** The words of a statement such as Make's `FILES = b.c a.c`, if there are several. */
export function findWords(text: LexedText, {keyStart, last}: Statement): List | undefined {
  const {beforeWords, statement} = text.language
  if (!beforeWords) return undefined
  const first = Math.min(last, nextCodeLine(text, lineOf(text, keyStart)))
  let lastLine = statement ? last : Math.min(last, lastJoinedLine(text, first))
  while (lastLine < last && text.inside[lastLine + 1]) lastLine = lastJoinedLine(text, lastLine + 1)
  const level = ownLevel(text, keyStart, endOf(text, lastLine)).trimEnd()
  const lead = beforeWords.exec(level)?.[0]
  if (lead === undefined) return undefined
  const end = keyStart + level.length - Number(!!statement && level.endsWith(';'))
  const list = listBetween(text, keyStart + lead.length, end, true)
  return list.parts.length > 1 ? list : undefined
}

/** The list in `import b, a` or `names = b, a`. It has a fault if its first or last entry may hold more than itself. */
export function findBareList(text: LexedText, {keyStart, last}: Statement): List | undefined {
  const {commas, beforeList, afterList, needsEnding, variables} = text.language
  if (!commas) return undefined
  const level = ownLevel(text, keyStart, endOf(text, last)).trimEnd().replace(/;$/, '')
  const head = (beforeList?.exec(level) ?? importHead.exec(level))?.[0]
  const lead = head ?? (needsEnding || declaration.test(level) ? undefined : assignmentHead.exec(level)?.[0])
  if (lead === undefined) return undefined
  const rest = level.slice(lead.length)
  const values = rest.slice(0, afterList?.exec(rest)?.index).trimEnd()
  const list = listBetween(text, keyStart + lead.length, keyStart + lead.length + values.length)
  if (list.parts.length < 2) return undefined
  // In code, but not in data, two words in a row are a call.
  const isCommand = head === undefined && !!variables && command.test(values.trimStart())
  const isClear = !isCommand && !nextStatement.test(values) && !looseLineEnd.test(values)
  return isClear ? list : {...list, fault: unclear}
}

/** `return `, `WHERE ` or `var `, before the first operand. */
const keywordHead = /^\s*(?:return|where|having|(?:var|let|const)(?=[^]*[\r\n][ \t]*,))\s/i

/** The chain in a statement whose first operand stands on its first line, as in `a = b ||`. */
export function findChainAfterHead(text: LexedText, {keyStart, head, last}: Block): List | undefined {
  const {beforeList, afterList, hasQueries, isProse} = text.language
  if (isProse || commaAtLineEnd.test(codeOf(text, head))) return undefined
  const level = ownLevel(text, keyStart, endOf(text, last))
  const lead = (beforeList?.exec(level) ??
    keywordHead.exec(level) ??
    (hasQueries ? null : assignmentHead.exec(level)))?.[0]
  if (lead === undefined || !/^[ \t]*[^\s\\]/.test(level.slice(lead.length)) || /[\r\n]/.test(lead)) return undefined
  const end = keyStart + level.slice(0, afterList?.exec(level)?.index).trimEnd().length
  return findChain(text, keyStart + lead.length, end)
}

/** The list in a block whose commas carry it on over several lines. The lines under its head are no children. */
export function findListOfLines(text: LexedText, block: Block): List | undefined {
  const {commas, isProse, hasPlainValues} = text.language
  if (!commas || isProse || hasPlainValues) return undefined
  const head = codeOf(text, block.head)
  const [start, end] = [block.keyStart, endOf(text, block.last)]
  // Where a comma at the end of a line always parts entries, the lines under `names =` can be cut as they are.
  const startsBelow = commas === 'enclosed' && /[=\\]$/.test(head) && commaAtLineEnd.test(ownLevel(text, start, end))
  if (!startsBelow && !commaAtLineEnd.test(head)) return undefined
  return findBareList(text, block) ?? {...listBetween(text, start, end), fault: unclear}
}

/** `ASH, YEW(2);`, but not PHP's `case Ash;` or protobuf's `ASH = 1;` */
const enumConstants = /^(?!\s*case\s)[^=;]*;(?=\s*$)/

/** In Java and Kotlin, an enum starts with its constants and a semicolon. Returns them, if these blocks are just that. */
export function findEnumConstants(text: LexedText, blocks: readonly Block[]): List | undefined {
  const start = text.starts[blocks[0]!.first]!
  const bracket = text.language.isLikeC ? bracketAt(text, blocks[0]!.first) : undefined
  if (!bracket || !enumHead.test(codeBefore(text, bracket.start, 300))) return undefined
  if (text.masked.slice(bracket.from, start).trim() !== '') return undefined
  const found = enumConstants.exec(ownLevel(text, start, endOf(text, blocks.at(-1)!.last)))
  return found ? listBetween(text, start, start + found[0].length - 1) : undefined
}
