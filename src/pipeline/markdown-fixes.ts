// Gives the findings in a Markdown document their fixes. Moves that hold no other are written and verified together, and
// the result is cut into the smallest edits. That costs a parse for each level of nesting, and two to try a round of them.
import {createRenderer} from '../apply/render.js'
import {enclosingEntries} from '../markdown/entries/parents.js'
import {decide, findOrders} from '../markdown/evidence/summary.js'
import {SortedTree, type MarkdownChanges} from '../markdown/moves/sorted-tree.js'
import type {Decisions, MarkdownIndex, MarkdownMove, MarkdownScope} from '../markdown/types.js'
import {refile} from '../markdown/write/refile.js'
import type {Splice} from '../model/changes.js'
import {findFirst} from '../model/collections.js'
import {splitLines, type LineRange} from '../model/lines.js'
import type {Fix} from '../model/messages.js'
import {tryTo} from '../model/try-to.js'
import {toFix} from '../plan/fixes.js'
import {indexMarkdown} from './index-markdown.js'
import {planMarkdown, type MarkdownFixes, type MarkdownPlan} from './plan-markdown.js'
import {innermostFirst, MarkdownWriter, type Written} from './write-markdown.js'

/** A host applies one level of fixes in a round, and stops after ten. */
const maxLevels = 7

const unchanged = {edits: [], replacements: [], messages: [], checked: []}

/** A fix, and the lines of the source that it is about. */
type PlacedFix = LineRange & {fix: Fix}

/** Does what a write would do, for an index that a check has made. */
function sortInFull(index: MarkdownIndex, decisions: Decisions): [MarkdownWriter, Written & {plan: MarkdownPlan}] {
  const writer = new MarkdownWriter({...index, settings: {...index.settings, check: false}})
  return [writer, writer.writeVerified(planMarkdown(writer.index, decisions))]
}

export function findMarkdownFixes(checked: MarkdownPlan): MarkdownFixes {
  const [writer, whole] = sortInFull(checked.index, checked.decisions)
  const {plan} = whole
  const {index, edits} = plan
  const {source = ''} = index.document
  const write = (moves: readonly MarkdownMove[], own: MarkdownChanges['edits']): Written =>
    writer.write({moves, edits: own, sortedTree: new SortedTree(index).follow([...moves])})
  const asOne = ({text}: Written): PlacedFix[] => [
    {first: 0, last: Infinity, fix: toFix(source, {start: 0, end: source.length, text})}
  ]

  /** The fixes of each scope, if they hold. The moves of some scopes share one, which brings the edits along. */
  function divide(isShared: (scope: MarkdownScope) => boolean): Map<unknown, PlacedFix[]> | undefined {
    const shared = plan.moves.filter(({scope}) => isShared(scope))
    const layers = innermostFirst(plan.moves.filter(({scope}) => !isShared(scope)))
    if (layers.length > maxLevels) return undefined
    const byScope = new Map<unknown, PlacedFix[]>()
    for (const moves of shared.length > 0 ? [...layers, shared] : layers) {
      const written = write(moves, moves === shared ? edits : [])
      if (written.mismatches.length > 0) return undefined
      const own = moves === shared ? asOne(written) : cutIntoFixes(source, written, moves)
      for (const {scope} of moves) byScope.set(scope, own)
    }
    return leadToSameText([...new Set(byScope.values())].flat(), whole.text, checked.index) ? byScope : undefined
  }

  const linked = findLinkedScopes(plan)
  const together = asOne(whole)
  const fixes =
    divide((scope) => linked.has(scope)) ??
    divide((scope) => linked.has(scope) || scope.kind === 'section') ??
    new Map(plan.moves.map(({scope}) => [scope, together]))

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
      const [own = [], line] = [fixes.get(scope), entries[at]!.place!.line - 1]
      return own[findFirst(0, own.length, (each) => own[each]!.last >= line)]?.fix
    }
  }
}

/**
 * Whether a round of fixes leaves a text that is sorted to the same end. Once some entries have moved, the others may be
 * read in another way: what ends a page is its footer, for one.
 */
function leadToSameText(fixes: readonly PlacedFix[], sorted: string, {document, settings}: MarkdownIndex): boolean {
  const {source = '', parse} = document
  const all = fixes.map(({fix: {range, text}}) => ({start: range[0], end: range[1], text}))
  const applied: Splice[] = []
  // A host applies them from the top, and leaves out each that touches the one before.
  for (const splice of all.sort((a, b) => a.start - b.start || a.end - b.end))
    if (splice.start > (applied.at(-1)?.end ?? -1)) applied.push(splice)
  const text = createRenderer(source, applied)()
  if (text === sorted) return true
  const index = tryTo(() => indexMarkdown({tree: parse!(text), source: text, parse}, settings))
  return !!index && sortInFull(index, decide(index.document, findOrders(index.document)))[1].text === sorted
}

/** The scopes whose moves correct links or imports, and the tables of contents with their scopes. */
function findLinkedScopes({index, decisions, moves, edits, renumbering}: MarkdownPlan): Set<MarkdownScope> {
  const {linkTargets, fragmentLinks, markup, tree} = index.document
  const linked = new Set(fragmentLinks.length + markup.length > 0 ? renumbering.keys() : [])
  const movesImports = edits.some(({node}) => (node.type as string) === 'mdxjsEsm')
  for (const {scope, followsHeadings} of moves) {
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
