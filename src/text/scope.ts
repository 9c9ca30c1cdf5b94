import type {Reordering, Span} from '../model/changes.js'
import {withLineFeeds} from '../model/lines.js'
import type {Move} from '../model/plan.js'
import type {EntryDetails, Scope, ScopeContent} from '../model/scope.js'
import type {TextEntry} from './entry.js'
import {findReferences} from './references.js'

/** Some text, and the same with spaces for its comments. */
export interface TextPiece {
  source: string
  uncommented: string
}

/** A scope as a cutter returns it. */
export interface TextScope extends Scope {
  spans: readonly Span[]
  /** Reads the entries. `sorted` gives a span with the scopes inside it sorted. */
  read(sorted: (span: Span) => TextPiece): ScopeContent<TextEntry>
  /** Returns what the entries need in their new places, if anything. */
  fit?(move: TextMove, layer: keyof TextPiece): Pick<Reordering, 'commentEnd' | 'entryText' | 'fit'>
}

export type TextMove = Move<TextScope, TextEntry>

/** An entry, and the line on which it starts. */
export type Part = Span & {line: number}

/** What a cutter is told of the place that it cuts. */
export type CutOptions = Pick<Scope, 'settings' | 'depth' | 'header'>

/** `codeOf` gives an entry without its comments and strings, and `contentOf` without what its place has given it. */
export function textDetails(
  entries: readonly TextEntry[],
  contentOf = (index: number): string => entries[index]!.raw,
  codeOf = (index: number): string => entries[index]!.text
): EntryDetails {
  return {
    content: (index) => withLineFeeds(contentOf(index).trim()),
    references: (key) => findReferences(entries, [...entries.keys()].map(codeOf), key)
  }
}
