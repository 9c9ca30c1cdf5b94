import type {Nodes} from 'mdast'
import type {LineRange} from '../../model/lines.js'
import {childrenOf, holdsBlocks, isContentField, isSimpleItem, touches} from '../../model/mdast.js'
import {onLineOf} from '../blocks/endings.js'
import type {Draft} from '../moves/sorted-tree.js'
import type {MarkdownMove, MarkdownScope} from '../types.js'
import type {SourceLines} from './source-lines.js'

export const misreadReason = 'the Markdown around them would be read differently afterwards'

/** Lines of the new text, and what has gone wrong there, in terms of the old one. */
export interface Mismatch extends LineRange {
  cause?: string
}

/** Returns the lines of the new text whose tree is not the sorted one. It goes on after a mismatch, to find many in one parse. */
export function findMismatches(parsed: Nodes, {tree, source, lineMap, sortedTree, edits}: Draft): Mismatch[] {
  const mismatches: Mismatch[] = []
  const changes = new Map(edits.map((edit) => [edit.node, edit.fields]))
  // MkDocs spaces each item by itself, and some need a blank line after them.
  const {isPythonMarkdown} = sortedTree.document.site

  function hasSameFields(expected: Nodes, actual: Nodes): boolean {
    if (expected.type === 'paragraph' || expected.type === 'tableCell') return expected.type === actual.type
    const own = changes.get(expected)
    if (
      'spread' in actual &&
      (sortedTree.respaced.has(expected) || sortedTree.changesTail(expected) || isPythonMarkdown)
    )
      return isSameValue({...expected, ...own, spread: actual.spread}, actual)
    if (expected.type === 'html' && actual.type === 'html')
      return String(own?.value ?? expected.value).trim() === actual.value.trim()
    // remark counts blank lines after indented code as code if they are indented too. CommonMark does not.
    if (expected.type === 'code' && actual.type === 'code' && expected.position && !source.isFenced(expected))
      return isSameValue({...expected, value: expected.value.trimEnd()}, {...actual, value: actual.value.trimEnd()})
    return isSameValue(own ? {...expected, ...own} : expected, actual)
  }

  function isSameInline(expected: Nodes, actual: Nodes): boolean {
    if (expected.type === 'text') return actual.type === 'text' && expected.value === actual.value
    const wanted = childrenOf(expected)
    const found = childrenOf(actual)
    if (wanted.length !== found.length || !hasSameFields(expected, actual)) return false
    for (let index = 0; index < wanted.length; index++) if (!isSameInline(wanted[index]!, found[index]!)) return false
    return true
  }

  function fail(node: Nodes, expected: Nodes, effect: string, atEnd = false): false {
    const {start, end} = node.position!
    const cause = `the ${nameOf(expected)}${onLineOf(expected)} would ${effect}`
    mismatches.push({first: (atEnd ? end : start).line - 1, last: end.line - 1, cause})
    return false
  }

  function expectedLine(node: Nodes): number {
    if (!node.position) return -1
    const own = lineMap.places[source.firstLine(node)]!
    const inner = holdsBlocks(node) ? expectedLine(sortedTree.children(node)[0]!) : -1
    return inner === -1 ? own : Math.min(own, inner)
  }

  function isSameBlock(expected: Nodes, actual: Nodes): boolean {
    if (expected.type !== actual.type) return fail(actual, expected, `turn into ${oneOf(actual)}`)
    if (!holdsBlocks(expected)) return isSameInline(expected, actual) || fail(actual, expected, 'gain or lose text')

    const wanted = sortedTree.children(expected)
    const found = childrenOf(actual)
    let isSame = true
    let isInStep = true
    let at = 0
    for (const child of found) {
      if (!isInStep) {
        // Pass over the blocks that the last mismatch has swallowed or split off.
        const line = (child.position?.start.line ?? 0) - 1
        while (at < wanted.length && expectedLine(wanted[at]!) < line) at++
        if (at === wanted.length || expectedLine(wanted[at]!) > line) continue
      }
      isInStep =
        at < wanted.length
          ? isSameBlock(wanted[at++]!, child)
          : fail(child.position ? child : actual, expected, `take in ${oneOf(child)} that is not its own`)
      isSame &&= isInStep
    }
    if (isInStep && at < wanted.length)
      return fail(actual, wanted[at]!, `no longer be read as ${oneOf(wanted[at]!)} of its own`, true)
    return isSame && (hasSameFields(expected, actual) || fail(actual, expected, changeOf(expected, actual)))
  }

  isSameBlock(tree, parsed)
  return mismatches
}

