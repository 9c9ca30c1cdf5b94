import type {Range} from 'vscode-languageserver'
import {
  comparatorNames,
  markerFields,
  readOptions,
  splitWords,
  validate,
  type PlainResult
} from '../../../src/internal.js'
import {selectionCommands} from './actions.js'
import {columnCommands, sortByColumn} from './columns.js'
import {onlyMarker} from './markers.js'
import {sort, type DocumentContext} from './project.js'
import {sortSelection} from './selection.js'

export const commands = [
  ...Object.keys({...selectionCommands, ...columnCommands}),
  'scopedSort.withOptions',
  'scopedSort.marker'
]

/** The arguments are those after the document's URI. Returns `undefined` if there is nothing to sort. */
export function execute(
  file: DocumentContext,
  command: string,
  [where, typed]: readonly unknown[]
): PlainResult | undefined {
  if (command === 'scopedSort.marker') return sort(file, onlyMarker(Number(where)))
  const range = where as Partial<Range> | undefined
  if (!range?.start || !range.end) throw new Error(`${command} takes a document's URI and a range`)
  if (Object.hasOwn(selectionCommands, command)) {
    return sortSelection(file, range as Range, selectionCommands[command as keyof typeof selectionCommands].settings)
  }
  if (Object.hasOwn(columnCommands, command))
    return sortByColumn(file, range.start, columnCommands[command as keyof typeof columnCommands].reverse)
  if (command !== 'scopedSort.withOptions') throw new Error(`There is no command ${command}`)
  const options = typeof typed === 'string' ? readOptions(splitWords(typed)) : typed
  return sortSelection(
    file,
    range as Range,
    validate(options, {comparators: comparatorNames(file.settings)}, markerFields)
  )
}
