import {history, historyKeymap, standardKeymap} from '@codemirror/commands'
import {lintGutter, setDiagnostics} from '@codemirror/lint'
import {EditorState, StateEffect, StateField, type Extension} from '@codemirror/state'
import {Decoration, EditorView, keymap, lineNumbers, type DecorationSet} from '@codemirror/view'
import type {Note, LineSpan} from './preview.js'

const setMoved = StateEffect.define<readonly LineSpan[]>()
const movedLine = Decoration.line({class: 'moved'})

const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, {effects, newDoc, changes}) {
    const stretches = effects.find((effect) => effect.is(setMoved))?.value as readonly LineSpan[] | undefined
    if (!stretches) return old.map(changes)
    const lines = new Set(
      stretches.flatMap(([first, last]) => Array.from({length: last - first + 1}, (_, index) => first + index + 1))
    )
    return Decoration.set(
      [...lines].map((line) => movedLine.range(newDoc.line(line).from)),
      true
    )
  },
  provide: (field) => EditorView.decorations.from(field)
})

/** Tab is left to the browser, so that the keyboard is never trapped. */
function createPane(parent: HTMLElement, ...extensions: Extension[]): EditorView {
  const label = EditorView.contentAttributes.of({'aria-labelledby': `${parent.id}-title`, tabindex: '0'})
  return new EditorView({
    parent,
    extensions: [lineNumbers(), EditorView.lineWrapping, keymap.of(standardKeymap), label, extensions]
  })
}

export function createInput(parent: HTMLElement, onEdit: () => void): EditorView {
  const listener = EditorView.updateListener.of(({docChanged}) => docChanged && onEdit())
  return createPane(parent, history(), keymap.of(historyKeymap), lintGutter(), listener)
}

export function createOutput(parent: HTMLElement): EditorView {
  return createPane(parent, EditorState.readOnly.of(true), highlights)
}

export function setText(view: EditorView, text: string, moved: readonly LineSpan[] = []): void {
  const isSame = view.state.doc.toString() === text
  view.dispatch({
    changes: isSame ? undefined : {from: 0, to: view.state.doc.length, insert: text},
    effects: setMoved.of(moved)
  })
}

function lineAt({state: {doc}}: EditorView, line: number): {from: number; to: number} {
  const {from, to} = doc.line(Math.min(line, doc.lines))
  return {from, to}
}

export function showNotes(view: EditorView, notes: readonly Note[]): void {
  view.dispatch(
    setDiagnostics(
      view.state,
      notes.map(({line, severity, reason}) => ({...lineAt(view, line), severity, message: reason}))
    )
  )
}

export function goToLine(view: EditorView, line: number): void {
  view.dispatch({selection: {anchor: lineAt(view, line).from}, scrollIntoView: true})
  view.focus()
}
