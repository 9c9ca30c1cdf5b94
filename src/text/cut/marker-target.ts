// What a marker names in the statement below it.
import {endOf} from '../../model/lines.js'
import {bracketAround, bracketsIn, type Bracket} from '../lex/brackets.js'
import {codeOf} from '../lex/lexer.js'
import type {MarkedText} from '../lex/read-text.js'
import {listBetween, listIn, wordsBetween, type List} from './list-separators.js'
import {bodiesOf, linesAbove, splitBlocks, type Block} from './split-blocks.js'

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
/** `let b = 1, a = 2`, whose commas part no values. */
const declaresSeveral = /^\s*(?:var|let|const|int)\b/
/** `<?xml` or `<!DOCTYPE` */
const xmlDeclaration = /^<[?!]/

const sizeOf = (text: MarkedText, bracket: Bracket): number => listIn(text, bracket)?.parts.length ?? 0

/** The children of a block: what its head leaves open, or else its first body. Lines above `top` do not count. */
export function findChildren(text: MarkedText, block: Block, top = block.first): Target | undefined {
  const {brackets, starts, language} = text
  const head = codeOf(text, block.head)
  const bodies = bodiesOf(text, block)
  const isClass = classHead.test(text.masked.slice(block.keyStart, endOf(text, block.head)))
  const decorator = linesAbove(block).find((line) => line >= top && codeOf(text, line))
  const ofDecorator = decorator === undefined ? undefined : findOpenBracket(text, starts[decorator]!, decorator)
  // Above a class, a decorator that is laid out as a block is no more than its heading.
  if (ofDecorator && sizeOf(text, ofDecorator) > 1 && !(isClass && /[([{]$/.test(codeOf(text, decorator!))))
    return inBracket(text, ofDecorator)
  const words = head.endsWith('\\') ? findWords(text, block) : undefined
  if (words && words.parts[0]!.start < endOf(text, block.head)) return {list: words}
  const opened = findOpenBracket(text, block.keyStart, block.head)
  if (opened?.opener === '(' && !language.spacedLists) {
    // A condition and the bases of a class only lead up to the body.
    const body = bodies.find(([from]) => from > opened.lastLine)
    const isNamed = sizeOf(text, opened) > 1 && !isClass
    if (body && !isNamed) return inBracketAround(text, body, block)
  }
  if (opened && opened.opener.length === 1) return inBracket(text, opened)
  if (opened && language.tags) return inBracket(text, opened)
  // The lines of one CSS value are no children.
  const next = bracketsIn(brackets, starts[block.head]!, endOf(text, block.last), true).find(
    (each) => each.firstLine < each.lastLine && each.opener === '{'
  )
  const [body] = bodies
  if (
    language.isFreeForm &&
    next &&
    !caseHead.test(head) &&
    (!body || body[0] <= next.firstLine || language.semicolons)
  )
    return inBracket(text, next)
  if (!body || language.semicolons) return undefined
  // A value that starts on the next line stands for its statement.
  const [only, other] = /=>?$/.test(head) ? splitBlocks(text, ...body) : []
  if (only && !other) return findChildren(text, only) ?? findInlineList(text, only)
  return inBracketAround(text, body, block)
}

/** The bracket that a line leaves open: the one that ends it, or else the first that holds a list. */
export function findOpenBracket(text: MarkedText, from: number, line: number): Bracket | undefined {
  const open = bracketsIn(text.brackets, from, endOf(text, line)).filter(({lastLine}) => lastLine > line)
  const last = open.at(-1)
  if (!last || text.masked.slice(last.from, endOf(text, line)).trim() === '') return last
  return open.find((each) => sizeOf(text, each) > 1) ?? last
}

export function inBracket(text: MarkedText, bracket: Bracket): Target {
  let from = bracket.firstLine + 1
  while (from < bracket.lastLine && text.inside[from]) from++
  return {bracket, list: listIn(text, bracket), lines: [from, bracket.lastLine]}
}

function inBracketAround(text: MarkedText, lines: [number, number], {head}: Block): Target {
  const bracket = bracketAround(text.brackets, text.starts[lines[0]]!)
  return bracket && bracket.firstLine >= head && bracket.opener.length === 1 ? inBracket(text, bracket) : {lines}
}

/** The words of a statement such as Make's `FILES = b.c a.c`, if there are several. */
function findWords(text: MarkedText, {keyStart, last}: Pick<Block, 'keyStart' | 'last'>): List | undefined {
  const end = endOf(text, last)
  const lead = text.language.beforeWords?.exec(text.masked.slice(keyStart, end))?.[0]
  const list = lead === undefined ? undefined : wordsBetween(text, keyStart + lead.length, end)
  return list && list.parts.length > 1 ? list : undefined
}

/** `import b, a` or `names = b, a` */
const beforeBareList = /^\s*(?:from \S+ )?import |^[^=]*[^=!<>]=(?![=>])/

/** The first list inside a statement. One of several entries goes before one of fewer, and a value before its type. */
export function findInlineList(
  text: MarkedText,
  {keyStart, last}: Pick<Block, 'keyStart' | 'last'>
): Target | undefined {
  const {masked, language} = text
  const words = findWords(text, {keyStart, last})
  if (words) return {list: words}
  const end = endOf(text, last)
  const isIndex = ({opener, start}: Bracket): boolean => opener === '[' && /[\w)\]]/.test(masked[start - 1] ?? '')
  const all = bracketsIn(text.brackets, keyStart, end).filter((each) => each.end <= end)
  const lists = all.filter((each) => sizeOf(text, each) > 1)
  const bracket = lists.find(
    (each) => !isIndex(each) && !(each.parent && each.parent.start >= keyStart && isIndex(each.parent))
  )
  if (bracket) return {bracket, list: listIn(text, bracket)}

  const lead = language.commas ? beforeBareList.exec(masked.slice(keyStart, end))?.[0] : undefined
  const list =
    lead === undefined
      ? undefined
      : listBetween(
          text,
          keyStart + lead.length,
          keyStart + masked.slice(keyStart, end).trimEnd().replace(/;$/, '').length
        )
  if (list && list.parts.length > 1 && !declaresSeveral.test(lead!)) return {list}
  const other = lists[0] ?? all[0]
  return other && {bracket: other, list: listIn(text, other)}
}

/** The children of a text that is one block, such as a JSON object. XML's declarations do not count. */
export function findOnlyBlock(text: MarkedText): Target | undefined {
  if (text.markers.all.some(({verb}) => verb !== 'file')) return undefined
  let line = 0
  while (
    line < text.texts.length &&
    (!codeOf(text, line) || (text.language.tags && xmlDeclaration.test(codeOf(text, line))) || text.inside[line])
  )
    line++
  const [block, other] = splitBlocks(text, line, text.texts.length, 2)
  if (!block || other || block.kind !== 'entry') return undefined
  return (
    findChildren(text, block) ??
    (/^[[{]/.test(codeOf(text, block.head)) && text.language.hasNames ? findInlineList(text, block) : undefined)
  )
}
