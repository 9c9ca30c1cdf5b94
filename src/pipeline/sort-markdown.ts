// Carries out the plan of a Markdown document, and those of its later phases: on its text, or on its tree.
import type {Root} from 'mdast'
import type {SortedSource} from '../model/changes.js'
import {chainRenamed, messagesBeyond, withOldLines, withoutOutdated} from './join-phases.js'
import {findMarkdownFixes} from './markdown-fixes.js'
import {writePhases, planFollowing} from './phases.js'
import {checkedScopes, reportMarkdown, type MarkdownPlan} from './plan-markdown.js'

export interface SortedMarkdown extends SortedSource {
  /** What the document's parser makes of the text. */
  tree: Root
  /** Where a line of the old text stands now, as `LineMap` tells it. */
  newLineOf(line: number): number | undefined
}

/** Carries out a plan on the text that its tree was parsed from. A check only learns which moves are safe. */
export function applyToText(first: MarkdownPlan): SortedMarkdown {
  const {source = ''} = first.index.document
  const {check, fixes} = first.index.settings
  const writes = writePhases(first)
  const [{plan}, last] = [writes[0]!, writes.at(-1)!]
  const messages = reportMarkdown(plan, check && fixes ? findMarkdownFixes(plan) : undefined)
  for (const [at, later] of writes.slice(1).entries()) {
    const earlier = writes.slice(0, at + 1)
    // A later phase repeats what has been said. What fails its own verification is new, and so is what a merge brings to light.
    const known = later.plan.index.phase === 'follow' ? [...messages, ...reportMarkdown(later.tried)] : messages
    // It does not know the old names of the anchors that an earlier phase has renamed.
    const hasRenamed = earlier.some((each) => each.plan.renamed?.size)
    for (const message of messagesBeyond(reportMarkdown(later.plan), known))
      if (!hasRenamed || message.ruleId !== 'anchor-changed') messages.push(withOldLines(message, earlier))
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
