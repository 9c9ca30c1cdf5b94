// Keeps the links between pages on their headings, where sorting numbers some anchors anew.
import {readFileSync} from 'node:fs'
import {createRenderer} from '../apply/render.js'
import {mentionsIgnoreFile} from '../markers/marker.js'
import {groupBy, memoize} from '../model/collections.js'
import {info} from '../model/messages.js'
import {tryTo} from '../model/try-to.js'
import {decode, type Decoded} from '../node/encoding.js'
import {realPath} from '../node/paths.js'
import {describeStale, IncomingLinks, type StaleLink} from '../node/project/incoming-links.js'
import type {Job} from './jobs.js'
import {sortJob, type JobContext, type JobResult} from './sort-job.js'
import type {Terminal} from './terminal.js'

export interface Sorted {
  job: Job
  result: JobResult
}

type Link = StaleLink & {from: Sorted | undefined; to: Sorted}

/**
 * Corrects the links in the pages of the run, and sorts again without the moves whose links cannot follow. It changes the
 * results. Returns for each file of a link those that must be written with it, all or not at all.
 */
export async function followLinks(
  all: readonly Sorted[],
  context: JobContext,
  terminal: Terminal
): Promise<Map<Sorted, Set<Sorted>>> {
  const renumbered = (): Sorted[] =>
    all.filter(({job, result}) => result.renamed?.size && result.path && job.settings.relink !== false)
  if (renumbered().length === 0) return new Map()
  const {flags, project} = context
  const byPath = new Map(all.map((each) => [realPath(each.job.path), each]))
  const linksIn = memoize((root: string) => new IncomingLinks(root, terminal))
  const textOf = (path: string): string | undefined => byPath.get(path) && read(byPath.get(path)!, flags.encoding)?.text
  const findLinks = (to: Sorted): Link[] =>
    linksIn(project.rootOf(to.job.path))
      .findStale({...to.job.settings, path: to.job.path, renamed: to.result.renamed!}, textOf)
      .map((link) => ({...link, from: byPath.get(link.path), to}))

  for (;;) {
    const links = renumbered().flatMap(findLinks)
    const obstacleIn = memoize((page: Sorted | undefined) => findObstacle(page, flags.encoding))
    const unfollowed = links.filter(
      ({splice, from, to, anchor}) => (!splice || obstacleIn(from)) && !to.job.settings.lockedAnchors?.has(anchor)
    )
    if (unfollowed.length === 0) return correct(links, context)
    for (const [page, own] of groupBy(unfollowed, ({to}) => to)) {
      const lockedAnchors = new Map(page.job.settings.lockedAnchors)
      for (const link of own) lockedAnchors.set(link.anchor, describeStale(link, obstacleIn(link.from) ?? ''))
      page.job = {...page.job, settings: {...page.job.settings, lockedAnchors}}
      page.result = await sortJob(page.job, {...context, notes: undefined}, page.result.old!.bytes)
    }
  }
}

/** A page as it is sorted, or else as the disk has it. */
function read({job, result}: Sorted, encoding: string | undefined): (Decoded & {bytes: Buffer}) | undefined {
  const withText = (bytes: Buffer): Decoded & {bytes: Buffer} => ({...decode(bytes, encoding), bytes})
  return result.sorted ? withText(result.sorted.bytes) : tryTo(() => withText(readFileSync(job.path)))
}

/** Why a page cannot be corrected. */
function findObstacle(page: Sorted | undefined, encoding: string | undefined): string | undefined {
  if (!page) return 'that page is not in this run'
  if (page.job.isIgnored) return 'the config ignores that page'
  const text = page.result.sorted ? '' : read(page, encoding)?.text
  if (page.result.status === 'failed' || text === undefined) return 'that page has an error'
  return mentionsIgnoreFile(text) ? 'a marker says to ignore that page' : undefined
}

function correct(links: readonly Link[], {flags}: JobContext): Map<Sorted, Set<Sorted>> {
  const followed = links.filter(({from, splice}) => from && splice)
  const groups = new Map<Sorted, Set<Sorted>>()
  for (const link of followed) {
    const joined = new Set([link.to, link.from!].flatMap((each) => [...(groups.get(each) ?? [each])]))
    for (const each of joined) groups.set(each, joined)
  }
  for (const [page, own] of groupBy(followed, ({from}) => from!)) {
    const {result} = page
    const {bytes, text, encode} = read(page, flags.encoding)!
    const splices = own.map(({splice}) => splice!)
    const corrected = createRenderer(text, splices)()
    const notes = own.map(({line, anchor, splice, to}) => {
      const reason = `The link to ${to.job.name}#${anchor} follows its heading to ${splice!.text}`
      return info('anchor-changed', reason, {line, column: 1})
    })
    page.result = {
      ...result,
      old: result.sorted ? result.old : {bytes, text},
      sorted: {text: corrected, bytes: encode(corrected)},
      messages: [...result.messages, ...notes],
      status: result.sorted || result.status === 'unsorted' ? result.status : 'relinked'
    }
  }
  return groups
}
