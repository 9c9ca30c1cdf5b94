import type {Options, ScopeOptions} from '../model/options.js'
import {scopeKinds} from '../model/settings.js'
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

/** Leaves out the options that others replace, or that mean nothing to their comparator. */
function without<T extends object>(options: T, over: ScopeOptions, kept: readonly string[] = []): T {
  const hasInnerOrder = Object.values(options)
    .flat()
    .some((each) => isRecord(each) && 'by' in each)
  const comparator = hasInnerOrder ? undefined : builtInComparator(over.by)
  const unused = comparator ? comparatorOptions.filter((name) => !comparator.options?.includes(name)) : []
  const replaced = new Set([...Object.keys(over).flatMap((name) => [name, ...(alternatives[name] ?? [])]), ...unused])
  return Object.fromEntries(Object.entries(options).filter(([name]) => !replaced.has(name) || kept.includes(name))) as T
}

/** An inherited comparator has no use for some options, and that is no conflict. */
function inheriting<T extends ScopeOptions>(merged: T, over: ScopeOptions): T {
  if (over.by ?? over.order) return merged
  return without(merged, merged.order ? {order: merged.order} : {by: merged.by}, ['by', 'order'])
}

/** Puts some options over others before validation, with the effect that `mergeSettings` has after it. */
export function mergeOptions(base: Readonly<Options>, over: Readonly<Options>): Options {
  const result: Options = {...without(base, over), ...over}
  const ownOf = (kind: (typeof scopeKinds)[number]): ScopeOptions => (isRecord(over[kind]) ? over[kind] : {})
  if (base.comparators && over.comparators) result.comparators = {...base.comparators, ...over.comparators}
  for (const kind of scopeKinds) {
    const earlier = base[kind]
    if (typeof earlier === 'object' && over[kind] !== false)
      result[kind] = inheriting({...without(earlier, {...over, ...ownOf(kind)}), ...ownOf(kind)}, ownOf(kind))
  }
  const rules = base.rules?.map((rule) => without(rule, {...over, ...ownOf(rule.kind)}, selectorNames))
  return inheriting(rules ? {...result, rules: rules.concat(over.rules ?? [])} : result, over)
}
