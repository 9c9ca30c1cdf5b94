import type {Heading, Nodes, Parents} from 'mdast'
import {splitBetween} from '../../model/collections.js'
import {boundariesAt} from '../blocks/containers.js'
import {joinedHeadingReason, markupHeadingReason, textInCloserReason, unclosedBlockReason} from '../blocks/endings.js'
import {isComment} from '../blocks/html.js'
import {meansParagraphs} from '../blocks/marker-targets.js'
import {isProse} from '../blocks/paragraph-roles.js'
import {enclosingEntries} from '../entries/parents.js'
import {readHeading, textBlockOf} from '../entries/text.js'
import {typedText} from '../sites/block-lines.js'
import type {MarkdownEntry} from '../types.js'
import {beforeFooter, beforeRules, findStart, groupLabelIn, type Part} from './bounds.js'
import {holdEntry, holdSilently, insideEntry, skip, withLayer, type MarkdownContext} from './context.js'
import type {ScopeFinder} from './finder.js'
import {findParagraphScopes} from './paragraphs.js'

interface Section extends Part {
  /** Where the next starts. */
  limit: number
}

/** Finds the sections among sibling blocks, and all that those hold. `isEnd` tells that nothing follows the blocks. */
export function findSectionScopes(
  finder: ScopeFinder,
  parent: Parents,
  from: number,
  to: number,
  context: MarkdownContext,
  isEnd = true
): void {
  const nodes: readonly Nodes[] = parent.children
  const sections = findSections(finder, nodes, from, to)
  findParagraphScopes({finder, parent, from, to: sections[0]?.from ?? to}, context)
  if (sections.length === 0) return

  // Whether a footer may follow is decided once, among the outermost sections that have siblings.
  const isPage =
    isEnd &&
    parent.type === 'root' &&
    context.containers === 0 &&
    enclosingEntries(context.parentEntry).every(({scope}) => scope.entries.length === 1)
  const rankOf = (section: Section): number => (nodes[section.head] as Heading).depth
  for (const siblings of splitBetween(sections, (above, below) => rankOf(above) !== rankOf(below))) {
    const rank = rankOf(siblings[0]!)
    if (isEnd && siblings.at(-1) === sections.at(-1))
      siblings.at(-1)!.to = beforeFooter(nodes, siblings, finder.containers, isPage)

    const entries = siblings.map((section) => toEntry(finder, parent, section))
    if (isPage && isBookSummary(finder)) holdBookEnds(entries, nodes)
    const choice = finder.choose(context, 'sections', {depth: rank, entries: () => entries})
    if (choice.settings.levels?.includes(rank) === false) skip(choice, 'levels')
    const scope = finder.add({kind: 'section', depth: rank, entries, parent}, choice, context)
    siblings.forEach((section, index) => {
      const entry = entries[index]!
      const below = insideEntry(context, scope, index)
      finder.blocks(parent, section.from, section.head + 1, below)
      const sorter = finder.markers.on.get(entry.node)?.find(({marker}) => marker.verb === 'next')
      const sortsParagraphs =
        sorter && meansParagraphs(sorter.marker, nodes.slice(section.head + 1, section.limit), 'section')
      if (section.head + 1 < section.to) {
        below.headings = [...context.headings, entry]
        const inner = finder.inside(entry.node, sortsParagraphs ? withLayer(below, {paragraphs: true}) : below)
        findSectionScopes(finder, parent, section.head + 1, section.to, inner, isEnd && section.limit === to)
      }
      finder.blocks(parent, section.to, section.limit, context)
    })
  }
}

/** The outermost sections. Headings inside a container are not among them. */
function findSections(finder: ScopeFinder, nodes: readonly Nodes[], from: number, to: number): Section[] {
  const sections: Section[] = []
  let rank = Infinity
  let free = from
  for (let index = from; index < to; index++) {
    const node = nodes[index]!
    if (finder.containers.closedAt.has(node)) {
      index = boundariesAt(finder.containers, nodes, index).at(-1)!
      free = index + 1
    } else if (node.type === 'heading' && node.depth <= rank) {
      rank = node.depth
      sections.push({head: index, from: findStart(finder, nodes, index, free), to, limit: to})
    }
  }
  sections.forEach((section, index) => {
    section.limit = sections[index + 1]?.from ?? to
    section.to = beforeRules(nodes, section.limit)
  })
  return sections
}

/** The headings under which remark-toc writes a table of contents. */
const contentsTitle = /^(?:(?:table[ -]of[ -])?contents?|toc)$/i

/** Whether a block is more than a comment, or a line such as `[[toc]]`. */
function isShown(node: Nodes): boolean {
  return node.type === 'paragraph' ? isProse(node) || typedText(node).includes('\n') : !isComment(node)
}

function isBookSummary({document}: ScopeFinder): boolean {
  return /(?:^|[\\/])SUMMARY\.md$/.test(document.layers[0]!.filePath ?? '')
}

/** mdBook takes the first heading for the title. A chapter outside a list must open or close the book. */
function holdBookEnds(entries: readonly MarkdownEntry[], nodes: readonly Nodes[]): void {
  const isChapter = (node: Nodes): boolean => node.type === 'paragraph' && node.children[0]?.type === 'link'
  for (const entry of entries) {
    if (entry.node === nodes[0] || nodes.slice(entry.from, entry.to).some(isChapter))
      holdEntry(entry, 'mdBook would lose the title, or a chapter that is in no list')
  }
}

/** Obsidian's Kanban boards know their archive by the rule above it. */
function isArchive(nodes: readonly Nodes[], from: number, source = ''): boolean {
  return from > 0 && nodes[from - 1]!.type === 'thematicBreak' && source.slice(0, 1000).includes('\nkanban-plugin:')
}

function toEntry(finder: ScopeFinder, parent: Parents, {head, from, to}: Part): MarkdownEntry {
  const nodes: readonly Nodes[] = parent.children
  const node = nodes[head]!
  const {document, markers, containers} = finder
  const {source} = document
  const entry = finder.entry(node, from, readHeading(node, source))
  entry.to = to

  const labelNodes = from < head ? nodes.slice(from, head).filter((each) => groupLabelIn(each) !== undefined) : []
  if (labelNodes.length > 0) Object.assign(entry, {labelNodes, label: labelNodes.map(groupLabelIn).join('\n')})
  // Moving this section would part it from its marker, or give its item another text.
  const hasDistantMarker = markers.on.get(node)?.some(({path}) => path.index < from)
  const itemText = parent.type === 'listItem' ? textBlockOf(parent) : undefined
  if (!entry.hold && (hasDistantMarker || (itemText && nodes.slice(from, to).includes(itemText)))) {
    entry.hold = 'pin'
    entry.holdReason = hasDistantMarker
      ? 'its marker is no part of it'
      : 'its heading is the text of the item around it'
  }

  // What remark-toc has written has no position.
  const isWritten = (block: Nodes): boolean => isShown(block) && (!!block.position || !node.position)
  const awaitsContents = contentsTitle.test(entry.text) && !nodes.slice(head + 1, to).some(isWritten)
  if (awaitsContents || isArchive(nodes, from, source)) holdSilently(entry)
  entry.hazard = unclosedBlockReason(nodes[to - 1]!, source) ?? markupHeadingReason(node, source)
  entry.hazard ??= joinedHeadingReason(nodes, from, document) ?? joinedHeadingReason(nodes, to, document)
  entry.hazard ??= textInCloserReason(nodes, entry, containers.openedAt)
  return entry
}