const names: Readonly<Record<string, string>> = {
  root: 'document',
  listItem: 'item',
  blockquote: 'quote',
  thematicBreak: 'rule',
  html: 'HTML block',
  code: 'code block',
  tableRow: 'row',
  footnoteDefinition: 'footnote'
}

function nameOf({type}: Nodes): string {
  return names[type] ?? (type.startsWith('mdx') ? 'MDX block' : type)
}

function oneOf(node: Nodes): string {
  return `${/^[aeiouHM]/.test(nameOf(node)) ? 'an' : 'a'} ${nameOf(node)}`
}

/** What becomes of a block that still holds the same blocks. */
function changeOf(expected: Nodes, actual: Nodes): string {
  if (!('spread' in expected && 'spread' in actual) || expected.spread === actual.spread) return 'be read differently'
  return `${actual.spread ? 'gain' : 'lose'} a blank line, which changes its spacing on the page`
}

function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return (a ?? null) === (b ?? null)
  const one = a as Record<string, unknown>
  const other = b as Record<string, unknown>
  for (const name in one) if (isContentField(name) && !isSameValue(one[name], other[name])) return false
  for (const name in other)
    if (!(name in one) && isContentField(name) && !isSameValue(undefined, other[name])) return false
  return true
}

/**
 * Whether a move is of the everyday kind that cannot fail: evenly indented entries with room after them, and in a quote
 * only items of one paragraph. A check writes nothing, so for these it spares the second parse. A text that is handed out
 * is always parsed.
 */
export function canSkipVerification({scope, dropped, labels}: MarkdownMove, source: SourceLines): boolean {
  const {entries, parent, kind} = scope
  if (dropped.size > 0 || labels || kind === 'definition' || (scope.hasTail && !hasPlainTail(scope))) return false
  const blocks = childrenOf(parent)
  const lineOf = (index: number): string => source.lineOf(blocks[index]!)

  if (kind === 'section') {
    const isFlush = (index: number): boolean => index >= blocks.length || /^\S/.test(lineOf(index))
    // Definitions that are indented can be moved to the margin.
    return (
      parent.type === 'root' &&
      entries.every(({from, to}) => isFlush(from) && (isFlush(to) || blocks[to]!.type === 'definition'))
    )
  }
  const signs = kind === 'row' ? /^\|/ : itemOpening
  const openingOf = (index: number): string | undefined => signs.exec(lineOf(index))?.[0]
  const opening = openingOf(entries[0]!.from)
  if (!opening || !entries.every(({from}) => openingOf(from) === opening)) return false
  const below = source.lineOf(parent, source.lastLine(parent) - source.firstLine(parent) + 1)
  return opening.includes('>') ? blocks.every(isSimpleItem) && /^[ >]*$/.test(below) : endsAnyBlock.test(below)
}

/** `  - ` or `> * `, but not before another list, which could not start under a paragraph. */
const itemOpening = /^[ >]*[*+-] {1,4}(?=\S)(?!(?:[*+-]|\d+[.)])(?!\S))/
/** A blank line, an item, a comment, a heading or a fence */
const endsAnyBlock = /^(?: *$| *(?:[*+-]|\d{1,9}[.)]) +\S|<!--|#{1,6} |```+[^`]*$)/

/** Whether each item is one paragraph, and a blank line parts the last from the definitions under it. */
function hasPlainTail({entries}: MarkdownScope): boolean {
  const [text, first, ...more] = childrenOf(entries.at(-1)!.node)
  const isTail = [first!, ...more].every(({type}) => type === 'definition') && touches(text!, first!) === false
  return isTail && text!.type === 'paragraph' && entries.slice(0, -1).every(({node}) => isSimpleItem(node))
}
