import type {Range} from 'vscode-languageserver'
import {readOptions} from '../../../src/markers/own.js'
import {splitWords} from '../../../src/markers/words.js'
import {markerFields} from '../../../src/options/schema.js'
import {comparatorNames} from '../../../src/model/settings.js'
import {validate} from '../../../src/options/validate.js'
import type {Result} from '../../../src/pipeline/run.js'
import {selectionCommands} from './actions.js'
import {onlyMarker} from './markers.js'
import {sort, type Subject} from './project.js'
import {sortSelection} from './selection.js'

export const commands = [...Object.keys(selectionCommands), 'scopedSort.withOptions', 'scopedSort.marker']

/** The arguments are those after the document's URI. Nothing, where there is nothing to sort. */
export function execute(subject: Subject, command: string, [where, typed]: readonly unknown[]): Result | undefined {
  if (command === 'scopedSort.marker') return sort(subject, onlyMarker(Number(where)))
  const range = where as Partial<Range> | undefined
  if (!range?.start || !range.end) throw new Error(`${command} takes a document's URI and a range`)
  if (Object.hasOwn(selectionCommands, command)) {
    return sortSelection(subject, range as Range, selectionCommands[command as keyof typeof selectionCommands].settings)
  }
  if (command !== 'scopedSort.withOptions') throw new Error(`There is no command ${command}`)
  const options = typeof typed === 'string' ? readOptions(splitWords(typed)) : typed
  return sortSelection(
    subject,
    range as Range,
    validate(options, {comparators: comparatorNames(subject.settings)}, markerFields)
  )
}
