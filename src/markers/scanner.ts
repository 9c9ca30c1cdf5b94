/** Reads a text from its start, a token at a time. */
export class Scanner {
  at = 0

  constructor(readonly text: string) {}

  /** Moves past a sticky pattern, if it matches here. */
  readonly take = (token: RegExp): RegExpExecArray | null => {
    token.lastIndex = this.at
    const found = token.exec(this.text)
    this.at += found?.[0].length ?? 0
    return found
  }
}
