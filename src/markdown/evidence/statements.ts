// What a document, or its project, says of its order.
import type {Nodes} from 'mdast'
import {childrenOf, holdsBlocks} from '../../model/mdast.js'
import type {Candidate} from '../../order/kept/segment.js'
import {findStatement, mayStateOrder} from '../../order/kept/statements.js'
import {commentTextOf, isComment} from '../blocks/html.js'
import {liesIn} from '../entries/parents.js'
import {typedText} from '../sites/block-lines.js'
import type {DocumentIndex, MarkdownEntry, MarkdownScope} from '../types.js'

/** Returns a function that finds the statement which speaks of a scope: the document's own, or else its project's. */
export function findStatements(document: DocumentIndex): (scope: MarkdownScope) => Candidate['statement'] {
  const {tree, source, scopes, layers} = document
  const byBlock = new Map<Nodes, number>()
  const lines: number[] = []

  function visit(parent: Nodes, isInItem: boolean): void {
    const blocks = childrenOf(parent)
    blocks.forEach((block, index) => {
      if (holdsBlocks(block) && block.type !== 'table') visit(block, isInItem || block.type === 'listItem')
      if (holdsBlocks(block) && block.type !== 'blockquote') return
      const note = commentTextOf(block)
      const [isNote, text] = [note !== undefined, note ?? typedText(block)]
      const sentence = findStatement(text, isNote || block.type === 'heading')
      if (!sentence) return
      const line = block.position?.start.line ?? 0
      lines.push(line)
      // An item that states a rule is a step, and a paragraph may go on to introduce another list.
      if (isInItem || (/[:：]$/.test(text.trim()) && !/[:：]$/.test(sentence))) return
      const isPassed = (node: Nodes): boolean =>
        isComment(node) || (node.type === 'heading' && isNote && !namesSections.test(sentence))
      const next = blocks.slice(index + 1, index + 9).find((node) => !isPassed(node))
      if (next && mayMean(sentence, next)) byBlock.set(next, line)
    })
  }

  if (source === undefined || mayStateOrder(source)) visit(tree, false)
  const reaches = lines.slice(0, maxStatements).map((line) => ({line, section: findReach(line, scopes)}))
  return (scope) => {
    const {kind, parent, entries} = scope
    const above = byBlock.get(kind === 'item' || kind === 'row' ? parent : entries[0]!.node)
    if (above !== undefined) return {source: `line ${above}`, isDirect: true}
    const found = reaches.find(({line, section}) => !holdsLine(scope, line) && (!section || liesIn(scope, section)))
    if (found) return {source: `line ${found.line}`, isDirect: false}
    // A guide for contributors speaks of entries, and not of the sections that hold them.
    const guide = kind === 'section' ? undefined : layers[0]!.project?.statement
    return guide && {source: guide.source, isDirect: namesHeading(guide.sentence, scope)}
  }
}

const maxStatements = 20

/** “Keep the Plugins list sorted” speaks of the list under “Plugins”. The word must be written as in the heading. */
function namesHeading(sentence: string, {parentEntry}: MarkdownScope): boolean {
  const heading = parentEntry?.scope.kind === 'section' ? parentEntry.entry.title : ''
  return heading.length > 3 && sentence.indexOf(heading) > 0
}

/** Whether it is the list that states the rule. */
function holdsLine({kind, parent: {position}}: MarkdownScope, line: number): boolean {
  return kind === 'item' && !!position && position.start.line <= line && line <= position.end.line
}

/** A statement speaks of the section that holds it. If that has nothing to sort, it speaks of the whole document. */
function findReach(line: number, scopes: readonly MarkdownScope[]): MarkdownEntry | undefined {
  const sections = scopes.flatMap(({kind, entries}) => (kind === 'section' ? entries : []))
  const lineOf = (entry: MarkdownEntry | undefined): number => entry?.place?.line ?? 0
  const section = sections.filter((each) => lineOf(each) <= line).sort((a, b) => lineOf(b) - lineOf(a))[0]
  const isSortable = (scope: MarkdownScope): boolean =>
    scope.entries.length > 1 && scope.option !== 'orderedLists' && !holdsLine(scope, line) && liesIn(scope, section!)
  return section && scopes.some(isSortable) ? section : undefined
}

const namesSections = /\b(?:sections|headings|terms|glossary)\b/i

/** Above a heading, a rule is mostly for the entries under it. One that names a table is not for a list. */
function mayMean(sentence: string, {type}: Nodes): boolean {
  if (type === 'heading') return namesSections.test(sentence)
  return type === 'table' || !/\b(?:table(?! of)|tabel+[ae]|tabla|tableau)\b/i.test(sentence)
}
