import {CompletionItemKind, type CompletionItem, type Position} from 'vscode-languageserver'
import {splitLines} from '../../../src/model/lines.js'
import {verbs} from '../../../src/markers/own.js'
import {isSwitch} from '../../../src/options/assign.js'
import type {AnyFields} from '../../../src/options/record.js'
import {kindFields, markerFields, scopeFields} from '../../../src/options/schema.js'
import {comparatorNames} from '../../../src/model/settings.js'
import type {Subject} from './project.js'

/** Option names and values, where the cursor is inside a marker. */
export function complete({text, settings}: Subject, position: Position): CompletionItem[] {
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
    const words = Object.hasOwn(fields, name) ? fields[name]!.type.words : []
    return [...words, ...(name === 'by' ? comparatorNames(settings) : [])].map((each) =>
      item(each, CompletionItemKind.Value)
    )
  }
  const names = Object.entries(fields)
    .filter(([each]) => each !== 'comparators')
    .map(([each, field]) => ({
      ...item(each, CompletionItemKind.Property, isSwitch(field) ? each : `${each}=`),
      detail: field.help
    }))
  return earlier === '' && !kind ? [...verbs.map((verb) => item(verb, CompletionItemKind.Keyword)), ...names] : names
}
