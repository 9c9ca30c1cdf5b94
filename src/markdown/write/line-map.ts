import {countLineEnds, splitLines, type Lines} from '../../model/lines.js'
import type {Edit} from '../../model/changes.js'
import type {Source} from './source-lines.js'

/** The new text, written line by line out of the old one with its edits made. */
export class Draft {
  readonly texts: string[] = []
  readonly ends: string[] = []
  /** For each line of the source, where it now stands; -1 where it is dropped. */
  readonly places: Int32Array
  readonly #edited: Lines
  /** For each line of the source, its line in the edited text. An edit may change how many there are. */
  readonly #shifted: Int32Array

  constructor(source: Source, edits: readonly Edit[]) {
    const count = source.lines.texts.length
    this.places = new Int32Array(count).fill(-1)
    this.#shifted = new Int32Array(count + 1)

    const splices = edits
      .flatMap(({node, locate}) => {
        const {start, end} = node.position ?? {}
        if (!start || !end) return []
        const written = source.text.slice(start.offset, end.offset)
        return locate(written, source.text).map((each) => ({
          ...each,
          start: each.start + start.offset!,
          end: each.end + start.offset!
        }))
      })
      .sort((a, b) => a.start - b.start)

    let text = ''
    let at = 0
    let line = 0
    let shift = 0
    for (const splice of splices) {
      text += source.text.slice(at, splice.start) + splice.text
      at = splice.end
      for (; line < count && source.lines.starts[line]! <= splice.start; line++) this.#shifted[line] = line + shift
      // All the new lines count as the first old one.
      const next = line + shift + countLineEnds(splice.text)
      for (; line < count && source.lines.starts[line]! <= splice.end; line++) this.#shifted[line] = next
      shift = next - line
    }
    for (; line <= count; line++) this.#shifted[line] = line + shift
    this.#edited = splices.length > 0 ? splitLines(text + source.text.slice(at)) : source.lines
  }

  get length(): number {
    return this.texts.length
  }

  copy(line: number): void {
    for (let at = this.#shifted[line]!; at < this.#shifted[line + 1]!; at++) {
      if (this.places[line] === -1) this.places[line] = this.length
      this.add(this.#edited.texts[at]!, this.#edited.ends[at]!)
    }
    if (this.places[line] === -1) this.places[line] = this.length - 1
  }

  add(text: string, end: string): void {
    this.texts.push(text)
    this.ends.push(end)
  }
}
