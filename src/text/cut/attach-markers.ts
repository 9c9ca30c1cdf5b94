// Pairs each marker with what it names.
import {rejectMarker, type Marker} from '../../markers/marker.js'
import type {Settings} from '../../model/settings.js'
import type {MarkedText} from '../lex/lexed-text.js'
import {findPrecedences} from '../safety/precedences.js'
import {markersOn, partOf, type Block} from './block.js'
import {cutsOtherwise} from './by-separator.js'
import {findChildren, findInlineList, type Target} from './marker-target.js'
import {bodiesOf} from './split-blocks.js'

/** A block, and what its marker names in it. There are no targets if the block is the lines below the marker. */
export interface MarkedBlock extends Block {
  marker?: Marker
  targets?: Target[]
  fault?: string
}

/**
 * A marker above a block sorts its children. Above a line without any, it sorts the lines down to the next blank one,
 * which become one block.
 */
export function attachMarkers(text: MarkedText, blocks: readonly Block[], caller: Settings): MarkedBlock[] {
  const result: MarkedBlock[] = []
  let waiting: Marker | undefined
  for (let at = 0; at < blocks.length; at++) {
    let block: MarkedBlock = blocks[at]!
    const marker = markersOn(text, block).findLast(({verb}) => verb === 'next') ?? waiting
    if (marker?.dialect === 'blocksort') {
      // Block Sort's marker passes over lines without children.
      const bodies = block.kind === 'entry' ? bodiesOf(text, block) : []
      if (bodies.length > 0) block = {...block, marker, targets: bodies.map((lines) => ({lines}))}
      waiting = bodies.length > 0 ? undefined : marker
    } else if (marker) {
      const line = marker.place.line - 1
      const hasLinesBelow = line !== block.head && isFollowed(blocks, at) && !isOneOfMarkedLists(text, blocks, at)
      const target = findTarget(text, block, marker, caller, hasLinesBelow)
      if (target) block = {...block, marker, targets: [target]}
      else if (line !== block.head) {
        const first = at
        while (isFollowed(blocks, at)) at++
        const fault = inlineListReason(text, blocks.slice(first, at + 1))
        block = {...block, kind: 'region', first: line, head: line, last: blocks[at]!.last, marker, fault}
      }
    }
    result.push(block)
  }
  return result
}

/** Whether an entry starts on the line after a block. */
function isFollowed(blocks: readonly Block[], at: number): boolean {
  return blocks[at + 1]?.kind === 'entry' && blocks[at + 1]!.first === blocks[at]!.last + 1
}

const holdsList = (text: MarkedText, block: Block): boolean =>
  (findInlineList(text, block)?.list?.parts.length ?? 0) > 1

/** Whether a line holds a list, and the next has a marker of its own. */
function isOneOfMarkedLists(text: MarkedText, blocks: readonly Block[], at: number): boolean {
  return markersOn(text, blocks[at + 1]!).some(({verb}) => verb === 'next') && holdsList(text, blocks[at]!)
}

/** Above a statement with a list and the lines that use it, a marker is meant for that list. */
function inlineListReason(text: MarkedText, blocks: readonly Block[]): string | undefined {
  const parts = holdsList(text, blocks[0]!) ? blocks.map((block) => partOf(text, block)) : []
  const use = findPrecedences(text, parts, undefined).find(({isUse}) => isUse)
  return (
    use &&
    `line ${parts[use.after]!.line + 1} uses a name that line ${parts[use.before]!.line + 1} sets. To sort the list inside the first statement, write \`scoped-sort inline\``
  )
}

/** Returns `undefined` if the marker names nothing inside the block. */
function findTarget(
  text: MarkedText,
  block: Block,
  marker: Marker,
  caller: Settings,
  hasLinesBelow: boolean
): Target | undefined {
  if (marker.settings.inline ?? caller.inline) {
    const keyStart = text.starts[Math.min(marker.place.line, block.head)]!
    const target = findInlineList(text, {keyStart, last: block.last})
    return target ?? rejectMarker(marker, 'The statement below this marker holds no list')
  }
  return (
    findChildren(text, block, marker.place.line - 1) ??
    (hasLinesBelow || cutsOtherwise(marker.settings) ? undefined : findInlineList(text, block))
  )
}
