import type {Settings} from '../model/settings.js'
import {rejectConflicts} from './conflicts.js'
import {record, type AnyFields} from './fields.js'
import {optionFields} from './schema.js'
import {isRecord, OptionError, readValue, type ValueContext} from './value-types.js'

/** Turns options into settings, or throws a `TypeError` that names the option, the value and what is allowed. */
export function validate(
  options: unknown,
  context: Partial<ValueContext> = {},
  fields: AnyFields = optionFields
): Settings {
  if (options === undefined || options === null) return {}
  if (!isRecord(options)) throw new OptionError(`The options must be an object, not \`${String(options)}\``)
  const type = record<Settings>(() => fields, {})
  const settings = readValue(type, options, {path: '', comparators: [], compile: RegExp, ...context})
  rejectConflicts(settings)
  return settings
}
