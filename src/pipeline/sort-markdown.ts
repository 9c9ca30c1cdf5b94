// Takes a Markdown document through the stages: index, decide, plan, and then write its text or permute its tree.
import type {Root} from 'mdast'
import {decide, findOrders} from '../markdown/evidence/summary.js'
import type {Document, MarkdownIndex} from '../markdown/types.js'
import type {SortedSource} from '../model/changes.js'
import type {Settings} from '../model/settings.js'
import {indexMarkdown} from './index-markdown.js'
import {chainRenamed, messagesBeyond, withOldLines, withoutOutdated} from './join-phases.js'
import {findMarkdownFixes} from './markdown-fixes.js'
import {checkedScopes, planMarkdown, reportMarkdown, type MarkdownPlan} from './plan-markdown.js'
import {MarkdownWriter} from './write-markdown.js'

/** Plans a document by what it shows itself. Returns `undefined` if it is ignored. */
export function planDocument(
  given: Document,
  settings: Settings,
  phase?: MarkdownIndex['phase']
): MarkdownPlan | undefined {
  const index = indexMarkdown(given, settings, phase)
  return index && planMarkdown(index, decide(index.document, findOrders(index.document)))
}

/** Given the document that a plan has made, plans what is left to do. */
export function planFollowing({next, index}: MarkdownPlan, sorted: Document): MarkdownPlan | undefined {
  return next && planDocument(sorted, index.settings, next)
}

export interface SortedMarkdown extends SortedSource {
  /** What the document's parser makes of the text. */
  tree: Root
  /** Where a line of the old text stands now, as `LineMap` tells it. */
  newLineOf(line: number): number | undefined
}

/** Carries out a plan on the text that its tree was parsed from. A check only learns which moves are safe. */
export function applyToText(first: MarkdownPlan): SortedMarkdown {
  const {index} = first
  const {source = '', parse} = index.document
  const {check, fixes} = index.settings
  const writes = [new MarkdownWriter(index).writeVerified(first)]
  const {plan} = writes[0]!
  const messages = reportMarkdown(plan, check && fixes ? findMarkdownFixes(plan) : undefined)
  let last = writes[0]!
  for (let following; (following = planFollowing(last.plan, {tree: last.tree, source: last.text, parse}));) {
    last = new MarkdownWriter(following.index).writeVerified(following)
    // A later phase repeats what has been said. What fails its own verification is new, and so is what a merge brings to light.
    const known = following.index.phase === 'follow' ? [...messages, ...reportMarkdown(following)] : messages
    // It does not know the old names of the anchors that an earlier phase has renamed.
    const hasRenamed = writes.some((each) => each.plan.renamed?.size)
    for (const message of messagesBeyond(reportMarkdown(last.plan), known))
      if (!hasRenamed || message.ruleId !== 'anchor-changed') messages.push(withOldLines(message, writes))
    writes.push(last)
  }
  const renamed = last.text === source ? undefined : writes.map((each) => each.plan.renamed).reduce(chainRenamed)
  return {
    text: check ? source : last.text,
    messages: plan.next === 'merge' ? withoutOutdated(messages, renamed) : messages,
    checked: () => checkedScopes(plan),
    renamed,
    tree: last.tree,
    newLineOf: (line) =>
      writes.reduce<number | undefined>(
        (at, {lineMap}) => (lineMap && at !== undefined && at !== -1 ? lineMap.newLineOf(at) : at),
        line
      )
  }
}

/** Carries out a plan on its tree. */
export function applyToTree(plan: MarkdownPlan | undefined): void {
  if (!plan) return
  for (const {node, fields} of [...plan.sortedTree.edits(), ...plan.edits]) Object.assign(node, fields)
  applyToTree(planFollowing(plan, plan.index.document))
}
