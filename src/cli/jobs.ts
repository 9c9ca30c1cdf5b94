import {dirname, relative, resolve} from 'node:path'
import {memoize} from '../model/collections.js'
import {comparatorNames, mergeSettings, type Flavor, type Settings} from '../model/settings.js'
import {findConfig, loadConfig, type Config} from '../node/config.js'
import {UsageError} from '../node/errors.js'
import {findFiles, type FoundFile} from '../node/find-files.js'
import {findFlavor} from '../node/find-flavor.js'
import {isInside} from '../node/paths.js'
import {isScript} from '../node/read-config.js'
import {validate} from '../options/validate.js'
import type {RunNotes} from '../pipeline/notes/run-notes.js'
import type {Arguments} from './flags.js'
import type {Terminal} from './terminal.js'

/** One input, and how to sort it. */
export interface Job extends FoundFile {
  isStdin: boolean
  isIgnored: boolean
  settings: Settings
  /** With `--since`: the earlier bytes, unless they are the file's own. A new file has none, and a merge has several. */
  base?: Buffer[] | 'same'
  config: {name: string; isScript: boolean} | undefined
}

const markedOnly: Settings = {target: 'marked'}

/** Reads every config before any file is touched, so that a faulty one stops the run at its start. */
export async function listJobs(
  {flags, options, paths}: Arguments,
  terminal: Terminal,
  notes?: RunNotes
): Promise<Job[]> {
  const {cwd} = terminal
  const isStdin = paths.length === 0 || paths.includes('-')
  if (isStdin && paths.length > 1) throw new UsageError('Standard input (`-`) cannot be sorted together with files')
  if (isStdin && flags.write) throw new UsageError('`--write` needs a file, a folder or a glob')
  if (isStdin && flags.since && !flags.stdinFilepath)
    throw new UsageError('`--since` needs a file. For standard input, name it with --stdin-filepath')
  const name = flags.stdinFilepath ?? '<stdin>'
  const files = isStdin ? [{path: resolve(cwd, name), name, isNamed: true}] : findFiles(paths, terminal)

  const configPaths = new Map<string, string | undefined>()
  const configs = new Map<string | undefined, Config>()
  async function configFor(folder: string): Promise<Config | undefined> {
    if (flags.config === false) return undefined
    const path =
      typeof flags.config === 'string'
        ? resolve(cwd, flags.config)
        : (findConfig(folder, configPaths) ?? findConfig(cwd, configPaths))
    if (path && !configs.has(path)) configs.set(path, await loadConfig(path, cwd))
    return configs.get(path)
  }

  const withFlags = memoize((base: Settings | undefined = {}) =>
    mergeSettings(base, validate({...options, check: flags.check}, {comparators: comparatorNames(base)}))
  )

  if (files.length === 0) withFlags((await configFor(cwd))?.settingsFor(cwd))
  const flavors = new Map<string, Flavor | undefined>()
  const jobs: Job[] = []
  for (const file of files) {
    const config = await configFor(dirname(file.path))
    const settings = withFlags(
      flags.init ? (config?.settingsFor(file.path, true) ?? markedOnly) : config?.settingsFor(file.path)
    )
    const filePath = isStdin ? flags.stdinFilepath : file.path
    const flavor = settings.flavor ?? (filePath ? findFlavor(dirname(file.path), flavors) : undefined)
    jobs.push({
      isStdin,
      ...file,
      isIgnored: config?.ignores(file.path) ?? false,
      settings: Object.assign({}, settings, {check: settings.check && !flags.write, filePath, flavor}),
      config: config && {name: relative(cwd, config.path), isScript: isScript(config.path)}
    })
  }
  for (const {rules} of configs.values()) for (const {written} of rules) notes?.args.push(...written)
  // Only a run on the config's whole folder can tell that a rule has no file left.
  const isWhole = ({path}: Config): boolean =>
    paths.some((each) => isInside(resolve(cwd, each), dirname(path))) && !paths.some((each) => each.startsWith('!'))
  for (const config of [...configs.values()].filter(isWhole))
    for (const {name, matches} of config.rules)
      if (!files.some(({path}) => matches(path)))
        notes?.add(`${relative(cwd, config.path)}: \`${name}.files\` matches no file`)
  return jobs
}
