import type {Nodes} from 'mdast'
import {once} from '../../model/collections.js'
import {withLineFeeds} from '../../model/lines.js'
import {childrenOf} from '../../model/mdast.js'
import type {ScopeReader} from '../../model/plan.js'
import {isScopedsort} from '../../model/settings.js'
import {createDetailsReader} from '../entries/details.js'
import {enclosingEntries} from '../entries/parents.js'
import {readEntryText} from '../entries/text.js'
import {inWrittenOrder} from '../links/anchors.js'
import type {Decisions, MarkdownEntry, MarkdownIndex, MarkdownScope} from '../types.js'
import type {SortedTree} from './sorted-tree.js'

/**
 * The scopes in the order of planning: inner ones first, then tables of contents and definitions, whose order may depend
 * on the rest. Only those two are planned again, to follow the first phase.
 */
export function scopesToPlan({document, phase}: MarkdownIndex, {sorted, contents}: Decisions): MarkdownScope[] {
  if (phase === 'merge') return []
  const byKey = document.scopes
    .filter((scope) => sorted.has(scope) && (scope.isMarked || !contents.has(scope)))
    .reverse()
  return [
    ...byKey.filter(({kind}) => kind !== 'definition' && phase === 'sort'),
    ...[...contents.keys()].filter(({isMarked}) => !isMarked),
    ...byKey.filter(({kind}) => kind === 'definition')
  ]
}

export function createScopeReader(
  sortedTree: SortedTree,
  {sorted, kept, contents}: Decisions,
  check: boolean
): ScopeReader<MarkdownScope, MarkdownEntry> {
  const {linkTargets} = sortedTree.document
  const detailsOf = createDetailsReader(sortedTree)
  const headingRanks = once(() => new Map(sortedTree.linkTargets().map((node, rank) => [node, rank])))

  /** Contents follow moved sections even where lists are not sorted. */
  function followsHeadings({skippedBy, option, settings}: MarkdownScope, targets: Array<Nodes | undefined>): boolean {
    const hasMoved = (node: Nodes | undefined): boolean =>
      enclosingEntries(node && linkTargets.get(node)!.parentEntry).some(({scope}) => sortedTree.moveOf(scope))
    return (
      skippedBy !== 'ignore' &&
      (option === 'lists' || (settings.orderedLists ?? (settings.target === 'kept' || !!settings.rules)) !== false) &&
      (settings.rules ? haveTradedPlaces(targets) : targets.some(hasMoved))
    )
  }

  function haveTradedPlaces(targets: Array<Nodes | undefined>): boolean {
    const present = targets.filter((node) => node !== undefined)
    const written = inWrittenOrder(present, linkTargets)
    return written.some((node, at) => at > 0 && headingRanks().get(node)! < headingRanks().get(written[at - 1]!)!)
  }

  function isStray(heading: Nodes): boolean {
    const entry = linkTargets.get(heading)!.parentEntry
    if (!entry) return false
    const {scope, index} = entry
    return (kept.has(scope) || !!scope.rule) && !!sortedTree.moveOf(scope)?.strays?.has(index)
  }

  return (scope, plan) => {
    sortedTree.follow(plan)
    const {entries, precedences, settings} = scope
    const content = {entries, precedences, details: detailsOf(scope), kept: kept.get(scope)}
    const targets = scope.isMarked ? undefined : contents.get(scope)
    if (targets) {
      // A stray heading has its own finding, so its line in the contents gets none.
      const rankOf = (node: Nodes | undefined): number | undefined =>
        !node || (check && isStray(node)) ? undefined : headingRanks().get(node)
      return followsHeadings(scope, targets) || sorted.has(scope) ? {...content, ranks: targets.map(rankOf)} : undefined
    }
    if (!isScopedsort(settings)) return content
    const withSource = entries.map((entry) => ({...entry, raw: withLineFeeds(sourceOfItem(entry.node, sortedTree))}))
    return {...content, entries: withSource}
  }
}

/** The text that scopedsort would compare: an item's source, once the lists inside it are sorted. */
function sourceOfItem(item: Nodes, sortedTree: SortedTree): string {
  const {source} = sortedTree.document
  const lists = childrenOf(item).filter((child) => child.type === 'list' && child.position)
  const items = lists.flatMap((list) => sortedTree.children(list))
  const nested = items.map((each) => `\n${sourceOfItem(each, sortedTree)}`).join('')
  if (!source || !item.position) return `- ${readEntryText(childrenOf(item)[0]).text}${nested}`
  const {offset = 0, column} = item.position.start
  const end = (lists[0] ? lists[0].position!.start : item.position.end).offset
  const rest = lists[0] ? source.slice(lists.at(-1)!.position!.end.offset, item.position.end.offset) : ''
  return `${' '.repeat(column - 1)}${source.slice(offset, end).trimEnd()}${nested}${rest.trimEnd()}`
}
