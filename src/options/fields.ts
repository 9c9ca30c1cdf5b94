import {nearest} from './suggest.js'
import {define, isRecord, OptionError, parseJson, readValue, unknownName, type ValueType} from './value-types.js'

/** The type of each field of an object. */
export type Fields<T> = {[Name in keyof T]-?: ValueType<NonNullable<T[Name]>>}
export type ValuesOf<T> = {[Name in keyof T]?: T[Name] extends ValueType<infer Value> ? Value : never}
export type AnyFields = Readonly<Record<string, ValueType<unknown>>>

export function findField(fields: AnyFields, name: string, prefix = ''): ValueType<unknown> {
  if (Object.hasOwn(fields, name)) return fields[name]!
  const names = Object.keys(fields)
  throw unknownName('option', prefix + name, nearest(name, names), `one of ${names.toSorted().join(', ')}`)
}

/**
 * An object with known fields. `fields` is a function because groups and keys are recursive. Those have a `definition` in
 * the JSON Schema.
 */
export function record<T>(fields: () => AnyFields, definition?: string): ValueType<T> {
  return define<T>({
    allowed: 'an object of options',
    placeholder: 'json',
    json: definition ? {$ref: `#/definitions/${definition}`} : {},
    fromText: parseJson,
    read(value, context) {
      if (!isRecord(value)) return undefined
      if (context.path.length > 400)
        throw new OptionError(`Option \`${context.path.slice(0, 40)}…\` is nested too deeply`)
      const prefix = context.path && `${context.path}.`
      const comparators = [...context.comparators, ...Object.keys(isRecord(value.comparators) ? value.comparators : {})]
      const result: Record<string, unknown> = {}
      for (const [name, given] of Object.entries(value)) {
        const type = findField(fields(), name, prefix)
        if (given !== undefined) result[name] = readValue(type, given, {...context, comparators, path: prefix + name})
      }
      return result as T
    }
  })
}
