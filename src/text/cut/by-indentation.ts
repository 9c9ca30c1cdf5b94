import {maxNesting, tooDeep} from '../../model/limits.js'
import {countLineEnds} from '../../model/lines.js'
import type {Settings} from '../../model/settings.js'
import type {Scope} from '../../model/scope.js'
import {endOf, indentOf, type Lexed} from '../lex/lexer.js'
import {TextEntry} from '../entry.js'
import {cut, join, type Patch} from '../fit.js'
import {joinerFor, judge, type Run} from '../scope.js'
import {findWithAnyLineEnds} from './by-separator.js'

/**
 * Sorts some lines as scopedsort cuts them: by indentation alone, with comments as entries like any other, and with a
 * blank line as part of the entry above it.
 */
export function sortIndented(text: Lexed, from: number, to: number, settings: Settings, run: Run): Patch[] {
  const {texts, starts} = text
  const {separator, starter, bullets, joiner, depth = 1} = settings
  const plain = {source: text.source, bare: text.source, isBare: true}
  const isBlank = (line: number): boolean => texts[line]!.trim() === ''
  const canStart = (line: number): boolean => !isBlank(line) && (!bullets || /^\s*[-*+]/.test(texts[line]!))

  function sort(pieces: Array<[piece: Patch, line: number]>, level: number, between: string | undefined): Patch {
    const entries = pieces.map(([piece, line]): TextEntry =>
      Object.assign(new TextEntry(piece, 0, run.offset + line), {raw: piece.source.replace(/\r\n?/g, '\n')})
    )
    const scope: Scope<TextEntry> = {kind: 'block', depth: level, entries}
    const outcome = judge(scope, settings, run)
    return join(plain, scope, typeof outcome === 'object' ? outcome : undefined, {
      joiner: joinerFor(entries, between, settings),
      isPlainGap: () => true
    })
  }

  /** Sorts the entries that start at these lines. The last runs up to `end`. */
  function sortLines(heads: readonly number[], end: number, level: number): Patch {
    if (level > maxNesting) throw tooDeep({line: run.offset + heads[0]! + 1, column: 1})
    const pieces = heads.map((head, index): [Patch, number] => {
      let next = heads[index + 1] ?? end
      while (joiner !== undefined && next > head + 1 && isBlank(next - 1)) next--
      return [
        cut(plain, starts[head]!, endOf(text, next - 1), level < depth ? sortChildren(head, next, level + 1) : []),
        head
      ]
    })
    return sort(pieces, level, joiner)
  }

  function sortChildren(parent: number, end: number, level: number): Patch[] {
    const patches: Patch[] = []
    let heads: number[] = []
    for (let line = parent + 1; line <= end; line++) {
      if (line < end && !canStart(line)) continue
      const change = line === end ? -1 : heads.length > 0 ? indentOf(text, line) - indentOf(text, heads[0]!) : 0
      if (change < 0 && heads.length > 0) {
        patches.push(sortLines(heads, line, level))
        heads = []
      }
      if (change <= 0) heads.push(line)
    }
    return patches
  }

  while (from < to && isBlank(from)) from++
  while (to > from && isBlank(to - 1)) to--
  if (from === to) return []

  if (separator instanceof RegExp) {
    const base = starts[from]!
    const source = text.source.slice(base, endOf(text, to - 1))
    let [at, line] = [0, from]
    const pieces = [...findWithAnyLineEnds(separator, source, ''), [source.length, source.length] as const].map(
      ([stop, next]): [Patch, number] => {
        const result: [Patch, number] = [cut(plain, base + at, base + stop), line]
        line += countLineEnds(source.slice(at, next))
        at = next
        return result
      }
    )
    return [sort(pieces, 1, joiner ?? '\n')]
  }

  const heads = [from]
  for (let line = from + 1; line < to; line++) {
    const isHead = starter
      ? (!bullets || canStart(line)) && starter.test(texts[line]!)
      : canStart(line) && indentOf(text, line) === indentOf(text, from)
    if (isHead) heads.push(line)
  }
  return [sortLines(heads, to, 1)]
}
