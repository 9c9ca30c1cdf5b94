// `--init`: guesses once, lets a person decide, and records the result as rules.
import {join, resolve} from 'node:path'
import {scopeKinds} from '../../model/settings.js'
import {findConfig} from '../../node/config.js'
import {UsageError} from '../../node/errors.js'
import {findGitFolder, findRepository} from '../../node/git.js'
import {readIfThere, relativeName, statOf} from '../../node/paths.js'
import {Project} from '../../node/project/project.js'
import {toFlag} from '../../options/assign.js'
import {validate} from '../../options/validate.js'
import type {Proposal} from '../../pipeline/propose/propose-rules.js'
import {fileDiff} from '../diff.js'
import type {Arguments} from '../flags.js'
import {listJobs, type Job} from '../jobs.js'
import {createPrinter} from '../printer.js'
import {sortJob} from '../sort-job.js'
import {createLineReader, type Terminal} from '../terminal.js'
import {counted, escapeLine} from '../terminal-text.js'
import {sortAll} from '../threads.js'
import {describeNextSteps, describeProposal} from './describe.js'
import {saveRules} from './save-rules.js'

interface Offer extends Proposal {
  job: Job
  path: string
}

const nothingKept =
  'Nothing is evidently kept in order. A short list is no evidence: to have one sorted, put <!-- scoped-sort --> above it.\n'
const noConfig = 'Until there is a config, --check and --write take every list and section of a file without markers.\n'

/** Any other flag would change what is proposed, but not be in the config afterwards. */
const allowedFlags = ['init', 'yes', 'verbose', 'encoding', 'maxSize', 'parser']

function rejectOtherFlags({flags, options}: Arguments): void {
  const isKindOff = (name: string): boolean => options[name] === false && scopeKinds.some((kind) => kind === name)
  const other = Object.keys({...flags, ...options}).find((name) => !allowedFlags.includes(name) && !isKindOff(name))
  if (!other) return
  throw new UsageError(`\`--init\` and \`${toFlag(other)}\` do not go together: it only proposes rules for the config`)
}

export async function init(given: Arguments, terminal: Terminal): Promise<number> {
  rejectOtherFlags(given)
  const {cwd, stdin, stdout} = terminal
  const [name = '.', more] = given.paths
  const folder = resolve(cwd, name)
  if (more !== undefined || !statOf(folder)?.isDirectory())
    throw new UsageError(`\`--init\` takes one folder${more === undefined ? `, and ${name} is none` : ''}`)
  const found = findConfig(folder)
  const config = found ?? join(folder, 'scoped-sort.config.json')

  const {offers, sortsMore, hasFiles} = await findOffers({...given, paths: [name]}, folder, found, terminal)
  if (offers.length === 0)
    stdout.write(!hasFiles ? 'No Markdown files found.\n' : found ? 'No new rule to propose.\n' : nothingKept)
  const warning = sortsMore
    ? 'The config sorts more than its rules and the markers. To end that, set "target": "marked" in it.\n'
    : ''
  if (offers.length === 0 && (found || !hasFiles)) {
    stdout.write(warning)
    return 0
  }
  const asks = !given.flags.yes && !!stdin.isTTY && !!stdout.isTTY
  const accepted = await choose(offers, given, asks, terminal)
  if (!accepted) {
    stdout.write('Stopped. Nothing is written.\n')
    return 0
  }
  if (!asks && !given.flags.yes) {
    const advice = `Run this on a terminal to choose${accepted.length > 0 ? `, or add --yes to take the ${counted(accepted.length, 'sure one')}` : ''}`
    if (offers.length > 0) stdout.write(`${counted(offers.length, 'rule')} proposed, and nothing written. ${advice}.\n`)
    if (!found) stdout.write(noConfig)
    return 0
  }
  stdout.write(saveRules(accepted, config, cwd))
  if (accepted.length < offers.length && !asks)
    stdout.write(
      `Left out ${offers.length - accepted.length} that it is not sure of. Run --init on a terminal to choose among those.\n`
    )
  stdout.write(warning)
  if (accepted.length === 0) return 0
  const strays = accepted.reduce((sum, {strays}) => sum + strays.length, 0)
  stdout.write(describeNextSteps(/^[\w./-]+$/.test(name) ? name : JSON.stringify(name), strays, branchOf(folder)))
  return 0
}

