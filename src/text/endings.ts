import {isContinued, type Block, type Text} from './cut/split-blocks.js'
import {codeOf} from './lex/lexer.js'
import type {Piece} from './fit.js'

/** What ends the entries of a list whose last is not ended like the others: `a, b`, or `| a | b;`. */
export interface Endings {
  usual: string
  last: string
}

function endingOf({bare}: Piece): string {
  const code = bare.trimEnd()
  return /(?:[,;]| ?\\)$/.exec(code.slice(-2))?.[0] ?? ''
}

/** Whether what ends all but the last entry stands between them, and is not part of each. */
function separates(text: Text, blocks: readonly Block[], entries: readonly Piece[], {usual, last}: Endings): boolean {
  const {commas, semicolons, opensBody} = text.language
  const isEnclosed = text.depth[blocks[0]!.first]! > 0
  if (usual.endsWith('\\')) return isContinued(text, blocks[0]!.first)
  if (usual === ';') return !!semicolons && isEnclosed && last === '' && !entries.at(-1)!.bare.trimEnd().endsWith('}')
  if (usual === '') return !!opensBody && last === ';' && entries.every(({bare}) => bare.trimStart().startsWith('|'))
  if (commas !== 'bare' || isEnclosed) return commas === 'always' || (!!commas && isEnclosed)
  // Sentences and rows of fields have commas of their own.
  return (
    !/[.!?;:…]$/.test(entries.at(-1)!.bare.trimEnd()) &&
    blocks.every(({head}) => !/^[^([{]*,./.test(codeOf(text, head)))
  )
}

export function findEndings(text: Text, blocks: readonly Block[], entries: readonly Piece[]): Endings | undefined {
  if (entries.length < 2) return undefined
  const endings = {usual: endingOf(entries[0]!), last: endingOf(entries.at(-1)!)}
  if (endings.usual === endings.last || !separates(text, blocks, entries, endings)) return undefined
  return entries.every((entry, index) => index === entries.length - 1 || endingOf(entry) === endings.usual)
    ? endings
    : undefined
}

/** An entry with another ending, which goes ahead of any comment. */
export function withEnding(piece: Piece, ending: string): Piece {
  const end = piece.bare.trimEnd().length
  const change = (text: string): string => text.slice(0, end - endingOf(piece).length) + ending + text.slice(end)
  return {source: change(piece.source), bare: change(piece.bare)}
}

/** Whether the last entry lacks a comma that it would need anywhere else, in a list too irregular to mend. */
export function lacksComma(entries: readonly Piece[]): boolean {
  return /[^,;}]$/.test(entries.at(-1)!.bare.trimEnd()) && entries.some((entry) => endingOf(entry) === ',')
}
