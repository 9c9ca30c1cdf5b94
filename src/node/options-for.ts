import {dirname, resolve} from 'node:path'
import type {Options} from '../model/options.js'
import {mergeOptions, withoutUnused} from '../options/merge.js'
import {validate} from '../options/validate.js'
import {findConfig, loadConfigNow, type Config} from './config.js'
import {findFlavor} from './find-flavor.js'
import {versionOf} from './read-config.js'

/** A host may live long, so each config is kept only until its file changes. */
const configs = new Map<string, {version: string; config: Config}>()

function configFor(file: string): Config | undefined {
  const path = findConfig(dirname(file)) ?? findConfig(process.cwd())
  if (!path) return undefined
  const version = versionOf(path)
  if (configs.get(path)?.version !== version) configs.set(path, {version, config: loadConfigNow(path, process.cwd())})
  return configs.get(path)!.config
}

/**
 * The options that the command would use for a file, or `undefined` if the config ignores it. `own` options win, as flags
 * do. `fallback` stands in where there is neither a config nor an option. Throws if the config or an option is faulty.
 */
export function optionsFor(
  filePath: string | undefined,
  own?: Readonly<Options> | null,
  fallback: Readonly<Options> = {}
): Options | undefined {
  const file = filePath ? resolve(filePath) : undefined
  const config = file ? configFor(file) : undefined
  if (config?.ignores(file!)) return undefined
  const given = Object.entries(own ?? {}).filter(([, value]) => value !== undefined)
  const [base, over] = [config?.optionsFor(file!) ?? (given.length > 0 ? {} : fallback), Object.fromEntries(given)]
  const options = withoutUnused(mergeOptions(base, over), over)
  validate(options)
  const flavor = options.flavor ?? (file && findFlavor(dirname(file)))
  return flavor ? {...options, flavor} : options
}
