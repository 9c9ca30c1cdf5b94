// Follows the markers in the `<script>` and `<style>` of a page or a component. The page sees each as one string.
import {createRenderer} from '../apply/render.js'
import type {SortedSource, Span} from '../model/changes.js'
import {isScopedsort, type Settings} from '../model/settings.js'
import {shiftFixes} from '../plan/fixes.js'
import {languageFor} from '../text/lex/detect-language.js'
import {findMarkerComments} from '../text/lex/find-markers.js'
import {lex} from '../text/lex/lexer.js'
import {sortPlainText} from './sort-text.js'

export function sortWithScripts(source: string, settings: Settings): SortedSource {
  const scripts = findScripts(source, settings)
  if (scripts.length === 0) return sortPlainText(source, settings)
  const {target = 'auto'} = settings
  const page = sortPlainText(source, {...settings, target: target === 'auto' ? 'marked' : target})
  if (!page.checked) return page

  const results = [page]
  const placed = page.text === source ? scripts : findScripts(page.text, settings)
  const splices = placed.map(({start, end, language}) => {
    // With blank lines for the page above it, its lines keep their numbers.
    const above = page.text.slice(0, start).replace(/[^\r\n]+/g, ' ')
    const result = sortPlainText(above + page.text.slice(start, end), {
      ...settings,
      target: 'marked',
      filePath: language
    })
    shiftFixes(result.messages, start - above.length)
    results.push(result)
    return {start, end, text: result.text.slice(above.length)}
  })
  // Both the page and a script report the regions of keep-sorted.
  const messages = new Map(
    results.flatMap((each) => each.messages).map((each) => [`${each.line}:${each.column} ${each.reason}`, each])
  )
  return {
    text: createRenderer(page.text, splices)(),
    messages: [...messages.values()],
    checked: () => results.flatMap(({checked}) => checked?.() ?? [])
  }
}

const languageIn: Readonly<Record<string, string>> = {'<script>': 'js', '<style>': 'css'}

/** The insides of the `<script>` and `<style>` elements that hold markers, if the text is HTML. */
function findScripts(source: string, settings: Settings): Array<Span & {language: string}> {
  if (!/<(?:script|style)\b/i.test(source) || isScopedsort(settings)) return []
  const language = languageFor(source, settings)
  if (language.tags !== 'html') return []
  return lex(source, language).brackets.flatMap(({opener, from, to}) =>
    languageIn[opener] && findMarkerComments(source.slice(from, to)).length > 0
      ? {start: from, end: to, language: languageIn[opener]}
      : []
  )
}
