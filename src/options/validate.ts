import {scopeKinds, type GroupSettings, type ScopeKind, type Settings} from '../model/settings.js'
import {comparatorOptions, comparators} from '../order/comparators/index.js'
import {record, type AnyFields} from './fields.js'
import {optionFields} from './schema.js'
import {isRecord, OptionError, readValue, type ValueContext} from './value-types.js'

type AnySettings = Settings & GroupSettings

/** Throws if one object sets two options that conflict. Inherited options never conflict. */
function rejectConflicts(settings: AnySettings, prefix = '', kind?: ScopeKind): void {
  const {by} = settings
  const reject = (one: string, other: string, reason: string): never => {
    throw new OptionError(`Options \`${prefix}${one}\` and \`${other}\` do not go together: ${reason}`)
  }

  if (settings.order && by !== undefined) reject('order', `${prefix}by`, 'each of them says how keys compare')
  if (settings.order && settings.alphabet) reject('order', `${prefix}alphabet`, 'listed keys are not spelled out')
  if (settings.separator && settings.starter) reject('separator', 'starter', 'each of them says where entries start')
  if (settings.check && by === 'random' && settings.seed === undefined) {
    reject('check', 'by: random', 'without a `seed` there is no order to check')
  }
  if (settings.reverse && by === 'reference' && kind !== 'definitions') {
    reject('reverse', `${prefix}by: reference`, 'every run would turn the order round again')
  }

  for (const name of comparatorOptions) {
    if (typeof by !== 'string' || settings[name] === undefined) continue
    const users = Object.entries(comparators).flatMap(([each, {options}]) => (options?.includes(name) ? each : []))
    if (!usesAny(settings, users)) reject(name, `${prefix}by: ${by}`, `it is for \`by: ${users.join('` or `by: ')}\``)
  }

  if (kind) {
    if (kind !== 'sections' && settings.levels) reject('levels', kind, 'only headings have ranks')
    if (kind !== 'lists' && kind !== 'orderedLists' && settings.depth)
      reject('depth', kind, 'it counts nested lists; sections have `levels`')
    if (kind !== 'sections' && settings.label) reject('label', kind, 'only sections and text blocks take labels')
    if (settings.unique === 'merge' && !['sections', 'lists', 'orderedLists'].includes(kind))
      reject('unique: merge', kind, 'only sections and items hold other entries')
    if (kind !== 'tables' && typeof settings.column === 'string') reject('column', kind, 'only tables have headers')
  }

  for (const [path, inner, innerKind] of nestedSettings(settings))
    rejectConflicts(inner, `${prefix}${path}.`, innerKind ?? kind)
}

function usesAny(settings: AnySettings, names: readonly string[], inherited = 'natural'): boolean {
  const by = typeof settings.by === 'string' ? settings.by : inherited
  const inherits = (path: string): string => (path.startsWith('thenBy') ? 'natural' : by)
  return names.includes(by) || nestedSettings(settings).some(([path, inner]) => usesAny(inner, names, inherits(path)))
}

/** The settings inside these: of kinds of scope, rules, groups and later keys. */
export function nestedSettings(settings: AnySettings): Array<[path: string, inner: AnySettings, kind?: ScopeKind]> {
  const result: ReturnType<typeof nestedSettings> = []
  for (const kind of scopeKinds) if (typeof settings[kind] === 'object') result.push([kind, settings[kind], kind])
  for (const {name, selector, settings: own} of settings.rules ?? [])
    result.push([name, {...selector, ...own}, selector.kind])
  for (const name of ['groups', 'thenBy'] as const) {
    settings[name]?.forEach((inner, index) => result.push([`${name}[${index}]`, inner]))
  }
  return result
}

/** Turns options into settings, or throws a `TypeError` that names the option, the value and what is allowed. */
export function validate(
  options: unknown,
  context: Partial<ValueContext> = {},
  fields: AnyFields = optionFields
): Settings {
  if (options === undefined || options === null) return {}
  if (!isRecord(options)) throw new OptionError(`The options must be an object, not \`${String(options)}\``)
  const type = record<Settings>(() => fields)
  const settings = readValue(type, options, {path: '', comparators: [], compile: RegExp, ...context})
  rejectConflicts(settings)
  return settings
}
