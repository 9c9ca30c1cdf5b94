import type {Span} from '../../model/changes.js'
import {isScopedsort, type Settings} from '../../model/settings.js'
import {languageFor} from './detect-language.js'
import {findMarkerComments} from './find-markers.js'
import {lex} from './lexer.js'

const languageIn: Readonly<Record<string, string>> = {'<script>': 'js', '<style>': 'css'}

/** The insides of the `<script>` and `<style>` elements that hold markers, if the text is HTML. */
export function findScripts(source: string, settings: Settings): Array<Span & {language: string}> {
  if (!/<(?:script|style)\b/i.test(source) || isScopedsort(settings)) return []
  const language = languageFor(source, settings)
  if (language.tags !== 'html') return []
  return lex(source, language).brackets.flatMap(({opener, from, to}) =>
    languageIn[opener] && findMarkerComments(source.slice(from, to)).length > 0
      ? {start: from, end: to, language: languageIn[opener]}
      : []
  )
}
