// A definition list, which a parser without that extension reads as paragraphs: a term, and under it lines like `: text`.
import type {Nodes, Paragraph, PhrasingContent, Root} from 'mdast'
import type {Point} from 'unist'
import {endOf, splitLines, type Lines} from '../../model/lines.js'
import {childrenOf, holdsBlocks} from '../../model/mdast.js'
import type {Settings} from '../../model/settings.js'
import {typedText} from '../sites/block-lines.js'
import type {Document} from '../types.js'

/** `: text` as the first line, as any line, and as the second. */
const [opensWithColon, hasColonLine, hasOneTerm] = [/^:[ \t]/, /(?:^|[\r\n]):[ \t]/, /^[^:\r\n].*(?:\r\n?|\n):[ \t]/]
/** The same in a line of the source. */
const colonLine = /^[ \t>]*:[ \t]/

/** `in orchards.`, which carries on the sentence above it. */
const endOfWrappedLine = /^[ \t>]*\p{Ll}.*[^.][.,;!?][ \t]*$/u

export const isDefinitionText = (node: Nodes | undefined): boolean =>
  node?.type === 'paragraph' && opensWithColon.test(typedText(node.children[0] ?? node))
export const holdsDefinition = (node: Nodes | undefined): boolean =>
  node?.type === 'paragraph' && hasColonLine.test(typedText(node))

const marginOf = (line: string): number => /^[ \t>]*/.exec(line)![0].length

/**
 * The lines of a paragraph, from 0, that are terms right under the definition of another. A line that is indented beyond
 * the paragraph's `column` carries on the definition above it.
 */
function findTouchingTerms(lines: readonly string[], column: number): number[] {
  const first = lines.findIndex((line) => colonLine.test(line))
  const isTerm = (line: string, next = ''): boolean =>
    !colonLine.test(line) && colonLine.test(next) && !endOfWrappedLine.test(line) && marginOf(line) < column
  return first === -1 ? [] : [...lines.keys()].filter((at) => at > first && isTerm(lines[at]!, lines[at + 1]))
}

/** Whether a paragraph holds several entries. */
export function holdsTouchingEntries(node: Nodes, source: string | undefined): boolean {
  const holdsTerms = (text: string, column: number): boolean =>
    findTouchingTerms(text.split(/\r\n?|\n/), column).length > 0
  const {start, end} = node.position ?? {}
  return (
    holdsTerms(typedText(node), Infinity) &&
    (!source || !start || holdsTerms(source.slice(start.offset, end!.offset), start.column))
  )
}

/** Whether a list or a quote under a definition has taken in the next entry as more of its text. */
export function takesInEntry({type, position}: Nodes, source: string | undefined): boolean {
  if ((type !== 'list' && type !== 'blockquote') || !position) return false
  return /[\r\n]:[ \t]/.test(source?.slice(position.start.offset, position.end.offset) ?? '')
}

const splitTrees = new WeakSet<Nodes>()

/** Whether the parser of this tree would still tell two paragraphs apart if no blank line stood between them. */
export function mayTouch(tree: Root, above: Nodes, below: Nodes): boolean {
  return (
    splitTrees.has(tree) && holdsDefinition(above) && below.type === 'paragraph' && hasOneTerm.test(typedText(below))
  )
}

/** Where paragraphs may be sorted and entries touch, returns a tree and a parser that give each entry a paragraph. */
export function splitDefinitionLists(document: Document, {paragraphs}: Settings, fitsSource: () => boolean): Document {
  const {tree, source, parse} = document
  // The search for `-sort` is the quicker one, and rules out most documents.
  if (source === undefined || !parse || !(paragraphs || (source.includes('-sort') && source.includes('scoped-sort'))))
    return document
  const splitTree = (root: Root, text: string): Root =>
    /[\r\n][ \t>]*:[ \t]/.test(text) ? splitInside(root, splitLines(text)) : root
  const split = splitTree(tree, source)
  if (split === tree || !fitsSource()) return document
  splitTrees.add(split)
  return {...document, tree: split, parse: (text) => splitTree(parse(text), text)}
}

/** Copies only the nodes whose children change. */
function splitInside<T extends Nodes>(parent: T, lines: Lines): T {
  const old = childrenOf(parent)
  const children = old.flatMap((node): Nodes[] =>
    node.type === 'paragraph' ? splitParagraph(node, lines) : [holdsBlocks(node) ? splitInside(node, lines) : node]
  )
  return children.every((node, index) => node === old[index]) ? parent : {...parent, children}
}

/** Cuts a paragraph's content above each line, from 0, that passes a test. The line ends at the cuts are left out. */
function cutAboveLines({children}: Paragraph, isCut: (line: number) => boolean): PhrasingContent[][] {
  const parts: PhrasingContent[][] = [[]]
  for (const child of children) {
    // Counted from 0, this is the line after the one on which the child starts.
    let next = child.position?.start.line ?? -Infinity
    if (child.type === 'break' && isCut(next)) parts.push([])
    else if (child.type !== 'text') parts.at(-1)!.push(child)
    else {
      let from = 0
      for (const {0: lineEnd, index} of child.value.matchAll(/\r\n?|\n|$/g)) {
        if (lineEnd && !isCut(next++)) continue
        const value = child.value.slice(from, index)
        if (value) parts.at(-1)!.push(value === child.value ? child : {type: 'text', value})
        if (lineEnd) parts.push([])
        from = index + lineEnd.length
      }
    }
  }
  return parts
}

function splitParagraph(paragraph: Paragraph, lines: Lines): Paragraph[] {
  if (!paragraph.position) return [paragraph]
  const {start, end} = paragraph.position
  const top = start.line - 1
  const termLines = findTouchingTerms(lines.texts.slice(top, end.line), start.column).map((at) => top + at)
  if (termLines.length === 0) return [paragraph]
  const isTermLine = new Set(termLines)
  const parts = cutAboveLines(paragraph, (line) => isTermLine.has(line))
  // Emphasis or a link runs from one entry into the next.
  if (parts.length !== termLines.length + 1) return [paragraph]

  const pointAt = (line: number, offset: number): Point => ({
    line: line + 1,
    column: offset - lines.starts[line]! + 1,
    offset
  })
  return parts.map((children, at) => {
    const [first, next] = [termLines[at - 1], termLines[at]]
    const position = {
      start: first ? pointAt(first, lines.starts[first]! + marginOf(lines.texts[first]!)) : start,
      end: next ? pointAt(next - 1, endOf(lines, next - 1)) : end
    }
    return {type: 'paragraph', children, position}
  })
}

/** The first line of a paragraph. */
export function termOf(paragraph: Paragraph): Paragraph {
  return {type: 'paragraph', children: cutAboveLines(paragraph, () => true)[0]!}
}
