// Proposes the rules that would hold a document to the order that it shows.
import {readAsWritten} from '../../markdown/entries/details.js'
import {decide, findOrders} from '../../markdown/evidence/summary.js'
import type {Decisions, Document, DocumentIndex, MarkdownScope} from '../../markdown/types.js'
import {hasNothingMarked} from '../../markers/marker.js'
import {append, sum, tally} from '../../model/collections.js'
import type {Rule} from '../../model/options.js'
import type {KeptOrder, ScopeEntry} from '../../model/scope.js'
import type {ScopeKind, Settings} from '../../model/settings.js'
import {validate} from '../../options/validate.js'
import {builtInComparator} from '../../order/comparators/index.js'
import {descriptionOrders, headingOrder, surnameOrders} from '../../order/kept/candidates.js'
import {isNumbered} from '../../order/kept/rank-candidates.js'
import {indexMarkdown} from '../index-markdown.js'
import {planDocument} from '../phases.js'
import {reportMarkdown} from '../plan-markdown.js'
import {findOrderOptions, type OrderOptions} from './order-options.js'
import {findSelectors, patternFor} from './selectors.js'

/** A rule for one file, and all that a person needs to judge it. */
export interface Proposal {
  rule: Rule
  /** The name of its order. */
  order: string
  /** Why it is not sure. */
  doubt: string | undefined
  scopes: number
  entries: number
  /** What else than the entries speaks for it: the places of stated rules, and files with the same entries. */
  sources: string[]
  strays: Array<{line: number; reason: string}>
}

interface Found extends OrderOptions, Pick<Proposal, 'order' | 'doubt'> {
  scope: MarkdownScope
  kept: KeptOrder | undefined
}

/** What `settings` sort without inference gets no rule. It is evidence all the same, so a second call finds nothing new. */
export function proposeRules(parsed: Document, settings: Settings): Proposal[] {
  const document = indexMarkdown(parsed, {...settings, target: 'kept', rules: undefined, check: true})?.document
  if (!document) return []
  const decisions = decide(document, findOrders(document))
  const candidates = document.scopes.filter(
    (scope) => (decisions.kept.has(scope) || decisions.untidy.has(scope)) && !needsNoRule(scope, decisions)
  )
  if (candidates.length === 0) return []
  const read = readAsWritten(document)
  const isSorted = createSortedTest(parsed, settings)

  const usualOrders = findUsualOrders(decisions)
  const groups = new Map<string, Found[]>()
  for (const scope of candidates.filter((each) => !isSorted(each))) {
    const kept = decisions.kept.get(scope)
    const evident = kept ?? decisions.untidy.get(scope)!
    const usual = isPlain(evident) ? usualOrders.get(scope.option)! : evident
    const shared = findOrderOptions(scope, read(scope), {options: usual.options, ranks: kept?.ranks})
    // Where an alphabet is asked for, all scopes get the same one.
    const isShared = shared.extra === 0 || !kept || !!kept.source || usual.name === evident.name
    const [order, own] = isShared ? [usual, shared] : [evident, findOrderOptions(scope, read(scope), evident)]
    const doubt = findDoubt(scope, own, kept)
    const key = JSON.stringify([scope.option, scope.kind === 'section' && scope.depth, own.options, doubt])
    append(groups, key, {...own, scope, kept, order: order.name, doubt})
  }
  const proposals = [...groups.values()].flatMap((group) => toProposals(group, document, decisions))
  return proposals.length > 0 ? withStrays(proposals, parsed, settings) : []
}

type Order = Pick<KeptOrder, 'name' | 'options'>

/** Whether it is one of the many alphabets that agree on most entries. */
function isPlain({name, options: {by, key, column}}: Order): boolean {
  return (
    !builtInComparator(by)?.valueName &&
    key !== 'url' &&
    column === undefined &&
    [...surnameOrders, ...descriptionOrders].every((each) => each.name !== name)
  )
}

/** For each kind of scope, the alphabet that most entries are kept in. */
function findUsualOrders({kept, untidy}: Decisions): Map<ScopeKind, Order> {
  const all = [...kept, ...untidy].filter(([, order]) => isPlain(order) && order.name !== headingOrder.name)
  const counts = tally(all.flatMap(([{entries, option}, {name}]) => entries.map(() => option + name)))
  const countOf = ([{option}, {name}]: (typeof all)[number]): number => counts.get(option + name)!
  return new Map(all.sort((a, b) => countOf(a) - countOf(b)).map(([{option}, order]) => [option, order]))
}

/** A table of contents follows its headings by itself, and numbers keep their entries in order. */
function needsNoRule(scope: MarkdownScope, {contents}: Decisions): boolean {
  return contents.has(scope) || scope.entries.filter(isNumbered).length * 2 > scope.entries.length
}

