// Keeps the links between pages on their headings, where sorting numbers some anchors anew.
import {readFileSync} from 'node:fs'
import {createRenderer} from '../apply/render.js'
import {mentionsIgnoreFile} from '../markers/marker.js'
import {getOrCreate, groupBy} from '../model/collections.js'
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
  const finders = new Map<string, IncomingLinks>()
  const textOf = ({result: {sorted}}: Sorted): string | undefined => sorted && decode(sorted.bytes, flags.encoding).text
  const findLinks = (to: Sorted): Link[] => {
    const root = project.rootOf(to.job.path)
    return getOrCreate(finders, root, () => new IncomingLinks(root, terminal))
      .findStale(
        {...to.job.settings, path: to.job.path, renamed: to.result.renamed!},
        (path) => byPath.get(path) && (textOf(byPath.get(path)!) ?? read(byPath.get(path)!.job, flags.encoding)?.text)
      )
      .map((link) => ({...link, from: byPath.get(link.path), to}))
  }

  for (;;) {
    const links = renumbered().flatMap(findLinks)
    const locked = new Map<Sorted, Map<string, string>>()
    const pages = new Set(links.map(({from}) => from))
    const obstacles = new Map(Array.from(pages, (page) => [page, findObstacle(page, flags.encoding)]))
    for (const link of links) {
      const {job} = link.to
      const obstacle = obstacles.get(link.from)
      if ((link.splice && !obstacle) || job.settings.lockedAnchors?.has(link.anchor)) continue
      getOrCreate(locked, link.to, () => new Map(job.settings.lockedAnchors)).set(
        link.anchor,
        describeStale(link, obstacle ?? '')
      )
    }
    if (locked.size === 0) return correct(links, context)
    for (const [each, lockedAnchors] of locked) {
      const bytes = each.result.old!.bytes
      each.job = {...each.job, settings: {...each.job.settings, lockedAnchors}}
      each.result = await sortJob(each.job, {...context, notes: undefined}, bytes)
    }
  }
}

function read({path}: Job, encoding: string | undefined): (Decoded & {bytes: Buffer}) | undefined {
  return tryTo(() => {
    const bytes = readFileSync(path)
    return {...decode(bytes, encoding), bytes}
  })
}

/** Why a page cannot be corrected. */
function findObstacle(page: Sorted | undefined, encoding: string | undefined): string | undefined {
  if (!page) return 'that page is not in this run'
  if (page.job.isIgnored) return 'the config ignores that page'
  const text = page.result.sorted ? '' : read(page.job, encoding)?.text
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
    const {job, result} = page
    const old = result.sorted ? result.old! : read(job, flags.encoding)!
    const {text, encode} = decode((result.sorted ?? old).bytes, flags.encoding)
    const splices = own.map(({splice}) => splice!)
    const corrected = createRenderer(text, splices)()
    const notes = own.map(({line, anchor, splice, to}) =>
      info('anchor-changed', `The link to ${to.job.name}#${anchor} follows its heading to ${splice!.text}`, {
        line,
        column: 1
      })
    )
    page.result = {
      ...result,
      old: {bytes: old.bytes, text: old.text},
      sorted: {text: corrected, bytes: encode(corrected)},
      messages: [...result.messages, ...notes],
      status: result.sorted || result.status === 'unsorted' ? result.status : 'relinked'
    }
  }
  return groups
}
