import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'
import {getOrCreate} from '../model/collections.js'
import type {Options, Rule} from '../model/options.js'
import {comparatorNames, mergeSettings, type Settings} from '../model/settings.js'
import {mergeOptions} from '../options/merge.js'
import {markerFields} from '../options/schema.js'
import {didYouMean, nearest} from '../options/suggest.js'
import {validate} from '../options/validate.js'
import {isRecord, OptionError, unknownName} from '../options/value-types.js'
import {reasonOf, UsageError} from './errors.js'
import {compileGlobList} from './glob.js'
import {isScript, readConfig, readJson, readScript} from './read-config.js'

export interface Config {
  path: string
  ignores(file: string): boolean
  /** With `hasRules`, as they will be once the config has some. */
  settingsFor(file: string, hasRules?: boolean): Settings
  /** The same before validation. */
  optionsFor(file: string): Options
  /** Each rule's name, its values as they are written, and whether it is for a file. */
  rules: ReadonlyArray<{name: string; written: string[]; matches(file: string): boolean}>
}

const configNames = ['scoped-sort.config.json', 'scoped-sort.config.js', 'scoped-sort.config.mjs', 'package.json']
const overrideKeys = ['files', 'options']

/** The nearest config file, from a folder upwards. `cache` remembers the answer for each folder. */
export function findConfig(folder: string, cache = new Map<string, string | undefined>()): string | undefined {
  return getOrCreate(cache, folder, () => {
    const paths = configNames.map((name) => join(folder, name))
    const own = paths.find((path) => existsSync(path) && (!path.endsWith('package.json') || hasConfig(path)))
    return own ?? (dirname(folder) === folder ? undefined : findConfig(dirname(folder), cache))
  })
}

/** Whether a package.json has `scopedSort`. Invalid JSON counts only if it mentions that key. */
function hasConfig(path: string): boolean {
  try {
    if (!readFileSync(path, 'utf8').includes('"scopedSort"')) return false
    return (readJson(path) as {scopedSort?: unknown}).scopedSort !== undefined
  } catch (error) {
    return error instanceof OptionError
  }
}

export async function loadConfig(path: string, cwd: string): Promise<Config> {
  try {
    return compileConfig(isScript(path) ? await readScript(path) : readConfig(path), path)
  } catch (error) {
    throw faultIn(path, cwd, error)
  }
}

/** The same for a host that cannot wait. */
export function loadConfigNow(path: string, cwd: string): Config {
  try {
    return compileConfig(readConfig(path), path)
  } catch (error) {
    throw faultIn(path, cwd, error)
  }
}

function faultIn(path: string, cwd: string, error: unknown): UsageError {
  const line =
    error instanceof Error && isScript(path) ? /\.[cm]?js\?[\d.]+:(\d+)/.exec(error.stack ?? '')?.[1] : undefined
  return new UsageError(`${relative(cwd, path)}: ${line ? `line ${line}: ` : ''}${reasonOf(error).split('\n')[0]}`)
}

function compileConfig(given: unknown, path: string): Config {
  if (!isRecord(given))
    throw new OptionError(`the config must ${isScript(path) ? 'export by default' : 'be'} an object of options`)
  const {$schema, ignore = [], overrides = [], rules, ...options} = given
  const misspelt = Object.keys(options).find((name) => /^(?:overr?ide|ignore[sd]$|exclude)/.test(name))
  if (misspelt)
    throw new OptionError(`Unknown option \`${misspelt}\`${didYouMean(misspelt[0] === 'o' ? 'overrides' : 'ignore')}`)
  const base = validate(options)
  if (!Array.isArray(overrides)) throw new OptionError('`overrides` must be a list of {files, options}')
  const [folder, comparators] = [dirname(path), comparatorNames(base)]

  const forSomeFiles = overrides.map((each: unknown, index) => {
    const name = `overrides[${index}]`
    const unknown = Object.keys(isRecord(each) ? each : {}).find((key) => !overrideKeys.includes(key))
    if (unknown) throw unknownName('key', `${name}.${unknown}`, nearest(unknown, overrideKeys), '`files` or `options`')
    if (!isRecord(each) || !isRecord(each.options)) throw new OptionError(`\`${name}\` must be {files, options}`)
    const settings = validate(each.options, {path: `${name}.options`, comparators})
    return {settings, options: each.options as Options, matches: compileGlobOption(each.files, `${name}.files`, folder)}
  })
  const layers = [{settings: base, options: options as Options, matches: () => true}, ...forSomeFiles]
  const withoutFiles = Array.isArray(rules) ? rules.map((each) => (isRecord(each) ? omitFiles(each) : each)) : rules
  const compiled = (validate({rules: withoutFiles}, {comparators}).rules ?? []).map((settings, index) => {
    const {name} = settings
    const {files = '*', ...options} = (rules as Array<Rule & {files?: unknown}>)[index]!
    const written = Object.values(options).flat().map(String)
    return {name, settings, options, written, matches: compileGlobOption(files, `${name}.files`, folder)}
  })

  return {
    path,
    ignores: compileGlobOption(ignore, 'ignore', folder),
    rules: compiled,
    settingsFor: (file, hasRules = !!rules) =>
      combine(pick(layers, file, 'settings'), mergeSettings, hasRules && pick(compiled, file, 'settings')),
    optionsFor: (file) =>
      combine(pick(layers, file, 'options'), mergeOptions, !!rules && pick(compiled, file, 'options'))
  }
}

const omitFiles = ({files, ...rule}: Record<string, unknown>): unknown => rule

/** The layers or rules that are for a file, as they are written or as they are validated. */
function pick<T extends {matches(file: string): boolean}, K extends keyof T>(all: T[], file: string, form: K): T[K][] {
  return all.filter(({matches}) => matches(file)).map((each) => each[form])
}

/** These options only tell how to read keys, and ask for no sorting. */
const passiveOptions = ['locale', 'collator', 'comparators', 'dateOrder']

/** Merges a file's layers, and puts the config's rules for it before theirs. */
function combine<T extends Options | Settings>(
  layers: T[],
  merge: (base: T, over: T) => T,
  rules: T['rules'] | false
): T {
  const merged = layers.reduce(merge)
  if (!rules) return merged
  // Rules end the default of sorting everything, but what the options ask for is still sorted.
  const names = layers.flatMap(Object.keys)
  const asksForAnOrder = names.some((name) => Object.hasOwn(markerFields, name) && !passiveOptions.includes(name))
  const target = asksForAnOrder && !names.includes('target') ? {target: 'auto'} : {}
  return {...merged, ...target, rules: [...rules, ...(merged.rules ?? [])]}
}

function compileGlobOption(given: unknown, name: string, folder: string): (file: string) => boolean {
  const globs: unknown[] = [given].flat()
  if (!globs.every((glob): glob is string => typeof glob === 'string' && glob !== ''))
    throw new OptionError(`\`${name}\` must be a glob or a list of globs`)
  return compileGlobList(globs, folder)
}
