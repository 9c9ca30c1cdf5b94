// Carries out the plan of a Markdown document, and those of its later phases: on its text, or on its tree.
import type {Root} from 'mdast'
import type {RenamedAnchors, SortedSource} from '../model/changes.js'
import type {Finding} from '../model/messages.js'
import {findMarkdownFixes} from './markdown-fixes.js'
import {writePhases, planFollowing} from './phases.js'
import {reportMarkdown, type MarkdownPlan} from './plan-markdown.js'
import type {Written} from './write-markdown.js'

export interface SortedMarkdown extends SortedSource {
  /** That of the first phase, after verification. */
  plan: MarkdownPlan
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
    plan,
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

/** The anchors that two phases rename, by their names before the first. */
function chainRenamed(first?: RenamedAnchors, then?: RenamedAnchors): RenamedAnchors | undefined {
  if (!first || !then) return first ?? then
  const both = new Map([...then, ...[...first].map(([old, own]) => [old, then.get(own.name) ?? own] as const)])
  return new Map([...both].filter(([old, {name}]) => old !== name))
}

/** What a message quotes, or the numbers of `on line 3`, `(lines 3–5)` and `(lines 3 and 5)` */
const quoteOrLine = /“[^”]*”|(?<!`)`[^`]+`|(?<=\blines? (?:\d+(?: and |–))?)(\d+)/g

function mapLines(reason: string, change: (line: number) => number): string {
  return reason.replace(quoteOrLine, (all, line?: string) => (line ? String(change(Number(line))) : all))
}

/** Gives a message of a later phase the lines of the text as it was given, where they are known. */
function withOldLines(message: Finding, writes: readonly Written[]): Finding {
  const oldLine = (line: number): number =>
    writes.reduceRight((at, {lineMap}) => (lineMap?.places.indexOf(at - 1) ?? -1) + 1 || at, line)
  message.reason = mapLines(message.reason, oldLine)
  if (message.line) message.place = {line: (message.line = oldLine(message.line)), column: message.column ?? 1}
  return message
}

/** The phases see different texts, so the lines that a message names do not count. */
function messagesBeyond(messages: readonly Finding[], known: readonly Finding[]): Finding[] {
  const gist = ({reason}: Finding): string => mapLines(reason, () => 0)
  const said = new Set(known.map(gist))
  return messages.filter((message) => !said.has(gist(message)))
}

/** Corrects what a later phase has outdated: a merge that it refused, and an anchor that it numbered anew once more. */
function withoutOutdated(messages: readonly Finding[], renamed: RenamedAnchors | undefined): Finding[] {
  const refused = new Set(messages.flatMap(({ruleId, line}) => (ruleId === 'unsafe-move' ? line : [])))
  return messages.filter((message) => {
    if (message.ruleId === 'duplicate') return !(message.reason.startsWith('Merged') && refused.has(message.line))
    const from = message.ruleId === 'anchor-changed' && /goes from #(\S+) to/.exec(message.reason)?.[1]
    if (!from) return true
    const to = renamed?.get(from)?.name
    if (!to) return false
    message.reason = message.reason.replace(/(?<= to #)\S+(?=\. [LC])/, to)
    return true
  })
}
