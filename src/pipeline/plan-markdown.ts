// Plans a document from its index and the decisions, and words the findings. It changes nothing and parses nothing.
import {readAsWritten} from '../markdown/entries/details.js'
import {relink} from '../markdown/links/relink.js'
import {reportMisfiled, withRefusals} from '../markdown/moves/by-letter.js'
import {keepImportOrder} from '../markdown/moves/mdx-imports.js'
import {findRepeatedTitles, reportRepeatedTitle} from '../markdown/moves/repeated-titles.js'
import {createScopeReader, scopesToPlan} from '../markdown/moves/scopes-to-plan.js'
import {SortedTree, type MarkdownChanges} from '../markdown/moves/sorted-tree.js'
import type {
  Decisions,
  MarkdownEntry,
  MarkdownIndex,
  MarkdownScope,
  Misfiled,
  RepeatedTitle
} from '../markdown/types.js'
import {mergeEntries} from '../markdown/write/merge-entries.js'
import {refile} from '../markdown/write/refile.js'
import {misreadReason} from '../markdown/write/verify.js'
import type {RenamedAnchors} from '../model/changes.js'
import {once} from '../model/collections.js'
import type {Fix, Finding} from '../model/messages.js'
import {movesOf, statusOfStep, type CheckedScope, type Plan, type Refusals} from '../model/plan.js'
import {planScopes} from '../plan/plan.js'
import {hasKeysToCheck, reportPlan, type FixFinder} from '../plan/report.js'

/** All that is to change in a Markdown document. */
export interface MarkdownPlan extends MarkdownChanges {
  index: MarkdownIndex
  decisions: Decisions
  steps: Plan<MarkdownScope, MarkdownEntry>
  misfiled: readonly Misfiled[]
  repeats: readonly RepeatedTitle[]
  /** The scopes without whose moves no link would need correcting, and the warning for each. */
  renumbering: ReadonlyMap<MarkdownScope, Finding>
  renamed: RenamedAnchors | undefined
  /** The next phase, if the new document may have more to do. */
  next: MarkdownIndex['phase'] | undefined
}

export function changesAnything({moves, edits, merges}: MarkdownChanges): boolean {
  return moves.length + edits.length + merges.length > 0
}

/** What verification can refuse: a scope, an item that changes its list, or an entry that is merged. */
export type Refusable = MarkdownScope | Misfiled | MarkdownEntry

export function planMarkdown(
  index: MarkdownIndex,
  decisions: Decisions,
  refused: Refusals<Refusable> = new Map()
): MarkdownPlan {
  const {document, embedded, phase, settings} = index
  const {check = false} = settings
  const sortedTree = new SortedTree(index)
  for (const {parent, from, to, nodes} of embedded.replacements) sortedTree.replace(parent, from, to, nodes)
  const misfiled = withRefusals(index.misfiled, (item) =>
    refused.has(item) || refused.has(item.list) ? misreadReason : undefined
  )
  const movable = misfiled.filter(({hazard}) => !hazard)
  // Items change their lists once those are sorted, and ahead of definitions, whose order may depend on them.
  const refilings = phase === 'follow' ? refile(movable, sortedTree, decisions).edits : []
  const repeats = (phase === 'follow' ? [] : findRepeatedTitles(document, decisions)).map((each) => ({
    ...each,
    hazard: each.hazard ?? refused.get(each.scope) ?? refused.get(each.scope.entries[each.index]!)
  }))
  const mergeable = repeats.filter(({hazard}) => !hazard)
  const merges = phase === 'merge' ? mergeEntries(mergeable, sortedTree).merges : []
  const scopes = scopesToPlan(index, decisions)
  const steps = planScopes(scopes, createScopeReader(sortedTree, decisions, check), refused)
  sortedTree.follow(steps)
  const moves = movesOf(withoutDropped(steps, sortedTree))
  const links = moves.length + merges.length > 0 && !check ? relink(sortedTree, settings) : undefined
  if (links?.locked.size) return planMarkdown(index, decisions, new Map([...refused, ...links.locked]))
  const imports = check || phase === 'merge' ? [] : keepImportOrder(document.tree, sortedTree)
  const findNext = (): MarkdownPlan['next'] => {
    if (phase !== 'sort') return phase === 'follow' ? undefined : merges.length > 0 ? 'sort' : 'follow'
    if (mergeable.length > 0) return 'merge'
    return movable.length > 0 || leavesMoreToDo(sortedTree, scopes, decisions) ? 'follow' : undefined
  }
  return {
    index,
    decisions,
    steps,
    moves,
    merges,
    misfiled,
    repeats,
    sortedTree,
    edits: [...(links?.edits ?? []), ...embedded.edits, ...refilings, ...imports],
    renamed: links?.renamed,
    renumbering: links?.renumbering ?? new Map(),
    next: check ? undefined : findNext()
  }
}

