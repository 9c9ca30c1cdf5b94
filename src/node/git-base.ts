import {dirname, join, resolve} from 'node:path'
import {UsageError} from './errors.js'
import {findGitFolder, findRepository, runGit, spawnGit, type Environment, type GitOptions} from './git.js'
import {loadCrypto} from './on-demand.js'
import {exists, nameKey, readIfThere, realPath} from './paths.js'

// Git is asked only about commits and the index. To compare the working files, it would run the filters that a folder names.

/** A working tree, and how messages name it. */
export interface Repository extends Environment {
  root: string
  name: string
}

const fetchAll = 'Run `git fetch --unshallow`, or set `fetch-depth: 0` for actions/checkout'
/** A shallow clone has one branch, and `--unshallow` alone would fetch no other. */
const fetchAllBranches =
  "set `fetch-depth: 0` for actions/checkout, or run `git remote set-branches origin '*' && git fetch --unshallow`"

/** The commit at which HEAD left a ref. Returns `undefined` for HEAD itself before the first commit. */
export function findMergeBase(repository: Repository, ref: string): string | undefined {
  const {root, name, env} = repository
  // No ref starts with a dash, and git would read it as a flag.
  if (ref.startsWith('-')) throw new UsageError(`\`--since\` needs a branch, a tag or a commit, not \`${ref}\``)
  const found = runGit(root, ['merge-base', ref, 'HEAD'], env)
  if (found) return found.trim()

  const isShallow = String(askGit(repository, ['rev-parse', '--is-shallow-repository'])).trim() === 'true'
  const knows = (each: string): boolean => !!runGit(root, ['rev-parse', '--verify', '--quiet', `${each}^{commit}`], env)
  const explain = (): string => {
    if (!knows('HEAD')) return `${name} has no commit yet. Use \`--since HEAD\`, or leave \`--since\` out`
    if (knows(ref)) {
      return isShallow
        ? `${name} is a shallow clone that ends before HEAD left \`${ref}\`. ${fetchAll}`
        : `\`${ref}\` and HEAD have no commit in common in ${name}. Name the branch that this one started from`
    }
    if (knows(`origin/${ref}`)) return `${name} has no \`${ref}\`. Did you mean \`origin/${ref}\`?`
    return isShallow
      ? `${name} is a shallow clone that lacks \`${ref}\`. Fetch it with its history: ${fetchAllBranches}`
      : `${name} has no branch, tag or commit \`${ref}\`. Check the name, or fetch it`
  }
  if (ref === 'HEAD') return undefined
  throw new UsageError(`Cannot use \`--since\`: ${explain()}`)
}

/** The id of the blob that each file had in a commit, under its own name or the one before a rename. */
export function findBlobs(
  repository: Repository,
  commit: string,
  names: readonly string[],
  hookIndex?: string
): Array<string | undefined> {
  const ids = new Map<string, string>()
  const tree = String(askGit(repository, ['ls-tree', '-r', '-z', commit]))
  for (const [, id, name] of tree.matchAll(/\d+ blob (\w+)\t([^\0]+)\0/g)) ids.set(nameKey(name!), id!)
  // With `git commit PATH`, the hook's index lacks the renames that are staged for later.
  for (const index of new Set([hookIndex, undefined])) {
    if (names.every((name) => ids.has(nameKey(name)))) break
    const args = ['diff-index', '--cached', '-z', '--find-renames', '-l0', '--diff-filter=R', commit, '--']
    const renames = String(askGit(repository, args, {index})).matchAll(/:\d+ \d+ (\w+) \w+ R\d+\0[^\0]+\0([^\0]+)\0/g)
    for (const [, id, name] of renames) if (!ids.has(nameKey(name!))) ids.set(nameKey(name!), id!)
  }
  return names.map((name) => ids.get(nameKey(name)))
}

/** Reads any number of blobs with one process. */
export function readBlobs(repository: Repository, ids: readonly string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>()
  if (ids.length === 0) return blobs
  const output = askGit(repository, ['cat-file', '--batch'], {input: `${ids.join('\n')}\n`})
  let at = 0
  for (const id of ids) {
    const start = output.indexOf('\n', at) + 1
    const [, type, size] = output.toString('latin1', at, start).split(' ')
    if (type !== 'blob')
      throw new UsageError(`Cannot use \`--since\`: ${repository.name} lacks the object ${id}. Clone it again`)
    blobs.set(id, output.subarray(start, start + Number(size)))
    at = start + Number(size) + 1
  }
  return blobs
}

/** Whether a blob has exactly these bytes. */
export function isBlob(id: string, bytes: Buffer): boolean {
  const hash = loadCrypto().createHash(id.length === 40 ? 'sha1' : 'sha256')
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id
}

/** Returns what git prints, and stops the run if it fails. */
function askGit({root, name, env}: Repository, args: readonly string[], options?: GitOptions): Buffer {
  const {status, stdout, stderr, error} = spawnGit(root, args, env, options)
  if (status === 0) return stdout
  if (error && !stderr) throw new UsageError('Cannot use `--since`: git does not start. Install it, or add it to PATH')
  // Git's first line has the cause. If it has a remedy, such as `safe.directory`, that is a command further down.
  const lines = String(stderr)
    .trim()
    .split(/\s*\n\s*/)
  const remedy = lines.find((line) => line.startsWith('git '))
  throw new UsageError(
    `Cannot use \`--since\`: git fails in ${name}: ${lines[0]!.replace(/^fatal: /, '')}. ` +
      (remedy ? `If you trust it, run \`${remedy}\`` : 'Check that `git status` works there')
  )
}

/**
 * What git is in the middle of, from its files and from the variables that it gives a hook: the index that is being
 * committed, if a hook was given one for this working tree, and the commits that an unfinished merge brings in.
 */
export function readGitState({root, cwd, env}: Repository): {hookIndex: string | undefined; mergeHeads: string[]} {
  const gitFolder = realPath(findGitFolder(root))
  // A hook starts in the root of its working tree. A relative path counts from there, also after a `cd`.
  const hookRoot = findRepository(realPath(cwd))
  const index = env.GIT_INDEX_FILE ? realPath(resolve(hookRoot ?? cwd, env.GIT_INDEX_FILE)) : undefined
  const isInGitFolder = index && exists(join(dirname(index), 'HEAD'))
  const isOwnHook = isInGitFolder ? dirname(index) === gitFolder : hookRoot === root

  const written = readIfThere(join(gitFolder, 'MERGE_HEAD')) ?? ''
  // Git runs the hook `pre-merge-commit` before it writes that file.
  const named = isOwnHook ? Object.keys(env).filter((name) => name.startsWith('GITHEAD_')) : []
  return {
    hookIndex: isOwnHook && index && exists(index) ? index : undefined,
    mergeHeads: [...new Set([written, ...named].join('\n').match(/[\da-f]{40,}/g))]
  }
}
