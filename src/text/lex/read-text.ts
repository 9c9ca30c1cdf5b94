import {maxNesting, tooDeep} from '../../model/limits.js'
import type {Settings} from '../../model/settings.js'
import {languageFor} from './detect-language.js'
import {findMarkerComments, indexMarkers, isInString, syntaxOf, withKeepSortedComments} from './find-markers.js'
import {extend} from './language.js'
import {indentOf, isBlank, type LexedText, type MarkedText} from './lexed-text.js'
import {lex} from './lexer.js'

/** Reads a text in its language, which its markers may add to. */
export function readText(
  source: string,
  settings: Settings,
  hasMarkers = true,
  firstLine = 0,
  detected = languageFor(source, settings)
): MarkedText {
  let language = extend(detected, settings.syntax)
  let lexed = lex(source, language)
  const comments = hasMarkers ? findMarkerComments(source).filter((each) => !isInString(each, lexed)) : []
  const markers = indexMarkers(hasMarkers ? withKeepSortedComments(comments, lexed) : [], lexed.texts.length, settings)

  const ours = markers.all.filter(({dialect}) => dialect === 'scoped-sort')
  const fieldSeparator = ours.map((marker) => marker.settings.fieldSeparator).find(Boolean)
  if (fieldSeparator) language = extend(languageFor(source, {...settings, fieldSeparator}), settings.syntax)
  for (const syntax of [syntaxOf(comments, lexed), ...markers.all.map((marker) => marker.settings.syntax)]) {
    if (syntax) language = extend(language, syntax)
  }
  if (language !== lexed.language) lexed = lex(source, language)
  checkTextNesting(lexed)
  // Group labels are written the way the markers are.
  const {opener, closer} = comments.find((each) => each.opener) ?? {}
  if (opener) lexed.language = {...language, labelComment: [opener, closer]}
  return {...lexed, markers, firstLine, detected}
}

/** Refuses a text whose brackets or indentation go too deep, before each level is walked. */
function checkTextNesting(text: LexedText): void {
  const margins: number[] = []
  for (let line = 0; line < text.texts.length; line++) {
    if (text.inside[line] || isBlank(text, line)) continue
    const indent = text.language.isTable ? 0 : indentOf(text, line)
    while (margins.length > 0 && margins.at(-1)! >= indent) margins.pop()
    if (margins.push(indent) > maxNesting || text.depth[line]! > maxNesting) throw tooDeep({line: line + 1, column: 1})
  }
}
