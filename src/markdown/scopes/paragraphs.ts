import type {Nodes, Paragraph, Parents} from 'mdast'
import {splitBetween} from '../../model/collections.js'
import {touches} from '../../model/mdast.js'
import {warning, withLine} from '../../model/messages.js'
import {indexesOutside} from '../blocks/containers.js'
import {
  holdsDefinition,
  holdsTouchingEntries,
  isDefinitionText,
  takesInEntry,
  termOf
} from '../blocks/definition-lists.js'
import {gluedAnchorReason, textInCloserReason, unclosedBlockReason} from '../blocks/endings.js'
import {isComment} from '../blocks/html.js'
import {isCaption, isProse, isTerm, withoutAnchorLine, withoutAsides} from '../blocks/paragraph-roles.js'
import {readEntryText, textBlockOf} from '../entries/text.js'
import {consistsOf} from '../sites/block-lines.js'
import type {MarkdownEntry} from '../types.js'
import {beforeFooter, beforeRules, findStart, isFileMarker, type Part} from './bounds.js'
import {insideEntry, type MarkdownContext} from './context.js'
import type {ScopeFinder} from './finder.js'

/** Some siblings that no heading divides. */
interface Siblings {
  finder: ScopeFinder
  parent: Parents
  from: number
  to: number
}

/** Fewer terms are no evidence of an order. */
const fewestTerms = ({hasRuleForTerms}: ScopeFinder): number => (hasRuleForTerms ? 2 : 4)

/** Walks the blocks between headings, and finds the scopes of paragraphs among them where those are asked for. */
export function findParagraphScopes(siblings: Siblings, context: MarkdownContext): void {
  const {finder, parent, from, to} = siblings
  if (!finder.mayWantParagraphs) return finder.blocks(parent, from, to, context)

  const choice = finder.choose(context, 'paragraphs')
  const marked = (finder.markers.on.size > 0 ? outerBlocks(siblings) : []).flatMap((index) => {
    const node = parent.children[index]!
    const placed = finder.markers.on.get(node)?.findLast(({marker}) => marker.verb === 'next')
    return placed && isProse(node) ? {node, markerAt: placed.path.index} : []
  })
  let at = from
  const walk = (parts: Part[], own: MarkdownContext): void => {
    finder.blocks(parent, at, parts[0]!.from, context)
    addScope(siblings, parts, own, context)
    at = parts.at(-1)!.to
  }
  const walkUnmarked = (end: number): void => {
    if (!(choice.isOn || finder.hasRuleForTerms) || context.isInParagraphEntry) return
    // Prose can be in order by chance, so without the option only a glossary counts as kept.
    const termsOnly = !choice.settings.paragraphs
    for (const parts of findParagraphSegments({finder, parent, from: at, to: end}, termsOnly))
      if (!termsOnly || parts.length >= fewestTerms(finder)) walk(parts, context)
  }

  marked.forEach(({node, markerAt}, position) => {
    walkUnmarked(markerAt)
    const range = {...siblings, from: Math.max(at, markerAt + 1), to: marked[position + 1]?.markerAt ?? to}
    const [parts] = findParagraphSegments(range, false)
    if (parts) walk(parts, finder.inside(node, context))
  })
  walkUnmarked(to)
  finder.blocks(parent, at, to, context)
}

/** The blocks that are no part of a container, nor the text of the item or footnote around them. */
function outerBlocks({finder, parent, from, to}: Siblings): number[] {
  const {type, children} = parent
  const own = type === 'listItem' ? textBlockOf(parent) : type === 'footnoteDefinition' ? children[0] : undefined
  return indexesOutside(finder.containers, children, from, to).filter((at) => children[at] !== own)
}

function findParagraphSegments(siblings: Siblings, termsOnly: boolean): Part[][] {
  const nodes: readonly Nodes[] = siblings.parent.children
  const fewest = fewestTerms(siblings.finder)
  if (termsOnly && siblings.to - siblings.from < fewest) return []
  const blocks = outerBlocks(siblings)
  if (termsOnly && blocks.filter((at) => nodes[at]!.type === 'paragraph').length < fewest) return []
  const isOuter = new Set(blocks)
  /** A paragraph takes along the anchors and comments above it. */
  const toPart = (head: number): Part => {
    let limit = head
    while (isOuter.has(limit - 1) && !isProse(nodes[limit - 1])) limit--
    return {head, from: findStart(siblings.finder, nodes, head, limit), to: head + 1}
  }
  const opensEntry = (at: number): boolean => isTerm(nodes[at]!, isOuter.has(at + 1) ? nodes[at + 1] : undefined)
  const terms = withoutAsides(nodes, blocks.filter(opensEntry))
  if (terms.length > 0) return segmentsOfTerms(siblings, terms.map(toPart))
  if (termsOnly) return []
  const indented = findIndented(nodes, blocks, siblings.finder.document.source)
  const heads = blocks.filter((at) => isProse(nodes[at]) && !indented.has(at) && !isCaption(nodes, at))
  return segmentsOfParagraphs(nodes, heads.map(toPart), isOuter, indented)
}

