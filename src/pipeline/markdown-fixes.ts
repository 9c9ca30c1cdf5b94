// Gives the findings in a Markdown document their fixes. Moves that hold no other are written and verified together, and
// the result is cut into the smallest edits. So a check with fixes costs a parse for each level of nesting.
import type {Nodes} from 'mdast'
import {enclosingEntries} from '../markdown/entries/parents.js'
import {SortedTree, type MarkdownChanges} from '../markdown/moves/sorted-tree.js'
import {isForDocument} from '../markdown/scopes/bounds.js'
import type {MarkdownMove, MarkdownScope} from '../markdown/types.js'
import {refile} from '../markdown/write/refile.js'
import type {Splice} from '../model/changes.js'
import {rangesOn, splitLines, type LineRange} from '../model/lines.js'
import type {Fix} from '../model/messages.js'
import {toFix} from '../plan/fixes.js'
import type {FixFinder} from '../plan/report.js'
import {planMarkdown, type MarkdownPlan} from './plan-markdown.js'
import {innermostFirst, MarkdownWriter, type Written} from './write-markdown.js'

/** A host applies one level of fixes in a round, and stops after ten. */
const maxLevels = 7

const unchanged = {edits: [], replacements: [], messages: [], checked: []}

/** A fix, and the lines of the source that it is about. */
type PlacedFix = LineRange & {fix: Fix}

/** `whole` is the verified write of the document. `refiling` is the fix of the items under a wrong letter, and `merging` that of repeated titles. */
export function findMarkdownFixes(
  whole: Written & {plan: MarkdownPlan},
  writer: MarkdownWriter
): {fixOf: FixFinder; refiling: Fix | undefined; merging: Fix | undefined} {
  const {plan} = whole
  const {index, edits} = plan
  const {source = ''} = index.document
  const write = (moves: readonly MarkdownMove[], own: MarkdownChanges['edits']): Written =>
    writer.write({moves, edits: own, sortedTree: new SortedTree(index).follow([...moves])})
  const asOne = ({text}: Written): PlacedFix[] => [
    {first: 0, last: Infinity, fix: toFix(source, {start: 0, end: source.length, text})}
  ]

  // Moves that change something outside their scope share one fix, which brings that along.
  const linked = findLinkedScopes(plan)
  const shared = plan.moves.filter(({scope}) => linked.has(scope))
  const layers = innermostFirst(plan.moves.filter(({scope}) => !linked.has(scope)))
  const writes = layers.length > maxLevels ? [] : layers.map((moves) => write(moves, []))
  const sharedWrite = shared.length > 0 ? [write(shared, edits)] : []
  // A blank line that one order of fixes needs, another may not.
  const isNested = layers.length + sharedWrite.length > 1
  const isDivisible =
    layers.length <= maxLevels &&
    [whole, ...writes, ...sharedWrite].every(
      (each) => each.mismatches.length === 0 && !(isNested && each.lineMap?.hasAddedLines)
    )

  const fixes = new Map<unknown, PlacedFix[]>()
  const add = (moves: readonly MarkdownMove[], own: PlacedFix[]): void =>
    moves.forEach(({scope}) => fixes.set(scope, own))
  if (isDivisible) {
    layers.forEach((moves, at) => add(moves, cutIntoFixes(source, writes[at]!, moves)))
    add(shared, sharedWrite.flatMap(asOne))
  } else add(plan.moves, asOne(whole))

  const movable = plan.misfiled.filter(({hazard}) => !hazard)
  const sortedTree = new SortedTree(index)
  const refiled =
    movable.length > 0
      ? writer.write({moves: [], sortedTree, edits: refile(movable, sortedTree, plan.decisions)})
      : undefined
  const merger = plan.next === 'merge' ? new MarkdownWriter({...index, phase: 'merge', embedded: unchanged}) : undefined
  const merged = merger?.writeVerified(planMarkdown(merger.index, plan.decisions))
  return {
    merging: merged && merged.text !== source ? asOne(merged)[0]!.fix : undefined,
    refiling: refiled?.mismatches.length === 0 ? asOne(refiled)[0]!.fix : undefined,
    fixOf({scope, entries}, at) {
      const line = entries[at]!.place!.line - 1
      return rangesOn(fixes.get(scope) ?? [], {first: line, last: line})[0]?.fix
    }
  }
}

