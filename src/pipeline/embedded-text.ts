// The parts of a Markdown document that are sorted as plain text: marked code blocks, and scopedsort's regions.

import type {Nodes, Root, RootContent} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {createRenderer} from '../apply/render.js'
import {fingerprintOf} from '../markdown/entry-details.js'
import {findEarlierCode} from '../markdown/earlier-code-blocks.js'
import type {DocumentIndex} from '../markdown/types.js'
import type {Marker} from '../markers/marker.js'
import type {NodeEdit, Splice} from '../model/changes.js'
import {findFirst} from '../model/collections.js'
import {endOf, splitLines} from '../model/lines.js'
import {withoutPositions} from '../model/mdast.js'
import {warning} from '../model/messages.js'
import type {CheckedScope} from '../model/plan.js'
import {settingsFor, type Settings} from '../model/settings.js'
import {sortPlainText} from './sort-text.js'

export interface EmbeddedChanges {
  edits: NodeEdit[]
  /** Some siblings, and the blocks that their sorted text makes. */
  replacements: Array<{parent: Nodes; from: number; to: number; nodes: RootContent[]}>
  messages: VFileMessage[]
  checked: Array<() => CheckedScope[]>
}

/** `earlier` is the document that the option `base` holds. */
export function sortEmbeddedText(
  document: DocumentIndex,
  check: boolean,
  earlier: DocumentIndex | undefined
): EmbeddedChanges {
  const changes: EmbeddedChanges = {edits: [], replacements: [], messages: [], checked: []}
  const baseOf = earlier && document.codeBlocks.length > 0 ? findEarlierCode(document.tree, earlier.tree) : undefined
  for (const {node, layers} of document.codeBlocks) {
    const start = node.position?.start
    if (/\s/.test(document.source?.[start?.offset ?? -1] ?? '')) {
      changes.messages.push(
        warning('unsafe-move', 'These lines stay as they are: only a fenced code block can be sorted', start)
      )
      continue
    }
    const settings: Settings = {
      ...settingsFor(layers),
      check,
      base: baseOf?.(node),
      target: 'all',
      filePath: node.lang ?? ''
    }
    const {text, messages, checked} = sortPlainText(node.value, settings, start?.line ?? 0)
    for (const message of messages) changes.messages.push(message)
    if (checked) changes.checked.push(checked)
    if (text !== node.value)
      changes.edits.push({node, fields: {value: text}, toSplices: (written) => [spliceCode(written, node.value, text)]})
  }
  sortTextRegions(document, {check, base: earlier?.source}, changes)
  return changes
}

/** Each line of the sorted code is written as it was before, with the margin that its containers gave it. */
function spliceCode(written: string, value: string, sorted: string): Splice {
  const [source, old, {texts, ends}] = [splitLines(written), splitLines(value).texts, splitLines(sorted)]
  const asWritten = new Map(old.map((text, index) => [text, source.texts[index + 1]!]))
  const [filled = '', line = ''] = [...asWritten].find(([text, each]) => text && each.endsWith(text)) ?? []
  const margin = line.slice(0, line.length - filled.length)
  // Blank lines at the end are left out, since they may lie outside the entry that holds the block.
  while (texts.length > 1 && old.at(-1) === texts.at(-1) && old.at(-1)!.trim() === '') {
    old.pop()
    texts.pop()
  }
  const lines = texts.map(
    (each, at) => (at > 0 ? ends[at - 1]! : '') + (asWritten.get(each) ?? (each ? margin + each : margin.trimEnd()))
  )
  return {start: source.starts[1]!, end: endOf(source, old.length), text: lines.join('')}
}

/** Sorts the regions of scopedsort that hold more than a list. Their blocks are replaced with those of the new text. */
function sortTextRegions(
  {textRegions, source = '', parse, tree}: DocumentIndex,
  run: Settings,
  changes: EmbeddedChanges
): void {
  const reason = 'This region stays as it is: its lines cannot be sorted as Markdown here. Use `ssort -c`'
  const refuse = ({place}: Marker): unknown => changes.messages.push(warning('unsafe-move', reason, place))
  const splices: Array<Splice & (typeof textRegions)[number]> = []
  for (const region of textRegions) {
    const {parent, from, to, marker} = region
    const opener = parent.children[from - 1]!.position?.end
    const [start = 0, end = 0] = [opener?.offset, parent.children[to]?.position?.start.offset]
    const {text, messages, checked} = sortPlainText(
      source.slice(start, end),
      {...marker.settings, ...run},
      (opener?.line ?? 1) - 1
    )
    const isSorted = source !== '' && start < end && text === source.slice(start, end)
    if (!isSorted && (!parse || parent !== tree || start >= end)) {
      refuse(marker)
      continue
    }
    for (const message of messages) changes.messages.push(message)
    if (checked) changes.checked.push(checked)
    if (!isSorted) splices.push({...region, start, end, text})
  }
  if (splices.length === 0) return

  const [before, after] = [parse!(source), parse!(createRenderer(source, splices)())]
  let shift = 0
  for (const {from, to, marker, start, end, text} of splices) {
    const nodes = blocksIn(after, start + shift, start + shift + text.length)
    shift += text.length - (end - start)
    // Another plugin's change to these blocks would be lost.
    if (!nodes || fingerprintOf(blocksIn(before, start, end) ?? []) !== fingerprintOf(tree.children.slice(from, to))) {
      refuse(marker)
      continue
    }
    changes.replacements.push({parent: tree, from, to, nodes: nodes.map(withoutPositions)})
    // The splice hangs on the start marker, and leaves the line ends next to both markers alone.
    const [lead, trail] = [text.search(/[^\r\n]/), text.length - text.trimEnd().length]
    const toSplices: NodeEdit['toSplices'] = ({length}) => [
      {start: length + lead, end: length + end - start - trail, text: text.trimEnd().slice(lead)}
    ]
    changes.edits.push({node: tree.children[from - 1]!, fields: {}, toSplices})
  }
}

/** The blocks between two offsets. Returns `undefined` if the end marker, which follows, is no block of its own. */
function blocksIn({children}: Root, start: number, end: number): RootContent[] | undefined {
  const indexAt = (offset: number): number =>
    findFirst(0, children.length, (at) => children[at]!.position!.start.offset! >= offset)
  return children[indexAt(end)]?.position!.start.offset === end
    ? children.slice(indexAt(start), indexAt(end))
    : undefined
}
