// Writes a plan into the text of its document, and proves the result by a parse.
import type {Root} from 'mdast'
import {createRenderer} from '../apply/render.js'
import {enclosingEntries} from '../markdown/entries/parents.js'
import {SortedTree, type MarkdownChanges} from '../markdown/moves/sorted-tree.js'
import type {MarkdownIndex, MarkdownMove, MarkdownScope} from '../markdown/types.js'
import {addBlankLines} from '../markdown/write/blank-lines.js'
import {changesForMove, splicesForEdits} from '../markdown/write/fit.js'
import {LineMap} from '../markdown/write/line-map.js'
import {changeForMerge, mergeEntries} from '../markdown/write/merge-entries.js'
import {refile} from '../markdown/write/refile.js'
import {SourceLines} from '../markdown/write/source-lines.js'
import {canSkipVerification, findMismatches, misreadReason, type Mismatch} from '../markdown/write/verify.js'
import {findFirst, once} from '../model/collections.js'
import {changesAnything, planMarkdown, type MarkdownPlan, type Refusable} from './plan-markdown.js'
import {refuseUntilSound} from './refuse-until-sound.js'

/** However many scopes fail, a document is parsed no more often than this to find them. */
const maxParses = 30

export interface Written {
  text: string
  tree: Root
  mismatches: Mismatch[]
  /** Absent if nothing was written. */
  lineMap?: LineMap
}

/** Writes changes into one document, and remembers which scopes need a repair. */
export class MarkdownWriter {
  /** The scopes whose entries take the indentation of their new places. */
  readonly #repaired = new Set<MarkdownScope>()
  readonly #causes = new Map<MarkdownScope, string | undefined>()
  readonly #source = once(() => new SourceLines(this.index.document.source ?? ''))
  #parses = 0

  constructor(readonly index: MarkdownIndex) {}

