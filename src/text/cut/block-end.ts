import {escapeRegExp} from '../../model/normalize.js'
import type {Block, Text} from './split-blocks.js'
import type {Language} from '../lex/languages.js'
import {codeOf, indentOf, Inside, isBlank, mask, type Lexed} from '../lex/lexer.js'

export const caseLabel = /^(?:case\b(?:::|[^:])+|default\s*):(?!:)/
export const keyword =
  /(?:^|[=:|&;(] *|^(?:async|export|local|private) )(?:if|unless|try|for|while|until|begin|def|do|class|module|function|case)\b|\bdo(?: \|.*\|)?$/

function startsWithWord(code: string, words: readonly string[] | undefined): boolean {
  for (const word of words ?? []) {
    if (
      word[0] === code[0] &&
      code.startsWith(word) &&
      !/^(?:[\w-]|\s*=)/.test(code.slice(word.length, word.length + 9))
    )
      return true
  }
  return false
}

/** Whether a declaration goes on: with its name under its type, or with a clause such as `throws`. */
function isSplitHead(above: string, code: string): boolean {
  if (/^(?:throws|extends|implements|noexcept|where) /.test(code)) return !/[;{},]$/.test(above)
  const isType =
    /^(?!(?:let|var|return|break|continue|import|export|else|delete|await)\b)\w(?:[\w\s<>,*&[\]?.]|::)*(?<!,)$/.test(
      above
    )
  return isType && /^[*&~]*\w[\w:~]* ?\(/.test(code)
}

function isStacked(above: string, code: string): boolean {
  return caseLabel.exec(above)?.[0] === above && caseLabel.test(code)
}

export function isCloser({language}: Lexed, code: string): boolean {
  return startsWithWord(code, language.closers) && !/^\w+[(:]/.test(code)
}

const knownStarts = new WeakMap<Language, RegExp>()

/** Matches the lines that start with a letter or a digit, and not with a word that may carry on a block. */
function plainStarts(language: Language): RegExp {
  let pattern = knownStarts.get(language)
  if (!pattern) {
    const words = ['while', ...(language.closers ?? []), ...(language.continuers ?? [])]
    knownStarts.set(language, (pattern = new RegExp(`^(?!${words.map(escapeRegExp).join('|')})[\\w\\xC0-\\uFFFF]`)))
  }
  return pattern
}

/** Whether the next line plainly starts another entry, as in a list of words. */
function standsAlone(text: Text, {head}: Block): boolean {
  const {language, inside, depth, marks} = text
  if (language.leading || language.trailing || language.ownContinuers?.length || marks.all.length > 0) return false
  if (inside[head + 1] || depth[head + 1]! > depth[head]! || indentOf(text, head + 1) > indentOf(text, head))
    return false
  return plainStarts(language).test(codeOf(text, head + 1))
}

/** Extends a block from its head over all that belongs to it. */
export function findEnd(text: Text, block: Block, to: number, isContinued: boolean): void {
  const isAlone = block.head + 1 >= to || (block.keyStart === text.starts[block.head] && standsAlone(text, block))
  if (!isAlone) follow(text, block, to, isContinued)
}

function follow(text: Text, block: Block, to: number, isContinued: boolean): void {
  const {language, inside, depth, marks} = text
  const base = depth[block.first]!
  const indent = indentOf(text, block.head)
  const head = codeOf(text, block.head)
  let previous = head
  let hasBody = false
  let isClosed = false
  let hasKeyword: boolean | undefined

  /** Whether a line that is not indented further is in the body all the same. */
  function isFlatBody(code: string): boolean {
    if (language.isYaml) return /^-(?: |$)/.test(code) && /^[^-].*:(?: [&!]\S+)*$|^.:$/.test(head)
    return !isClosed && !!language.flatHead?.test(head) && !isCloser(text, code)
  }

  function isJoint(code: string): boolean {
    if (language.trailing?.test(previous) && !(isContinued && previous.endsWith('\\'))) return true
    if (language.leading?.test(code) || startsWithWord(code, language.ownContinuers)) return true
    if (previous.endsWith(',') && /^(?:var|let|const) /.test(head)) return true
    if (language.fallsThrough && isSplitHead(previous, code)) return true
    if (/^[|&] /.test(code) && language.decorator) return !/^[|&]/.test(head)
    if (code[0] === '{')
      return /^\{(?:\s*\};?)?$/.test(code) && !/[,;}\]]$/.test(previous) && !language.isYaml && !language.isTable
    hasKeyword ||= keyword.test(head) || keyword.test(previous)
    if (isClosed || (!hasBody && !head.includes(' ') && head !== 'do')) return false
    if (isCloser(text, code)) return (isClosed = hasBody || hasKeyword)
    if (/^while\b.*[;)]$/.test(code) && /^do\b/.test(head)) return (isClosed = true)
    return (
      startsWithWord(code, language.continuers) && hasKeyword && !/^(?:when|in)\b/.test(head) && !caseLabel.test(head)
    )
  }

  for (let line = block.head + 1; line < to; line++) {
    if (inside[line] === Inside.string || (inside[line] && block.last === line - 1)) {
      previous = codeOf(text, line) || previous
      block.last = line
      continue
    }
    const regionEnd = marks.regions.get(line)
    let probe = line
    while (regionEnd !== undefined && probe < regionEnd && (probe === line || !codeOf(text, probe))) probe++
    const code = codeOf(text, probe)
    const isEnclosed = depth[line]! > base
    // After a comma, a slip of the indentation starts no child.
    const isRagged = base > 0 && previous.endsWith(',') && (head[0] === mask || indentOf(text, probe) === indent + 1)
    const isComplete = block.kind === 'wall' || language.isTable || isRagged
    const isUnder = isEnclosed || (!isComplete && indentOf(text, probe) > indent)

    if (!code && regionEnd === undefined) {
      if (isUnder && !isBlank(text, line) && (block.last === line - 1 || isEnclosed || hasBody)) block.last = line
      continue
    }
    if (block.kind === 'wall' && previous.endsWith('\\') && !isContinued) block.last = line
    else if (isUnder || (indentOf(text, probe) === indent && isFlatBody(code))) hasBody = true
    else if (regionEnd !== undefined || isComplete) return
    else if (language.fallsThrough && !hasBody && isStacked(head, code) && isStacked(previous, code)) {
      ;(block.stack ??= [block.head]).push(line)
      ;(block.joints ??= []).push(line)
    } else if (isJoint(code)) (block.joints ??= []).push(line)
    else return
    block.last = line = regionEnd ?? line
    previous = code
  }
}
