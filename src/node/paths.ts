import {lstatSync, readdirSync, readFileSync, realpathSync, statSync, type Stats} from 'node:fs'
import nodePath, {type PlatformPath} from 'node:path'
import {tryTo} from '../model/try-to.js'

export function statOf(path: string): Stats | undefined {
  return tryTo(() => statSync(path, {throwIfNoEntry: false}))
}

export function readIfThere(path: string): string | undefined {
  return tryTo(() => readFileSync(path, 'utf8'))
}

/** The names in a folder, sorted. One that cannot be read has none. */
export function namesIn(folder: string): string[] {
  return tryTo(() => readdirSync(folder).sort()) ?? []
}

/** A dangling link exists too. */
export function exists(path: string): boolean {
  return !!tryTo(() => lstatSync(path, {throwIfNoEntry: false}))
}

/** The path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  const {dir, base} = nodePath.parse(path)
  return tryTo(() => realpathSync.native(path)) ?? (base ? nodePath.join(realPath(dir), base) : path)
}

/** The relative path from a folder to a path, with `/` on every system. */
export function relativeName(folder: string, path: string, paths: PlatformPath = nodePath): string {
  return paths.relative(folder, path).replaceAll(paths.sep, '/')
}

/** Whether a path is the folder, or lies below it. */
export function isInside(folder: string, path: string, paths: PlatformPath = nodePath): boolean {
  const name = relativeName(folder, path, paths)
  return !`${name}/`.startsWith('../') && !paths.isAbsolute(name)
}

const ignoresCase = ['darwin', 'win32'].includes(process.platform)

/** Equal for two names of one file. On macOS and Windows, git may spell a name otherwise than the disk does. */
export function nameKey(name: string): string {
  return ignoresCase ? name.normalize().toLowerCase() : name
}
