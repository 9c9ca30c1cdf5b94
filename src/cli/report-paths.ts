import {dirname} from 'node:path'
import {findRepository} from '../node/git.js'
import {isInside, realPath, relativeName} from '../node/paths.js'
import type {Terminal} from './terminal.js'

/** A file's name in a diff. As in `git diff`, it counts from the repository's root, and leads through no link. */
export function nameInDiff(path: string, {cwd}: Terminal): string {
  const folder = realPath(cwd)
  return relativeName(findRepository(folder) ?? folder, realPath(path))
}

/** A file's name for GitHub. A checkout may lie below the working folder, or have no `.git`. */
export function nameInAnnotation(path: string, {cwd, env}: Terminal): string {
  const [folder, file] = [realPath(cwd), realPath(path)]
  const roots = [findRepository(folder), findRepository(dirname(file)), realPath(env.GITHUB_WORKSPACE || cwd)]
  return relativeName(roots.find((root) => root && isInside(root, file)) ?? folder, file)
}