/** What ends a page is read as its footer. Returns the scopes whose moves take such sections to the end or away from it. */
function findFooterMoves({scope}: MarkdownMove, {sortedTree}: MarkdownPlan): MarkdownScope[] {
  const lastOf = (outer: MarkdownScope): number[] => [
    outer.entries.length - 1,
    sortedTree.moveOf(outer)?.order.at(-1) ?? outer.entries.length - 1
  ]
  const around = enclosingEntries(scope.parentEntry)
  if (scope.kind !== 'section' || !around.every(({scope, index}) => lastOf(scope).includes(index))) return []
  const blocks: readonly Nodes[] = scope.parent.children
  const mayHaveFooter =
    blocks.slice(scope.entries[0]!.from, scope.entries.at(-1)!.to).some(isForDocument) ||
    blocks.slice(scope.entries[0]!.from).some(({type}) => type === 'thematicBreak')
  return mayHaveFooter ? around.map((entry) => entry.scope).filter((outer) => new Set(lastOf(outer)).size > 1) : []
}

/** The scopes whose moves correct links or imports, or change the footer; and the tables of contents with their scopes. */
function findLinkedScopes(plan: MarkdownPlan): Set<MarkdownScope> {
  const {index, decisions, moves, edits, renumbering} = plan
  const {linkTargets, fragmentLinks, markup, tree} = index.document
  const linked = new Set(fragmentLinks.length + markup.length > 0 ? renumbering.keys() : [])
  const movesImports = edits.some(({node}) => (node.type as string) === 'mdxjsEsm')
  for (const move of moves) {
    const {scope, followsHeadings} = move
    for (const outer of findFooterMoves(move, plan)) linked.add(outer).add(scope)
    if (followsHeadings || (movesImports && scope.parent === tree)) linked.add(scope)
    for (const node of followsHeadings ? decisions.contents.get(scope)! : [])
      for (const entry of enclosingEntries(node && linkTargets.get(node)!.parentEntry)) linked.add(entry.scope)
  }
  return linked
}

/** Cuts a write wherever no line has crossed. A part in which no entry has moved is a repair, and joins its neighbour. */
function cutIntoFixes(source: string, {text, lineMap}: Written, moves: readonly MarkdownMove[]): PlacedFix[] {
  const {places} = lineMap!
  const [old, now] = [splitLines(source).starts, splitLines(text).starts]
  const heads = new Set(moves.flatMap(({entries}) => entries.map(({place}) => place!.line - 1)))
  const lowestAfter = new Array<number>(places.length + 1).fill(Infinity)
  for (let line = places.length - 1; line >= 0; line--)
    lowestAfter[line] = Math.min(lowestAfter[line + 1]!, places[line] === -1 ? Infinity : places[line]!)

  const parts: Array<Splice & LineRange & {from: number; hasMove: boolean}> = []
  let [first, from, highest, hasMove] = [0, 0, -1, false]
  places.forEach((place, line) => {
    hasMove ||= heads.has(line) && (place === -1 || place < highest || place > lowestAfter[line + 1]!)
    highest = Math.max(highest, place)
    if (highest >= lowestAfter[line + 1]! || (place === -1 && places[line + 1] === -1)) return
    const to = line + 1 < places.length ? (now[highest + 1] ?? text.length) : text.length
    const part = {first, last: line, from, hasMove, start: old[first]!, end: old[line + 1] ?? source.length}
    const previous = parts.at(-1)
    if (text.slice(from, to) !== source.slice(part.start, part.end)) {
      if (!previous || (previous.hasMove && hasMove)) parts.push({...part, text: text.slice(from, to)})
      else
        Object.assign(previous, {
          last: line,
          end: part.end,
          text: text.slice(previous.from, to),
          hasMove: hasMove || previous.hasMove
        })
    }
    ;[first, from, hasMove] = [line + 1, to, false]
  })
  return parts.map((part) => ({first: part.first, last: part.last, fix: toFix(source, part, true)}))
}
