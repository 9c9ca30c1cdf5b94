import type {Precedence} from '../../model/scope.js'
import type {Block} from '../cut/split-blocks.js'
import type {MarkedText} from '../lex/read-text.js'
import {maskedOf} from './hazards.js'

interface Names {
  sets: readonly string[]
  uses: readonly string[]
}

function anchorsIn(code: string): Names {
  return {sets: code.match(/(?<=[\s[{,]&)[\w-]+/g) ?? [], uses: code.match(/(?<=[\s[{,]\*)[\w-]+/g) ?? []}
}

/** What `… name = value` sets and uses. A function uses its names only later. */
function variablesIn(code: string): Names {
  const found = /^[^=({:]*?([\w$]+)(?::[^=({]*)?\s*=(?![=>])/.exec(code.slice(0, 300))
  if (!found) return {sets: [], uses: []}
  const value = code.slice(found[0].length)
  const isFunction = /[-=]>|\b(?:function|lambda)\b/.test(value)
  return {
    sets: [found[1]!],
    uses: (!isFunction && value.match(/(?:(?<=\b(?:this|self)\.)|(?<![.\w$]))[\w$]+(?![\w$(:])/g)) || []
  }
}

/** A YAML alias must follow its anchor, and a value the fields and variables that it uses. */
export function findPrecedences(text: MarkedText, run: readonly Block[]): Precedence[] {
  const {isYaml, setsInOrder} = text.language
  const precedences: Precedence[] = []
  /** For each name, the entry that last set it, and then those that have used it since. */
  const holders = new Map<string, number[]>()
  for (const [after, block] of isYaml || setsInOrder ? run.entries() : []) {
    const {sets, uses} = (isYaml ? anchorsIn : variablesIn)(maskedOf(text, block))
    for (const name of uses) {
      const before = holders.get(name)?.[0]
      if (before === undefined) continue
      holders.get(name)!.push(after)
      precedences.push({
        before,
        after,
        reason: `\`${name}\` would be used before line ${run[before]!.head + 1} sets it`
      })
    }
    for (const name of sets) {
      for (const before of holders.get(name) ?? [])
        precedences.push({before, after, reason: `\`${name}\` is set twice`})
      holders.set(name, [after])
    }
  }
  return precedences
}
