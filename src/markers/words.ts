import {OptionError} from '../options/value-types.js'
import {Scanner} from './scanner.js'

const closingQuotes: Readonly<Record<string, string>> = {'"': '"', "'": "'", '“': '”', '‘': '’'}
/** A /regular expression/ may hold spaces. */
const bare = /\/(?:\\.|[^\\/\n]){1,500}\/[a-z]*(?!\S)|\S*/y

/**
 * Splits at white space. A quote opens at the start of a word or of a value, and ends at a closing quote that ends the
 * word; so an apostrophe or a quote inside a pattern needs no escape. A backslash escapes only that quote.
 */
export function splitWords(text: string): string[] {
  const words: string[] = []
  const scanner = new Scanner(text)
  for (let name; (name = scanner.take(/\s*([\w.-]+=|(?=\S))/y)?.[1]) !== undefined;) {
    const from = scanner.at
    const closer = closingQuotes[text[from] ?? '']
    if (closer) scanner.at = endOfQuote(text, from, closer)
    words.push(
      name + (closer ? text.slice(from + 1, scanner.at - 1).replaceAll(`\\${closer}`, closer) : scanner.take(bare)![0])
    )
  }
  return words
}

function endOfQuote(text: string, from: number, closer: string): number {
  for (let at = from + 1; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === closer && !/\S/.test(text[at + 1] ?? '')) return at + 1
  }
  throw new OptionError(`The quote in \`${text.slice(from, from + 30)}\` is never closed`)
}
