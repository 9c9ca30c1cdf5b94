import type {Point} from 'unist'
import {tidy} from '../model/normalize.js'
import type {ScopeEntry} from '../model/scope.js'
import {nameOf} from './references.js'
import type {Patch} from './fit.js'

function withoutComma(text: string): string {
  return text.endsWith(',') ? text.slice(0, -1) : text
}

/** An entry as it reads once the scopes inside it are sorted. A text can have millions, so little is kept for each. */
export class TextEntry implements ScopeEntry, Patch {
  readonly start: number
  readonly end: number
  readonly source: string
  readonly bare: string
  title: string
  text: string
  raw: string
  declare afterBlank?: boolean
  declare isFallback?: boolean
  declare hold?: 'pin' | 'wall'
  declare hazard?: string
  declare label?: string

  /** Its key starts `skipped` characters into it, on the line `line`, counted from 0. */
  constructor(
    {start, end, source, bare}: Patch,
    skipped: number,
    readonly line: number
  ) {
    this.start = start
    this.end = end
    this.source = source
    this.bare = bare
    this.raw = (skipped > 0 ? bare.slice(skipped) : bare).trimEnd() || source
    this.text = withoutComma(tidy(this.raw))
    const lineEnd = this.text === this.raw ? -1 : this.raw.search(/[\r\n]/)
    this.title = lineEnd === -1 ? this.text : withoutComma(tidy(this.raw.slice(0, lineEnd)))
  }

  get name(): string | undefined {
    return nameOf(this.raw)
  }

  get place(): Point {
    return {line: this.line + 1, column: 1}
  }
}
