// Finds the blocks of several lines that a site reads as one, and in which a parser would see lists and headings.
import type {Root} from 'mdast'
import type {Span} from '../../model/changes.js'
import {endOf, splitLines, type Lines} from '../../model/lines.js'
import {blocksOf, createBlockFinder} from '../blocks/on-lines.js'

/** `---`, with a line such as `title: Trees` under it */
const dataStart = /^ *---[ \t]*(?:\r\n?|\n) *[a-z_][\w.-]*:(?!\S)/
const dataEnd = /^ *(?:---|\.\.\.)[ \t]*$/
/** `------ ----`, under the header of one of Pandoc's tables */
const columnRule = /^ {0,3}-{2,}(?: +-{2,})+[ \t]*$/
const anyRule = /^ {0,3}--[- ]*$/

/** How far the end of a block is looked for. */
const maxLines = 500

const ruleSign = /[\r\n] *(?:---[ \t]*(?:\r\n?|\n) *[a-z_][\w.-]*:|-{2,} +--)/

/** Looks at the lines from the offset `from` on. */
export function findOpaqueBlocks(tree: Root, source: string, from: number): Span[] {
  if (!source.includes('$$') && !(source.includes('--') && ruleSign.test(source))) return []
  const lines = splitLines(source)
  const findBlocks = createBlockFinder(tree)
  const spans: Span[] = []
  lines.texts.forEach((text, line) => {
    if (lines.starts[line]! < from || !/^ *(?:--|\$\$)/.test(text)) return
    const blocks = findBlocks({first: line, last: line})
    const type = blocks && blocksOf(blocks)[0]!.type
    const range =
      type === 'math'
        ? line === blocks!.first && findFormula(lines, line, blocks!.last)
        : (type === 'thematicBreak' || type === 'heading') && (findData(lines, source, line) ?? findTable(lines, line))
    if (!range) return
    const start = lines.starts[range[0]]! + lines.texts[range[0]]!.search(/\S/)
    if (start < from) return
    from = endOf(lines, range[1])
    spans.push({start, end: from})
  })
  return spans
}

type Range = [first: number, last: number] | undefined

const isBlank = (text = ''): boolean => text.trim() === ''

/** The first line after `line` that passes a test. */
function findLine({texts}: Lines, line: number, test: (text: string, at: number) => boolean): number | undefined {
  for (let at = line + 1; at < Math.min(texts.length, line + maxLines); at++) if (test(texts[at]!, at)) return at
  return undefined
}

/** Up to `$$ {#eq-1}` or `x = 1 $$`, which ends a formula on every site, but not for remark-math. */
function findFormula(lines: Lines, first: number, last: number): Range {
  const end = findLine(lines, first, (text) => text.includes('$$')) ?? Infinity
  return end <= last && !/^[ \t>]*\$+[ \t]*$/.test(lines.texts[end]!) ? [first, end] : undefined
}

/** YAML between rules: the properties of a component or a slide. Only under `::card` or the like may it have blank lines. */
function findData(lines: Lines, source: string, first: number): Range {
  if (!dataStart.test(source.slice(lines.starts[first], lines.starts[first + 2]))) return undefined
  const isProperties = /^ *::/.test(lines.texts[first - 1] ?? '')
  const last = findLine(lines, first, (text) => dataEnd.test(text) || (!isProperties && isBlank(text)))
  return last && dataEnd.test(lines.texts[last]!) ? [first, last] : undefined
}

/** One of Pandoc's tables. If a rule opens it, it goes on to a rule above a blank line, and else to the first blank line. */
function findTable(lines: Lines, rule: number): Range {
  const {texts} = lines
  if (!columnRule.test(texts[rule]!) || isBlank(texts[rule + 1])) return undefined
  let first = rule
  while (first > rule - 9 && !isBlank(texts[first - 1]) && !texts[first - 1]!.startsWith('#')) first--
  const isLast = (_: string, at: number): boolean => isBlank(texts[at + 1]) || /^ *::/.test(texts[at + 1]!)
  const closer =
    anyRule.test(texts[first]!) && findLine(lines, rule, (text, at) => anyRule.test(text) && isLast(text, at))
  const last = closer || findLine(lines, rule, isLast)
  return last ? [first, last] : undefined
}