function createSortedTest(parsed: Document, given: Settings): (scope: MarkdownScope) => boolean {
  const settings: Settings = {...given, target: given.target === 'kept' ? 'marked' : given.target, check: true}
  const scopes = hasNothingMarked(parsed.source!, settings) ? [] : indexMarkdown(parsed, settings)?.document.scopes
  const sorted = new Set(scopes?.flatMap(({isOn, entries}) => (isOn ? entries[0]?.node : [])))
  return ({entries}) => sorted.has(entries[0]!.node)
}

/** More entries than this before or after the others are no introduction and no close. */
const maxEnds = 6
/** A long scope needs one order, even if a few of its entries fit another. */
const maxExtraShare = 1 / 30

function findDoubt(
  {kind}: MarkdownScope,
  {extra, isRefused, first, last}: OrderOptions,
  kept: KeptOrder | undefined
): string | undefined {
  if (isRefused) return 'not all the strays can be moved'
  if (!kept) return 'many entries stray'
  const isByValue = !!builtInComparator(kept.options.by)?.valueName
  if (kind === 'section' && isByValue && extra + kept.strays.size > 0)
    return 'releases may stand in the order in which they came'
  if (first.length > maxEnds || last.length > maxEnds) return 'only a part is in order'
  return extra <= maxExtraShare * kept.ranks.length || (kept.source && isPlain(kept))
    ? undefined
    : 'some strays may be meant: they form a group, or fit another order'
}

function toProposals(group: readonly Found[], document: DocumentIndex, {contents}: Decisions): Proposal[] {
  const byScope = new Map(group.map((each) => [each.scope, each]))
  const {scope: model, options, order, doubt} = group[0]!
  const read = readAsWritten(document)
  const shapeOf = (scope: MarkdownScope): string | undefined => scope.header?.join() ?? read(scope).details.shape!(0)
  const shapes = new Set(group.map(({scope}) => shapeOf(scope)))
  /** A marker or a table of contents beats a rule, and a list or table of one entry may be the start of one more like the others. */
  const mayBeCovered = (scope: MarkdownScope): boolean =>
    scope.skippedBy === 'ignore' ||
    (contents.has(scope) && options.contents !== false) ||
    (scope.isOn && scope.chosenBy === 'marker') ||
    ((scope.kind === 'item' || scope.kind === 'row') && scope.entries.length === 1 && shapes.has(shapeOf(scope)))
  const others = document.scopes.filter(
    (scope) => scope.option === model.option && !byScope.has(scope) && !mayBeCovered(scope)
  )
  const strays = new Set<ScopeEntry>(
    group.flatMap(({scope, kept}) => [...(kept?.strays ?? [])].map((at) => scope.entries[at]!))
  )

  return findSelectors([...byScope.keys()], others, (entry) => strays.has(entry)).map(({selector, scopes}) => {
    const members = scopes.map((scope) => byScope.get(scope)!)
    // An “Other” that closes one scope may stand under its letter in another.
    const ends = new Set(members.flatMap(({first, last}) => [...first, ...last]))
    const pin = members.flatMap(({scope, first, last}) =>
      (ends.size > 0 ? scope.entries : [])
        .flatMap((entry) => (strays.has(entry) ? [] : patternFor(entry)))
        .filter((name) => ends.has(name) && !first.includes(name) && !last.includes(name))
    )
    const first = members.flatMap(({first}) => first).filter((name) => !pin.includes(name))
    const last = members.flatMap(({last}) => last).filter((name) => !pin.includes(name))
    const rule: Rule = {...selector, ...options}
    for (const [name, all] of Object.entries({first, last, pin}))
      if (all.length > 0) Object.assign(rule, {[name]: [...new Set(all)]})
    const sources = [...new Set(members.flatMap(({kept}) => kept?.source ?? []))]
    const entries = sum(scopes.map((scope) => scope.entries.length))
    return {rule, order, doubt, scopes: scopes.length, entries, sources, strays: []}
  })
}

/** Asks the engine what each rule would report. No two of them name one scope. */
function withStrays(proposals: Proposal[], parsed: Document, settings: Settings): Proposal[] {
  const {rules} = validate({rules: proposals.map(({rule}) => rule)})
  const plan = planDocument(parsed, {...settings, rules, target: 'marked', check: true})
  if (!plan) return []
  const byPlace = new Map<string, Proposal | undefined>()
  for (const {rule, entries} of plan.index.document.scopes)
    for (const {place} of entries) byPlace.set(`${place!.line}:${place!.column}`, proposals[rules!.indexOf(rule!)])
  for (const {line = 1, column, reason, ruleId} of reportMarkdown(plan))
    if (ruleId === 'unsorted' || ruleId === 'unsafe-move')
      byPlace.get(`${line}:${column}`)?.strays.push({line, reason: reason.replace(/, by rules\[\d+\]$/, '')})
  for (const {strays} of proposals) strays.sort((a, b) => a.line - b.line)
  return proposals
}
