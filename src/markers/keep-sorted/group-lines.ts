import {createPrefixFinder, type EntryLines} from './compare.js'
import {verbOnLine} from './marker.js'
import type {KeyPattern, RegionOptions} from './options.js'

/** The lines of an entry, from one up to another. Those above `head` are its comments. */
export interface LineGroup extends EntryLines {
  from: number
  head: number
  to: number
}

const noLines: readonly string[] = []

/** The indentation of each line. A blank line has that of the next one with text. */
function indentsOf(lines: readonly string[]): Int32Array {
  const indents = new Int32Array(lines.length + 1).fill(-1)
  for (let line = lines.length - 1; line >= 0; line--) {
    const indent = lines[line]!.search(/\S/)
    indents[line] = indent === -1 ? indents[line + 1]! : indent
  }
  return indents
}

/** Cuts the lines of a region into entries. A blank line between two entries is an entry too. */
export function groupLines(lines: readonly string[], options: RegionOptions): LineGroup[] {
  const {group, block, group_start_regex: starters, group_end_regex: enders} = options
  const stickyPrefixOf = createPrefixFinder(options.sticky_prefixes, options)
  const groupPrefixOf = createPrefixFinder(options.group_prefixes, options)
  const indents = indentsOf(lines)
  const groups: LineGroup[] = []
  let [from, head] = [0, 0]
  /** The indentation of the region's first line that is no comment. */
  let margin: number | undefined
  let openRegions = 0
  let balance: Balance | undefined

  function addGroup(from: number, head: number, to: number): void {
    groups.push({
      from,
      head,
      to,
      comments: from === head ? noLines : lines.slice(from, head),
      code: lines.slice(head, to)
    })
  }

  function finish(end: number): void {
    let to = end
    while (to > head + 1 && lines[to - 1] === '') to--
    addGroup(from, head, to)
    for (; to < end; to++) addGroup(to, to, to + 1)
    ;[from, head, balance] = [end, end, undefined]
  }

  lines.forEach((text, line) => {
    const matches = ({pattern}: KeyPattern): boolean => pattern.test(text)
    const hasCode = head < line
    const continues =
      balance?.isOpen ||
      (group && ((hasCode && indents[line]! > margin!) || openRegions > 0 || groupPrefixOf(text) !== undefined))
    const verb = verbOnLine(text)
    if (verb) openRegions += verb === 'start' ? 1 : -1

    if (!continues && stickyPrefixOf(text) !== undefined) {
      if (hasCode) finish(line)
      head = line + 1
      return
    }
    if (!continues && hasCode && enders.length === 0 && (starters.length === 0 || starters.some(matches))) finish(line)
    margin ??= indents[line]
    if (block) (balance ??= new Balance(options.commentOpener)).add(text)
    if (!continues && enders.some(matches)) finish(line + 1)
  })
  if (from < lines.length) finish(lines.length)
  return groups
}

const quotes = ['"""', "'''", '```', '"', "'", '`']
const brackets = '([{)]}'

/** Counts brackets and quotes for `block=yes`. It knows no language, so that it cuts where keep-sorted does. */
class Balance {
  readonly #depths = [0, 0, 0]
  #quote: string | undefined

  constructor(readonly commentOpener: string | undefined) {}

  get isOpen(): boolean {
    return this.#quote !== undefined || this.#depths.some((depth) => depth !== 0)
  }

  add(line: string): void {
    for (let at = 0; at < line.length; at++) {
      if (!this.#quote) {
        if (this.commentOpener && line.startsWith(this.commentOpener, at)) return
        const bracket = brackets.indexOf(line[at]!)
        if (bracket !== -1) this.#depths[bracket % 3]! += bracket < 3 ? 1 : -1
      }
      if (!quotes.includes(line[at]!)) continue
      const quote = quotes.find((each) => line.startsWith(each, at) && (each.length > 1 || line[at - 1] !== '\\'))
      if (!quote || (this.#quote && quote !== this.#quote)) continue
      this.#quote = this.#quote ? undefined : quote
      at += quote.length - 1
    }
  }
}
