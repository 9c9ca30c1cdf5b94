// Tells whether a pair of brackets holds a list, and where its entries part.
import type {Span} from '../../model/changes.js'
import {getOrCreate} from '../../model/collections.js'
import {lineOf, nested, ownLevel, type Bracket, type LexedText} from '../lex/lexed-text.js'
import {holdsStatements, holdsValues} from './holds-statements.js'
import {joinFlags, joinKeywords, joinRows} from './join-parts.js'

export interface List {
  /** Without a separator, entries are words or elements. */
  separator: ',' | ';' | undefined
  /** The code of each entry, without its comments and its separator. */
  parts: Span[]
  /** Whether more entries follow these, which are not sorted with them. */
  goesOn?: boolean
  bracket?: Bracket | undefined
  /** Whether each entry has its lines to itself and ends in its separator, so that it can be cut by lines. */
  isOnePerLine?: boolean
  hasLeadingCommas: boolean
  /** Why it cannot be cut, and why its entries cannot move. */
  fault?: string
  hazard?: string
  /** The entries that nothing crosses. */
  barriers?: ReadonlySet<Span>
  /** If its entries are lines that an operator joins, the offset from which their comments count. */
  chainStart?: number
}

const known = new WeakMap<Bracket, List | undefined>()

/** Returns `undefined` for a bracket that holds statements, or anything else that is cut by lines. */
export function listIn(text: LexedText, bracket: Bracket | undefined): List | undefined {
  if (!bracket) return undefined
  return getOrCreate(known, bracket, () => {
    const level = ownLevel(text, bracket.from, bracket.to)
    const separator = separatorOf(text, bracket, level)
    return separator === false ? undefined : cutLevel(text, level, bracket.from, separator, bracket)
  })
}

/** The same for a list without brackets: `b, a` or, if its entries are words, `b a`. */
export function listBetween(text: LexedText, from: number, to: number, areWords = false): List {
  return cutLevel(text, ownLevel(text, from, to), from, areWords ? undefined : ',', undefined)!
}

/** Returns `false` if it is no list. */
function separatorOf(text: LexedText, bracket: Bracket, level: string): List['separator'] | false {
  const {language, masked} = text
  const {opener, start, firstLine, lastLine} = bracket
  if (language.tags) return opener[0] === '<' && undefined
  if (opener === language.spacedLists) return (!language.armEnd || masked[start - 1] === '=') && undefined
  if (bracket.holdsWords) return undefined
  if (opener.length > 1) return false
  if (language.hasSemicolonTables && level.includes(';')) return !level.includes(',') && ';'
  const hasNoCommas = language.semicolons && opener === '{'
  if (level.includes(';') || hasNoCommas)
    return opener === '{' && (hasNoCommas ? !level.includes('{') : firstLine === lastLine) && ';'
  return !!language.commas && (level.includes(',') || holdsValues(text, bracket, level)) && ','
}

/** `a.c` or `a\ b.c` */
const word = /(?:[^\s\\]|\\[^\r\n])+/g
/** An element whose inside is hidden, a tag such as `<br>`, or the text between them. */
const elementOrText = new RegExp(`[<{]${nested}+|<(?:"[^"]*"|'[^']*'|[^<>"'])*>|[^\\s<][^<]*`, 'g')
/** What stands between two separators, without the white space around it. */
const betweenSeparators = {',': /[^\s,](?:[^,]*[^\s,])?/g, ';': /[^\s;](?:[^;]*[^\s;])?/g}
/** A backslash that joins two lines, and counts as white space. */
const lineJoiner = /\\(?=[\r\n])/g
/** `a, , b` or `, a`, up to the comma that ends nothing. */
const emptyEntry = /(?:^|,)\s*(?=,)/

function cutLevel(
  text: LexedText,
  written: string,
  offset: number,
  separator: List['separator'],
  bracket: Bracket | undefined
): List | undefined {
  const {tags, hasKeywordArguments} = text.language
  const level = separator ? hideInnerSeparators(written, separator, text) : written
  const spaced = separator ? level.replace(lineJoiner, ' ') : level
  const found = spaced.matchAll(separator ? betweenSeparators[separator] : tags ? elementOrText : word)
  const parts = Array.from(found, ({0: part, index}) => ({start: index, end: index + part.length}))
  if (separator === ',' && bracket && holdsStatements(text, bracket, level, parts)) return undefined

  const spans = parts.map(({start, end}) => ({start: start + offset, end: end + offset}))
  const rows = separator === ',' && bracket ? joinRows(text, spans, bracket) : spans
  const named = hasKeywordArguments && bracket ? joinKeywords(text, rows, bracket) : undefined
  const {parts: entries, fault: ofFlags} = joinFlags(text, named?.parts ?? rows, !separator)
  let fault = named?.fault ?? ofFlags
  const empty = separator === ',' && emptyEntry.exec(spaced)
  if (empty) fault = `an entry on line ${lineOf(text, offset + empty.index + empty[0].length) + 1} is empty`
  const stray = tags && spans.find(({start}) => level[start - offset] !== '<')
  if (stray) fault = `there is text between the elements on line ${lineOf(text, stray.start) + 1}`

  const between = (from: number, to = Infinity): string => level.slice(from - offset, to - offset)
  const endsLine = separator ? /^[ \t]*[,;][ \t]*\\?[\r\n]/ : /[\r\n]/
  const isOnePerLine =
    !named?.barriers.size &&
    /[\r\n]/.test(between(offset, entries[0]?.start)) &&
    entries.every(({end}, at) =>
      (at + 1 < entries.length ? endsLine : /[\r\n]/).test(between(end, entries[at + 1]?.start))
    )
  const hasLeadingCommas = /[\r\n][ \t]*,/.test(level)
  return {separator, parts: entries, bracket, isOnePerLine, hasLeadingCommas, fault, barriers: named?.barriers}
}

/** `Map<A, B>`, `::<A, B>` or `template <A, B>` */
const genericsOpener = /(?:[\w.]|::|template |^\s*|[=,:] )<(?![<= ])/g
/** `a <b && c> d` or `a<b, c > d`, from the first sign on. */
const isComparison = /&&|\|\||;|[=!<>]=|[^\s>] >$/

/** `<b>one, two</b>` */
const jsxElement = /<([A-Za-z][\w.]*|)(?=[\s>])[^]{0,5000}?<\/\1>/g

/** Hides the commas or semicolons that belong to one entry. */
function hideInnerSeparators(given: string, separator: string, {language}: LexedText): string {
  const hide = (part: string): string => part.replaceAll(separator, nested)
  let level = language.innerSeparators ? given.replace(language.innerSeparators, hide) : given
  if (!language.hasGenerics || !level.includes('<')) return level
  if (level.includes('</')) level = level.replace(jsxElement, hide)
  let [result, done] = ['', 0]
  for (const {0: match, index} of level.matchAll(genericsOpener)) {
    const start = index + match.length
    if (start < done) continue
    let [end, open] = [start, 1]
    for (; open > 0 && end < Math.min(level.length, start + 500); end++)
      open += level[end] === '<' ? 1 : level[end] === '>' && !'-='.includes(level[end - 1]!) ? -1 : 0
    if (open > 0 || isComparison.test(level.slice(start, end))) continue
    result += level.slice(done, start) + hide(level.slice(start, end))
    done = end
  }
  return result + level.slice(done)
}
