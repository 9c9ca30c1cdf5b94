import type {Point} from 'unist'
import {normalizeSpaces} from '../model/normalize.js'
import type {ScopeEntry} from '../model/scope.js'
import {nameOf} from './entry-details.js'
import type {TextPiece} from './scope.js'

function withoutComma(text: string): string {
  return text.endsWith(',') ? text.slice(0, -1) : text
}

/** A text can have millions of entries, so little is kept for each. */
export class TextEntry implements ScopeEntry {
  title: string
  text: string
  declare afterBlank?: boolean
  declare isNamed?: boolean
  declare isOld?: boolean
  declare isFallback?: boolean
  declare hold?: ScopeEntry['hold']
  declare hazard?: string
  declare label?: string
  /** The whole entry, if that is more than `raw`. */
  declare piece?: TextPiece

  /** `raw` is what the keys are read from. It starts on `line`, counted from 0. */
  constructor(
    public raw: string,
    readonly line: number
  ) {
    this.text = withoutComma(normalizeSpaces(raw))
    const lineEnd = this.text === raw ? -1 : raw.search(/[\r\n]/)
    this.title = lineEnd === -1 ? this.text : withoutComma(normalizeSpaces(raw.slice(0, lineEnd)))
  }

  get name(): string | undefined {
    return nameOf(this.raw)
  }

  get place(): Point {
    return {line: this.line + 1, column: 1}
  }
}

/** Reads an entry whose key starts `skipped` characters into it. If it is all comment, that is its key. */
export function readEntry(piece: TextPiece, skipped: number, line: number): TextEntry {
  const entry = new TextEntry(piece.uncommented.slice(skipped).trimEnd() || piece.source, line)
  entry.piece = piece
  return entry
}