  /** Without a `sortedTree`, the moves alone decide what the text should say. */
  write(given: Partial<MarkdownChanges>): Written {
    const {moves = [], edits = [], merges = [], sortedTree = new SortedTree(this.index).follow(moves)} = given
    const {tree, parse} = this.index.document
    const source = this.#source()
    const lineMap = new LineMap(source.lines)
    const draft = {tree, source, lineMap, sortedTree, edits}
    const outerFirst = moves.toSorted((a, b) => a.scope.sequence - b.scope.sequence)
    const changes = [
      ...outerFirst.flatMap((move) => changesForMove(move, draft, this.#repaired.has(move.scope))),
      ...merges.map((merge) => changeForMerge(merge, draft)),
      ...splicesForEdits(edits, source.text)
    ]
    const rendered = createRenderer(source.text, changes, lineMap)()
    // A list that loses or gains items is written as a whole, so it is not known where its lines stand.
    for (const {node} of edits) if (node.type === 'list') lineMap.forget(source.firstLine(node), source.lastLine(node))
    const result = {text: addBlankLines(rendered, draft), tree, lineMap}
    this.#parses++
    try {
      result.tree = parse!(result.text)
    } catch (error) {
      // MDX can fail to parse.
      const line = Number((error as {line?: unknown}).line ?? 1) - 1
      return {...result, mismatches: [{first: line, last: line}]}
    }
    return {...result, mismatches: findMismatches(result.tree, draft)}
  }

  /** Writes a plan. Scopes that fail are repaired, or else refused in a new plan. A check only learns which those are. */
  writeVerified(first: MarkdownPlan): Written & {plan: MarkdownPlan} {
    const {index, decisions} = first
    const {tree, source: text = '', scopes} = index.document
    const misread = this.#findMisread(first).map((item) => [item, misreadReason] as const)
    const unchanged = {text, tree, mismatches: []}
    const last = refuseUntilSound<Refusable, Written & {plan: MarkdownPlan}>({
      remedies: ['repair', 'repair', 'refuse', 'give up'],
      attempt: (refused) => {
        const plan =
          refused.size + misread.length > 0 ? planMarkdown(index, decisions, new Map([...misread, ...refused])) : first
        const isPlain = (): boolean =>
          plan.edits.length === 0 && plan.moves.every((move) => canSkipVerification(move, this.#source()))
        const needsNoParse = !changesAnything(plan) || (index.settings.check && isPlain())
        return {plan, ...(needsNoParse ? unchanged : this.write(plan))}
      },
      findFaults: ({plan, mismatches}, remedy) => {
        if (mismatches.length === 0) return undefined
        const repairs = this.#repaired.size
        let faulty = remedy === 'repair' ? this.#findUnsafeMoves(plan.moves).map(({scope}) => scope) : []
        // The moves are sound by themselves, so a link could not be corrected. Failing that, nothing moves.
        if (faulty.length === 0 && this.#repaired.size === repairs)
          faulty = remedy !== 'give up' && plan.renumbering.size > 0 ? [...plan.renumbering.keys()] : scopes
        return faulty.map((scope) => [scope, this.#causes.get(scope) ?? misreadReason])
      }
    })
    return last.mismatches.length > 0 ? {...unchanged, plan: last.plan} : last
  }

  /** Tries the moves to other letters, and the merges. */
  #findMisread({index, decisions, repeats}: MarkdownPlan): Refusable[] {
    const misfiled = this.#findFailing(index.misfiled, (some) => refile(some, new SortedTree(index), decisions, true))
    const unmerged = this.#findFailing(repeats, (some) => mergeEntries(some, new SortedTree(index)))
    return [...misfiled, ...unmerged.map(({scope, index}) => scope.entries[index]!)]
  }

  /** Finds the items whose changes fail alone, by halving. */
  #findFailing<T extends {hazard?: string}>(all: readonly T[], changesFor: (some: T[]) => MarkdownChanges): T[] {
    const search = (some: T[]): T[] => {
      if (some.length === 0 || this.#parses >= maxParses || this.write(changesFor(some)).mismatches.length === 0)
        return []
      const middle = some.length >> 1
      return middle === 0 ? some : [some.slice(0, middle), some.slice(middle)].flatMap(search)
    }
    const failing = search(all.filter(({hazard}) => !hazard))
    this.#parses = 0
    return failing
  }

  #findUnsafeMoves(moves: readonly MarkdownMove[]): MarkdownMove[] {
    const safe: MarkdownMove[] = []
    let unsafe = innermostFirst(moves).flatMap((layer) => this.#addSafeMoves(layer, safe))
    // A move may have failed beside a neighbour that has moved since. Retry, so that sorting twice gives the same result.
    for (let count = 0; unsafe.length > 0 && safe.length > count;) {
      count = safe.length
      for (const {scope} of unsafe) this.#repaired.delete(scope)
      unsafe = innermostFirst(unsafe).flatMap((layer) => this.#addSafeMoves(layer, safe))
    }
    return unsafe
  }

  /** Adds to `safe` the candidates that can join it, and returns the others. None may hold another. */
  #addSafeMoves(candidates: readonly MarkdownMove[], safe: MarkdownMove[]): MarkdownMove[] {
    let trial = candidates
    while (trial.length > 0) {
      if (this.#parses >= maxParses) return [...candidates]
      const {mismatches, lineMap} = this.write({moves: [...safe, ...trial]})
      if (mismatches.length === 0) break
      const blamed = blame(mismatches, trial, lineMap!)
      trial = trial.filter((move) => !blamed.has(move) || !this.#repaired.has(move.scope))
      for (const [{scope}, {cause}] of blamed) {
        this.#repaired.add(scope)
        this.#causes.set(scope, cause)
      }
    }
    const passed = new Set(trial)
    for (const move of trial) safe.push(move)
    return candidates.filter((move) => !passed.has(move))
  }
}

/** Groups moves so that each comes after all those inside it. */
export function innermostFirst(moves: readonly MarkdownMove[]): MarkdownMove[][] {
  const heights = new Map(moves.map(({scope}) => [scope, 0]))
  const layers: MarkdownMove[][] = []
  for (const move of moves.toSorted((a, b) => b.scope.sequence - a.scope.sequence)) {
    const height = heights.get(move.scope)!
    ;(layers[height] ??= []).push(move)
    for (const {scope} of enclosingEntries(move.scope.parentEntry))
      if (heights.get(scope)! <= height) heights.set(scope, height + 1)
  }
  return layers
}

/** For each mismatch, the first of the suspects that it overlaps, else the last one before it. */
function blame(
  mismatches: Mismatch[],
  suspects: readonly MarkdownMove[],
  {ranges}: LineMap
): Map<MarkdownMove, Mismatch> {
  const moves = suspects.filter((move) => ranges.has(move)).sort((a, b) => ranges.get(a)!.first - ranges.get(b)!.first)
  // Of several mismatches, the first names the cause.
  return new Map(
    mismatches.toReversed().map((mismatch) => {
      const {first, last} = mismatch
      const at = findFirst(0, moves.length, (index) => ranges.get(moves[index]!)!.last >= first)
      return [moves[at < moves.length && ranges.get(moves[at]!)!.first <= last ? at : Math.max(0, at - 1)]!, mismatch]
    })
  )
}
