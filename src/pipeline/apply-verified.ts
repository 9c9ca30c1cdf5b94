import type {Root} from 'mdast'
import type {BlockMove, BlockScope} from '../markdown/scopes/context.js'
import {Layout} from '../markdown/sorted-tree.js'
import {outwards} from '../markdown/parent-entries.js'
import {changesAnything, makePlan, type Plan, type Terms} from './plan-markdown.js'
import {isRegular} from '../markdown/write/skip-verification.js'
import {Source} from '../markdown/write/source-lines.js'
import {moveText, type Changes, type MovedText} from '../markdown/write/write-text.js'
import {findFaults, type Fault} from '../markdown/write/verify.js'

/** However many scopes fail, a document is parsed no more often than this to find them. */
const maxParses = 30

interface Attempt extends MovedText {
  tree: Root | undefined
  faults: Fault[]
}

/** Moves the text and proves the result. Scopes that fail are repaired, or else refused in a new plan. */
export function settle(
  first: Plan,
  text: string,
  parse: (text: string) => Root,
  terms: Terms
): {plan: Plan; text: string; tree: Root} {
  const {survey} = first
  const {tree} = survey.document
  if (!changesAnything(first)) return {plan: first, text, tree}

  const source = new Source(text)
  if (terms.check && first.edits.length === 0 && first.moves.every((move) => isRegular(move, source)))
    return {plan: first, text, tree}
  const fitted = new Set<BlockScope>()
  const refused = new Set<BlockScope>()
  let parses = 0

  function attempt(changes: Omit<Changes, 'fitted'>): Attempt {
    const moved = moveText(tree, source, {...changes, fitted})
    parses++
    let parsed: Root
    try {
      parsed = parse(moved.text)
    } catch (error) {
      // MDX can fail to parse.
      const line = Number((error as {line?: unknown}).line ?? 1) - 1
      return {...moved, tree: undefined, faults: [{first: line, last: line}]}
    }
    return {...moved, tree: parsed, faults: findFaults(tree, parsed, source, moved, {...changes, fitted})}
  }

  /** Adds to `safe` those of some moves that can join it. None of them may hold another, so that blame is plain. */
  function admit(candidates: readonly BlockMove[], safe: BlockMove[]): BlockMove[] {
    let trial = candidates
    while (trial.length > 0) {
      if (parses >= maxParses) return [...candidates]
      const moves = [...safe, ...trial]
      const {faults, ranges} = attempt({moves, layout: new Layout(first.layout.createLabel, moves), edits: []})
      if (faults.length === 0) break
      const suspects = new Set(trial)
      const blamed = blame(
        faults,
        ranges.filter(({move}) => suspects.has(move))
      )
      trial = trial.filter((move) => !blamed.has(move) || !fitted.has(move.scope))
      for (const {scope} of blamed) fitted.add(scope)
    }
    const admitted = new Set(trial)
    for (const move of trial) safe.push(move)
    return candidates.filter((move) => !admitted.has(move))
  }

  function findUnsafe(moves: readonly BlockMove[]): BlockMove[] {
    const safe: BlockMove[] = []
    let unsafe = inLayers(moves).flatMap((layer) => admit(layer, safe))
    // A move may have failed only beside a neighbour that has moved away since. A second run must not find it free.
    for (let count = 0; unsafe.length > 0 && safe.length > count;) {
      count = safe.length
      for (const {scope} of unsafe) fitted.delete(scope)
      unsafe = inLayers(unsafe).flatMap((layer) => admit(layer, safe))
    }
    return unsafe
  }

  for (let plan = first, round = 0; ; round++) {
    if (!changesAnything(plan)) return {plan, text, tree}
    const result = attempt(plan)
    if (result.faults.length === 0) return {plan, text: result.text, tree: result.tree!}

    const before = refused.size + fitted.size
    if (round < 2) for (const {scope} of findUnsafe(plan.moves)) refused.add(scope)
    if (refused.size + fitted.size === before) {
      // The moves are sound by themselves, so a link could not be corrected. Failing that, nothing moves.
      for (const scope of round < 3 && plan.renumbering.length > 0 ? plan.renumbering : survey.scopes)
        refused.add(scope)
    }
    plan = makePlan(survey, {...terms, refused})
    if (refused.size === survey.scopes.length) return {plan, text, tree}
  }
}

/** Groups moves so that each comes after all those inside it. */
function inLayers(moves: readonly BlockMove[]): BlockMove[][] {
  const heights = new Map(moves.map(({scope}) => [scope, 0]))
  const layers: BlockMove[][] = []
  for (const move of moves.toSorted((a, b) => b.scope.sequence - a.scope.sequence)) {
    const height = heights.get(move.scope)!
    ;(layers[height] ??= []).push(move)
    for (const {scope} of outwards(move.scope.owner)) if (heights.get(scope)! <= height) heights.set(scope, height + 1)
  }
  return layers
}

/** For each fault, the first move that it overlaps, else the last one before it. */
function blame(faults: readonly Fault[], ranges: MovedText['ranges']): Set<BlockMove> {
  const blamed = new Set<BlockMove>()
  let at = 0
  for (const {first, last} of faults.toSorted((a, b) => a.first - b.first)) {
    while (at < ranges.length && ranges[at]!.last < first) at++
    const overlaps = at < ranges.length && ranges[at]!.first <= last
    blamed.add(ranges[overlaps ? at : Math.max(0, at - 1)]!.move)
  }
  return blamed
}
