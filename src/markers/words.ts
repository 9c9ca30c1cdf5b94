import {OptionError} from '../options/value-types.js'

const closingQuotes: Readonly<Record<string, string>> = {'"': '"', "'": "'", '“': '”', '‘': '’'}

/**
 * Splits at white space. A quote opens at the start of a word or of a value, and ends at a closing quote that ends the
 * word; so an apostrophe or a quote inside a pattern needs no escape. A backslash escapes only that quote.
 */
export function splitWords(text: string): string[] {
  const words: string[] = []
  const head = /\s*((?:[\w.-]+=)?)/y
  for (let at = 0; ;) {
    head.lastIndex = at
    const name = head.exec(text)![1]!
    const from = head.lastIndex
    if (from >= text.length && !name) return words
    const closer = closingQuotes[text[from] ?? '']
    at = closer ? endOfQuote(text, from, closer) : endOfBare(text, from)
    const value = closer ? text.slice(from + 1, at - 1).replaceAll(`\\${closer}`, closer) : text.slice(from, at)
    words.push(name + value)
  }
}

function endOfQuote(text: string, from: number, closer: string): number {
  for (let at = from + 1; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === closer && !/\S/.test(text[at + 1] ?? '')) return at + 1
  }
  throw new OptionError(`The quote in \`${text.slice(from, from + 30)}\` is never closed`)
}

function endOfBare(text: string, from: number): number {
  // A /regular expression/ may hold spaces.
  const bare = /\/(?:\\.|[^\\/\n]){1,500}\/[a-z]*(?!\S)|\S*/y
  bare.lastIndex = from
  bare.test(text)
  return bare.lastIndex
}
