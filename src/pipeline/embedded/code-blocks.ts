// The code blocks that markers name.
import {findEarlierCode} from '../../markdown/entries/old-entries.js'
import type {DocumentIndex} from '../../markdown/types.js'
import type {Splice} from '../../model/changes.js'
import {endOf, splitLines} from '../../model/lines.js'
import {warning} from '../../model/messages.js'
import {settingsFor, type Settings} from '../../model/settings.js'
import {toFix} from '../../plan/fixes.js'
import {sortPlainText} from '../sort-text.js'
import type {TextPart} from './text-parts.js'

export function sortCodeBlocks(
  document: DocumentIndex,
  given: Settings,
  earlier: DocumentIndex | undefined
): TextPart[] {
  const {codeBlocks, tree, source = ''} = document
  const baseOf = earlier && codeBlocks.length > 0 ? findEarlierCode(tree, earlier.tree) : undefined
  return codeBlocks.map(({node, layers}): TextPart => {
    const {start, end} = node.position ?? {}
    const part = {
      // It needs no parse, so its lines do not count.
      range: {parent: {type: 'root' as const, children: [node]}, from: 0, to: 1, first: 0, last: 0},
      refusal: warning('unsafe-move', 'These lines stay as they are: only a fenced code block can be sorted', start)
    }
    if (/\s/.test(source[start?.offset ?? -1] ?? '')) return {...part, results: [], splices: [], isRefused: true}

    const settings: Settings = {
      ...settingsFor(layers),
      ...given,
      base: baseOf?.(node),
      target: 'all',
      filePath: node.lang ?? ''
    }
    const result = sortPlainText(node.value, settings, start?.line ?? 0)
    const spliceFor = (text: string): Splice =>
      spliceCode(source.slice(start!.offset, end!.offset), start!.offset!, node.value, text)
    // A fix counts in the code, whose lines lack the margins of its containers.
    for (const fix of new Set(result.messages.flatMap(({fix}) => fix ?? []))) {
      const text = node.value.slice(0, fix.range[0]) + fix.text + node.value.slice(fix.range[1])
      Object.assign(fix, toFix(source, spliceFor(text)))
    }
    if (result.text === node.value) return {...part, results: [result], splices: []}
    return {...part, results: [result], splices: start && source ? [spliceFor(result.text)] : [], value: result.text}
  })
}

/** Each line of the sorted code is written as it was before, with the margin that its containers gave it. */
function spliceCode(written: string, offset: number, value: string, sorted: string): Splice {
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
  return {start: offset + source.starts[1]!, end: offset + endOf(source, old.length), text: lines.join('')}
}
