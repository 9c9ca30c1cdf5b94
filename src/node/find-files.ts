import fs from 'node:fs'
import {join, resolve, sep} from 'node:path'
import {groupBy} from '../model/collections.js'
import {failure, type Failure} from '../model/messages.js'
import {asFailure} from './errors.js'
import {filterFor, type FolderFilter} from './folder-filter.js'
import type {Environment} from './git.js'
import {compileGlob, type Glob} from './glob.js'
import {exists, realPath, relativeName, statOf} from './paths.js'

export interface FoundFile {
  path: string
  /** How messages name it. */
  name: string
  /** Whether the user spelled it out. */
  isNamed: boolean
  /** Why there is nothing to read. */
  error?: Failure
}

interface FoundName extends FoundFile {
  /** The path with its links followed. */
  real: string
}

export function isMarkdown(path: string): boolean {
  return /\.(?:md|markdown|mdx)$/i.test(path)
}

/** The files that some arguments stand for, each once. An argument that starts with `!` takes files out. */
export function findFiles(args: readonly string[], environment: Environment, isWanted = isMarkdown): FoundFile[] {
  const byFile = groupBy(findNames(args, environment, isWanted), ({real}) => real)
  return Array.from(byFile.values(), ([first]) => first!)
}

/** The same, but a file that has links to it comes under each of its names. */
export function findNames(args: readonly string[], environment: Environment, isWanted = isMarkdown): FoundName[] {
  const {cwd} = environment
  const found: FoundName[] = []
  const add = (path: string, more?: Partial<FoundFile>): void =>
    void found.push({path, name: relativeName(cwd, path), isNamed: false, real: realPath(path), ...more})

  function walk(folder: string, filter: FolderFilter, wanted: (path: string) => boolean, depth: number): void {
    let entries
    try {
      entries = fs.readdirSync(folder, {withFileTypes: true}).sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      return add(folder, {error: asFailure(error, 'read this folder')})
    }
    // Each ends in a separator, unless it is empty. Joining them anew for each file would take most of the walk.
    const [base, real] = [join(folder, sep), join(realPath(folder), sep)]
    const shown = relativeName(cwd, folder).replace(/[^/]$/, '$&/')
    for (const entry of entries) {
      const path = base + entry.name
      if (entry.name === '.git') continue
      if (entry.isDirectory()) {
        const inner = depth > 0 && entry.name !== 'node_modules' && filter.enter(entry.name)
        if (inner) walk(path, inner, wanted, depth - 1)
      } else if (wanted(path) && filter.hasFile(entry.name)) {
        if (entry.isFile()) found.push({path, name: shown + entry.name, isNamed: false, real: real + entry.name})
        // A link to a folder is not followed: it may lead in a circle, or out of the project.
        else if (entry.isSymbolicLink() && statOf(path)?.isFile() !== false) add(path)
      }
    }
  }

  function addNamed(path: string, name: string): void {
    if (statOf(path)?.isDirectory()) walk(path, filterFor(path, environment), isWanted, Infinity)
    else add(path, {name, isNamed: true})
  }

  function addGlob(argument: string, path: string): void {
    const {base, search} = compileGlob(argument, cwd)
    if (!search) return addNamed(base, base === path ? argument : relativeName(cwd, base))
    const count = found.length
    if (statOf(base)?.isDirectory()) walk(base, filterFor(base, environment), search.matches, search.depth)
    if (found.length === count)
      add(path, {name: argument, isNamed: true, error: failure('file', 'No file matches this pattern')})
  }

  const exclusions: Glob[] = []
  for (const argument of args) {
    const path = resolve(cwd, argument)
    if (exists(path)) addNamed(path, argument)
    else if (/^!./.test(argument)) exclusions.push(compileGlob(argument.slice(1), cwd))
    else addGlob(argument, path)
  }

  return found.filter(({path}) => !exclusions.some(({covers}) => covers(path)))
}
