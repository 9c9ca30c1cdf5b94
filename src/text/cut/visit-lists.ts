// The part of the walk that follows commas and brackets, where entries share lines.
import type {Span} from '../../model/changes.js'
import {maxNesting, tooDeep} from '../../model/limits.js'
import {bracketsIn} from '../lex/brackets.js'
import {lineOf} from '../lex/lexer.js'
import {isInLines, type MarkedText} from '../lex/read-text.js'
import {areArguments} from '../safety/expression-parts.js'
import {whyBracketIsShared} from '../safety/refuse-uncuttable.js'
import type {TextScope} from '../scope.js'
import {cutByCommas} from './by-commas.js'
import {innerContext, type TextContext} from './context.js'
import {inBracket, type Target} from './marker-target.js'

/** The walk that these functions are part of. */
export interface Walk {
  text: MarkedText
  addScopes(scopes: readonly TextScope[]): void
  visitBlocks(from: number, to: number, context: TextContext): void
}

/** Visits a list that is cut at its separators, or `parts` of it. */
export function visitList(
  walk: Walk,
  {list, bracket, parts = list!.parts}: Target & {parts?: readonly Span[]},
  context: TextContext
): void {
  const {text} = walk
  const isInReach = parts.some(({start}) => isInLines(text, lineOf(text, start), context.settings))
  const inner = innerContext(context, isInReach)
  for (const {start, end} of inner.isOn ? parts : []) visitBrackets(walk, start, end, inner)
  const {settings, chosenBy, header} = context
  if (isInReach)
    walk.addScopes(cutByCommas(text, list!, parts, bracket, {settings, chosenBy, depth: inner.nesting, header}))
}

/** Visits the brackets of several lines in an entry of a list. Arguments stay, but what they hold is visited. */
export function visitBrackets(walk: Walk, start: number, end: number, context: TextContext): void {
  const {text} = walk
  if (context.nesting > maxNesting) throw tooDeep({line: text.firstLine + lineOf(text, start) + 1, column: 1})
  for (const bracket of bracketsIn(text.brackets, start, end, true)) {
    if (bracket.firstLine === bracket.lastLine || bracket.end > end) continue
    const {lines, list} = inBracket(text, bracket)
    const isWrapper = list ? list.parts.length < 2 : whyBracketIsShared(text, bracket, list)
    if (isWrapper || (context.counted > 0 && areArguments(text, bracket)))
      visitBrackets(walk, bracket.from, bracket.to, {...context, nesting: context.nesting + 1})
    else if (list && !list.isOnePerLine) visitList(walk, {list, bracket}, context)
    else walk.visitBlocks(...lines!, context)
  }
}
