// An editor's quick fix. It is no part of the package's interface.
import type {MarkdownScope} from '../markdown/types.js'
import type {Settings} from '../model/settings.js'
import {applyVerified} from './apply-verified.js'
import {planDocument} from './plan-markdown.js'
import {parseDocument, type SortSource} from './run.js'

const noLines: Settings = {lines: [0, 0]}

/**
 * Returns an engine that moves only the strays of the kept scope with an entry that starts on a line, from 1. The evidence
 * still comes from the whole document, and a table of contents still follows the sections that move.
 */
export function moveStraysAt(line: number): SortSource {
  const isWanted = ({chosenBy, entries}: MarkdownScope): boolean =>
    chosenBy === 'evidence' && entries.some(({place}) => place?.line === line)

  return (source, given) => {
    const settings: Settings = {...given, target: 'kept', dialect: {overrideMarker: () => noLines}}
    const whole = planDocument(parseDocument(source, settings), settings)
    if (!whole) return {text: source, messages: []}
    const {scopes, contents} = whole.document
    for (const scope of scopes.filter((each) => !isWanted(each))) {
      if (contents.lists.has(scope)) scope.isOn = false
      else scope.settings = {...scope.settings, ...noLines}
    }
    const {plan, text} = applyVerified(whole.without(new Set()))
    return {text, messages: plan.messages}
  }
}
