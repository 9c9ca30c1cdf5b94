import type {Settings} from '../model/settings.js'
import {rejectConflicts} from './conflicts.js'
import {record, type AnyFields} from './record.js'
import {optionFields} from './schema.js'
import {isRecord, OptionError, readValue, type Origin} from './values.js'

/** Turns options into settings, or throws a `TypeError` that names the option, the value and what is allowed. */
export function validate(options: unknown, origin: Partial<Origin> = {}, fields: AnyFields = optionFields): Settings {
  if (options === undefined || options === null) return {}
  if (!isRecord(options)) throw new OptionError(`The options must be an object, not \`${String(options)}\``)
  const settings = readValue(
    record<Settings>(() => fields, {}),
    options,
    {path: '', comparators: [], compile: (source, flags) => new RegExp(source, flags), ...origin}
  )
  rejectConflicts(settings)
  return settings
}
