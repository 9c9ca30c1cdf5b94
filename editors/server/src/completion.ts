import {CompletionItemKind, type CompletionItem, type Position} from 'vscode-languageserver'
import {
  comparatorNames,
  descriptions,
  isValueOptional,
  kindFields,
  markerFields,
  scopeFields,
  splitLines,
  verbs,
  type AnyFields
} from '../../../src/internal.js'
import type {DocumentContext} from './project.js'

/** Option names and values, where the cursor is inside a marker. */
export function complete({text, settings}: DocumentContext, position: Position): CompletionItem[] {
  const before = splitLines(text).texts[position.line]?.slice(0, position.character) ?? ''
  const inside = /(?:^|\s|\{)(?:[^\w\s`]{1,4}|rem )\s*scoped-sort:?\s+(.*)$/i.exec(before)?.[1]
  if (inside === undefined || /-->|\*\/|^(?:end|pin|ignore\S*)\s/.test(inside)) return []
  const [word = '', kind, name = '', value] = /(?:(\w+)\.)?([\w-]*)(?:=["']?([\w-]*))?$/.exec(inside)!
  const earlier = inside.slice(0, inside.length - word.length)
  if (/\S$/.test(earlier) || earlier.split('"').length % 2 === 0) return []

  const start = {line: position.line, character: position.character - (value ?? name).length}
  const item = (label: string, itemKind: CompletionItemKind, newText = label): CompletionItem => ({
    label,
    kind: itemKind,
    textEdit: {range: {start, end: position}, newText}
  })
  const fields: AnyFields = kind ? (Object.hasOwn(kindFields, kind) ? scopeFields : {}) : markerFields

  if (value !== undefined) {
    const words = Object.hasOwn(fields, name) ? fields[name]!.words : []
    return [...words, ...(name === 'by' ? comparatorNames(settings) : [])].map((each) =>
      item(each, CompletionItemKind.Value)
    )
  }
  const names = Object.entries(fields)
    .filter(([each]) => each !== 'comparators')
    .map(([each, field]) => ({
      ...item(each, CompletionItemKind.Property, isValueOptional(field) ? each : `${each}=`),
      detail: descriptions[each]
    }))
  return earlier === '' && !kind ? [...verbs.map((verb) => item(verb, CompletionItemKind.Keyword)), ...names] : names
}
