const quotes = ['"""', "'''", '```', '"', "'", '`']
const brackets = '([{)]}'

/** Counts brackets and quotes for `block=yes`. It knows no language, so that it cuts where keep-sorted does. */
export class Balance {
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
