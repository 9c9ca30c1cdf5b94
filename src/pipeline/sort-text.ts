import {rejectMarker, sortsMarkedOnly} from '../markers/marker.js'
import {noteUnknownLocales} from '../options/locales.js'
import {settingsFor, type Settings} from '../model/settings.js'
import type {Outcome} from './sort-markdown.js'
import type {Text} from '../text/cut/split-blocks.js'
import {languageFor} from '../text/lex/detect-language.js'
import {extend} from '../text/lex/languages.js'
import {checkNesting} from '../text/nesting.js'
import {lex} from '../text/lex/lexer.js'
import {findCandidates, isInString, readMarks, syntaxOf} from '../text/lex/find-markers.js'
import {cut} from '../text/fit.js'
import type {Run} from '../text/scope.js'
import {sortIndented} from '../text/cut/by-indentation.js'
import {Walk} from '../text/cut/find-scopes.js'
import {sortWordList} from '../text/cut/word-list.js'

/** Reads a text in its language, which its markers may add to. */
export function readText(source: string, settings: Settings, hasMarkers = true): Text {
  let language = extend(languageFor(source, settings), settings.syntax ?? {})
  let lexed = lex(source, language)
  const candidates = hasMarkers ? findCandidates(source).filter((each) => !isInString(each, lexed)) : []
  const marks = readMarks(candidates, lexed.texts.length, settings)

  const splitter = marks.all.find((marker) => marker.dialect === 'scoped-sort' && marker.settings.fieldSeparator)
  if (splitter)
    language = extend(
      languageFor(source, {...settings, fieldSeparator: splitter.settings.fieldSeparator}),
      settings.syntax ?? {}
    )
  for (const syntax of [syntaxOf(candidates, lexed), ...marks.all.map((marker) => marker.settings.syntax)]) {
    if (syntax) language = extend(language, syntax)
  }
  if (language !== lexed.language) lexed = lex(source, language)
  checkNesting(lexed)
  // Labels are written the way the markers are.
  const {opener, closer} = candidates.find((each) => each.opener) ?? {}
  if (opener) lexed.language = {...language, label: [`${opener} `, closer ? ` ${closer}` : '']}
  return {...lexed, marks}
}

/** `offset` is given for a text that is part of a document, whose own markers are the only ones. */
export function sortPlainText(source: string, caller: Settings, offset?: number): Outcome {
  const run: Run = {check: !!caller.check, messages: [], offset: offset ?? 0}
  if (offset === undefined) run.messages.push(...noteUnknownLocales([{settings: caller}]))
  const list = sortWordList(source, caller, run)
  if (list) return list

  const text = readText(source, caller, offset === undefined && !caller.isScopedsort)
  const markers = text.marks.all
  if (markers.some(({verb}) => verb === 'ignore-file')) return {text: source, messages: []}

  const settings = settingsFor([
    caller,
    ...markers.filter(({verb}) => verb === 'file').map((marker) => marker.settings)
  ])
  run.messages.push(...noteUnknownLocales(markers))
  const walk = new Walk(text, run)
  const count = text.texts.length
  const context = {settings, isOn: !sortsMarkedOnly(caller, markers), counted: 0, nesting: 0}
  const patches = caller.isScopedsort ? sortIndented(text, 0, count, caller, run) : walk.stretch(0, count, context)

  const idle = markers.find((marker) => marker.verb !== 'end' && marker.verb !== 'file' && !walk.used.has(marker))
  const isCutOtherwise =
    context.isOn && (settings.separator ?? settings.starter ?? settings.start ?? settings.end) !== undefined
  if (idle && !isCutOtherwise) rejectMarker(idle, 'Nothing that this marker could act on follows it')
  return {text: run.check ? source : cut(text, 0, source.length, patches).source, messages: run.messages}
}
