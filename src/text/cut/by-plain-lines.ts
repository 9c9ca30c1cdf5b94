import {chooserOf, mayHoldMarker} from '../../markers/marker.js'
import type {Settings} from '../../model/settings.js'
import {languageFor, languages} from '../lex/detect-language.js'
import {textDetails, TextEntry, type TextScope} from '../scope.js'
import {cutsOtherwise} from './by-separator.js'
import {blockKeyword} from './continued-lines.js'

const words = [...languages.plain.closers, ...languages.plain.continuers, 'while'].join('|')
/** What can tie one line to another: a margin, a gap, a bracket, a comment or a comma. */
const structureSign = /[()[\]{}]|\/[/*]|<!--|[^\S\n]#|,[^\S\n]*$|^(?:[^\S\n]|[\n#])/m
const closingWord = new RegExp(`\\n(?:${words})\\b`, 'g')

/** An entry that is its own span, since making objects is a good part of the work. */
class Word extends TextEntry {
  constructor(
    raw: string,
    line: number,
    readonly end: number
  ) {
    super(raw, line)
  }

  get start(): number {
    return this.end - this.raw.length
  }
}

function hasStructure(text: string): boolean {
  if (structureSign.test(text) || (/^(?:default|else)\b/m.test(text) && /^(?:case|when|in)\s|\s[-=]>/m.test(text)))
    return true
  return [...text.matchAll(closingWord)].some(({index}) =>
    blockKeyword.test(text.slice(text.lastIndexOf('\n', index - 1) + 1, index).trim())
  )
}

/**
 * Cuts a text in which every line is an entry, without reading it as code. That gives the same scope in half the time
 * and memory. Returns `undefined` for any other text.
 */
export function cutByPlainLines(source: string, settings: Settings, firstLine: number): TextScope | undefined {
  const {syntax, groups, unique, toolRules, thenBy, target, by} = settings
  const needsLexer = cutsOtherwise(settings) || (syntax ?? groups ?? unique ?? toolRules ?? thenBy) !== undefined
  if (needsLexer || target === 'marked' || by === 'reference') return undefined
  const lineEnd = source.includes('\r') ? '\r\n' : '\n'
  const text = lineEnd === '\n' ? source : source.replaceAll('\r\n', '\n')
  const isMixed = lineEnd !== '\n' && /\r(?!\n)|(?<!\r)\n/.test(source)
  if (isMixed || hasStructure(text) || mayHoldMarker(text) || languageFor(text, settings) !== languages.plain)
    return undefined

  const lines = text.split('\n')
  if (lines.at(-1) === '' && lines.length > 1) lines.pop()
  let offset = -lineEnd.length
  const entries = lines.map(
    (line, index) => new Word(line, firstLine + index, (offset += lineEnd.length + line.length))
  )
  const read: TextScope['read'] = () => ({entries, details: textDetails(entries)})
  const fit: TextScope['fit'] = () => ({entryText: (index) => lines[index]!})
  return {
    kind: 'block',
    depth: 1,
    settings,
    chosenBy: chooserOf(settings, []),
    spans: entries,
    joiner: lineEnd,
    read,
    fit
  }
}
