import {comparators, examples} from 'virtual:manual'
import {bindControls, showOptions} from './controls.js'
import {createInput, createOutput, goToLine, setText, showNotes} from './panes.js'
import type {Note} from './preview.js'
import {createSorter} from './sorter.js'
import {fromLink, toLink, type State} from './state.js'
import type {Reply} from './worker.js'

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T
const json = byId<HTMLTextAreaElement>('json')
const mode = byId<HTMLSelectElement>('mode')
const picker = byId<HTMLSelectElement>('example')
const input = createInput(byId('input'), update)
const output = createOutput(byId('output'))
const sort = createSorter(show)
let linkTimer: number | undefined

function current(): State {
  return {text: input.state.doc.toString(), mode: mode.value as State['mode'], json: json.value}
}

function saveLink(): void {
  clearTimeout(linkTimer)
  history.replaceState(undefined, '', toLink(current()))
}

function update(): void {
  showOptions(json.value)
  byId<HTMLFieldSetElement>('kinds').disabled = mode.value === 'txt'
  byId('output').ariaBusy = 'true'
  sort(current())
  // Browsers limit how often the address may change.
  clearTimeout(linkTimer)
  linkTimer = window.setTimeout(saveLink, 300)
}

function load(state: State): void {
  json.value = state.json
  mode.value = state.mode
  setText(input, state.text)
  update()
}

// What comes from the user's text reaches the page only as `textContent`.
function noteItem({line, severity, reason}: Note): HTMLElement {
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    className: severity,
    textContent: `Line ${line}, ${severity}: ${reason}`
  })
  button.addEventListener('click', () => goToLine(input, line))
  const item = document.createElement('li')
  item.append(button)
  return item
}

function show(reply: Reply): void {
  const preview = 'preview' in reply ? reply.preview : undefined
  const {value = '', moved = [], notes = [], count = 0} = preview ?? {}
  byId('json-error').textContent = 'error' in reply ? reply.error : ''
  json.ariaInvalid = String(!preview)
  setText(output, value, moved)
  showNotes(input, notes)
  byId('messages').replaceChildren(...notes.slice(0, 200).map(noteItem))
  for (const name of ['command', 'marker', 'config'] as const) byId(name).textContent = preview?.[name] ?? ''
  const hasNoMarker = !!preview && preview.marker === undefined
  byId('marker').hidden = hasNoMarker
  byId('no-marker').hidden = !hasNoMarker
  document.querySelector<HTMLButtonElement>('[data-copy=marker]')!.disabled = hasNoMarker
  const summary = count > 0 ? `${count} ${count === 1 ? 'entry' : 'entries'} moved` : 'Nothing moved'
  byId('status').textContent = preview ? summary : 'Not sorted: see the options'
  byId('output').ariaBusy = 'false'
}

function copyOnClick(button: HTMLElement, read: () => string): void {
  const label = button.textContent
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(read())
      button.textContent = 'Copied'
    } catch {
      button.textContent = 'The browser refused'
    }
    setTimeout(() => (button.textContent = label), 1500)
  })
}

document.querySelector('[data-option=by]')!.append(...comparators.map((name) => new Option(name)))
picker.append(...examples.map(({name}, index) => new Option(name, String(index))))
picker.addEventListener('change', () => picker.value && load(examples[Number(picker.value)]!))
json.addEventListener('input', update)
mode.addEventListener('change', update)
bindControls(json, update)
for (const button of document.querySelectorAll<HTMLElement>('[data-copy]')) {
  copyOnClick(button, () =>
    button.dataset.copy === 'output' ? output.state.doc.toString() : byId(button.dataset.copy!).textContent
  )
}
copyOnClick(byId('share'), () => (saveLink(), location.href))
addEventListener('hashchange', () => load(fromLink(location.hash) ?? current()))
load(fromLink(location.hash) ?? examples[0]!)
