import nodePath, {type PlatformPath} from 'node:path'
import {memoize} from '../model/collections.js'
import {loadPicomatch} from './on-demand.js'
import {exists, isInside, realPath, relativeName} from './paths.js'

/** What a glob needs to know of the system. */
export interface FileSystem {
  paths: PlatformPath
  exists(path: string): boolean
  realPath(path: string): string
}

export interface Glob {
  /** The leading part that is a plain path, made absolute. */
  base: string
  /** What to look for below `base`, unless the pattern is only a path. `depth` is how many folders may lie between. */
  search?: {depth: number; matches(file: string): boolean}
  /** Whether it matches the file, or a folder that holds it. */
  covers(file: string): boolean
}

const disk: FileSystem = {paths: nodePath, exists, realPath}

/** `\(`: a character that stands for itself. */
const escaped = /\\(.)/g
/** `(legal)` but not `(a|b)`, `@(a)` or `[(]`: as a group it would only lose its parentheses. */
const plainParentheses = /\\.|\[[^\]]*\]|(?<![@?*+!])\(([^\\()[\]{}|*?]*)\)(?![?+])/g
/** `\)` or `/\`: no Windows path has these, so the backslashes are escapes. */
const sureEscape = /\\[)\]}]|\/\\/

const escapeName = (name: string): string => name.replace(/[\\*?+@!|"()[\]{}]/g, '\\$&')
const escapeParentheses = (part: string): string =>
  part.replace(plainParentheses, (all, inner?: string) => (inner === undefined ? all : `\\(${inner}\\)`))
const hasWildcard = (part: string): boolean => /[*?[{(]/.test(escapeParentheses(part).replace(escaped, ''))

function withSlashes(pattern: string, {sep}: PlatformPath): string {
  return sep === '\\' && !sureEscape.test(pattern) ? pattern.replaceAll(sep, '/') : pattern
}

/** Reads a path or a glob that counts from a folder. In each part, a name that exists wins over its reading as a glob. */
export function compileGlob(given: string, folder: string, system = disk): Glob {
  const {paths} = system
  const pattern = withSlashes(given, paths)
  const {root} = paths.parse(pattern.replaceAll('\\', '_'))
  const parts = pattern.slice(root.length).split('/').filter(Boolean)
  let base = paths.resolve(folder, root)
  for (; parts[0] !== undefined; parts.shift()) {
    const part = parts[0]
    if (isName(part, system) && system.exists(paths.join(base, part))) base = paths.join(base, part)
    else if (hasWildcard(part)) break
    else base = paths.join(base, part.replace(escaped, '$1'))
  }

  // An absolute path may reach the working folder through a link.
  const bases = [...new Set(root ? [base, system.realPath(base)] : [base])]
  if (parts.length === 0) {
    const lastName = bases.length > 1 ? '' : paths.basename(base).toLowerCase()
    // A config may name hundreds of files, and comparing paths is slow.
    const covers = (file: string): boolean =>
      file.toLowerCase().includes(lastName) && bases.some((each) => isInside(each, file, paths))
    return {base, covers}
  }

  const test = compileParts(parts, system)
  const isAnywhere = pattern.startsWith('**/')
  const matcher = (suffixes: string[]) => (file: string) =>
    bases.some((each) => {
      const name = relativeName(each, file, paths)
      if (isInside(each, file, paths)) return test(each, name, suffixes)
      if (!isAnywhere) return false
      // Outside its folder, `**/` counts from the nearest folder that holds both.
      const shared = paths.isAbsolute(name) ? paths.parse(file).root : paths.join(each, /^(?:\.\.\/)*/.exec(name)![0])
      return test(shared, relativeName(shared, file, paths), suffixes)
    })
  const depth = parts.some((part) => part.includes('**')) ? Infinity : parts.length - 1
  // A slash at the end asks for folders.
  const matches = matcher(pattern.endsWith('/') ? [] : [''])
  return {base, search: {depth, matches}, covers: matcher(['', '/**'])}
}

/** Whether a part may be a file's name as it stands. A stray file called `*.md` must not turn that glob off. */
function isName(part: string, {paths}: FileSystem): boolean {
  return !part.includes('*') && !part.includes(paths.sep)
}

type PartsTest = (base: string, name: string, suffixes: string[]) => boolean

/** What follows a wildcard may be a name in one folder and a glob in the next, so each file gets its own reading. */
function compileParts(parts: readonly string[], system: FileSystem): PartsTest {
  const compiled = memoize((glob: string) => loadPicomatch()(glob, {dot: true, nonegate: true, windows: false}))
  function isMatch(glob: string, name: string): boolean {
    if (glob === '' || name === '') return glob === name || /^\*\*(?:\/\*\*)*$/.test(glob)
    return compiled(glob)(name)
  }

  const globs = parts.map(escapeParentheses)
  const isAmbiguous = parts.map((part) => isName(part, system) && hasWildcard(part))
  return (base, name, suffixes) => {
    const steps = name.split('/')
    const resolvedParts: string[] = []
    for (const [index, part] of parts.entries()) {
      const isNameAt = (step: string, depth: number): boolean => {
        const folder = steps.slice(0, depth).join('/')
        if (!isMatch(resolvedParts.join('/'), folder)) return false
        return step === part || system.exists(system.paths.join(base, folder, part))
      }
      resolvedParts.push(isAmbiguous[index] && steps.some(isNameAt) ? escapeName(part) : globs[index]!)
    }
    return suffixes.some((suffix) => isMatch(resolvedParts.join('/') + suffix, name))
  }
}

/** Reads a config's list. As in .gitignore, a glob without a slash matches at any depth, and `!` takes a match back. */
export function compileGlobList(patterns: readonly string[], folder: string, system = disk): (file: string) => boolean {
  const rules = patterns.map((given) => {
    const bare = withSlashes(given.replace(/^!/, ''), system.paths).replace(/\/$/, '')
    const pattern = !bare.includes('/') ? `**/${bare || '.'}` : isAnchored(bare, folder, system) ? `.${bare}` : bare
    return {isNegated: given.startsWith('!'), glob: compileGlob(pattern, folder, system)}
  })
  return (file) =>
    rules.findLast(({glob}) => glob.covers(system.paths.isAbsolute(file) ? file : system.paths.resolve(file)))
      ?.isNegated === false
}

/** A leading `/` stands for the config's folder, unless the path starts like that folder's own absolute path. */
function isAnchored(pattern: string, folder: string, {paths, exists}: FileSystem): boolean {
  if (!pattern.startsWith('/')) return false
  const start = folder.split(paths.sep).slice(0, 3).join('/')
  return !pattern.startsWith(`${start}/`) || exists(paths.join(folder, pattern.split('/')[1] || start))
}