/** A move inside a dropped entry goes with it. */
function withoutDropped(steps: MarkdownPlan['steps'], sortedTree: SortedTree): MarkdownPlan['steps'] {
  return steps.filter((step) => !('order' in step && sortedTree.droppedAround(step.scope.parentEntry)))
}

/** Moved sections may have joined two runs of definitions, put a list of links ahead of its headings, or taken one away. */
function leavesMoreToDo(sortedTree: SortedTree, scopes: readonly MarkdownScope[], decisions: Decisions): boolean {
  const {contents} = sortedTree.document
  const moves = scopes.flatMap((scope) => sortedTree.moveOf(scope) ?? [])
  // After a move, `lines` would name other entries.
  if (
    !moves.some(({scope}) => scope.kind === 'section' || scope.kind === 'paragraph') ||
    scopes.some(({settings}) => settings.lines)
  )
    return false
  const mayLoseHeading = decisions.contents.size > 0 && moves.some(({dropped}) => dropped.size > 0)
  return contents.hasCandidates || mayLoseHeading || scopes.filter(({kind}) => kind === 'definition').length > 1
}

/** `refiling` is the fix of the items under a wrong letter, and `merging` that of repeated titles. */
export interface MarkdownFixes {
  fixOf: FixFinder
  refiling: Fix | undefined
  merging: Fix | undefined
}

export function reportMarkdown(
  {index, decisions, steps, misfiled, repeats, sortedTree, renumbering}: MarkdownPlan,
  fixes?: MarkdownFixes
): Finding[] {
  const {document, embedded, phase, settings} = index
  const {check = false} = settings
  const read = once(() => readAsWritten(document))
  const toCheck = (phase === 'sort' ? document.scopes : [])
    .filter(
      (scope) => hasKeysToCheck(scope) && decisions.sorted.has(scope) && !sortedTree.droppedAround(scope.parentEntry)
    )
    .map((scope) => ({...read()(scope), kept: decisions.kept.get(scope)}))
  return [
    ...document.messages,
    ...embedded.messages,
    ...reportPlan(withoutDropped(steps, sortedTree), toCheck, check, fixes?.fixOf),
    ...misfiled.flatMap((each) => reportMisfiled(each, check, fixes?.refiling)),
    ...repeats.map((each) => reportRepeatedTitle(each, check, fixes?.merging)),
    ...renumbering.values()
  ]
}

export function checkedScopes({index, decisions, steps, misfiled, repeats}: MarkdownPlan): CheckedScope[] {
  const read = readAsWritten(index.document)
  const statuses = new Map(steps.map((step) => [step.scope, statusOfStep(step)]))
  for (const {list, hazard} of misfiled) statuses.set(list, hazard ? 'refused' : 'unsorted')
  for (const {scope, hazard} of repeats) statuses.set(scope, hazard ? 'refused' : 'unsorted')
  const own = index.document.scopes.map((scope): CheckedScope => ({
    scope,
    entries: scope.entries,
    details: () => read(scope).details,
    kept: decisions.kept.get(scope),
    untidy: decisions.untidy.get(scope),
    leftOut: decisions.leftOut.get(scope),
    status: statuses.get(scope) ?? (decisions.sorted.has(scope) ? 'in-order' : 'skipped'),
    followsHeadings: decisions.contents.has(scope) && !scope.isMarked
  }))
  return [...own, ...index.embedded.checked.flatMap((list) => list())]
}
