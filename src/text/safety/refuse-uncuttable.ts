// What a marker names, but cannot be cut into entries. It is refused, so that it is never called in order.
import {endOf} from '../../model/lines.js'
import type {Scope} from '../../model/scope.js'
import type {List} from '../cut/list-separators.js'
import {findInlineList} from '../cut/marker-target.js'
import type {Block} from '../cut/split-blocks.js'
import {textDetails} from '../entry-details.js'
import {readEntry} from '../entry.js'
import type {Bracket} from '../lex/brackets.js'
import {lineOf} from '../lex/lexer.js'
import type {MarkedText} from '../lex/read-text.js'
import type {TextScope} from '../scope.js'
import {findPrecedences} from './precedences.js'

export function refusedScope(
  text: MarkedText,
  {from, to}: Pick<Bracket, 'from' | 'to'>,
  reason: string,
  {settings, chosenBy}: Pick<Scope, 'settings' | 'chosenBy'>
): TextScope {
  const span = {start: from, end: to}
  const read: TextScope['read'] = (sorted) => {
    const entries = [readEntry(sorted(span), 0, text.firstLine + lineOf(text, from))]
    return {entries, details: textDetails(entries), fault: {reason, index: 0}}
  }
  return {kind: 'block', depth: 1, settings, chosenBy, spans: [span], read}
}

/** The parameters of a closure: `|a, b|`, `a, b ->` or `a in` */
const parameters = /^(?:\|.*\||.*->|.*\bin)$/

/** Statements are cut by lines, so none may stand beside a bracket. */
export function whyBracketIsShared(
  text: MarkedText,
  {from, to, firstLine, lastLine}: Bracket,
  list: List | undefined
): string | undefined {
  const {masked, starts} = text
  const opening = masked.slice(from, Math.min(to, endOf(text, firstLine))).trim()
  if (list?.isOnePerLine || (list && list.parts.length < 2) || (firstLine === lastLine && !/[;}]\s*\S/.test(opening)))
    return undefined
  const isShared = opening !== '' && !parameters.test(opening)
  const line = isShared ? firstLine : masked.slice(starts[lastLine], to).trim() === '' ? undefined : lastLine
  return line === undefined
    ? undefined
    : `one of them shares line ${line + 1} with its bracket. Put it on a line of its own`
}

/** Above a statement with a list and the lines that use it, a marker is meant for that list. */
export function whyMeantInline(text: MarkedText, blocks: readonly Block[]): string | undefined {
  const parts = blocks.map(({first, head, last}) => ({start: text.starts[first]!, end: endOf(text, last), line: head}))
  if ((findInlineList(text, blocks[0]!)?.list?.parts.length ?? 0) < 2) return undefined
  const use = findPrecedences(text, parts, undefined).find(({isUse}) => isUse)
  return (
    use &&
    `line ${parts[use.after]!.line + 1} uses a name that line ${parts[use.before]!.line + 1} sets. To sort the list inside the first statement, write \`scoped-sort inline\``
  )
}
