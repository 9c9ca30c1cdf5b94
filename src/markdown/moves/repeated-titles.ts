// `unique: 'merge'`: finds the sections, and the items with sublists, that repeat the title of an earlier sibling.
import type {Nodes} from 'mdast'
import {append} from '../../model/collections.js'
import {childrenOf} from '../../model/mdast.js'
import {info, quote, warning, withLine, type Fix, type Finding} from '../../model/messages.js'
import {foldCase} from '../../model/normalize.js'
import {findSegments} from '../../order/segments.js'
import {fingerprintOf} from '../entries/details.js'
import type {Decisions, DocumentIndex, MarkdownEntry, MarkdownScope, RepeatedTitle} from '../types.js'

/** An entry's title, the blocks under it, and its subsections. */
interface EntryParts {
  /** With the comments and anchors above a heading. */
  title: Nodes[]
  body: Nodes[]
  subsections: Nodes[]
}

export function partsOf(
  {kind, parent}: MarkdownScope,
  {node, from, to}: MarkdownEntry,
  scopes: readonly MarkdownScope[]
): EntryParts {
  if (kind === 'item') return {title: childrenOf(node).slice(0, 1), body: childrenOf(node).slice(1), subsections: []}
  const blocks: Nodes[] = parent.children
  const start = blocks.indexOf(node, from) + 1
  const end = scopes.reduce((lowest, inner) => {
    const own = inner.kind === 'section' && inner.parent === parent ? inner.entries[0]?.from : undefined
    return own !== undefined && own >= start ? Math.min(lowest, own) : lowest
  }, to)
  return {title: blocks.slice(from, start), body: blocks.slice(start, end), subsections: blocks.slice(end, to)}
}

const hasSublist = ({node}: MarkdownEntry): boolean => childrenOf(node).some(({type}) => type === 'list')

export function findRepeatedTitles(document: DocumentIndex, {sorted, contents}: Decisions): RepeatedTitle[] {
  return document.scopes.flatMap((scope) => {
    const {kind, entries, settings} = scope
    if (settings.unique !== 'merge' || !sorted.has(scope) || contents.has(scope)) return []
    if (kind !== 'section' && kind !== 'item') return []
    return findSegments(entries, settings).segments.flatMap((segment) => {
      const alike = new Map<string, number[]>()
      for (const index of segment) {
        const {text, spelling, box, node} = entries[index]!
        // The case of code counts.
        const title = childrenOf(kind === 'item' ? (childrenOf(node)[0] ?? node) : node)
        const words = title.some(({type}) => type === 'inlineCode') ? text : foldCase(text)
        if (text) append(alike, JSON.stringify([words, spelling, box]), index)
      }
      return [...alike.values()].flatMap(([first, ...others]) => {
        const group = [first!, ...others].map((index) => entries[index]!)
        if (group.every(({isOld}) => isOld) || (kind === 'item' && !group.some(hasSublist))) return []
        return others.map((index) => ({scope, index, first: first!, hazard: hazardOf(scope, index, first!, document)}))
      })
    })
  })
}

const ranksIn = (blocks: readonly Nodes[]): number[] =>
  blocks.flatMap((block) => (block.type === 'heading' ? block.depth : []))

/** Why an entry cannot be folded into an earlier one. */
function hazardOf(scope: MarkdownScope, index: number, first: number, document: DocumentIndex): string | undefined {
  const {entries, precedences, settings} = scope
  if (settings.lines) return '`lines` would name other entries afterwards'
  const own = partsOf(scope, entries[index]!, document.scopes)
  const other = partsOf(scope, entries[first]!, document.scopes)
  if (entries[index]!.node.type === 'heading' && own.title.length > 1)
    return 'what stands above its heading would be lost'
  const extrasOf = ({title}: EntryParts): string => fingerprintOf(findExtras(title.at(-1)!))
  const hasId = [...document.anchors().ids.values()].some((nodes) => nodes.includes(own.title[0]!))
  const hasOwnExtras = extrasOf(own) !== '' && extrasOf(own) !== extrasOf(other)
  if (hasId || hasOwnExtras || !/^(?:heading|paragraph)$/.test(own.title[0]!.type))
    return 'its title has a link, an id or other content that would be lost'
  const [rank = 0] = ranksIn(own.subsections)
  if (ranksIn(other.subsections).some((each) => each < rank)) return 'its subsections would come under another one'
  const crossed = entries.slice(first, index + 1).find(({hazard}) => hazard)
  return crossed?.hazard ?? precedences?.find(({before, after}) => after === index && before >= first)?.reason
}

/** What a title holds beyond its words and their emphasis. */
function findExtras(node: Nodes): Nodes[] {
  return childrenOf(node).flatMap((child) =>
    /^(?:text|inlineCode|emphasis|strong)$/.test(child.type) ? findExtras(child) : child
  )
}

export function reportRepeatedTitle({scope, index, first, hazard}: RepeatedTitle, check: boolean, fix?: Fix): Finding {
  const [{title, place}, original] = [scope.entries[index]!, scope.entries[first]!]
  const repeats = `repeats the title of ${withLine(`an earlier ${scope.kind}`, original)}`
  if (hazard) return warning('unsafe-move', `${quote(title)} ${repeats}, but is not merged into it: ${hazard}`, place)
  return check
    ? warning('duplicate', `${quote(title)} ${repeats}`, place, fix)
    : info('duplicate', `Merged ${quote(title)}, which ${repeats}`, place)
}
