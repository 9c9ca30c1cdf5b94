// Makes a tree's positions and a file's messages count in the sorted text.
import type {Nodes, Root, RootContent} from 'mdast'
import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {groupBy} from '../model/collections.js'
import {splitLines} from '../model/lines.js'
import {childrenOf, holdsBlocks, withoutPositions} from '../model/mdast.js'

/** Gives a point of the old text in the new one, or `undefined` if its line is gone. */
export type MovePoint = (point: Point) => Point | undefined

/** `newLineOf` counts from 0. It gives -1 for a line that is dropped, and `undefined` for one that was sorted as text. */
export function createPointMover(
  source: string,
  sorted: string,
  newLineOf: (line: number) => number | undefined
): MovePoint {
  const [old, now] = [splitLines(source).texts, splitLines(sorted)]
  let byText: Map<string, number> | undefined
  const findByText = (text: string): number | undefined =>
    (byText ??= new Map(now.texts.map((each, line) => [each.trim(), line]))).get(text.trim())

  return ({line, column}) => {
    const text = old[line - 1] ?? ''
    const at =
      line >= old.length && text === '' ? now.texts.length - 1 : (newLineOf(line - 1) ?? findByText(text) ?? -1)
    const moved = now.texts[at]
    if (moved === undefined) return undefined
    // A line may get another margin, number or link, which shifts all that follows.
    const isShifted = column > 1 && !moved.startsWith(text.slice(0, column - 1))
    const index = Math.max(0, column - 1 + (isShifted ? moved.length - text.length : 0))
    return {line: at + 1, column: index + 1, offset: now.starts[at]! + index}
  }
}

/** Both trees must have one shape. */
export function copyPositions(node: Nodes, parsed: Nodes): void {
  node.position = parsed.position
  childrenOf(node).forEach((child, index) => copyPositions(child, childrenOf(parsed)[index]!))
}

/** For a tree that no text gives, since another plugin has changed it. */
export function movePositions(node: Nodes, move: MovePoint): void {
  const children = childrenOf(node)
  for (const child of children) movePositions(child, move)
  if (!node.position) return
  let [start, end] = [move(node.position.start), move(node.position.end)]
  const placed = holdsBlocks(node) ? children.flatMap(({position}) => position ?? []) : []
  // These have no lines of their own at that end, so another child may stand there now.
  if (node.type === 'list') start = placed[0]?.start ?? start
  if (/^(?:list|listItem|blockquote|table|footnoteDefinition)$/.test(node.type)) end = placed.at(-1)?.end ?? end
  if (node.type === 'root') start = node.position.start
  node.position = start && end && {start, end}
}

/** Messages about a dropped entry go with it, but for errors. */
export function moveMessages(file: VFile, move: MovePoint): void {
  file.messages = file.messages.filter((message) => moveMessage(message, move) || message.fatal)
}

function moveMessage(message: VFileMessage, move: MovePoint): boolean {
  const {place, cause, name} = message
  if (cause instanceof VFileMessage) moveMessage(cause, move)
  if (!place) return true
  const isRange = 'start' in place
  const [start, end] = isRange ? [move(place.start), move(place.end)] : [move(place)]
  if (!start) return false
  const range: Position | undefined = end && end.offset! >= start.offset! ? {start, end} : undefined
  const shown = [start, range?.end].flatMap((point) => (point ? `${point.line}:${point.column}` : [])).join('-')
  Object.assign(message, {place: range ?? start, line: start.line, column: start.column})
  message.name = name.replace(/\d+:\d+(?:-\d+:\d+)?$/, shown)
  return true
}

/** Gives a tree the blocks of another text. One that the old text has too keeps its node. The others have no place in the file. */
export function replaceBlocks(tree: Root, source: string, other: Root, otherSource: string): void {
  const written = ({type, position}: RootContent, text: string): string =>
    `${type} ${position ? text.slice(position.start.offset, position.end.offset) : ''}`
  const old = groupBy(tree.children.toReversed(), (block) => written(block, source))
  tree.children = other.children.map((block) => old.get(written(block, otherSource))?.pop() ?? withoutPositions(block))
}
