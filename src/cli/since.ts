import {readFileSync} from 'node:fs'
import {dirname} from 'node:path'
import {append, getOrCreate} from '../model/collections.js'
import {defaultMaxSize} from '../model/limits.js'
import {UsageError} from '../node/errors.js'
import {findBlobs, findMergeBase, isBlob, readBlobs, type Repository} from '../node/git-base.js'
import {findRepository, type Environment} from '../node/git.js'
import {exists, isInside, realPath, relativeName, statOf, tryTo} from '../node/paths.js'
import type {Job} from './jobs.js'

/** Gives each job its `base`: the file as it was where HEAD left a ref. It takes four git processes for a repository. */
export function addBases(jobs: readonly Job[], ref: string, {cwd, env}: Environment): void {
  const roots = new Map<string, string | undefined>()
  const byRoot = new Map<string, Array<{job: Job; name: string}>>()
  for (const job of jobs) {
    // A file that is not there has its own error.
    if (job.error || job.isIgnored || !(job.isStdin || exists(job.path))) continue
    const path = realPath(job.path)
    const root = getOrCreate(roots, dirname(path), () => findRepository(dirname(path)))
    if (!root)
      throw new UsageError(
        `Cannot use \`--since\`: ${job.name} is not in a git repository. Run it in a clone, or leave \`--since\` out`
      )
    append(byRoot, root, {job, name: relativeName(root, path)})
  }

  const folder = realPath(cwd)
  for (const [root, files] of byRoot) {
    const isOwn = isInside(root, folder)
    const repository: Repository = {
      root,
      env,
      name: isOwn ? 'this repository' : `the repository ${relativeName(folder, root)}`
    }
    const commit = findMergeBase(repository, ref)
    const ids = commit
      ? findBlobs(
          repository,
          commit,
          files.map(({name}) => name)
        )
      : []
    const toRead = new Map<Job, string>()
    files.forEach(({job}, index) => {
      const id = ids[index]
      if (!id) job.base = 'new'
      else if (hasBlob(job, id)) job.base = 'same'
      else toRead.set(job, id)
    })
    const blobs = readBlobs(repository, [...new Set(toRead.values())])
    for (const [job, id] of toRead) job.base = blobs.get(id)
  }
}

function hasBlob({isStdin, path, settings: {maxSize = defaultMaxSize}}: Job, id: string): boolean {
  const stats = isStdin ? undefined : statOf(path)
  return !!stats?.isFile() && stats.size <= maxSize && !!tryTo(() => isBlob(id, readFileSync(path)))
}
