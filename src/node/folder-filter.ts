import fs from 'node:fs'
import {basename, dirname, join, posix} from 'node:path'
import type {Terminal} from '../cli/terminal.js'
import {findRepository, isRepository, runGit} from './git.js'
import {isIgnored, rulesFrom, rulesInside, type Rules} from './gitignore.js'
import {isInside, realPath, tryTo} from './paths.js'

/** Tells which of a folder's entries belong to the project. */
export interface FolderFilter {
  hasFile(name: string): boolean
  /** Returns `undefined` if the subfolder is to be skipped. */
  enter(name: string): FolderFilter | undefined
}

type Place = Pick<Terminal, 'cwd' | 'env'>

/** Git decides where it can. Without it, and in an ignored folder that the user names, the .gitignore files do. */
export function filterFor(given: string, place: Place): FolderFilter {
  const folder = realPath(given)
  const root = findRepository(folder)
  const listed =
    root && (folder === root || !isIgnoredByGit(folder, place))
      ? runGit(folder, ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], place.env)
      : undefined
  if (listed !== undefined) return filterByList(folder, listed.split('\0').filter(Boolean), place)
  const cwd = realPath(place.cwd)
  return filterByRules(folder, rulesFrom(root ?? (isInside(cwd, folder) ? cwd : folder), folder), !!root, place)
}

function isIgnoredByGit(folder: string, {env}: Place): boolean {
  return runGit(dirname(folder), ['check-ignore', '--quiet', '--no-index', `./${basename(folder)}`], env) !== undefined
}

/** On macOS and Windows, git's index may spell a name otherwise than the disk does. */
const keyOf = ['darwin', 'win32'].includes(process.platform)
  ? (name: string) => name.normalize().toLowerCase()
  : (name: string) => name

function filterByList(top: string, names: readonly string[], place: Place): FolderFilter {
  const files = new Set(names.map(keyOf))
  // Git lists a submodule, but nothing in it, so it is not among these.
  const folders = new Set(['.'])
  for (const file of files) {
    for (let folder = posix.dirname(file); !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder)
  }
  // Git passes over a folder that it cannot read. The user should hear of it.
  const isUnreadable = (folder: string): boolean =>
    !tryTo(() => (fs.accessSync(folder, fs.constants.R_OK), true)) && !isIgnoredByGit(folder, place)
  const filterAt = (prefix: string): FolderFilter => ({
    hasFile: (name) => files.has(keyOf(prefix + name)),
    enter: (name) =>
      folders.has(keyOf(prefix + name)) || isUnreadable(join(top, prefix + name))
        ? filterAt(`${prefix}${name}/`)
        : undefined
  })
  return filterAt('')
}

function filterByRules(folder: string, rules: Rules, isInRepository: boolean, place: Place): FolderFilter {
  return {
    hasFile: (name) => !isIgnored(rules, join(folder, name), false),
    enter(name) {
      const path = join(folder, name)
      if (isIgnored(rules, path, true)) return undefined
      if (isRepository(path)) return isInRepository ? undefined : filterFor(path, place)
      return filterByRules(path, rulesInside(path, rules), isInRepository, place)
    }
  }
}
