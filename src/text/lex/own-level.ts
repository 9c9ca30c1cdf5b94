import {bracketsIn} from './brackets.js'
import type {LexedText} from './lexer.js'

/** Stands for each character of a bracket but its first. */
export const nested = '\x02'

/** The masked text between two offsets, with what its brackets hold hidden too. */
export function ownLevel({masked, brackets}: LexedText, from: number, to: number): string {
  let level = ''
  for (const {start, end, opener} of bracketsIn(brackets, from, to, true))
    level += masked.slice(from + level.length, start) + opener[0]! + nested.repeat(end - start - 1)
  return level + masked.slice(from + level.length, to)
}
