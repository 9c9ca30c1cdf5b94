import {OptionError} from '../../options/value-types.js'
import {Scanner} from '../scanner.js'

/** A string, or a pair such as `'pattern': 'template'`. */
export interface ListItem {
  text: string
  template?: string
}

/** One string and the spaces around it: `'it''s'`, `"a\tb"` or `plain words`. */
const scalar = /\s*(?:'((?:[^']|'')*)'|"((?:[^"\\]|\\.)*)"|((?!['"])(?:[^,[\]{}:]|:(?!\s))*))\s*/y
const escapes: Readonly<Record<string, string>> = {
  ...{0: '\0', a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v'},
  ...{N: '\x85', _: '\xa0', L: '\u2028', P: '\u2029', ' ': ' ', '"': '"', "'": "'", '/': '/', '\\': '\\'}
}

function unescape(text: string): string {
  return text.replace(
    /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/g,
    (all, code: string) => {
      if (code.length > 1) return String.fromCodePoint(parseInt(code.slice(1), 16))
      if (!escapes[code]) throw new OptionError(`YAML has no \`${all}\`: use single quotes`)
      return escapes[code]
    }
  )
}

/** Reads the YAML list that starts a text, and tells how long it is. */
export function readYamlList(text: string): {items: ListItem[]; length: number} {
  const items: ListItem[] = []
  const scanner = new Scanner(text)
  const {take} = scanner

  function readString(): string {
    const [all = '', single, double, plain = ''] = take(scalar) ?? []
    if (all.trim() === '') throw new OptionError('this is no YAML list of strings')
    return single?.replaceAll("''", "'") ?? (double === undefined ? plain.trimEnd() : unescape(double))
  }

  take(/\[/y)
  while (!take(/ *\]/y)) {
    const hasBraces = take(/ *\{/y)
    items.push({text: readString(), template: take(/:/y) ? readString() : undefined})
    if ((hasBraces && !take(/\}/y)) || !take(/ *(?:,|(?=\]))/y)) throw new OptionError('this YAML list is not closed')
  }
  return {items, length: scanner.at}
}
