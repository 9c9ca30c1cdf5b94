// Cuts a regular expression into its terms. The platform has accepted it, so nothing here looks for errors.

import {Scanner} from '../scanner.js'

export type Term =
  /** One character, or an assertion such as `\b`, which the platform tests in constant time. */
  | {op: 'atom'; pattern: RegExp; isEmpty: boolean}
  /** Group n has the slots 2n and 2n + 1. Several groups may have one name. */
  | {op: 'backreference'; slots: number[]}
  | Group
  | Repeat

export interface Group {
  op: 'group'
  /** `(` for one that captures, or else such as `(?:` and `(?<!`. */
  opener: string
  alternatives: Term[][]
  /** The slots of what it captures, and of the groups inside it. */
  slots: number[]
}

export interface Repeat {
  op: 'repeat'
  term: Term
  min: number
  max: number
  isLazy: boolean
}

/** `(` or `(?<name>`, and what may hide one: an escape or a class. */
const capturingOpener = /\\.|\[(?:\\.|[^\]\\])*\]|\((?!\?)()|\(\?<(?![=!])([^>]+)>/gs
const groupOpener = /\((?:\?<(?![=!])[^>]+>|(\?<?[=!]|\?[a-z-]*:))?/y
/** `*`, `+?` or `{2,5}` */
const quantifier = /(?:([*+?])|\{(\d+)(,?)(\d*)\})(\?)?/y
/** `a`, `\d`, `\cJ`, `\x41`, or the octal `\101` */
const character = /\\(?:c[a-zA-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-3][0-7]{0,2}|[4-7][0-7]?|[^c])|[^]/y
/** With the flag `u` or `v`: `\p{L}`, `\u{1F333}`, or a surrogate pair, escaped or not */
const wideCharacter = /\\[pPu]\{[^}]*\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|[^\0-\uFFFF]/uy

/** A name may be written with escapes. */
const readName = (written: string): string => Object.keys(new RegExp(`(?<${written}>)`, 'u').exec('')!.groups!)[0]!

/** Also returns the name of each group, from the whole match on. */
export function readTerms(source: string, flags: string): {whole: Group; names: Array<string | null>} {
  const openers = [...source.matchAll(capturingOpener)].filter(([, plain, name]) => (plain ?? name) !== undefined)
  const names = [null, ...openers.map(([, , name]) => (name ? readName(name) : null))]
  const slots = names.map((_, group) => group * 2)
  const scanner = new Scanner(source)
  const {take} = scanner
  let nextGroup = 1

  /** `modifiers` are the openers such as `(?i:` around it. */
  function readGroup(opener: string, modifiers: readonly string[]): Group {
    const first = opener === '(' ? nextGroup++ : nextGroup
    const alternatives: Term[][] = [[]]
    while (!take(/\)|$/y)) {
      if (take(/\|/y)) alternatives.push([])
      else alternatives.at(-1)!.push(withQuantifier(readTerm(modifiers)))
    }
    return {op: 'group', opener, alternatives, slots: slots.slice(first, nextGroup)}
  }

  function readTerm(modifiers: readonly string[]): Term {
    const [group, kind = ''] = take(groupOpener) ?? []
    if (group) return readGroup(`(${kind}`, /\w/.test(kind) ? [...modifiers, group] : modifiers)
    const start = scanner.at
    const [, number, name] = take(/\\(?:([1-9]\d*)|k<([^>]+)>)/y) ?? []
    if (Number(number) < names.length) return {op: 'backreference', slots: [Number(number) * 2]}
    if (name && names.some(Boolean))
      return {op: 'backreference', slots: slots.filter((_, each) => names[each] === readName(name))}
    scanner.at = start
    if (take(/\[/y)) passClass()
    else if (!(/[uv]/.test(flags) && take(wideCharacter))) take(character)
    // The backslash of a `\c` without a letter stands for itself.
    const written = source.slice(start, scanner.at).replace(/^\\$/, '\\\\')
    const pattern = new RegExp(modifiers.join('') + written + ')'.repeat(modifiers.length), `${flags}y`)
    return {op: 'atom', pattern, isEmpty: /^(?:[$^]|\\[bB])$/.test(written)}
  }

  /** With the flag `v`, classes nest. */
  function passClass(): void {
    while (!take(/\]/y)) if (take(/\\?[^]/y)![0] === '[' && flags.includes('v')) passClass()
  }

  function withQuantifier(term: Term): Term {
    const [found, sign, least, comma, most, lazy] = take(quantifier) ?? []
    if (!found) return term
    const min = Number(least ?? sign === '+')
    const max = sign === '?' ? 1 : sign || comma ? Number(most || Infinity) : min
    return {op: 'repeat', term, min, max, isLazy: !!lazy}
  }

  return {whole: readGroup('(?:', []), names}
}
