import {verbOnLine} from '../markers/keep-sorted/marker.js'
import {getOrCreate} from '../model/collections.js'
import type {BlockPath} from './find-html-and-links.js'

/**
 * keep-sorted pairs its markers by lines. Only a pair of sibling blocks is a container too, at which other scopes end, so
 * this leaves out the rest.
 */
export function withoutLoneKeepSorted<T extends {comment: string; path: BlockPath; isInline: boolean}>(
  comments: readonly T[]
): T[] {
  const open = new Map<BlockPath | undefined, T[]>()
  const paired = new Set<T>()
  const isMarker = ({comment}: T): boolean => /^\s*(?:go\/)?keep-sorted (?:start|end)/.test(comment)
  for (const each of comments.filter((comment) => isMarker(comment) && !comment.isInline)) {
    const starts = getOrCreate(open, each.path.parent, (): T[] => [])
    if (verbOnLine(each.comment) === 'start') starts.push(each)
    else if (starts.length > 0) paired.add(starts.pop()!).add(each)
  }
  return comments.filter((each) => !isMarker(each) || paired.has(each))
}
