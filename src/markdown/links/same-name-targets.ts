import type {Nodes} from 'mdast'
import {groupBy} from '../../model/collections.js'
import {childrenOf, isDefinition} from '../../model/mdast.js'
import {fingerprintOf} from '../entries/details.js'
import {findDecidingScope} from '../entries/parents.js'
import type {DocumentIndex} from '../types.js'
import {decodeFragment, inWrittenOrder, linkHolders, urlsOf, userContent} from './anchors.js'

/** Of two definitions or anchors with one name the first wins, so the entries that hold them must keep their order. */
export function orderDuplicateTargets(document: DocumentIndex, urls: readonly string[]): void {
  const {linkTargets} = document
  const add = (winner: Nodes, loser: Nodes, what: string, effect = 'the first one wins'): void => {
    const deciding = findDecidingScope(linkTargets.get(winner)!.parentEntry, linkTargets.get(loser)!.parentEntry)
    if (!deciding) return
    const lines =
      winner.position && loser.position ? ` (lines ${winner.position.start.line} and ${loser.position.start.line})` : ''
    const reason = `${what}${lines} would trade places, and ${effect}`
    deciding.scope.precedences ??= []
    deciding.scope.precedences.push({before: deciding.one, after: deciding.other, reason})
  }

  const winners = new Map<string, Nodes>()
  for (const node of linkTargets.keys()) {
    if (!isDefinition(node)) continue
    const identifier = `[${node.type === 'definition' ? '' : '^'}${node.identifier}]`
    const winner = winners.get(node.type + identifier)
    if (!winner) winners.set(node.type + identifier, node)
    else if (meaningOf(winner) !== meaningOf(node)) add(winner, node, `two definitions of \`${identifier}\``)
  }

  const {explicitIds} = document.site
  const failsAtLateId = explicitIds === 'unique'
  if ((urls.length === 0 && !failsAtLateId) || document.anchors().ids.size === 0) return
  const {ids, byHeading} = document.anchors()
  const linked = urls.map(decodeFragment)
  for (const id of new Set(linked.flatMap((id) => [id, id.replace(userContent, '')]))) {
    const [winner, ...losers] = ids.get(id) ?? []
    for (const loser of losers) add(winner!, loser, `two anchors \`#${id}\``)
  }

  // Where ids are not reserved, headings are numbered from the top.
  if (explicitIds === 'reserved') return
  const withoutNumber = (id: string): string => id.replace(/-\d+$/, '')
  const linkedBases = new Set(linked.map(withoutNumber))
  const byBase = groupBy([...byHeading().values()], ({base}) => base)
  for (const [id, [holder]] of ids) {
    const isCounted = failsAtLateId && holder!.type === 'heading'
    if (!isCounted && !linkedBases.has(withoutNumber(id))) continue
    for (const {node} of byBase.get(id) ?? (isCounted ? byBase.get(withoutNumber(id)) : undefined) ?? []) {
      const [first, second] = inWrittenOrder([holder!, node], linkTargets)
      const effect = isCounted ? 'the build would fail' : undefined
      add(first!, second!, `the id \`#${id}\` and a heading of that name`, effect)
    }
  }
}

/** For blocks that are sorted as lines, so that no link follows them: why a link might lead to another heading afterwards. */
export function duplicateHeadingLinkReason(document: DocumentIndex, blocks: readonly Nodes[]): string | undefined {
  const headings = blocks.filter(({type}) => type === 'heading')
  if (headings.length < 2) return undefined
  const {byHeading, resolve} = document.anchors()
  const anchors = headings.flatMap((heading) => byHeading().get(heading) ?? [])
  const twins = new Set<unknown>(
    [...groupBy(anchors, ({base}) => base).values()].filter(({length}) => length > 1).flat()
  )
  const url = twins.size > 0 ? urlsIn(document).find((each) => twins.has(resolve(each))) : undefined
  return url && `a link to \`${url}\` could then lead to another heading of the same name`
}

/** The URLs of all links into the document. */
export function urlsIn(document: DocumentIndex): string[] {
  return linkHolders(document).flatMap(urlsOf)
}

function meaningOf(node: Nodes): string {
  return node.type === 'definition' ? JSON.stringify([node.url, node.title]) : fingerprintOf(childrenOf(node))
}
