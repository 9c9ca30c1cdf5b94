import type {Point} from 'unist'
import type {Reordering, Span} from '../model/changes.js'
import {withLineFeeds} from '../model/lines.js'
import type {Finding} from '../model/messages.js'
import {normalizeSpaces} from '../model/normalize.js'
import type {Move} from '../model/plan.js'
import type {EntryDetails, Scope, ScopeContent, ScopeEntry} from '../model/scope.js'
import type {Settings} from '../model/settings.js'
import {capture, findUrl} from '../order/keys.js'

/** Some text, and the same with spaces for its comments. */
export interface TextPiece {
  source: string
  uncommented: string
}

/** A scope as a cutter returns it. */
export interface TextScope extends Scope {
  spans: readonly Span[]
  /**
   * The entries without what belongs to their places, but for commas and the like. If they are given, the text is read
   * again after the move, to see that it still has them.
   */
  codes?: readonly Span[]
  /** Reads the entries. `sorted` gives a span with the scopes inside it sorted. */
  read(sorted: (span: Span) => TextPiece): TextContent
  /** Returns what the entries need in their new places, if anything. */
  fit?(move: TextMove, layer: keyof TextPiece): Fitting
  /** Once the entries are read, warns of those with the wrong number of blank lines above them. */
  reportSpacing?(): Finding[]
}

export type Fitting = Pick<Reordering, 'commentEnd' | 'entryText' | 'fit'>
/** Why entries must not move, and the one to point at. */
export type Hazard = {reason: string; index: number}
export type TextContent = ScopeContent<TextEntry>
export type TextMove = Move<TextScope, TextEntry>

/** An entry, and the line on which it starts. */
export type Part = Span & {line: number}

/** What a cutter is told of the place that it cuts. */
export type CutOptions = Pick<Scope, 'settings' | 'depth' | 'header' | 'chosenBy'>

/** The settings for entries that need not start a line, and so have no place for a group's label. */
export function withoutGroupLabels(settings: Settings): Settings {
  return {...settings, groups: settings.groups?.map(({label, ...group}) => group)}
}

/** Makes a hazard of a reason that is about no entry in particular. */
export function hazardOfAll(reason: string | undefined): Hazard | undefined {
  return reason === undefined ? undefined : {reason, index: 0}
}

export function innerFirst(a: TextScope, b: TextScope): number {
  return a.spans.at(-1)!.end - b.spans.at(-1)!.end || b.spans[0]!.start - a.spans[0]!.start
}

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

/** Makes a scope of parts that need no fitting to their new places. */
export function scopeOfParts(
  parts: readonly Part[],
  options: CutOptions & Pick<Scope, 'joiner'>,
  readPart: (piece: TextPiece, part: Part) => TextEntry,
  fault?: string
): TextScope {
  const read: TextScope['read'] = (sorted) => {
    const entries = parts.map((part) => readPart(sorted(part), part))
    return {entries, details: textDetails(entries, (index) => entries[index]!.piece!.source), fault: hazardOfAll(fault)}
  }
  return {...options, kind: 'block', spans: parts, read}
}

type TextOf = (index: number) => string

/** `func (t *Tree)` */
const goReceiver = /^\s*func\s*\([^)]*\)/
/** Ruby's `def grow`, which needs no brackets. */
const bareDefinition = /^\s*def (?:self\.)?(\w+)[?!]?(?:\s|$)/
/** The `<T = Tree>` of `grow<T = Tree>(`, or the same in `fun <T : Tree> grow(` */
const typeParameters = /(?<=\w)<[^(){};]*>(?=\()|(?<=\bfun )<[^(){};]*> /

/** What a block declares: the word before its first `(`, or before the `=` that comes earlier. */
function nameOf(code: string): string | undefined {
  const defined = bareDefinition.exec(code)?.[1]
  if (defined) return defined
  const head = code.slice(0, 500).replace(goReceiver, '').replace(typeParameters, '')
  const end = head.search(/[(=;{]/)
  return end === -1 ? undefined : /([\p{L}\d_$]+)[?!]?\s*(?:<.*>|:[^]*)?\s*$/u.exec(head.slice(0, end))?.[1]
}

/** A call that is not on some other object. A receiver with a one-letter name is Go's way to say `this`. */
const calls = /(?<![\p{L}\d_$])(?<!(?<!\b(?:this|self|cls|[a-z]))\.)[\p{L}_$][\p{L}\d_$]*(?=\s*\()|(?<=this::)[\w$]+/gu
const words = /[\p{L}\d_$]+/gu

/** `contentOf` gives an entry without its separator and group label, and `codeOf` without its comments and strings. */
export function textDetails(entries: readonly TextEntry[], contentOf?: TextOf, codeOf?: TextOf): EntryDetails {
  return {
    content: (index) => withLineFeeds((contentOf?.(index) ?? entries[index]!.raw).trim()),
    source: (index) => /.*/.exec(entries[index]!.raw.trimStart())![0].trimEnd(),
    url: (index) => findUrl(entries[index]!.raw),
    references({match}) {
      const names = entries.map(({name, text}) => (match ? capture(match, text) : name))
      const byName = new Map(names.map((name, index) => [name, index] as const).reverse())
      // Where the user says what a name is, or a language calls without brackets, any mention counts.
      const mentions = (code: string): string[] => code.match(match || !code.includes('(') ? words : calls) ?? []
      const mentioned = entries.map(({text}, index) => mentions(codeOf?.(index) ?? text))
      return {names, targets: mentioned.map((each) => each.flatMap((name) => byName.get(name) ?? []))}
    }
  }
}
