// What a document shows of itself, as plain data that can leave a thread, and the decisions that follow from it.
import type {Nodes} from 'mdast'
import {once} from '../../model/collections.js'
import {nodesIn} from '../../model/mdast.js'
import type {KeptOrder, Untidy} from '../../model/scope.js'
import type {KeptTitles} from '../../model/settings.js'
import {headingOrder} from '../../order/kept/candidates.js'
import {inferKept} from '../../order/kept/infer.js'
import type {Candidate} from '../../order/kept/segment.js'
import {readAsWritten} from '../entries/details.js'
import type {Decisions, DocumentIndex, MarkdownScope} from '../types.js'
import {createLeftOutTest} from './left-out.js'
import {findStatements} from './statements.js'

/** A scope that is evidently kept in order, by its place among the scopes of its document. */
export type OrderEvidence = Omit<KeptOrder, 'strays'> & {scope: number; strays: number[]}

/** What a document shows of its order. */
export interface Evidence {
  orders: OrderEvidence[]
  untidy: Array<Untidy & {scope: number}>
  leftOut: Array<{scope: number; reason: string}>
}

export interface Summary extends Evidence {
  /** The fragments that lead to a heading or an id. */
  anchors: string[]
  /** The links to other files of the project. */
  links: Array<{url: string; line: number | undefined}>
}

/** `https://example.com`, `mailto:a` or `#usage` */
const staysOrLeavesProject = /^(?:[a-z][a-z\d+.-]*:|\/\/|#|$)/i

export function summarize(document: DocumentIndex): Summary {
  const {byHeading, ids} = document.anchors()
  const links = nodesIn(document.tree)
    .filter((node) => node.type === 'link' || node.type === 'definition')
    .flatMap(({url, position}) => (staysOrLeavesProject.test(url) ? [] : {url, line: position?.start.line}))
  const names = Array.from(byHeading().values(), ({name}) => name)
  return {...findOrders(document), anchors: [...new Set([...names, ...ids.keys()])], links}
}

/** The part of a summary that one document needs to decide for itself. */
export function findOrders(document: DocumentIndex): Evidence {
  const {scopes, layers} = document
  const evidence: Evidence = {orders: [], untidy: [], leftOut: []}
  if (!scopes.some(isCandidate)) return evidence
  const {project} = layers[0]!
  const reasonToLeave = createLeftOutTest(document, !!project?.isHistory)
  const statementOn = findStatements(document)
  const read = readAsWritten(document)

  const candidates = new Map<Candidate, number>()
  for (const [at, scope] of scopes.entries()) {
    if (!isCandidate(scope) || scope.entries.length < 2) continue
    const reason = reasonToLeave(scope)
    const sameAs = project?.keptElsewhere && once(() => findSame(scope, project.keptElsewhere!()))
    if (reason) evidence.leftOut.push({scope: at, reason})
    else candidates.set(Object.assign(read(scope), {statement: statementOn(scope), sameAs}), at)
  }
  const {kept, untidy} = inferKept([...candidates.keys()])
  for (const [candidate, scope] of candidates) {
    const order = kept.get(candidate)
    if (order) evidence.orders.push({...order, scope, strays: [...order.strays]})
    if (untidy.has(candidate)) evidence.untidy.push({...untidy.get(candidate)!, scope})
  }
  return evidence
}

/** The scope of another file that has most of these entries. */
function findSame({entries}: MarkdownScope, others: readonly KeptTitles[]): KeptTitles | undefined {
  const own = new Set(others.length > 0 ? entries.map(({title}) => title) : [])
  return others.find(({titles}) => titles.filter((title) => own.has(title)).length > Math.max(2, own.size / 2))
}

/** Chooses the scopes to sort: of the candidates for `target: 'kept'`, only those that have an order. */
export function decide({scopes, contents, linkTargets}: DocumentIndex, {orders, untidy, leftOut}: Evidence): Decisions {
  const kept = new Map(orders.map(({scope, strays, ...order}) => [scopes[scope]!, {...order, strays: new Set(strays)}]))
  const sorted = new Set(scopes.filter((scope) => (isCandidate(scope) ? kept.has(scope) : scope.isOn)))
  const tables = new Map<MarkdownScope, Array<Nodes | undefined>>()
  for (const [list, nodes] of contents.lists) {
    // An index with an order of its own is no table of contents.
    if (kept.has(list) && kept.get(list)!.name !== headingOrder.name) continue
    tables.set(list, nodes)
    // A rule is for other lists. This one still follows the sections that move.
    if (list.rule) sorted.delete(list)
    if (!isCandidate(list) || list.isMarked) continue
    // A table of contents is kept if its headings are, and it follows them so far.
    const targets = nodes.flatMap((node) => (node && linkTargets.get(node)) ?? [])
    const follows =
      kept.delete(list) || targets.every(({sequence}, at) => at === 0 || targets[at - 1]!.sequence <= sequence)
    const isSorted = targets.some(({parentEntry: entry}) => entry?.scope.kind === 'section' && sorted.has(entry.scope))
    if (follows && isSorted) sorted.add(list)
    else sorted.delete(list)
  }
  return {
    sorted,
    kept,
    contents: tables,
    untidy: new Map(untidy.map((each) => [scopes[each.scope]!, each])),
    leftOut: new Map(leftOut.map(({scope, reason}) => [scopes[scope]!, reason]))
  }
}

function isCandidate({isOn, chosenBy}: MarkdownScope): boolean {
  return isOn && chosenBy === 'evidence'
}
