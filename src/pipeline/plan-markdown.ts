import type {VFileMessage} from 'vfile-message'
import {relink} from '../markdown/links/relink.js'
import {keepImportOrder} from '../markdown/mdx-imports.js'
import {createScopeReader, scopesToPlan} from '../markdown/read-scopes.js'
import {indexDocument} from '../markdown/scopes/index-document.js'
import {SortedTree} from '../markdown/sorted-tree.js'
import type {Document, DocumentIndex, MarkdownChanges, MarkdownScope} from '../markdown/types.js'
import {movesOf, statusOfStep, type CheckedScope, type Plan} from '../model/plan.js'
import type {Settings} from '../model/settings.js'
import {planScopes} from '../plan/plan.js'
import {reportPlan} from '../plan/report.js'
import {sortEmbeddedText} from './embedded-text.js'

/** All that is to change in a Markdown document, and all that there is to say of it. */
export interface MarkdownPlan extends MarkdownChanges {
  document: DocumentIndex
  messages: VFileMessage[]
  /** The scopes without whose moves no link would need correcting. */
  renumbering: MarkdownScope[]
  checked(): CheckedScope[]
  /** Plans again, and leaves these scopes as they are. */
  without(refused: ReadonlySet<MarkdownScope>): MarkdownPlan
  /** Given the document after this plan, returns a plan for what that has put out of order, if anything can be. */
  secondPass(sorted: Document): MarkdownPlan | undefined
}

export function changesAnything({moves, edits}: MarkdownChanges): boolean {
  return moves.length + edits.length > 0
}

/** Returns `undefined` if the document is ignored. */
export function planDocument(given: Document, settings: Settings, isSecondPass = false): MarkdownPlan | undefined {
  const document = indexDocument(given, settings)
  if (!document) return undefined
  const {check = false} = settings
  const scopes = scopesToPlan(document, isSecondPass)
  const embedded = isSecondPass
    ? {edits: [], replacements: [], messages: [], checked: []}
    : sortEmbeddedText(document, check)

  const without = (refused?: ReadonlySet<MarkdownScope>): MarkdownPlan => {
    const sortedTree = new SortedTree(document)
    for (const {from, to, nodes} of embedded.replacements) sortedTree.replace(document.tree, from, to, nodes)
    const whole = planScopes(scopes, createScopeReader(sortedTree), refused)
    sortedTree.follow(whole)
    // A move inside a dropped entry goes with it.
    const plan = whole.filter((step) => !('order' in step && sortedTree.droppedAround(step.scope.parentEntry)))
    const moves = movesOf(plan)
    const links = moves.length > 0 && !check ? relink(sortedTree) : {edits: [], renumbered: new Map()}
    return {
      document,
      moves,
      sortedTree,
      edits: [...links.edits, ...embedded.edits, ...(check ? [] : keepImportOrder(document.tree, sortedTree))],
      messages: [...document.messages, ...embedded.messages, ...reportPlan(plan, check), ...links.renumbered.values()],
      renumbering: [...links.renumbered.keys()],
      checked: () => [...checkedScopes(document, whole), ...embedded.checked.flatMap((list) => list())],
      without,
      secondPass: (sorted) =>
        !check && needsSecondPass(sortedTree, scopes) ? planDocument(sorted, settings, true) : undefined
    }
  }
  return without()
}

/** Moved sections may have joined two runs of definitions, put a list of links ahead of its headings, or taken one away. */
function needsSecondPass(sortedTree: SortedTree, scopes: readonly MarkdownScope[]): boolean {
  const {contents} = sortedTree.document
  const moves = scopes.flatMap((scope) => sortedTree.moveOf(scope) ?? [])
  // After a move, `lines` would name other entries.
  if (!moves.some(({scope}) => scope.kind === 'section') || scopes.some(({settings}) => settings.lines)) return false
  const mayLoseHeading = contents.lists.size > 0 && moves.some(({dropped}) => dropped.size > 0)
  return contents.hasCandidates || mayLoseHeading || scopes.filter(({kind}) => kind === 'definition').length > 1
}

function checkedScopes({scopes, contents}: DocumentIndex, plan: Plan): CheckedScope[] {
  const steps = new Map(plan.map((step) => [step.scope, step]))
  return scopes.map((scope) => ({
    scope,
    entries: scope.entries,
    status: scope.isOn || steps.has(scope) ? statusOfStep(steps.get(scope)) : 'skipped',
    followsHeadings: contents.lists.has(scope) && !scope.isMarked
  }))
}
