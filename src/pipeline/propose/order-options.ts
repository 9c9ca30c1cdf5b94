// Turns the order that a scope is kept in into the options of a rule, which sorts fully and knows no evidence.
import type {MarkdownScope} from '../../markdown/types.js'
import {longestIncreasingSubsequence} from '../../model/collections.js'
import type {ScopeOptions} from '../../model/options.js'
import type {KeptOrder, ReadScope} from '../../model/scope.js'
import {override, type Settings} from '../../model/settings.js'
import {validate} from '../../options/validate.js'
import {allowancesOf} from '../../order/kept/strays.js'
import {rankEntries} from '../../order/ranks.js'
import {hasGroups} from '../../order/segments.js'
import {planScopes} from '../../plan/plan.js'
import {patternFor} from './selectors.js'

export interface OrderOptions {
  options: ScopeOptions
  /** The entries that open and close the scope for another reason than their order. */
  first: string[]
  last: string[]
  /** How many entries the rule would move beyond the strays of the evidence. */
  extra: number
  isRefused: boolean
}

/** `ranks` are the places of the entries once the strays have moved. */
export function findOrderOptions(
  scope: MarkdownScope,
  read: ReadScope,
  {options: order, ranks = [...scope.entries.keys()]}: Pick<KeptOrder, 'options'> & Partial<Pick<KeptOrder, 'ranks'>>
): OrderOptions {
  const {entries, header} = scope
  const wanted = [...ranks.keys()].sort((a, b) => ranks[a]! - ranks[b]!)
  const settingsOf = (options: ScopeOptions): Settings => override(scope.settings, validate(options))
  const name = typeof order.column === 'number' ? header?.[order.column - 1] : undefined
  let options: ScopeOptions = {
    ...order,
    ...(name && header!.indexOf(name) === header!.lastIndexOf(name) && {column: name}),
    ...(hasGroups(entries) && entries.some(({afterBlank}) => afterBlank) && {partition: true}),
    // A heading such as “Unreleased” will come to stand above the newest release.
    ...(scope.kind === 'section' && order.reverse && {missing: 'first'}),
    ...(read.ranks && {contents: false}),
    ...(scope.isFiledByLetter && {byLetter: true})
  }
  const [first, last] = findEnds(read, settingsOf(options), wanted).map((end) =>
    end.map((at) => patternFor(entries[at]!))
  ) as [string[], string[]]

  const outcomeOf = (own: ScopeOptions): number[] | undefined => {
    const ruled = {...read, chosenBy: 'rule' as const, settings: settingsOf({...own, first, last})}
    const content = {entries, details: read.details, precedences: scope.precedences}
    const [step] = planScopes([ruled], () => content, new Map())
    return step && 'ruleId' in step ? undefined : (step?.order ?? [...entries.keys()])
  }
  const outcome = outcomeOf(options)
  const {key, ...simpler} = options
  if (key === 'title' && !options.replace && String(outcomeOf(simpler)) === String(outcome)) options = simpler
  const extra = entries.length - longestIncreasingSubsequence((outcome ?? wanted).map((index) => ranks[index]!)).size
  return {options, first, last, extra, isRefused: !outcome}
}

/** An introduction that is out of order, and a closing “Other” or licence even if it happens to be in order. */
function findEnds(scope: ReadScope, settings: Settings, wanted: readonly number[]): [first: number[], last: number[]] {
  const ranks = rankEntries(scope, settings, wanted) ?? []
  const anyReason = allowancesOf(scope, false)
  const byTitle = allowancesOf({...scope, details: {...scope.details, shape: undefined}}, false)
  const end = wanted.findLastIndex((index) => !byTitle.mayClose(index)) + 1
  // Entries that tie are in order as they stand.
  const values = wanted.slice(0, end).map((index, place) => ranks[index] && ranks[index] * wanted.length + place)
  const rising = longestIncreasingSubsequence(values.filter((value) => value !== undefined))
  const follows = (value: number | undefined): boolean => value !== undefined && rising.has(value)
  const opening = settings.partition ? [] : wanted.slice(0, Math.max(0, values.findIndex(follows)))
  const closing = wanted.slice(values.findLastIndex(follows) + 1)
  const mayOpen = (index: number): boolean => ranks[index] === undefined || anyReason.mayOpen(index)
  return [
    opening.every(mayOpen) ? opening : [],
    closing.every((index) => ranks[index] === undefined || anyReason.mayClose(index)) ? closing : wanted.slice(end)
  ]
}
