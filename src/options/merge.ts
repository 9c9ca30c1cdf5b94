import {omit} from '../model/collections.js'
import type {Options, ScopeOptions} from '../model/options.js'
import {scopeKinds, type ScopeKind} from '../model/settings.js'
import {builtInComparator, comparatorOptions} from '../order/comparators/index.js'
import {selectorNames} from './schema.js'
import {isRecord} from './value-types.js'

/** Setting one of these withdraws an inherited other. */
const alternatives: Readonly<Record<string, readonly string[]>> = {
  by: ['order'],
  order: ['by', 'alphabet'],
  separator: ['starter'],
  starter: ['separator']
}

function optionsOf(options: Options, kind: ScopeKind): ScopeOptions {
  return isRecord(options[kind]) ? options[kind] : {}
}

/** The options that some others replace. */
function replacedBy(over: ScopeOptions): string[] {
  return Object.keys(over).flatMap((name) => [name, ...(alternatives[name] ?? [])])
}

/** Puts some options over others before validation, with the effect that `mergeSettings` has after it. */
export function mergeOptions(base: Readonly<Options>, over: Readonly<Options>): Options {
  const result: Options = {...omit(base, replacedBy(over)), ...over}
  const replacedIn = (kind: ScopeKind): string[] => replacedBy({...over, ...optionsOf(over, kind)})
  if (base.comparators && over.comparators) result.comparators = {...base.comparators, ...over.comparators}
  for (const kind of scopeKinds) {
    const earlier = base[kind]
    if (typeof earlier === 'object' && over[kind] !== false)
      result[kind] = {...omit(earlier, replacedIn(kind)), ...optionsOf(over, kind)}
  }
  const rules = base.rules?.map((rule) => {
    const replaced = replacedIn(rule.kind).filter((name) => !selectorNames.includes(name))
    return omit(rule, replaced)
  })
  return rules ? {...result, rules: rules.concat(over.rules ?? [])} : result
}

/** The comparators that some options name, with those of their kinds of scope, rules, groups and later keys. */
function comparatorsIn({by, thenBy = [], ...others}: ScopeOptions): Array<ScopeOptions['by']> {
  const laterKeys = [thenBy].flat().map((key) => ({by: 'natural', ...key}))
  return [by, ...[...Object.values(others).flat().filter(isRecord), ...laterKeys].flatMap(comparatorsIn)]
}

/**
 * Leaves out of merged options what none of their comparators uses. Between two layers that is no conflict. Within one it
 * is, so the conflicts of `unchecked`, the last layer, stay for validation to find.
 */
export function withoutUnused(options: Options, unchecked: Options): Options {
  const used = comparatorsIn(options).flatMap((by) => builtInComparator(by)?.options ?? [])
  const isUnused = (name: (typeof comparatorOptions)[number]): boolean =>
    typeof options.by === 'string' ? !used.includes(name) : !!options.order && name === 'alphabet'
  const isConflict = (name: string): boolean => name in unchecked && !!(unchecked.by ?? unchecked.order)
  const result = omit(
    options,
    comparatorOptions.filter((name) => isUnused(name) && !isConflict(name))
  )
  for (const kind of scopeKinds)
    if (isRecord(options[kind])) result[kind] = withoutUnused(options[kind], optionsOf(unchecked, kind))
  return result
}
