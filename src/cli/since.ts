import {readFileSync} from 'node:fs'
import {dirname} from 'node:path'
import {append, memoize} from '../model/collections.js'
import {defaultMaxSize} from '../model/limits.js'
import {tryTo} from '../model/try-to.js'
import {UsageError} from '../node/errors.js'
import {findBlobs, findMergeBase, isBlob, readBlobs, readGitState} from '../node/git-base.js'
import {findRepository, type Environment} from '../node/git.js'
import {exists, isInside, realPath, relativeName, statOf} from '../node/paths.js'
import type {Job} from './jobs.js'

/**
 * Gives each job its `base`: the file as it was where HEAD left a ref, and as each commit has it that is being merged.
 * The number of git processes does not depend on the number of files.
 */
export function addBases(jobs: readonly Job[], ref: string, {cwd, env}: Environment): void {
  const rootOf = memoize(findRepository)
  const byRoot = new Map<string, Array<{job: Job; name: string}>>()
  for (const job of jobs) {
    // A file that is not there has its own error.
    if (job.error || job.isIgnored || !(job.isStdin || exists(job.path))) continue
    const path = realPath(job.path)
    const root = rootOf(dirname(path))
    if (!root)
      throw new UsageError(
        `Cannot use \`--since\`: ${job.name} is not in a git repository. Run it in a clone, or leave \`--since\` out`
      )
    append(byRoot, root, {job, name: relativeName(root, path)})
  }

  const folder = realPath(cwd)
  for (const [root, files] of byRoot) {
    const name = isInside(root, folder) ? 'this repository' : `the repository ${relativeName(folder, root)}`
    const repository = {root, name, cwd, env}
    const {hookIndex, mergeHeads} = readGitState(repository)
    const names = files.map(({name}) => name)
    const sides = [findMergeBase(repository, ref) ?? [], mergeHeads]
      .flat()
      .map((commit) => findBlobs(repository, commit, names, hookIndex))
    const toRead = new Map<Job, string[]>()
    files.forEach(({job}, index) => {
      const ids = [...new Set(sides.flatMap((side) => side[index] ?? []))]
      if (ids.some((id) => hasBlob(job, id))) job.base = 'same'
      else toRead.set(job, ids)
    })
    const blobs = readBlobs(repository, [...new Set([...toRead.values()].flat())])
    for (const [job, ids] of toRead) job.base = ids.map((id) => blobs.get(id)!)
  }
}

function hasBlob({isStdin, path, settings: {maxSize = defaultMaxSize}}: Job, id: string): boolean {
  const stats = isStdin ? undefined : statOf(path)
  return !!stats?.isFile() && stats.size <= maxSize && !!tryTo(() => isBlob(id, readFileSync(path)))
}
