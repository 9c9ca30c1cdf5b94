// keep-sorted's patterns are written for RE2. This writes them for JavaScript, with the flag `v`.

import {Scanner} from '../scanner.js'

const space = '\\t\\n\\f\\r '
const posixClasses = new Map(
  Object.entries({
    alnum: '0-9A-Za-z',
    alpha: 'A-Za-z',
    ascii: '\\x00-\\x7f',
    blank: '\\t ',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    graph: '\\x21-\\x7e',
    lower: 'a-z',
    print: '\\x20-\\x7e',
    punct: '\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e',
    space: `${space}\\v`,
    upper: 'A-Z',
    word: '\\w',
    xdigit: '0-9A-Fa-f'
  })
)
const controls: Readonly<Record<string, number>> = {a: 7, f: 12, n: 10, r: 13, t: 9, v: 11}
const assertions: Readonly<Record<string, string>> = {A: '^', z: '$', b: '\\b', B: '\\B'}

function escapeCodePoint(code: number): string {
  const character = String.fromCodePoint(code)
  return /\w/.test(character) ? character : `\\u{${code.toString(16)}}`
}

/** A range of characters for a class, and the same in the other case if that is ignored. */
function range(low: number, high: number, ignoresCase: boolean): string {
  let result = low === high ? escapeCodePoint(low) : `${escapeCodePoint(low)}-${escapeCodePoint(high)}`
  // The last letters that have a case lie below this.
  for (let code = low; ignoresCase && code <= Math.min(high, 0x1e943); code++) {
    const character = String.fromCodePoint(code)
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      const otherCode = other.codePointAt(0)!
      if (other.length === character.length && (otherCode < low || otherCode > high))
        result += escapeCodePoint(otherCode)
    }
  }
  return result
}

/**
 * `flags` are those in force at the start. Also returns the name of each group, from the whole match on, or an empty one.
 * Throws a `SyntaxError` for what RE2 does not have.
 */
export function translatePattern(pattern: string, flags: string): {source: string; names: string[]} {
  const names = ['']
  const outerFlags: string[] = []
  const {take} = new Scanner(pattern)

  function character(): number {
    const hex = take(/\\x(?:\{([\da-fA-F]{1,5}|10[\da-fA-F]{4})\}|([\da-fA-F]{2}))/y)
    if (hex) return parseInt(hex[1] ?? hex[2]!, 16)
    const octal = take(/\\(0[0-7]{0,2}|[1-7][0-7]{1,2})/y)
    if (octal) return parseInt(octal[1]!, 8)
    const control = take(/\\([afnrtv])/y)
    if (control) return controls[control[1]!]!
    const plain = take(/\\([^\p{L}\d])|([^\\])/uy)
    if (plain) return (plain[1] ?? plain[2]!).codePointAt(0)!
    const unknown = take(/[^]{1,2}/y)
    throw new SyntaxError(unknown ? `RE2 has no \`${unknown[0]}\`` : 'a `]` is missing')
  }

  /** A class with a short name: `\d`, `\pL`, `\p{^Greek}`. */
  function namedClass(): string | undefined {
    const short = take(/\\[dDwWsS]/y)?.[0]
    if (short) return short === '\\s' ? `[${space}]` : short === '\\S' ? `[^${space}]` : short
    const [, letter, single, not, name = single!] = take(/\\([pP])(?:(\w)|\{(\^?)(\w+)\})/y) ?? []
    if (!letter) return undefined
    const isScript = !/^(?:[A-Z][a-z]?|Any)$/.test(name) || name === 'Yi'
    return `\\${(letter === 'P') === !!not ? 'p' : 'P'}{${isScript ? 'Script=' : ''}${name}}`
  }

  function classMember(): string {
    const [, not, name] = take(/\[:(\^?)(\w+):\]/y) ?? []
    if (name) {
      const members = posixClasses.get(flags.includes('i') ? name.replace(/^(?:lower|upper)$/, 'alpha') : name)
      if (!members) throw new SyntaxError(`there is no class \`${name}\``)
      return `[${not}${members}]`
    }
    const named = namedClass()
    if (named) return named
    const low = character()
    return range(low, take(/-(?!\])/y) ? character() : low, flags.includes('i'))
  }

  function openGroup(): string {
    const [, on, off = '', end] = take(/\?([imsU]*)(?:-([imsU]+))?([:)])/y) ?? []
    if (end !== ')') outerFlags.push(flags)
    if (end) {
      flags = [...new Set(flags + on)].filter((flag) => !off.includes(flag)).join('')
      return end === ':' ? '(?:' : ''
    }
    names.push(take(/\?P?<(\w+)>/y)?.[1] ?? '')
    const unknown = take(/\?[^]?/y)
    if (unknown) throw new SyntaxError(`RE2 has no \`(${unknown[0]}\``)
    return '('
  }

  function atom(code: number): string {
    return flags.includes('i') ? `[${range(code, code, true)}]` : escapeCodePoint(code)
  }

  function element(): string {
    const repeat = take(/([*+?]|\{\d+(?:,\d*)?\})(\??)/y)
    if (repeat) return repeat[1] + (!!repeat[2] === flags.includes('U') ? '' : '?')
    if (take(/\(/y)) return openGroup()
    if (take(/\)/y)) {
      flags = outerFlags.pop() ?? flags
      return ')'
    }
    if (take(/\|/y)) return '|'
    if (take(/\./y)) return flags.includes('s') ? '[\\s\\S]' : '[^\\n]'
    if (take(/\^/y)) return flags.includes('m') ? '(?<![^\\n])' : '^'
    if (take(/\$/y)) return flags.includes('m') ? '(?![^\\n])' : '$'
    const assertion = take(/\\([AzbB])/y)
    if (assertion) return assertions[assertion[1]!]!
    const quoted = take(/\\Q([^]*?)(?:\\E|$)/y)
    if (quoted) return Array.from(quoted[1]!, (each) => atom(each.codePointAt(0)!)).join('')
    let members = take(/\[\^?/y)?.[0]
    if (!members) return namedClass() ?? atom(character())
    // A `]` that comes first is a member.
    do members += classMember()
    while (!take(/\]/y))
    return `${members}]`
  }

  let source = ''
  while (!take(/$/y)) source += element()
  return {source, names}
}
