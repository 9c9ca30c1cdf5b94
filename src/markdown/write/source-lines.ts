import type {Nodes} from 'mdast'
import type {Span} from '../../model/changes.js'
import {countLineEnds, endOf, splitLines, type Lines} from '../../model/lines.js'
import {lastChildOf, typeOf, valueOf} from '../../model/mdast.js'
import {isOpenEnded, unclosedBlockReason} from '../blocks/endings.js'

/** A document's text, and which of its lines each block takes. Lines count from 0. */
export class SourceLines {
  #lines: Lines | undefined
  readonly #hasReturns: boolean

  constructor(readonly text: string) {
    this.#hasReturns = text.includes('\r')
  }

  get lines(): Lines {
    return (this.#lines ??= splitLines(this.text))
  }

  /** The text of a block's first line, or of one so many lines below. A check reads too few to cut the text into lines. */
  lineOf(node: Nodes, below = 0): string {
    if (this.#hasReturns) return this.lines.texts[this.firstLine(node) + below] ?? ''
    const {text} = this
    let start = text.lastIndexOf('\n', startOf(node).offset! - 1) + 1
    for (; below > 0; below--) start = text.indexOf('\n', start) + 1 || text.length
    const end = text.indexOf('\n', start)
    return text.slice(start, end === -1 ? undefined : end)
  }

  firstLine(node: Nodes): number {
    return startOf(node).line - 1
  }

  /**
   * Parsers let some blocks run on over blank lines, or into the marker of the next item, and not the same ones. So
   * the end of a block that has no closing mark is found from what it holds.
   */
  lastLine(node: Nodes): number {
    const first = this.firstLine(node)
    const end = node.position!.end.line - 1
    if (end <= first) return first
    if (node.type === 'html') return first + countLineEnds(node.value.trimEnd())

    if (isOpenEnded(node)) {
      const child = lastChildOf(node)
      let line = child ? this.lastLine(child) : first
      if (node.type !== 'blockquote') return line
      const [{texts}, quotes] = [this.lines, this.quotesAround(node)]
      while (line < end && /^[ \t>]*$/.test(texts[line + 1]!) && countQuotes(texts[line + 1]!) > quotes) line++
      return line
    }
    if (node.type !== 'code' && typeOf(node) !== 'math') return end
    const isFenced = this.isFenced(node)
    if (isFenced && !unclosedBlockReason(node, this.text)) return end
    const value = valueOf(node).trimEnd()
    return first + countLineEnds(value) + Number(isFenced && value !== '')
  }

  /** The whole lines of a block, or of some siblings from one to another. */
  spanOf(first: Nodes, last = first): Span {
    return {start: this.lines.starts[this.firstLine(first)]!, end: endOf(this.lines, this.lastLine(last))}
  }

  /** Whether code or math starts with a fence. Other code is indented. */
  isFenced(node: Nodes): boolean {
    const start = node.position!.start.offset!
    return /^(?:```|~~~|\$\$)/.test(this.text.slice(start, start + 3))
  }

  quotesAround(node: Nodes): number {
    return countQuotes(this.prefix(node))
  }

  /** What stands before a block on its first line: indentation, and the markers of the containers around it. */
  prefix(node: Nodes): string {
    const line = this.firstLine(node)
    const text = this.lines.texts[line]!
    let length = startOf(node).offset! - this.lines.starts[line]!
    while (text[length] === ' ' || text[length] === '\t') length++
    return text.slice(0, length)
  }
}

/** An underlined heading that directly follows definitions is said to start where they do. */
function startOf(node: Nodes): NonNullable<Nodes['position']>['start'] {
  const {start} = node.position!
  const inner = node.type === 'heading' ? node.children[0]?.position?.start : undefined
  return inner && inner.line > start.line ? inner : start
}

/** What stands before a block on its line, up to the last quote mark. */
export function quoteMarksIn(prefix: string): string {
  return prefix.slice(0, prefix.lastIndexOf('>') + 1)
}

export function countQuotes(prefix: string): number {
  return prefix.includes('>') ? prefix.split('>').length - 1 : 0
}
