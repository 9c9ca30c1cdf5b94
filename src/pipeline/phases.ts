// Plans each phase of a sort on the document that the one before has made.
import {decide, findOrders} from '../markdown/evidence/summary.js'
import type {Document, MarkdownIndex} from '../markdown/types.js'
import type {Settings} from '../model/settings.js'
import {indexMarkdown} from './index-markdown.js'
import {planMarkdown, type MarkdownPlan} from './plan-markdown.js'
import {MarkdownWriter, type Written} from './write-markdown.js'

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

/** A phase that is written: its `plan` after verification, and the one that was `tried` first. */
export type WrittenPhase = Written & {plan: MarkdownPlan; tried: MarkdownPlan}

export function writePhases(tried: MarkdownPlan, writer = new MarkdownWriter(tried.index)): WrittenPhase[] {
  const written = {tried, ...writer.writeVerified(tried)}
  const {plan, tree, text} = written
  const next = planFollowing(plan, {tree, source: text, parse: tried.index.document.parse})
  return [written, ...(next ? writePhases(next) : [])]
}