/** The branch that changes are most likely merged into. */
function branchOf(folder: string): string {
  const root = findRepository(folder)
  const read = (name: string): string => (root && readIfThere(join(findGitFolder(root), name))) ?? ''
  const refs = `${read('refs/remotes/origin/HEAD')}\n${read('HEAD')}`
  const [, remote, local] = /^ref: refs\/(?:remotes\/origin\/(\S+)|heads\/(master)$)/m.exec(refs) ?? []
  return remote ?? local ?? 'main'
}

async function findOffers(
  given: Arguments,
  folder: string,
  config: string | undefined,
  terminal: Terminal
): Promise<{offers: Offer[]; sortsMore: boolean; hasFiles: boolean}> {
  const {flags} = given
  const all = await listJobs({...given, flags: {...flags, config: config ?? false}}, terminal)
  const configs = new Map<string, string | undefined>()
  const configOf = ({path}: Job): string | undefined => findConfig(resolve(path, '..'), configs)
  const jobs = all.filter((job) => configOf(job) === config)
  for (const other of new Set(all.map(configOf).filter((each) => each !== config)))
    terminal.stderr.write(
      `note: ${escapeLine(relativeName(terminal.cwd, other!))} has its own files. Run --init on its folder\n`
    )

  const printer = createPrinter(flags, terminal, false)
  const offers: Offer[] = []
  for await (const [job, result] of sortAll(jobs, {flags, project: new Project(folder)}, terminal, printer)) {
    if (result.status === 'failed' || (flags.verbose && result.leftOut)) printer.file(result)
    for (const proposal of result.proposals ?? []) offers.push({...proposal, job, path: job.path})
  }
  printer.progress(jobs.length, jobs.length)
  const sortsMore = jobs.some(({settings: {target = 'marked'}}) => target !== 'marked')
  return {offers, sortsMore, hasFiles: all.length > 0}
}

/** Shows each offer, and returns those that are taken: by the answers, or else the sure ones. */
async function choose(
  offers: readonly Offer[],
  {flags}: Arguments,
  asks: boolean,
  terminal: Terminal
): Promise<Offer[] | undefined> {
  const {stdout} = terminal
  const reader = asks ? createLineReader(terminal.stdin) : undefined
  const accepted: Offer[] = []
  let isAsking = asks
  try {
    for (const [at, offer] of offers.entries()) {
      const {job, doubt} = offer
      if (job !== offers[at - 1]?.job) stdout.write(`${at > 0 ? '\n' : ''}${escapeLine(job.name)}\n`)
      stdout.write(describeProposal(job.name, offer, !!flags.verbose))
      let answer = ''
      while (isAsking) {
        stdout.write(
          `  Add it (${at + 1} of ${offers.length})? [${doubt ? 'y/N' : 'Y/n'}, d: diff, a: all that are sure, q: quit] `
        )
        answer = (await reader!.next()).value?.trim().toLowerCase() ?? 'q'
        if (/^q(?:uit)?$/.test(answer)) return undefined
        if (/^a(?:ll)?$/.test(answer)) [isAsking, answer] = [false, '']
        if (/^d(?:iff)?$/.test(answer)) stdout.write(await diffOf(offer, flags.encoding, terminal))
        if (/^(?:y(?:es)?|no?|)$/.test(answer)) break
      }
      if (answer ? answer.startsWith('y') : !doubt) accepted.push(offer)
    }
  } finally {
    await reader?.return(undefined)
  }
  if (offers.length > 0) stdout.write('\n')
  return accepted
}

async function diffOf({job, rule}: Offer, encoding: string | undefined, terminal: Terminal): Promise<Buffer | string> {
  const settings = {...job.settings, ...validate({rules: [rule], target: 'marked'})}
  const result = await sortJob({...job, settings}, {flags: {diff: true, encoding}, project: new Project(terminal.cwd)})
  return result.sorted ? fileDiff(result, terminal) : '  Nothing would move.\n'
}
