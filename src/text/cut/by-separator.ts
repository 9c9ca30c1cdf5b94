import {countLineEnds} from '../../model/lines.js'
import type {Settings} from '../../model/settings.js'
import {escapeRegExp, findAll} from '../../model/normalize.js'
import type {Scope} from '../../model/scope.js'
import type {Text} from './split-blocks.js'
import {endOf, isBlank, mask} from '../lex/lexer.js'
import {TextEntry} from '../entry.js'
import {cut, join, type Patch} from '../fit.js'
import {joinerFor, judge, type Run} from '../scope.js'
import type {Level} from './by-blocks.js'

/** Sorts some lines as the parts that `separator` or `starter` cuts them into. */
export function sortParts(text: Text, from: number, to: number, {settings, depth, header}: Level, run: Run): Patch[] {
  const entries = settings.starter
    ? byStarter(text, from, to, settings.starter, run)
    : bySeparator(text, from, to, settings.separator!, run)
  if (entries.length === 0) return []
  const scope: Scope<TextEntry> = {kind: 'block', depth, header, entries}
  // A part need not start a line, so there is no place for a label.
  const groups = settings.groups?.map(({label, ...group}) => group)
  const outcome = judge(scope, {...settings, groups}, run, {contentOf: (index) => entries[index]!.source})
  if (outcome === 'refused' || (!outcome && settings.joiner === undefined)) return []
  return [join(text, scope, outcome, {joiner: joinerFor(entries, settings.joiner, settings), isPlainGap: () => true})]
}

function byStarter(text: Text, from: number, to: number, starter: RegExp, run: Run): TextEntry[] {
  const heads: number[] = []
  for (let line = from; line < to; line++) if (starter.test(text.texts[line]!)) heads.push(line)
  return heads.map((head, index) => {
    let last = (heads[index + 1] ?? to) - 1
    while (last > head && isBlank(text, last)) last--
    const piece = cut(text, text.starts[head]!, endOf(text, last))
    // The starter may well be what the language takes for a comment.
    return new TextEntry({...piece, bare: piece.source}, 0, run.offset + head)
  })
}

function bySeparator(
  text: Text,
  from: number,
  to: number,
  separator: NonNullable<Settings['separator']>,
  run: Run
): TextEntry[] {
  const base = text.starts[from]!
  const source = text.source.slice(base, endOf(text, to - 1))
  const isQuoted = (at: number): boolean => text.masked[base + at - 1] === mask && text.masked[base + at] === mask
  const cuts = findWithAnyLineEnds(
    typeof separator === 'string' ? new RegExp(escapeRegExp(separator)) : separator,
    source
  ).filter(([start]) => !isQuoted(start))

  const entries: TextEntry[] = []
  let [at, counted, line] = [0, 0, from]
  for (const [stop, next] of [...cuts, [source.length, 0] as const]) {
    const part = source.slice(at, stop)
    const start = stop - part.trimStart().length
    const end = at + part.trimEnd().length
    at = next
    if (start >= end) continue
    line += countLineEnds(source.slice(counted, start))
    counted = start
    const piece = cut(text, base + start, base + end)
    entries.push(new TextEntry(piece, piece.bare.length - piece.bare.trimStart().length, run.offset + line))
  }
  return entries
}

/** Where a pattern matches, taking each line end for `\n`, and `^` and `$` for those of a line. */
export function findWithAnyLineEnds(pattern: RegExp, text: string, flags = 'm'): Array<[start: number, end: number]> {
  const plain = text.replace(/\r\n?/g, '\n')
  let [from, to] = [0, 0]
  const restore = (offset: number): number => {
    for (; plain.length < text.length && from < offset; from++) to += text.startsWith('\r\n', to) ? 2 : 1
    return plain.length < text.length ? to : offset
  }
  return findAll(pattern, plain, flags).flatMap((found) =>
    found[0] ? [[restore(found.index), restore(found.index + found[0].length)]] : []
  )
}
