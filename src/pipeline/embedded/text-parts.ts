// The one way for a part of a Markdown document that is sorted as plain text: splice its new text in, parse the result,
// compare, and put the new blocks in place of the old ones.
import type {Nodes, RootContent} from 'mdast'
import {createRenderer} from '../../apply/render.js'
import {blocksOf, createBlockFinder, type BlockRange} from '../../markdown/blocks/on-lines.js'
import {fingerprintOf} from '../../markdown/entries/details.js'
import type {Document, EmbeddedChanges} from '../../markdown/types.js'
import type {WrittenBlocks} from '../../markdown/write/same-roles.js'
import {mayHoldMarker} from '../../markers/marker.js'
import {shiftSplices, type SortedSource, type Splice} from '../../model/changes.js'
import {append} from '../../model/collections.js'
import {countLineEnds, splitLines} from '../../model/lines.js'
import {childrenOf, nodesIn, type Parse} from '../../model/mdast.js'
import type {Finding} from '../../model/messages.js'
import {tryTo} from '../../model/try-to.js'
import {shiftFixes} from '../../plan/fixes.js'
import {refuseUntilSound, type Remedy} from '../refuse-until-sound.js'
import {sortPlainText} from '../sort-text.js'

/** Some blocks whose text has been sorted. */
export interface TextPart {
  range: BlockRange
  results: SortedSource[]
  /** What sorting changes, in offsets of the document. */
  splices: Splice[]
  /** The new value of its block, if that is all that changes. Such a part needs no parse. */
  value?: string
  /** Whether the new blocks say what the old ones did. */
  isSame?(before: WrittenBlocks, after: WrittenBlocks): boolean
  /** What to say if it is refused, and whether that is known without a parse. */
  refusal: Finding
  isRefused?: boolean
}

/** Sorts a text that starts at an offset of the document. Returns also the text of a write, which a check must verify too. */
export function sortPart(
  offset: number,
  ...[text, settings, ...rest]: Parameters<typeof sortPlainText>
): [SortedSource, string] {
  const result = sortPlainText(text, settings, ...rest)
  shiftFixes(result.messages, offset)
  const needsWrite = settings.check && result.messages.length > 0
  return [result, (needsWrite ? sortPlainText(text, {...settings, check: false}, ...rest) : result).text]
}

export function applyTextParts({source = '', parse}: Document, parts: TextPart[], check: boolean): EmbeddedChanges {
  const changes: EmbeddedChanges = {edits: [], replacements: [], messages: [], checked: []}
  const needsParse = ({splices, value, isRefused}: TextPart): boolean =>
    splices.length > 0 && value === undefined && !isRefused
  const toParse = parts.filter(needsParse).sort((a, b) => a.range.first - b.range.first)
  const verified = parse && toParse.length > 0 ? verify(source, parse, toParse) : undefined

  for (const part of parts) {
    const {range, results, splices, value, refusal} = part
    const nodes = verified?.get(part)
    const isRefused = part.isRefused || (needsParse(part) && !nodes)
    for (const message of isRefused ? [refusal] : results.flatMap(({messages}) => messages))
      changes.messages.push(message)
    changes.checked.push(() =>
      results
        .flatMap(({checked}) => checked?.() ?? [])
        .map((each) => (isRefused && each.status === 'unsorted' ? {...each, status: 'refused'} : each))
    )
    if (isRefused || check || (!nodes && value === undefined)) continue

    const old = blocksOf(range)
    const offset = old[0]!.position?.start.offset ?? 0
    if (nodes) changes.replacements.push({...range, nodes: detach(nodes, old)})
    changes.edits.push({
      node: old[0]!,
      fields: nodes ? {} : {value},
      toSplices: () => shiftSplices(splices, -offset)
    })
  }
  return changes
}

/** One part may spoil the next, so they are refused one at a time. After so many parses, all that fail are. */
const remedies: Remedy[] = [...Array<Remedy>(29).fill('repair'), ...Array<Remedy>(9).fill('refuse'), 'give up']

/** The new blocks of each part, if it is safe. */
type NewBlocks = Map<TextPart, Nodes[] | undefined>

function verify(source: string, parse: Parse, all: readonly TextPart[]): NewBlocks {
  const [findBefore, {texts}] = [createBlockFinder(parse(source)), splitLines(source)]
  // Another plugin's change to these blocks would be lost.
  const untouched = all.filter(({range}) => {
    const before = findBefore(range)
    return before && fingerprintOf(blocksOf(before)) === fingerprintOf(blocksOf(range))
  })

  function write(parts: readonly TextPart[]): NewBlocks {
    const written: NewBlocks = new Map()
    if (parts.length === 0) return written
    const splices = parts.flatMap((part) => part.splices)
    const text = createRenderer(source, splices)()
    // MDX can fail to parse.
    const tree = tryTo(() => parse(text)) ?? {type: 'root', children: []}
    const [findAfter, newTexts] = [createBlockFinder(tree), splitLines(text).texts]
    let shift = 0
    for (const part of parts) {
      const before = findBefore(part.range)!
      const first = before.first + shift
      for (const {start, end, text} of part.splices)
        shift += countLineEnds(text) - countLineEnds(source.slice(start, end))
      const last = before.last + shift
      const after = findAfter({first, last})
      const isInPlace = after?.first === first && after.last === last && spreadOf(after) === spreadOf(before)
      const isSafe = isInPlace && part.isSame?.({range: before, texts}, {range: after, texts: newTexts}) !== false
      written.set(part, isSafe ? blocksOf(after) : undefined)
    }
    return written
  }

  return refuseUntilSound<TextPart, NewBlocks>({
    remedies,
    attempt: (refused) => write(untouched.filter((part) => !refused.has(part))),
    findFaults(written, remedy) {
      const unsafe = [...written.keys()].filter((part) => !written.get(part))
      const faulty = {repair: unsafe.slice(0, 1), refuse: unsafe, 'give up': untouched}[remedy]
      return unsafe.length > 0 ? faulty.map((part) => [part, undefined]) : undefined
    }
  })
}

function spreadOf({parent}: BlockRange): boolean {
  return 'spread' in parent && !!parent.spread
}

/** Copies new blocks without their positions. Markers keep their old nodes, by which a host may know them. */
function detach(nodes: readonly Nodes[], old: readonly Nodes[]): RootContent[] {
  const markers = new Map<string, Nodes[]>()
  for (const node of old.flatMap((block) => nodesIn(block)))
    if (node.type === 'html' && mayHoldMarker(node.value)) append(markers, node.value, node)
  function copy(node: Nodes): Nodes {
    const {position, ...fields} = node
    const marker = node.type === 'html' ? markers.get(node.value)?.shift() : undefined
    return marker ?? (('children' in node ? {...fields, children: childrenOf(node).map(copy)} : fields) as Nodes)
  }
  return nodes.map(copy) as RootContent[]
}
