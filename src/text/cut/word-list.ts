import type {Point} from 'unist'
import {mayHoldMarker} from '../../markers/marker.js'
import type {Settings} from '../../model/settings.js'
import {tidy} from '../../model/normalize.js'
import type {ScopeEntry} from '../../model/scope.js'
import type {Outcome} from '../../pipeline/sort-markdown.js'
import {keyword} from './block-end.js'
import {languageFor} from '../lex/detect-language.js'
import {languages} from '../lex/languages.js'
import {nameOf} from '../references.js'
import {judge, type Run} from '../scope.js'

const words = [...languages.plain.closers, ...languages.plain.continuers, 'while'].join('|')
/** Signs by which one line could have to do with another: a margin, a gap, a bracket, a comment or a comma. */
const signs = /[()[\]{}]|\/[/*]|<!--|[^\S\n]#|,[^\S\n]*$|^(?:[^\S\n]|[\n#])/m
const followers = new RegExp(`\\n(?:${words})\\b`, 'g')

/** An entry in three fields, since collecting them is a good part of the work. */
class Word implements ScopeEntry {
  readonly text: string

  constructor(
    readonly raw: string,
    readonly line: number
  ) {
    this.text = tidy(raw)
  }

  get title(): string {
    return this.text
  }

  get name(): string | undefined {
    return nameOf(this.raw)
  }

  get place(): Point {
    return {line: this.line + 1, column: 1}
  }
}

function hasStructure(text: string): boolean {
  if (signs.test(text) || (/^(?:default|else)\b/m.test(text) && /^(?:case|when|in)\s|\s[-=]>/m.test(text))) return true
  return [...text.matchAll(followers)].some(({index}) =>
    keyword.test(text.slice(text.lastIndexOf('\n', index - 1) + 1, index).trim())
  )
}

/**
 * Sorts a text in which every line is an entry, without reading it as code. The result is that of the full way; a long
 * list of words just needs half the time and memory. Nothing, for any other text.
 */
export function sortWordList(source: string, settings: Settings, run: Run): Outcome | undefined {
  const {separator, starter, joiner, start, end, skip, syntax, groups, unique, isScopedsort, target} = settings
  const needsMore =
    (separator ?? starter ?? joiner ?? start ?? end ?? skip ?? syntax ?? groups ?? unique ?? isScopedsort) !== undefined
  if (needsMore || target === 'marked' || settings.by === 'reference' || settings.thenBy) return undefined
  const lineEnd = source.includes('\r') ? '\r\n' : '\n'
  const plain = lineEnd === '\n' ? source : source.replaceAll('\r\n', '\n')
  const isMixed = lineEnd !== '\n' && /\r(?!\n)|(?<!\r)\n/.test(source)
  if (isMixed || hasStructure(plain) || mayHoldMarker(plain) || languageFor(plain, settings) !== languages.plain)
    return undefined

  const lines = plain.split('\n')
  const ending = lines.at(-1) === '' && lines.length > 1 ? lines.pop() + lineEnd : ''
  const entries = lines.map((line, index) => new Word(line, run.offset + index))
  const outcome = judge({kind: 'block', depth: 1, entries}, settings, run)
  const isMoved = typeof outcome === 'object' && !run.check
  return {
    text: isMoved ? outcome.order.map((index) => lines[index]).join(lineEnd) + ending : source,
    messages: run.messages
  }
}
