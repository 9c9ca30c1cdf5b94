import type {Code, Nodes, RootContent} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {joinLines, splitLines} from '../model/lines.js'
import {warning} from '../model/messages.js'
import {settingsFor, type Settings} from '../model/settings.js'
import {sortPlainText} from './sort-text.js'
import type {BlockScope} from '../markdown/scopes/context.js'
import type {Edit, Splice} from '../model/changes.js'
import {read} from '../markdown/entry-text.js'
import {contentOf} from '../markdown/entry-details.js'
import type {Layout} from '../markdown/sorted-tree.js'
import {childrenOf} from '../model/mdast.js'
import type {Survey} from '../markdown/scopes/find-scopes.js'

// The parts of a document that are sorted as plain text: marked code blocks, and scopedsort's regions.

export function sortCodeBlocks({codeBlocks, document}: Survey, check: boolean, messages: VFileMessage[]): Edit[] {
  return codeBlocks.flatMap(({node, layers}): Edit[] => {
    const start = node.position?.start
    if (/\s/.test(document.source?.[start?.offset ?? -1] ?? '')) {
      messages.push(
        warning('unsafe-move', 'These lines stay as they are: only a fenced code block can be sorted', start)
      )
      return []
    }
    const settings: Settings = {...settingsFor(layers), check, target: 'all', filePath: node.lang ?? ''}
    const outcome = sortPlainText(node.value, settings, start?.line ?? 0)
    for (const message of outcome.messages) messages.push(message)
    return outcome.text === node.value
      ? []
      : [{node, changes: {value: outcome.text}, locate: (written) => [refill(written, node, outcome.text)]}]
  })
}

/** Each line of the new value is written as it was before, with the margin that its containers gave it. */
function refill(written: string, {value}: Code, sorted: string): Splice {
  const source = splitLines(written)
  const old = splitLines(value).texts
  const asWritten = new Map(old.map((text, index) => [text, source.texts[index + 1]!]))
  const [filled = '', line = ''] = [...asWritten].find(([text, each]) => text && each.endsWith(text)) ?? []
  const margin = line.slice(0, line.length - filled.length)
  const {texts, ends} = splitLines(sorted)
  const text = joinLines({
    texts: texts.map((each) => asWritten.get(each) ?? (each ? margin + each : margin.trimEnd())),
    ends
  })
  return {start: source.starts[1]!, end: source.starts[old.length]! + source.texts[old.length]!.length, text}
}

/** Gives each item the text that scopedsort would compare: its source, once the lists inside it are sorted. */
export function noteRawText({entries}: BlockScope, layout: Layout, source: string | undefined): void {
  const rawOf = (item: Nodes): string => {
    const lists = childrenOf(item).filter((child) => child.type === 'list' && child.position)
    const nested = lists.flatMap((list) => layout.children(list).map((each) => `\n${rawOf(each)}`)).join('')
    if (!source || !item.position) return `- ${read(childrenOf(item)[0]).text}${nested}`
    const {offset = 0, column} = item.position.start
    const end = (lists[0] ? lists[0].position!.start : item.position.end).offset
    const rest = lists[0] ? source.slice(lists.at(-1)!.position!.end.offset, item.position.end.offset) : ''
    return `${' '.repeat(column - 1)}${source.slice(offset, end).trimEnd()}${nested}${rest.trimEnd()}`.replace(
      /\r\n?/g,
      '\n'
    )
  }
  for (const entry of entries) entry.raw = rawOf(entry.node)
}

/** Sorts the regions of scopedsort that hold more than a list. Their blocks are replaced with those of the new text. */
export function sortTextRegions(
  {textRegions, document}: Survey,
  layout: Layout,
  check: boolean,
  messages: VFileMessage[]
): Edit[] {
  const {source = '', parse, tree} = document
  const changes = textRegions.flatMap((region) => {
    const blocks = childrenOf(region.parent)
    const [opener, closer] = [blocks[region.from - 1]!.position, blocks[region.to]?.position]
    const [start = 0, end = 0] = [opener?.end.offset, closer?.start.offset]
    const outcome = sortPlainText(
      source.slice(start, end),
      {...region.marker.settings, check},
      (opener?.end.line ?? 1) - 1
    )
    const isSorted = source !== '' && start < end && outcome.text === source.slice(start, end)
    if (!isSorted && (!parse || region.parent !== tree || start >= end)) return refuse(region)
    for (const message of outcome.messages) messages.push(message)
    return isSorted ? [] : [{region, start, end, text: outcome.text}]
  })
  if (changes.length === 0) return []

  function refuse({marker}: Survey['textRegions'][number]): [] {
    messages.push(
      warning(
        'unsafe-move',
        'This region stays as it is: its lines cannot be sorted as Markdown here. Use `ssort -c`',
        marker.place
      )
    )
    return []
  }
  const takerOf = (text: string): ((start: number, end: number) => RootContent[] | undefined) => {
    const {children} = parse!(text)
    let at = 0
    return (start, end) => {
      while (at < children.length && children[at]!.position!.start.offset! < start) at++
      const from = at
      while (at < children.length && children[at]!.position!.start.offset! < end) at++
      // The end marker must still be a block of its own.
      return children[at]?.position!.start.offset === end ? children.slice(from, at) : undefined
    }
  }
  const before = takerOf(source)
  const after = takerOf(
    changes
      .map(({end, text}, index) => text + source.slice(end, changes[index + 1]?.start))
      .reduce((all, part) => all + part, source.slice(0, changes[0]!.start))
  )

  let shift = 0
  return changes.flatMap(({region, start, end, text}): Edit[] => {
    const nodes = after(start + shift, start + shift + text.length)
    shift += text.length - (end - start)
    // Another plugin's change to these blocks would be lost.
    const isAsWritten =
      contentOf(before(start, end) ?? [], childrenOf) ===
      contentOf(tree.children.slice(region.from, region.to), childrenOf)
    if (!nodes || !isAsWritten) return refuse(region)
    layout.replace(tree, region.from, region.to, nodes.map(withoutPositions))
    const margin = text.search(/[^\r\n]/)
    return [
      {
        node: tree.children[region.from - 1]!,
        changes: {},
        locate: (written) => [
          {
            start: written.length + margin,
            end: written.length + end - start - trailing(text),
            text: text.slice(margin, text.length - trailing(text))
          }
        ]
      }
    ]
  })
}

function trailing(text: string): number {
  return text.length - text.trimEnd().length
}

function withoutPositions<T extends Nodes>({position, ...node}: T): T {
  return ('children' in node ? {...node, children: (node.children as Nodes[]).map(withoutPositions)} : node) as T
}
