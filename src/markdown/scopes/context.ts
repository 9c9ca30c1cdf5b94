import type {Scope} from '../../model/scope.js'
import type {Settings} from '../../model/settings.js'
import type {EntryText} from '../entries/text.js'
import type {MarkdownEntry, MarkdownScope, ParentEntry} from '../types.js'

/** What holds at one place in the document. */
export interface MarkdownContext {
  /** The caller's settings, then those of each marker in force. */
  layers: readonly Settings[]
  /** Why the scopes here are sorted, or `undefined` if they are not. */
  chosenBy: Scope['chosenBy'] | undefined
  isIgnored: boolean
  isInAdmonition: boolean
  /** Whether it lies in a component of MDC, such as `::card`. */
  isInComponent?: boolean
  /** Why no entry here can move. */
  holdReason?: string
  /** The paragraphs inside an entry of a glossary are its text, and keep their order. */
  isInParagraphEntry: boolean
  headings: readonly EntryText[]
  /** The lists around this place, and how many of them `depth` counts. */
  lists: number
  countedLists: number
  /** The containers around this place that are no nodes. */
  containers: number
  parentEntry: ParentEntry | undefined
}

export function insideEntry(context: MarkdownContext, scope: MarkdownScope, index: number): MarkdownContext {
  // In a spread, each further field would cost a call into the engine.
  const inner = {...context}
  inner.parentEntry = {scope, index, entry: scope.entries[index]!}
  return inner
}

export function withLayer(context: MarkdownContext, settings: Settings): MarkdownContext {
  return {
    ...context,
    layers: [...context.layers, settings],
    chosenBy: 'marker',
    countedLists: 0,
    isInParagraphEntry: false
  }
}

/** Makes a barrier of an entry. If it is held already, as by a marker, no more reason is given. */
export function holdEntry(entry: MarkdownEntry, reason: string): void {
  if (!entry.hold) entry.holdReason = reason
  entry.hold = 'barrier'
}

/** Makes a barrier of an entry whose place is right, so that no reason is given. */
export function holdSilently(entry: MarkdownEntry): void {
  entry.hold = 'barrier'
  entry.holdReason = undefined
}

/** The settings for a scope, and whether they ask for it to be sorted. */
export type Choice = Pick<
  MarkdownScope,
  'option' | 'settings' | 'isOn' | 'isMarked' | 'chosenBy' | 'rule' | 'skippedBy'
>

/** Switches a choice off, unless it is off for another reason. */
export function skip(choice: Choice, skippedBy: Choice['skippedBy']): void {
  choice.skippedBy ??= skippedBy
  choice.isOn = false
}
