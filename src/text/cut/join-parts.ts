// Joins the parts of a list that are one entry: a flag or a keyword and its value, or a row.
import {spanAround, type Span} from '../../model/changes.js'
import {splitBetween} from '../../model/collections.js'
import {codeBefore, lineOf, mask, sharesLine, type Bracket, type LexedText} from '../lex/lexed-text.js'

/** `-D` or `"--zone"`, but not `--zone=a`, `-1` or `--` */
const flag = /^(["']?)--?[A-Za-z][\w-]*\1$/
/** The start of `-O2` or `"--zone=a"` */
const dashed = /^["']?-\D/
/** `help="…"` or `help: "…"` */
const namedArgument = /^\w+ ?(?:=(?!=)|: )/

/** Joins each flag and the value after it on its line. There is a fault where more words follow, which may be values too. */
export function joinFlags(text: LexedText, parts: Span[], areWords: boolean): {parts: Span[]; fault?: string} {
  const written = ({start, end}: Span): string => text.source.slice(start, Math.min(end, start + 200))
  // Between commas, a dash outside a string is a minus sign.
  const isFlag = (part: Span): boolean =>
    (text.source[part.start] === '-' ? areWords : text.source[part.start + 1] === '-') && flag.test(written(part))
  const isValue = (at: number): boolean =>
    sharesLine(text, parts, at) &&
    !dashed.test(written(parts[at]!)) &&
    (areWords || !namedArgument.test(written(parts[at]!)))

  // One flag among other values makes no command line.
  if (!areWords && parts.filter(isFlag).length < 2) return {parts}
  const joined: Span[] = []
  let fault: string | undefined
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]!
    const hasValue = isFlag(part) && isValue(at + 1)
    joined.push(hasValue ? {start: part.start, end: parts[++at]!.end} : part)
    // What a command in backticks prints may be a value, or more flags.
    if (hasValue && (isValue(at + 1) || text.source[parts[at]!.start] === '`'))
      fault ??= `it is not clear which words on line ${lineOf(text, part.start) + 1} belong to \`${written(part)}\``
  }
  return {parts: joined, fault}
}

/** Java's `Map.of(key, value, …)` */
const takesPairs = /Map\s*\.(?:<.*>)?of$/

/** Joins the entries of a list that are a key and its values: in `Map.of`, or where each line is a string and other things, or a flag and its value. */
export function joinRows(text: LexedText, given: Span[], {start}: Bracket): Span[] {
  const parts = text.language.sharesTypes ? joinSharedTypes(text, given) : given
  const width = takesPairs.test(codeBefore(text, start, 60)) ? 2 : widthOfRows(text, parts)
  if (width < 2 || parts.length % width !== 0) return parts
  return parts.flatMap((part, at) => (at % width === 0 ? {start: part.start, end: parts[at + width - 1]!.end} : []))
}

/** `size int` or `tree *Tree`, but not `a * b` or `chan int` */
const nameAndType = /^(?!chan |func )\w+ +(?:[\w[(]|\*\S|\.\.\.|<-)/

/** Joins the parameters that share a type, as in `width, height int`. */
function joinSharedTypes({masked}: LexedText, parts: Span[]): Span[] {
  const hasType = ({start, end}: Span): boolean => nameAndType.test(masked.slice(start, end))
  return parts.length > 0 && hasType(parts.at(-1)!) ? splitBetween(parts, hasType).map(spanAround) : parts
}

function widthOfRows(text: LexedText, parts: readonly Span[]): number {
  const kindAt = (at: number): string => {
    const {start} = parts[at]!
    return text.masked[start] !== mask ? 'other' : text.source[start + 1] === '-' ? 'flag' : 'string'
  }
  if (parts.length < 4 || kindAt(0) === kindAt(1)) return 1
  const lines = parts.map((part) => lineOf(text, part.start))
  const width = lines.findIndex((line) => line !== lines[0])
  const isRegular = (line: number, at: number): boolean =>
    at === 0 || ((line === lines[at - 1]) !== (at % width === 0) && kindAt(at) === kindAt(at % width))
  return width > 1 && lines.every(isRegular) ? width : 1
}

/** `VERSION` or `GIT_TAG` */
const capitals = /^[A-Z][A-Z\d_]+$/
/** `set` or `target_link_libraries`, in whose list a word in capitals may be a value. */
const listCommand =
  /\b(?:set|list|find_package|mark_as_advanced|add_(?:executable|library|dependencies)|\w{1,40}_(?:libraries|definitions|options|features|directories|sources))\s?$/i
/** The words that are keywords there too. */
const keywordInList = /^(?:CACHE|FILE_SET|PATH_SUFFIXES)$/
/** `COMMAND` or `CMAKE_ARGS`, whose words are a command line. */
const commandLine = /(?:COMMAND|ARGS)$/

/** In CMake, a word in capitals names the words after it. They become a barrier; a property and its value, an entry. */
export function joinKeywords(
  text: LexedText,
  words: readonly Span[],
  {start}: Bracket
): {parts: Span[]; barriers: Set<Span>; fault?: string} {
  const written = words.map((word) => text.masked.slice(word.start, word.end))
  const isList = listCommand.test(codeBefore(text, start, 60))
  const opensList = (at: number): boolean => text.language.barrier!.test(written[at]!)
  const isKeyword = (at: number): boolean => (isList ? keywordInList : capitals).test(written[at]!)
  const isBeside = (at: number): boolean => sharesLine(text, words, at)
  const parts: Span[] = []
  const barriers = new Set<Span>()
  let areProperties = false
  for (let at = 0; at < words.length; at++) {
    const part = {...words[at]!}
    if (areProperties) at = Math.min(at + 1, words.length - 1)
    else if (opensList(at)) areProperties = written[at] === 'PROPERTIES'
    else if (isKeyword(at)) {
      barriers.add(part)
      // Under a keyword with a line of its own, each line is an entry.
      const hasValues = isBeside(at + 1) || commandLine.test(written[at]!)
      while (hasValues && at + 1 < words.length && !opensList(at + 1) && (!isKeyword(at + 1) || isBeside(at + 1))) at++
    }
    part.end = words[at]!.end
    parts.push(part)
  }

  const isFree = (at: number): boolean => at > 0 && !barriers.has(parts[at]!)
  const [keyword] = barriers
  const hasList = words.some((_, at) => opensList(at)) || parts.some((_, at) => isFree(at) && isFree(at - 1))
  const fault =
    keyword && !hasList && !isList
      ? `it is not clear which words from line ${lineOf(text, keyword.start) + 1} on are keywords, and which are a list. Put a region around the lines to sort`
      : undefined
  return {parts, barriers, fault}
}
