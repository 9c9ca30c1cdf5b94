import fs from 'node:fs'
import {basename, dirname, join, posix, resolve} from 'node:path'
import type {Ignore} from 'ignore'
import {tryTo} from '../model/try-to.js'
import {findGitFolder, findRepository, isRepository, runGit, type Environment} from './git.js'
import {loadIgnore} from './on-demand.js'
import {isInside, nameKey, readIfThere, realPath, relativeName} from './paths.js'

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
  if (listed === undefined) return filterByRules(folder, root, environment)
  return filterByList(folder, listed.split('\0').filter(Boolean), environment)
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

/** `root` is that of the repository which holds the folder, if any does. */
function filterByRules(top: string, root: string | undefined, environment: Environment): FolderFilter {
  const filterAt = (folder: string, rules: IgnoreRules): FolderFilter => ({
    hasFile: (name) => !isIgnored(rules, join(folder, name), false),
    enter(name) {
      const path = join(folder, name)
      if (isIgnored(rules, path, true)) return undefined
      if (isRepository(path)) return root ? undefined : filterFor(path, environment)
      return filterAt(path, rulesInside(path, rules))
    }
  })
  const cwd = realPath(environment.cwd)
  return filterAt(top, rulesFrom(root ?? (isInside(cwd, top) ? cwd : top), top))
}

/** The rules of each .gitignore in force, outer ones first. */
type IgnoreRules = ReadonlyArray<{folder: string; patterns: Ignore}>

export const createPatterns = (): Ignore => loadIgnore()({ignorecase: false, allowRelativePaths: true})

function readRules(folder: string, path: string): IgnoreRules {
  const text = readIfThere(path)
  return text === undefined ? [] : [{folder, patterns: createPatterns().add(text)}]
}

function excludeFileOf(root: string): string {
  const own = findGitFolder(root)
  return resolve(own, readIfThere(join(own, 'commondir'))?.trim() ?? '', 'info/exclude')
}

/** The innermost rule that matches a path decides. */
function isIgnored(rules: IgnoreRules, path: string, isFolder: boolean): boolean {
  for (const {folder, patterns} of rules.toReversed()) {
    const {ignored, unignored} = patterns.test(relativeName(folder, path) + (isFolder ? '/' : ''))
    if (ignored || unignored) return ignored
  }
  return false
}

/** The rules for what a folder holds, given those for the folder itself. */
function rulesInside(folder: string, above: IgnoreRules): IgnoreRules {
  const isFolderIgnored = isIgnored(above, folder, true)
  const rules = above.flatMap((rule) => {
    if (!isIgnored([rule], folder, true)) return rule
    // Naming an ignored folder is asking for what it holds.
    if (isFolderIgnored) return []
    // An inner .gitignore includes the folder again, so the outer rule must not ignore the files in it.
    const name = relativeName(rule.folder, folder).replace(/[\\*?[\]]/g, '\\$&')
    return {...rule, patterns: createPatterns().add(rule.patterns).add(`!/${name}/`)}
  })
  return [...rules, ...readRules(folder, join(folder, '.gitignore'))]
}

/** The rules for what a folder holds, read from `top` down to it. */
function rulesFrom(top: string, folder: string): IgnoreRules {
  if (folder !== top && dirname(folder) !== folder) return rulesInside(folder, rulesFrom(top, dirname(folder)))
  return [...readRules(top, excludeFileOf(top)), ...rulesInside(top, [])]
}
