import {maxNesting, tooDeep} from '../../model/limits.js'
import {endOf, withLineFeeds} from '../../model/lines.js'
import type {Scope} from '../../model/scope.js'
import type {Settings} from '../../model/settings.js'
import {indentOf, isInLines, placeOf, type MarkedText} from '../lex/lexed-text.js'
import {readEntry, scopeOfParts, type Part, type TextEntry, type TextPiece, type TextScope} from '../scope.js'
import {splitAtMatches} from './by-separator.js'

/**
 * Cuts some lines as scopedsort does: by indentation alone, with comments as entries like any other, and with a blank
 * line as part of the entry above it.
 */
export function cutByIndentation(
  text: MarkedText,
  from: number,
  to: number,
  settings: Settings,
  chosenBy: Scope['chosenBy']
): TextScope[] {
  const {texts, starts, firstLine} = text
  const {separator, starter, joiner, toolRules, depth: maxDepth = 1} = settings
  const scopes: TextScope[] = []
  const isEmpty = (line: number): boolean => texts[line]!.trim() === ''
  const canStart = (line: number): boolean => !isEmpty(line) && (!toolRules?.bullets || /^\s*[-*+]/.test(texts[line]!))

  const readPart = ({source}: TextPiece, {line}: Part): TextEntry =>
    Object.assign(readEntry({source, uncommented: source}, 0, firstLine + line), {raw: withLineFeeds(source)})

  function addScope(parts: readonly Part[], depth: number, between: string | undefined): void {
    const isJoined = parts.some(({line}) => isInLines(text, line, settings))
    scopes.push(scopeOfParts(parts, {depth, settings, chosenBy, joiner: isJoined ? between : undefined}, readPart))
  }

  /** Adds the entries that start on these lines. The last runs up to `end`. */
  function addEntries(heads: readonly number[], end: number, depth: number): void {
    if (depth > maxNesting) throw tooDeep(placeOf(text, heads[0]!))
    const parts = heads.map((line, index) => {
      let next = heads[index + 1] ?? end
      while (joiner !== undefined && next > line + 1 && isEmpty(next - 1)) next--
      if (depth < maxDepth) addChildren(line, next, depth + 1)
      return {start: starts[line]!, end: endOf(text, next - 1), line}
    })
    addScope(parts, depth, joiner)
  }

  function addChildren(parent: number, end: number, depth: number): void {
    let heads: number[] = []
    for (let line = parent + 1; line <= end; line++) {
      if (line < end && !canStart(line)) continue
      const change = line === end ? -1 : heads.length > 0 ? indentOf(text, line) - indentOf(text, heads[0]!) : 0
      if (change < 0 && heads.length > 0) {
        addEntries(heads, line, depth)
        heads = []
      }
      if (change <= 0) heads.push(line)
    }
  }

  while (from < to && isEmpty(from)) from++
  while (to > from && isEmpty(to - 1)) to--
  if (from === to) return []

  const isHead = (line: number): boolean =>
    starter
      ? (!toolRules?.bullets || canStart(line)) && starter.test(texts[line]!)
      : canStart(line) && indentOf(text, line) === indentOf(text, from)
  if (separator instanceof RegExp) addScope(splitAtMatches(text, from, to, separator), 1, joiner ?? '\n')
  else {
    const heads = [from]
    for (let line = from + 1; line < to; line++) if (isHead(line)) heads.push(line)
    addEntries(heads, to, 1)
  }
  return scopes
}
