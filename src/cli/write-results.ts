import {failure, isFailure} from '../model/messages.js'
import {tryTo} from '../model/try-to.js'
import type {AclCheck} from '../node/acl.js'
import {replaceFile} from '../node/replace-file.js'
import type {Sorted} from './follow-links.js'

/** Writes some files, all or none, and notes a failure in their results. */
export function writeTogether(group: readonly Sorted[], mayHaveAcl: AclCheck): void {
  for (const [at, each] of group.entries()) {
    const {old, sorted} = each.result
    try {
      if (sorted) replaceFile(each.job.path, old!.bytes, sorted.bytes, mayHaveAcl)
    } catch (error) {
      if (!isFailure(error)) throw error
      const cause = `It must change together with ${each.job.name}, which cannot be written`
      for (const [otherAt, other] of group.entries()) {
        const outcome =
          otherAt >= at || restore(other, mayHaveAcl)
            ? 'It stays as it is, so that the links between them hold'
            : 'Its old text could not be put back, so check the links between them'
        const message = other === each ? error : failure('file', `${cause}. ${outcome}`)
        other.result = {...other.result, status: 'failed', messages: [...other.result.messages, message]}
      }
      return
    }
  }
}

/** Returns whether the file has its old text again. */
function restore({job, result: {old, sorted}}: Sorted, mayHaveAcl: AclCheck): boolean {
  return !!tryTo(() => (replaceFile(job.path, sorted!.bytes, old!.bytes, mayHaveAcl), true))
}