/** The blocks that are indented under a paragraph, as the rest of a definition in MyST's `glossary` is. */
function findIndented(nodes: readonly Nodes[], blocks: readonly number[], source = ''): Set<number> {
  const indented = new Set<number>()
  let margin = Infinity
  blocks.forEach((at, index) => {
    const {column = 0, offset = -1} = nodes[at]!.position?.start ?? {}
    // Indented code starts with its indentation.
    const isDeeper = column > margin + 1 || (column >= margin && /[ \t]/.test(source[offset] ?? ''))
    if (isDeeper && blocks[index - 1] === at - 1) indented.add(at)
    else margin = isProse(nodes[at]) ? column : Infinity
  })
  return indented
}

/** Each term holds the blocks up to the next. Rules between all of them are gaps; a rule between some divides them. */
function segmentsOfTerms({finder, parent, to}: Siblings, parts: Part[]): Part[][] {
  const nodes: readonly Nodes[] = parent.children
  parts.forEach((part, at) => (part.to = beforeRules(nodes, parts[at + 1]?.from ?? to)))
  const areAllRuled = parts.every((part, at) => at === 0 || parts[at - 1]!.to < part.from)
  const segments = areAllRuled ? [parts] : splitBetween(parts, hasGap)
  for (const segment of segments) segment.at(-1)!.to = beforeFooter(nodes, segment, finder.containers, true)
  return segments
}

/** A paragraph also holds the comments and attributes that touch it from below, a block's id, and what is indented. */
function segmentsOfParagraphs(
  nodes: readonly Nodes[],
  parts: Part[],
  isOuter: ReadonlySet<number>,
  indented: ReadonlySet<number>
): Part[][] {
  const isTail = (at: number): boolean => {
    const node = nodes[at]!
    const isNote = (isComment(node) && !isFileMarker(node)) || consistsOf(node, 'attributes')
    return indented.has(at) || consistsOf(node, 'blockId') || (isNote && !!touches(nodes[at - 1]!, node))
  }
  parts.forEach((part, at) => {
    while (isOuter.has(part.to) && part.to !== parts[at + 1]?.from && isTail(part.to)) part.to++
  })
  return splitBetween(parts, hasGap)
}

const hasGap = (above: Part, below: Part): boolean => above.to !== below.from

/** A marker above paragraphs names only them, so what they hold is walked in the `outer` context. */
function addScope(siblings: Siblings, parts: readonly Part[], own: MarkdownContext, outer: MarkdownContext): void {
  const {finder, parent} = siblings
  const isMarked = own !== outer
  const entries = parts.map((part) => toEntry(siblings, part))
  const choice = finder.choose(own, 'paragraphs', {depth: 1, entries: () => entries})
  const last = parts.at(-1)!
  const hasBody = ({head, to}: Part): boolean => to > head + 1 && !isDefinitionText(parent.children[to - 1])
  if ((choice.chosenBy === 'evidence' || choice.rule) && parts.findIndex(hasBody) === parts.length - 1)
    entries.at(-1)!.hazard ??= withLine('the text after the last term may close the whole list', {
      place: parent.children[last.to - 1]!.position?.start
    })
  const scope = finder.add({kind: 'paragraph', depth: 1, entries, parent}, {...choice, isMarked}, own)
  for (const entry of choice.isOn && choice.chosenBy !== 'evidence' ? entries : []) {
    const {source} = finder.document
    const blocks: readonly Nodes[] = parent.children.slice(entry.from, entry.to)
    if (!holdsTouchingEntries(entry.node, source) && !blocks.some((node) => takesInEntry(node, source))) continue
    const reason =
      'These definitions stay as they are: a term is part of the text above it. Put a blank line above each term'
    finder.document.messages.push(warning('unsafe-move', reason, entry.place))
    entry.hold = 'barrier'
  }
  parts.forEach(({head, from, to}, index) => {
    const isIgnored = outer.isIgnored || finder.has(parent.children[head]!, 'ignore')
    finder.blocks(parent, from, to, {...insideEntry(outer, scope, index), isInParagraphEntry: true, isIgnored})
    finder.blocks(parent, to, parts[index + 1]?.from ?? to, outer)
  })
}

function toEntry({finder, parent}: Siblings, {head, from, to}: Part): MarkdownEntry {
  const nodes: readonly Nodes[] = parent.children
  const node = nodes[head] as Paragraph
  const {source, hasSiteLines} = finder.document
  const shown = hasSiteLines ? withoutAnchorLine(node) : node
  const texts = readEntryText(shown, source)
  const {title} = holdsDefinition(node) ? readEntryText(termOf(shown), source) : texts
  // The colon of `**Rafter:**` is no part of the term.
  const entry = finder.entry(node, from, {...texts, title: title.replace(/(?<=.) ?:$/, '')})
  entry.to = to

  const last = nodes[to - 1]!
  entry.hazard = unclosedBlockReason(last, source) ?? gluedAnchorReason(last, hasSiteLines)
  entry.hazard ??= textInCloserReason(nodes, entry, finder.containers.openedAt)
  return entry
}
