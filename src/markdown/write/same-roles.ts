// Verifies blocks whose lines were sorted as text, for which there is no expected tree.

import type {Nodes} from 'mdast'
import {verbOnLine} from '../../markers/keep-sorted/marker.js'
import {childrenOf, isDefinition, isTextBlock} from '../../model/mdast.js'
import {blocksOf, linesOfNode, type BlockRange} from '../blocks/on-lines.js'

/** Some blocks, and the lines of their document. */
export interface WrittenBlocks {
  range: BlockRange
  texts: readonly string[]
}

interface Roles {
  /** Each line that has text, with what it is a part of. */
  lines: string[]
  paragraphs: number
  /** The first definition of each identifier, which is the one that counts. */
  definitions: Map<string, string>
}

function readRoles({range, texts}: WrittenBlocks): Roles {
  const roles: Roles = {lines: [], paragraphs: 0, definitions: new Map()}
  const parts = new Array<string>(range.last - range.first + 1).fill('')
  // The comma of the last entry comes and goes.
  const textOf = (line: number): string => texts[line]!.replaceAll(',', '')

  function visit(node: Nodes, parent: Nodes, isInline: boolean): void {
    const {first, last} = linesOfNode(node)
    if (node.type === 'text' || (isInline && first === last)) return
    if (node.type === 'paragraph') roles.paragraphs++
    const identifier = isDefinition(node) ? `${node.type} ${node.identifier}` : undefined
    if (identifier && !roles.definitions.has(identifier)) roles.definitions.set(identifier, textOf(first))
    const isHeader = parent.type === 'table' && parent.children[0] === node
    const role = `${node.type}${isHeader ? ' header' : ''} ${node.type === 'code' ? node.lang : ''}\n`
    // A line belongs to one item. A marker stays in its place, and so may end another.
    const owner = node.type === 'listItem' ? textOf(first) : ''
    for (let line = Math.max(first, range.first); line <= Math.min(last, range.last); line++)
      parts[line - range.first] += verbOnLine(texts[line]!) ? role : role + owner
    for (const child of childrenOf(node)) if (child.position) visit(child, node, isInline || isTextBlock(node))
  }

  for (const node of blocksOf(range)) visit(node, range.parent, false)
  parts.forEach((role, at) => {
    if (/[^\s>]/.test(texts[range.first + at]!)) roles.lines.push(role + textOf(range.first + at))
  })
  return roles
}

/** Whether each line is what it was before: a row of a table, a part of the same item, a line of code. */
export function haveSameRoles(before: WrittenBlocks, after: WrittenBlocks): boolean {
  const [old, now] = [readRoles(before), readRoles(after)]
  const [oldLines, lines] = [new Set(old.lines), new Set(now.lines)]
  const dropped = old.lines.length - now.lines.length
  return (
    before.range.parent.type === after.range.parent.type &&
    oldLines.size === lines.size &&
    now.lines.every((line) => oldLines.has(line)) &&
    now.paragraphs >= old.paragraphs - dropped &&
    [...old.definitions].every(([identifier, text]) => now.definitions.get(identifier) === text)
  )
}
