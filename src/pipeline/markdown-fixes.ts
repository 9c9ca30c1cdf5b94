// Gives the findings in a Markdown document their fixes. Moves that hold no other are written and verified together, and
// the result is cut into the smallest edits. That costs a parse for each level of nesting, and two to try a round of them.
import {createRenderer} from '../apply/render.js'
import {enclosingEntries} from '../markdown/entries/parents.js'
import {SortedTree} from '../markdown/moves/sorted-tree.js'
import {parseAsSite} from '../markdown/sites/read-as-site.js'
import type {MarkdownIndex, MarkdownMove, MarkdownScope} from '../markdown/types.js'
import {refile} from '../markdown/write/refile.js'
import type {Span, Splice} from '../model/changes.js'
import {splitLines} from '../model/lines.js'
import type {Fix} from '../model/messages.js'
import {tryTo} from '../model/try-to.js'
import {fixAt, toFix, type PlacedFix} from '../plan/fixes.js'
import type {FixFinder} from '../plan/report.js'
import {planDocument, writePhases, type WrittenPhase} from './phases.js'
import {planMarkdown, type MarkdownFixes, type MarkdownPlan} from './plan-markdown.js'
import {innermostFirst, MarkdownWriter, type Written} from './write-markdown.js'

/** A host applies one level of fixes in a round, and stops after ten. */
const maxLevels = 7

/** Does what a write would do, given the plan of a check. */
function writeChecked({index, decisions}: MarkdownPlan): {writer: MarkdownWriter; phases: WrittenPhase[]} {
  const writer = new MarkdownWriter({...index, settings: {...index.settings, check: false}})
  return {writer, phases: writePhases(planMarkdown(writer.index, decisions), writer)}
}

export function findMarkdownFixes(checked: MarkdownPlan): MarkdownFixes {
  const {writer, phases} = writeChecked(checked)
  const [{plan}, sorted] = [phases[0]!, phases.at(-1)!.text]
  const {index, decisions, edits} = plan
  const {source = ''} = index.document
  const asOne = (text: string): Fix => toFix(source, {start: 0, end: source.length, text})

  const movable = plan.misfiled.filter(({hazard}) => !hazard)
  const refiled = movable.length > 0 ? writer.write(refile(movable, new SortedTree(index), decisions)) : undefined
  const refiling = refiled?.mismatches.length === 0 ? asOne(refiled.text) : undefined
  const merger = plan.next === 'merge' ? new MarkdownWriter({...index, phase: 'merge'}) : undefined
  const merged = merger?.writeVerified(planMarkdown(merger.index, decisions))
  const merging = merged && merged.text !== source ? asOne(merged.text) : undefined

  /** Gives each scope its fixes, if those hold. The moves of some scopes share one, which brings the edits along. */
  function divide(isShared: (scope: MarkdownScope) => boolean): MarkdownFixes | undefined {
    const shared = plan.moves.filter(({scope}) => isShared(scope))
    const layers = innermostFirst(plan.moves.filter(({scope}) => !isShared(scope)))
    if (layers.length > maxLevels) return undefined
    const byScope = new Map<unknown, PlacedFix[]>()
    for (const moves of shared.length > 0 ? [...layers, shared] : layers) {
      const written = writer.write({moves, edits: moves === shared ? edits : []})
      if (written.mismatches.length > 0) return undefined
      const own = moves === shared ? [{last: Infinity, fix: asOne(written.text)}] : cutIntoFixes(source, written, moves)
      for (const {scope} of moves) byScope.set(scope, own)
    }
    const ofMoves = [...new Set(byScope.values())].flat().map(({fix}) => fix)
    if (!leadToText([...ofMoves, refiling ?? [], merging ?? []].flat(), sorted, checked.index)) return undefined
    const fixOf: FixFinder = ({scope}, at) => {
      const {parent, entries} = scope as MarkdownScope
      return fixAt(byScope.get(scope) ?? [], parent.children[entries[at]!.from]!.position!.start.line - 1)
    }
    return {fixOf, refiling, merging}
  }

  const linked = findLinkedScopes(plan)
  const [moved, whole] = [new Set<unknown>(plan.moves.map(({scope}) => scope)), asOne(sorted)]
  return (
    divide((scope) => linked.has(scope)) ??
    divide((scope) => linked.has(scope) || scope.kind === 'section') ?? {
      fixOf: ({scope}) => (moved.has(scope) ? whole : undefined),
      refiling: refiling && whole,
      merging: merging && whole
    }
  )
}

/**
 * Whether a round of fixes leaves a text that is sorted to the same end. Once some entries have moved, the others may be
 * read in another way: what ends a page is its footer, for one.
 */
function leadToText(fixes: readonly Fix[], sorted: string, {document, settings}: MarkdownIndex): boolean {
  const {source = '', parse, plainParse = parse} = document
  const applied: Splice[] = []
  // A host applies them from the top, and leaves out each that touches the one before.
  for (const {range, text} of fixes.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]))
    if (range[0] > (applied.at(-1)?.end ?? -1)) applied.push({start: range[0], end: range[1], text})
  const text = createRenderer(source, applied)()
  if (text === sorted) return true
  const plan = tryTo(() => planDocument(parseAsSite(text, plainParse!, settings), settings))
  return !!plan && writeChecked(plan).phases.at(-1)!.text === sorted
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

  /** Each is a span of the source, which becomes the new text from `from` up to `to`. */
  const parts: Array<Span & {from: number; to: number; last: number; hasMove: boolean}> = []
  let [first, from, highest, hasMove] = [0, 0, -1, false]
  places.forEach((place, line) => {
    hasMove ||= heads.has(line) && (place === -1 || place < highest || place > lowestAfter[line + 1]!)
    highest = Math.max(highest, place)
    if (highest >= lowestAfter[line + 1]! || (place === -1 && places[line + 1] === -1)) return
    const to = line + 1 < places.length ? (now[highest + 1] ?? text.length) : text.length
    const [start, end] = [old[first]!, old[line + 1] ?? source.length]
    const previous = parts.at(-1)
    if (text.slice(from, to) !== source.slice(start, end)) {
      if (!previous || (previous.hasMove && hasMove)) parts.push({start, end, from, to, last: line, hasMove})
      else Object.assign(previous, {end, to, last: line, hasMove: hasMove || previous.hasMove})
    }
    ;[first, from, hasMove] = [line + 1, to, false]
  })
  return parts.map(({start, end, from, to, last}) => ({
    last,
    fix: toFix(source, {start, end, text: text.slice(from, to)}, true)
  }))
}
