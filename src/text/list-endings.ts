import {lastLineOf} from '../model/lines.js'
import type {Block} from './cut/block.js'
import {commandEnd, isContinued} from './cut/split-blocks.js'
import {bracketAt, codeOf, type Bracket, type MarkedText} from './lex/lexed-text.js'
import type {TextEntry} from './scope.js'

/** What ends the entries of a list whose last is not ended like the others: `a, b`, or `| a | b;`. */
interface ListEndings {
  usual: string
  last: string
}

type Blocks = readonly Block[]
type Entries = readonly TextEntry[]

/** `<<~EOT` or `<<'EOT'`, and the rest of its line. */
const hereDocumentLine = /(?<!<)<<[-~]?['"]?(\w+)(?=(.{0,500}))/g

/** An entry up to its last sign. The text of a here-document stands below that. */
function codeIn({piece}: TextEntry): string {
  const code = piece!.uncommented.trimEnd()
  if (!code.includes('<<')) return code
  const lastLine = lastLineOf(code).trim()
  const found = [...code.matchAll(hereDocumentLine)].findLast(([, word]) => word === lastLine)
  return found ? code.slice(0, found.index + found[0].length + found[2]!.length).trimEnd() : code
}

function separatorOf(entry: TextEntry): string {
  const code = codeIn(entry)
  return (
    (code.endsWith('\\') ? commandEnd.exec(code.slice(-20)) : undefined)?.[0] ??
    /(?:[,;]| ?\\)$/.exec(code.slice(-2))?.[0] ??
    ''
  )
}

/** The last sign of `and so on.` */
const sentenceEnd = /[.!?;:…]$/
/** `Nuts, small` */
const hasInnerComma = /^[^([{]*,./

/** Whether what ends all but the last entry stands between them, and is not part of each. */
function separates(text: MarkedText, blocks: Blocks, entries: Entries, {usual, last}: ListEndings): boolean {
  const {commas, semicolons, opensBody, hasSemicolonTables} = text.language
  const isEnclosed = text.depth[blocks[0]!.first]! > 0
  if (usual.endsWith('\\')) return isContinued(text, blocks[0]!.first)
  if (usual === ';') {
    const bracket = bracketAt(text, blocks[0]!.first)
    if (hasSemicolonTables) return bracket?.opener === '{'
    return !!semicolons && isEnclosed && last === '' && !codeIn(entries.at(-1)!).endsWith('}')
  }
  if (usual === '')
    return !!opensBody && last === ';' && entries.every((entry) => codeIn(entry).trimStart().startsWith('|'))
  if (commas !== 'bare' || isEnclosed) return commas === 'always' || (!!commas && isEnclosed)
  // Sentences and rows of fields have commas of their own.
  return !sentenceEnd.test(codeIn(entries.at(-1)!)) && blocks.every(({head}) => !hasInnerComma.test(codeOf(text, head)))
}

export function findEndings(text: MarkedText, blocks: Blocks, entries: Entries): ListEndings | undefined {
  if (entries.length < 2) return undefined
  const endings = {usual: separatorOf(entries[0]!), last: separatorOf(entries.at(-1)!)}
  if (endings.usual === endings.last || !separates(text, blocks, entries, endings)) return undefined
  return entries.every((entry, index) => index === entries.length - 1 || separatorOf(entry) === endings.usual)
    ? endings
    : undefined
}

/** Whether a lone entry in this bracket needs its comma, as in `("ash",)`. */
export function isTuple({language, masked}: MarkedText, bracket: Bracket | undefined): boolean {
  return !!language.hasTuples && bracket?.opener === '(' && !/[\w)\]!]/.test(masked[bracket.start - 1] ?? '')
}

/** Gives an entry's text another ending, which goes ahead of any comment. */
export function withEnding(text: string, entry: TextEntry, ending: string): string {
  const end = text.length - (entry.piece!.uncommented.length - codeIn(entry).length)
  return text.slice(0, end - separatorOf(entry).length) + ending + text.slice(end)
}

/** Takes the `;`, `\` or `&& \` off the end of an entry's keys. */
export function dropEnding(entry: TextEntry): void {
  for (const key of ['title', 'text'] as const) entry[key] = entry[key].replace(commandEnd, '').replace(/ ?[;\\]$/, '')
}

/** Whether the last entry lacks a comma that it would need anywhere else, in a list too irregular to mend. */
export function lacksComma(entries: Entries): boolean {
  return /[^,;}]$/.test(codeIn(entries.at(-1)!)) && entries.some((entry) => separatorOf(entry) === ',')
}
