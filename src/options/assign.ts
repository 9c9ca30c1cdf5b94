import {findField, type AnyFields} from './fields.js'
import {kindFields, scopeFields} from './schema.js'
import {isRecord, OptionError, type ValueType} from './value-types.js'

/** The type of the option that a flag or a marker names. `tables.column` reaches into one kind of scope. */
export function fieldAt(fields: AnyFields, name: string): ValueType<unknown> {
  const [kind = '', inner] = name.split(/\.(.*)/s)
  if (inner === undefined || !Object.hasOwn(kindFields, kind)) return findField(fields, name)
  return findField(scopeFields, inner, `${kind}.`)
}

export function toFlag(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
}

/** Whether the name alone, with no value, means `true`. */
export function isValueOptional({words}: ValueType<unknown>): boolean {
  return words.includes('true')
}

/** Sets an option from what was typed in a flag or a marker. A list that is given twice grows. */
export function assignOption(options: Record<string, unknown>, fields: AnyFields, name: string, typed?: string): void {
  const field = fieldAt(fields, name)
  if (typed === undefined && !isValueOptional(field)) {
    throw new OptionError(`Option \`${name}\` needs a value: ${field.allowed}`)
  }
  const value = typed === undefined ? true : field.fromText(typed)
  const [outer = '', inner] = name.split('.')
  if (inner !== undefined && !isRecord(options[outer])) options[outer] = {}
  const holder = inner === undefined ? options : (options[outer] as Record<string, unknown>)
  const key = inner ?? outer
  const earlier = holder[key]

  if (value === true && isRecord(earlier)) return
  const grows = earlier !== undefined && key !== 'lines' && /pattern|,…/.test(field.placeholder)
  holder[key] = grows && typeof earlier !== 'boolean' && typeof value !== 'boolean' ? [earlier, value].flat() : value
}
