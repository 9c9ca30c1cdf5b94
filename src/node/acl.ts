import {dirname} from 'node:path'
import {loadChildProcess} from './on-demand.js'
import {realPath, statOf} from './paths.js'

/** Whether a file, or a new one in its folder, may have an access control list. */
export type AclCheck = (path: string) => boolean

/** Starting `ls` takes longer than sorting a file, so it is asked about this many at once. */
const batchSize = 100

/** `-rw-r--r-- 1 …`. An ACL puts `+` after the mode, which macOS may hide behind `@`. A `.` is an SELinux label. */
const lineWithoutAcl = /^[-d]\S{9}[ .]/

/** `paths` are the files that may be asked about, in that order. */
export function createAclCheck(paths: readonly string[]): AclCheck {
  // A new ACL changes a file's ctime, so an answer holds for as long as that stays.
  const cleanAt = new Map<string, number | undefined>()
  const asked = new Set<string>()
  return (path) => {
    if (!asked.has(path)) {
      const start = paths.indexOf(path)
      const batch = paths.slice(start, start + batchSize)
      for (const each of batch) asked.add(each)
      const times = new Map(batch.map((each) => [each, statOf(each)?.ctimeMs]))
      if (!mayHaveAcl(batch)) for (const [each, time] of times) cleanAt.set(each, time)
    }
    return cleanAt.get(path) !== statOf(path)?.ctimeMs && mayHaveAcl([path])
  }
}

/** Whether any of these files or their folders has an ACL, or the system does not tell. Node cannot read one; `ls` can. */
function mayHaveAcl(files: readonly string[]): boolean {
  if (process.platform === 'win32') return true
  const paths = [...new Set(files.map(realPath).flatMap((file) => [file, dirname(file)]))]
  const {spawnSync} = loadChildProcess()
  // Both flags escape newlines in file names. BusyBox, whose `ls` shows no ACLs, refuses `--escape`.
  const oneLine = process.platform === 'linux' ? '--escape' : '-q'
  const {status, stdout} = spawnSync('/bin/ls', ['-ldn', oneLine, '--', ...paths], {env: {}, encoding: 'utf8'})
  const lines = status === 0 ? stdout.trimEnd().split('\n') : []
  return lines.filter((line) => lineWithoutAcl.test(line)).length !== paths.length
}
