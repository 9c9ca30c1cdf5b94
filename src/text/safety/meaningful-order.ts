// Keeps the order of entries where another order would still compile, but do something else.
import {endOf} from '../../model/lines.js'
import type {Precedence} from '../../model/scope.js'
import {firstJoinedLine, lastJoinedLine} from '../cut/bare-lists.js'
import {codeOf, type Bracket, type MarkedText} from '../lex/lexed-text.js'
import type {Part, TextEntry} from '../scope.js'
import {keepOverlappingArms} from './overlapping-arms.js'
import {findPrecedences} from './precedences.js'

/** Holds the entries that must stay, and returns the pairs that must keep their order. */
export function keepMeaningfulOrder(
  text: MarkedText,
  parts: readonly Part[],
  entries: readonly TextEntry[],
  bracket: Bracket | undefined
): Precedence[] {
  if (parts.length < 2) return []
  return findPrecedences(text, parts, bracket).concat(
    text.language.variables === 'ruby' ? keepModifiers(parts, entries) : [],
    text.language.hasRecipes ? keepPrerequisites(text, parts, entries) : keepOverlappingArms(text, parts, entries)
  )
}

/** `memoize` or `private_class_method()` */
const loneWord = /^[a-z_]\w*!?(?:\(\))?$/
const maxModifiers = 100

/** Among Ruby's methods, a lone word may act on those below it, as `private` does. */
function keepModifiers(parts: readonly Part[], entries: readonly TextEntry[]): Precedence[] {
  const indexesOf = (pattern: RegExp): number[] => entries.flatMap(({text}, at) => (pattern.test(text) ? at : []))
  const methods = indexesOf(/^def /)
  return indexesOf(loneWord)
    .slice(0, maxModifiers)
    .flatMap((at) => {
      const reason = `\`${entries[at]!.text}\` on line ${parts[at]!.line + 1} may act on the methods below it`
      return methods.map((method) => ({before: Math.min(at, method), after: Math.max(at, method), reason}))
    })
}

/** `all:` or `%.o::`, but not `A :=` */
const ruleHead = /^[^\s:=][^:=]*::?(?![:=])/
/** `CMD = cc $<`, which a recipe may expand */
const assignment = /^([\w.-]+) *[+?]?=.*/gm
/** `$<` or `$(<F)`; and `$^`, `$+`, `$?` or `$(^F)` */
const [firstPrerequisite, allPrerequisites] = [/\$[({]?</, /\$[({]?[+?^]/]

/** A recipe reads its rule's first prerequisite as `$<`, and all in their order as `$^`. */
function keepPrerequisites(text: MarkedText, parts: readonly Part[], entries: readonly TextEntry[]): Precedence[] {
  const {masked, starts, texts} = text
  const first = firstJoinedLine(text, parts[0]!.line)
  const before = masked.slice(starts[first], parts[0]!.start)
  const head = ruleHead.exec(before)?.[0]
  if (!head) return []
  const top = lastJoinedLine(text, parts.at(-1)!.line) + 1
  let last = top - 1
  while (last + 1 < texts.length && isInRecipe(text, last + 1)) last = lastJoinedLine(text, last + 1)
  const own = text.uncommented.slice(parts.at(-1)!.end, endOf(text, last))
  const variables = [...text.uncommented.matchAll(assignment)].filter(([, name]) => own.includes(name!))
  const recipe = [own, ...variables.map(([line]) => line)].join('\n').replaceAll('$$', '')

  if (firstPrerequisite.test(recipe) && !/[^\s\\]/.test(before.slice(head.length))) entries[0]!.hold = 'pin'
  const reason = `the recipe of line ${first + 1} takes the prerequisites in their order`
  return allPrerequisites.test(recipe) ? parts.slice(1).map((_, at) => ({before: at, after: at + 1, reason})) : []
}

/** `ifeq`, `else` or `endif` */
const conditional = /^(?:ifn?(?:eq|def)|else|endif)\b/

function isInRecipe(text: MarkedText, line: number): boolean {
  return /^\s/.test(text.texts[line]!) || !codeOf(text, line) || conditional.test(codeOf(text, line))
}
