// What a marker names in the statement below it.
import {endOf} from '../../model/lines.js'
import {bracketAt, bracketsIn, codeOf, type Bracket, type MarkedText} from '../lex/lexed-text.js'
import {areArguments} from '../safety/expression-parts.js'
import {
  findBareList,
  findChainAfterHead,
  findListOfLines,
  findWords,
  lastJoinedLine,
  type Statement
} from './bare-lists.js'
import {linesAbove, type Block} from './block.js'
import {findChain} from './chains.js'
import {listIn, type List} from './list-separators.js'
import {bodiesOf, splitBlocks} from './split-blocks.js'

/** Some lines from one up to another, or a list. Either may fill a bracket. */
export interface Target {
  lines?: [from: number, to: number]
  list?: List
  bracket?: Bracket
}

/** `class Tree(` or `public record Tree(`, but no function that takes or returns a `struct`. */
const classHead = /^[^(]*\b(?:(?:class|interface|record)\s|struct \w+ *(?:[(<{:]|$))/
/** `case 1:` or `default:` */
const caseHead = /^(?:case|default)\b/
/** A sign, and not a word or a tag. */
const plainOpener = /^\$?.$/
/** `<?xml` or `<!DOCTYPE` */
const xmlDeclaration = /^<[?!]/

const holdsSeveral = (text: MarkedText, bracket: Bracket): boolean => (listIn(text, bracket)?.parts.length ?? 0) > 1

/** The children of a block: what its head leaves open, or else its first body. Lines above `top` do not count. */
export function findChildren(text: MarkedText, block: Block, top = block.first): Target | undefined {
  const {starts, language} = text
  const head = codeOf(text, block.head)
  const bodies = bodiesOf(text, block)
  const isClass = classHead.test(text.masked.slice(block.keyStart, endOf(text, block.head)))
  const decorator = linesAbove(block).find((line) => line >= top && codeOf(text, line))
  const ofDecorator = decorator === undefined ? undefined : findOpenBracket(text, starts[decorator]!, decorator)
  // Above a class with members, a marker does not name the arguments of a decorator that are on lines of their own.
  const hasMembers = isClass && block.last > block.head
  if (ofDecorator && holdsSeveral(text, ofDecorator) && !(hasMembers && /[([{]$/.test(codeOf(text, decorator!))))
    return inBracket(text, ofDecorator)
  const isJoined = head.endsWith('\\')
  const words = isJoined || (language.statement && block.last > block.head) ? findWords(text, block) : undefined
  if (words && (!isJoined || words.parts[0]!.start < endOf(text, block.head))) return {list: words}
  const opened = findOpenBracket(text, block.keyStart, block.head)
  if (opened?.opener === '(' && !language.spacedLists) {
    // A condition and the bases of a class only lead up to the body.
    const body = bodies.find(([from]) => from > opened.lastLine)
    const isNamed = holdsSeveral(text, opened) && !isClass
    if (body && !isNamed) return inBracketAround(text, body, block)
  }
  if (opened && (language.tags || plainOpener.test(opened.opener))) return inBracket(text, opened)
  // The lines of one CSS value are no children.
  const next = bracketsIn(text, starts[block.head]!, endOf(text, block.last), true).find(
    (each) => each.firstLine < each.lastLine && each.opener === '{'
  )
  const [body] = bodies
  const opensBody = next && (!body || body[0] <= next.firstLine || language.semicolons)
  if (language.isFreeForm && opensBody && !caseHead.test(head)) return inBracket(text, next)
  if (!body || language.semicolons) return undefined
  const chain = findChainAfterHead(text, block)
  if (chain) return {list: chain}
  const list = body[0] === block.head + 1 ? findListOfLines(text, block) : undefined
  if (list) return {list}
  // A rule's recipe is no part of its prerequisites.
  if (isJoined && language.beforeWords) body[1] = Math.min(body[1], lastJoinedLine(text, block.head) + 1)
  // A value that starts on the next line stands for its statement.
  const [only, other] = /=>?$/.test(head) ? splitBlocks(text, ...body) : []
  const isChain = (): boolean => !!findChain(text, starts[body[0]]!, endOf(text, body[1] - 1))
  if (only && !other && !isChain()) return findChildren(text, only) ?? findInlineList(text, only)
  return inBracketAround(text, body, block)
}

/** The bracket that a line leaves open: the one that ends it, or else the first that holds a list. */
export function findOpenBracket(text: MarkedText, from: number, line: number): Bracket | undefined {
  const open = bracketsIn(text, from, endOf(text, line)).filter(({lastLine}) => lastLine > line)
  const last = open.at(-1)
  if (!last || text.masked.slice(last.from, endOf(text, line)).trim() === '') return last
  return open.find((each) => holdsSeveral(text, each)) ?? last
}

export function inBracket(text: MarkedText, bracket: Bracket): Target {
  let from = bracket.firstLine + 1
  while (from < bracket.lastLine && text.inside[from]) from++
  const list = listIn(text, bracket)
  // An expression that starts or ends beside its bracket cannot be cut by lines.
  const chain = list?.parts.length === 1 && !list.isOnePerLine ? findChain(text, bracket.from, bracket.to) : undefined
  return {bracket, list: chain ? {...chain, bracket} : list, lines: [from, bracket.lastLine]}
}

function inBracketAround(text: MarkedText, lines: [number, number], {head}: Block): Target {
  const bracket = bracketAt(text, lines[0])
  return bracket && bracket.firstLine >= head && bracket.opener.length === 1 ? inBracket(text, bracket) : {lines}
}

/** The first list inside a statement. One of several entries goes before one of fewer, and a value before its type. */
export function findInlineList(text: MarkedText, {keyStart, last}: Statement): Target | undefined {
  const words = findWords(text, {keyStart, last})
  if (words) return {list: words}
  const end = endOf(text, last)
  const isIndex = (each: Bracket): boolean => each.opener === '[' && areArguments(text, each)
  const all = bracketsIn(text, keyStart, end).filter((each) => each.end <= end)
  const lists = all.filter((each) => holdsSeveral(text, each))
  const bracket = lists.find(
    (each) => !isIndex(each) && !(each.parent && each.parent.start >= keyStart && isIndex(each.parent))
  )
  const list = bracket ? undefined : findBareList(text, {keyStart, last})
  if (list) return {list}
  const found = bracket ?? lists[0] ?? all.find(({opener}) => !/^ *[a-z]/.test(opener))
  return found && {bracket: found, list: listIn(text, found)}
}

/** The children of a text that is one block, such as a JSON object. XML's declarations do not count. */
export function findOnlyBlock(text: MarkedText): Target | undefined {
  if (text.markers.all.some(({verb}) => verb !== 'file')) return undefined
  let line = 0
  const isDeclaration = (): boolean => !!text.language.tags && xmlDeclaration.test(codeOf(text, line))
  while (line < text.texts.length && (!codeOf(text, line) || isDeclaration() || text.inside[line])) line++
  const [block, other] = splitBlocks(text, line, text.texts.length, 2)
  if (!block || other || block.kind !== 'entry') return undefined
  const isBracket = /^[[{]/.test(codeOf(text, block.head)) && text.language.hasNames
  return findChildren(text, block) ?? (isBracket ? findInlineList(text, block) : undefined)
}
