import fs from 'node:fs'
import {basename, dirname, join, posix} from 'node:path'
import {findRepository, isRepository, runGit, type Environment} from './git.js'
import {isIgnored, rulesFrom, rulesInside, type IgnoreRules} from './gitignore.js'
import {isInside, nameKey, realPath, tryTo} from './paths.js'

/** Tells which of a folder's entries belong to the project. */
export interface FolderFilter {
  hasFile(name: string): boolean
  /** Returns `undefined` if the subfolder is to be skipped. */
  enter(name: string): FolderFilter | undefined
}

/** Git decides where it can. Without it, and in an ignored folder that the user names, the .gitignore files do. */
export function filterFor(given: string, environment: Environment): FolderFilter {
  const folder = realPath(given)
  const root = findRepository(folder)
  const listed =
    root && (folder === root || !isIgnoredByGit(folder, environment))
      ? runGit(folder, ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], environment.env)
      : undefined
  if (listed !== undefined) return filterByList(folder, listed.split('\0').filter(Boolean), environment)
  const cwd = realPath(environment.cwd)
  return filterByRules(folder, rulesFrom(root ?? (isInside(cwd, folder) ? cwd : folder), folder), !!root, environment)
}

function isIgnoredByGit(folder: string, {env}: Environment): boolean {
  return runGit(dirname(folder), ['check-ignore', '--quiet', '--no-index', `./${basename(folder)}`], env) !== undefined
}

function filterByList(top: string, names: readonly string[], environment: Environment): FolderFilter {
  const files = new Set(names.map(nameKey))
  // Git lists a submodule, but nothing in it, so it is not among these.
  const folders = new Set(['.'])
  for (const file of files) {
    for (let folder = posix.dirname(file); !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder)
  }
  // Git passes over a folder that it cannot read. The user should hear of it.
  const isUnreadable = (folder: string): boolean =>
    !tryTo(() => (fs.accessSync(folder, fs.constants.R_OK), true)) && !isIgnoredByGit(folder, environment)
  const filterAt = (prefix: string): FolderFilter => ({
    hasFile: (name) => files.has(nameKey(prefix + name)),
    enter: (name) =>
      folders.has(nameKey(prefix + name)) || isUnreadable(join(top, prefix + name))
        ? filterAt(`${prefix}${name}/`)
        : undefined
  })
  return filterAt('')
}

function filterByRules(
  folder: string,
  rules: IgnoreRules,
  isInRepository: boolean,
  environment: Environment
): FolderFilter {
  return {
    hasFile: (name) => !isIgnored(rules, join(folder, name), false),
    enter(name) {
      const path = join(folder, name)
      if (isIgnored(rules, path, true)) return undefined
      if (isRepository(path)) return isInRepository ? undefined : filterFor(path, environment)
      return filterByRules(path, rulesInside(path, rules), isInRepository, environment)
    }
  }
}
