import {getOrCreate} from '../../model/collections.js'
import {escapeRegExp} from '../../model/normalize.js'
import type {Language} from '../lex/languages.js'
import {codeOf, indentOf, Inside, isBlank, mask, type LexedText} from '../lex/lexer.js'
import type {MarkedText} from '../lex/read-text.js'
import type {Block} from './split-blocks.js'

/** `case 1:` or `default:` */
export const caseLabel = /^(?:case\b(?:::|[^:])+|default\s*):(?!:)/
/** `if a`, `x = case y` or `list.each do |x|` */
export const blockKeyword =
  /(?:^|[=:|&;(] *|^(?:async|export|local|private) )(?:if|unless|try|for|while|until|begin|def|do|class|module|function|case)\b|\bdo(?: \|.*\|)?$/

/** `key:` or `key: &anchor` */
const yamlKeyWithoutValue = /^[^-].*:(?: [&!]\S+)*$|^.:$/
/** `{` or `{};` */
const loneBrace = /^\{(?:\s*\};?)?$/
/** `static int`, on the line above a function's name. */
const returnType =
  /^(?!(?:let|var|return|break|continue|import|export|else|delete|await)\b)\w(?:[\w\s<>,*&[\]?.]|::)*(?<!,)$/

/** What is known of a block while its lines are read. `head` and `previous` are the code of its first and latest line. */
interface BlockSoFar {
  head: string
  previous: string
  hasBody: boolean
  hasKeyword: boolean
  isClosed: boolean
  isArgument: boolean
}

function startsWithWord(code: string, words: readonly string[] | undefined): boolean {
  const goesOn = (word: string): boolean => /^(?:[\w-]|\s*=)/.test(code.slice(word.length, word.length + 9))
  return !!words?.some((word) => code.startsWith(word) && !goesOn(word))
}

/** Whether a declaration goes on: with its name under its type, or with a clause such as `throws`. */
function isSplitHead(above: string, code: string): boolean {
  if (/^(?:throws|extends|implements|noexcept|where) /.test(code)) return !/[;{},]$/.test(above)
  return returnType.test(above) && /^[*&~]*\w[\w:~]* ?\(/.test(code)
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
  if (language.leading || language.trailing || language.ownContinuers?.length || markers.all.length > 0) return false
  if (inside[head + 1] || depth[head + 1]! > depth[head]! || indentOf(text, head + 1) > indentOf(text, head))
    return false
  return plainStarts(language).test(codeOf(text, head + 1))
}

/** Extends a block from its head over all that belongs to it. `isArgument` tells that a backslash joins no lines here. */
export function extendBlock(text: MarkedText, block: Block, to: number, isArgument: boolean): void {
  if (block.head + 1 >= to || (block.keyStart === text.starts[block.head] && isOneLineEntry(text, block))) return
  const {language, inside, depth, markers} = text
  const head = codeOf(text, block.head)
  const soFar: BlockSoFar = {head, previous: head, hasBody: false, isClosed: false, hasKeyword: false, isArgument}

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
    const code = codeOf(text, codeLine)
    const indent = indentOf(text, codeLine) - indentOf(text, block.head)
    const isEnclosed = depth[line]! > depth[block.first]!
    const isComplete = takesNoMoreLines(text, block, soFar, indent)
    const isUnder = isEnclosed || (!isComplete && indent > 0)

    if (!code && regionEnd === undefined) {
      if (isUnder && !isBlank(text, line) && (block.last === line - 1 || isEnclosed || soFar.hasBody)) block.last = line
      continue
    }
    if (block.kind !== 'barrier' || !soFar.previous.endsWith('\\') || isArgument) {
      if (isUnder || (indent === 0 && isUnindentedBody(text, soFar, code))) soFar.hasBody = true
      else if (regionEnd !== undefined || isComplete) return
      else if (language.fallsThrough && isStackedLabel(soFar, code)) addCaseLine(block, line)
      else if (continuesStatement(language, soFar, code) ?? continuesKeywordBlock(text, soFar, code))
        (block.ownLines ??= []).push(line)
      else return
    }
    block.last = line = regionEnd ?? line
    soFar.previous = code
  }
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

/** YAML's `- a` under `key:`, or the arms of a shell's `case`. */
function isUnindentedBody(text: MarkedText, {head, isClosed}: BlockSoFar, code: string): boolean {
  if (text.language.isYaml) return /^-(?: |$)/.test(code) && yamlKeyWithoutValue.test(head)
  return !isClosed && !!text.language.flatHead?.test(head) && !isCloser(text, code)
}

function isStackedLabel({head, previous, hasBody}: BlockSoFar, code: string): boolean {
  return !hasBody && caseLabel.test(code) && [head, previous].every((above) => caseLabel.exec(above)?.[0] === above)
}

/** Whether signs join a line to the one above it. Returns `undefined` if they do not tell. */
function continuesStatement(
  language: Language,
  {head, previous, isArgument}: BlockSoFar,
  code: string
): boolean | undefined {
  if (language.trailing?.test(previous) && !(isArgument && previous.endsWith('\\'))) return true
  if (language.leading?.test(code) || startsWithWord(code, language.ownContinuers)) return true
  if (previous.endsWith(',') && /^(?:var|let|const) /.test(head)) return true
  if (language.fallsThrough && isSplitHead(previous, code)) return true
  // The members of a union, `| 'a'`, carry on its name but not each other.
  if (/^[|&] /.test(code) && language.decorator) return !/^[|&]/.test(head)
  if (code[0] !== '{') return undefined
  return loneBrace.test(code) && !/[,;}\]]$/.test(previous) && !language.isYaml && !language.isTable
}

/** Whether a word such as `else` or `end` carries on the block. Notes in `soFar` when that word closes it. */
function continuesKeywordBlock(text: MarkedText, soFar: BlockSoFar, code: string): boolean {
  const {head, previous, hasBody} = soFar
  soFar.hasKeyword ||= blockKeyword.test(head) || blockKeyword.test(previous)
  if (soFar.isClosed || (!hasBody && !head.includes(' ') && head !== 'do')) return false
  if (isCloser(text, code)) return (soFar.isClosed = hasBody || soFar.hasKeyword)
  if (/^while\b.*[;)]$/.test(code) && /^do\b/.test(head)) return (soFar.isClosed = true)
  const isSwitchArm = /^(?:when|in)\b/.test(head) || caseLabel.test(head)
  return startsWithWord(code, text.language.continuers) && soFar.hasKeyword && !isSwitchArm
}
