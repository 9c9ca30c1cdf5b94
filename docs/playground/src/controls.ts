import {parseOptions, toJson, type Options} from './state.js'

type Control = HTMLInputElement | HTMLSelectElement

const controls = [...document.querySelectorAll<Control>('[data-option]')]
const inferred = document.querySelector<HTMLOptionElement>('#inferred')!

function isBox(control: Control): control is HTMLInputElement {
  return control.type === 'checkbox'
}

/** With `kept`, every kind of scope is a candidate, and the order is inferred unless an option sets it. */
function defaultOf(control: Control, options: Options | undefined): unknown {
  const isKept = options?.target === 'kept'
  if (isBox(control)) return control.defaultChecked || (isKept && !!control.closest('#kinds'))
  if (!(control instanceof HTMLSelectElement)) return ''
  return [...control.options].find((option) => isKept || option !== inferred)!.value
}

function tryToParse(json: string): Options | undefined {
  try {
    return parseOptions(json)
  } catch {
    return undefined
  }
}

/** The controls are a view of the JSON box. While that is not JSON they are off, so that none can overwrite it. */
export function showOptions(json: string): void {
  const options = tryToParse(json)
  inferred.hidden = inferred.disabled = options?.target !== 'kept'
  for (const control of controls) {
    control.disabled = !options
    const value = options?.[control.dataset.option!] ?? defaultOf(control, options)
    if (isBox(control)) control.checked = !!value
    else control.value = String(value)
  }
}

export function bindControls(box: HTMLTextAreaElement, onChange: () => void): void {
  for (const control of controls) {
    control.addEventListener('input', () => {
      const value = isBox(control) ? control.checked : control.value
      const options = parseOptions(box.value)
      box.value = toJson({
        ...options,
        [control.dataset.option!]: value === defaultOf(control, options) ? undefined : value
      })
      onChange()
    })
  }
}
