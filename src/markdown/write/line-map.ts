import type {Nodes} from 'mdast'
import type {RenderObserver, Reordering, Splice} from '../../model/changes.js'
import {findFirst} from '../../model/collections.js'
import {countLineEnds, type LineRange, type Lines} from '../../model/lines.js'
import type {Arrangement} from '../../model/plan.js'

/** Follows the renderer, and notes on which line of the new text each line of the source stands. */
export class LineMap implements RenderObserver {
  /** For each line of the source, its new line, or -1 if it is dropped. */
  readonly places: Int32Array
  /** The line of each new label. */
  readonly labels = new Map<Nodes, number>()
  /** The first and the last line of each scope that has moved, by its arrangement. */
  readonly ranges = new Map<Arrangement, LineRange>()
  /** The line of the new text that is being written. */
  line = 0
  readonly #starts: readonly number[]
  /** The lines that are written anew as part of a longer text. */
  readonly #rewritten = new Set<number>()

  constructor({starts}: Lines) {
    this.#starts = starts
    this.places = new Int32Array(starts.length).fill(-1)
  }

  copied(start: number, end: number): void {
    const starts = this.#starts
    for (let at = this.#firstLineFrom(start); at < starts.length && starts[at]! <= end; at++) {
      if (starts[at]! > start) this.line++
      // A line that starts where the copy ends may be written elsewhere.
      if (starts[at]! < end) this.places[at] = this.line
    }
  }

  /** The lines that a splice swallows count as its last one. */
  spliced({start, end, text}: Splice): void {
    const first = this.line
    this.inserted(text)
    for (let at = this.#firstLineFrom(start); this.#starts[at]! <= end; at++) {
      this.places[at] = this.#starts[at] === start ? first : this.line
      if (this.line > first) this.#rewritten.add(at)
    }
  }

  /** Notes that it is not known where some lines stand. */
  forget(first: number, last: number): void {
    this.places.fill(-1, first, last + 1)
    for (let line = first; line <= last; line++) this.#rewritten.add(line)
  }

  /** Returns -1 if the line is dropped, and `undefined` if its place is not known. */
  newLineOf(line: number): number | undefined {
    return this.#rewritten.has(line) ? undefined : this.places[line]
  }

  #firstLineFrom(offset: number): number {
    return findFirst(0, this.#starts.length, (line) => this.#starts[line]! >= offset)
  }

  reordering({arrangement}: Reordering): () => void {
    const first = this.line
    return () => this.ranges.set(arrangement, {first, last: this.line})
  }

  inserted(text: string): void {
    if (text !== '') this.line += countLineEnds(text)
  }

  /** Notes that a line has been added above each of these, which must be in order. */
  addLines(added: readonly number[]): void {
    const shifted = (line: number): number => line + findFirst(0, added.length, (at) => added[at]! > line)
    this.places.set(this.places.map(shifted))
    for (const [move, {first, last}] of this.ranges) this.ranges.set(move, {first: shifted(first), last: shifted(last)})
  }
}
