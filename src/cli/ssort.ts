import {readFlags} from '../markers/scopedsort/flags.js'
import {translate} from '../markers/scopedsort/translate.js'
import {lineEndOf} from '../model/lines.js'
import {isFailure} from '../model/messages.js'
import type {Settings} from '../model/settings.js'
import {decode, isBinary} from '../node/encoding.js'
import {UsageError} from '../node/errors.js'
import {findFiles} from '../node/find-files.js'
import {readFile} from '../node/read-file.js'
import type {Job} from './jobs.js'
import {runJobs, version, withErrorHandling} from './main.js'
import {counted} from './terminal-text.js'
import {createLineReader, type Terminal} from './terminal.js'

const help = `Sort text by its indentation, with the flags and the defaults of scopedsort.

Usage: ssort [file | folder]... [flags]

The files are joined, sorted and printed. Without any, standard input is.

Sorters (default: by code point)
  -i, --case-insensitive     -e, --natural-sort     -n, --numerical-sort
  -f, --float-sort           -l, --length-sort      -M, --month-sort
  -D, --day-sort             -x, --none-sort        -z, --random-sort

Entries
  -r, --recursive [n]                  Sort nested lines too.
  -s, --reverse                        Reverse the order.
  -u, --unique [i]                     Drop repeats; with i, whatever their case.
  -m, --markdown                       Only a bullet starts an entry.
      --section-separator <regex>      What stands between entries.
      --section-starter <regex>        A line that starts an entry.
      --section-rejoiner <text>        What to put between entries.

Keys
      --regex <regex>                  The key is what follows its match.
  -p, --use-matched-regex              The key is the match itself.
  -F, --field-separator <text|regex>   What splits an entry into groups.
  -k, --use-sort-group <groups>        Such as "{2}n,{3..5}ls" or "{1}x_u=i".
  -o, --sort-order <order>             Such as "low;high" or "3i:low;med;hig".
  -a, --attach-non-matching-to-bottom  Entries without a key go last.

Files
  -c, --use-sort-comments              Sort only what markers name.
      --modify                         Sort each file in place. Without -c, it asks first.
  -y, --yes                            Do not ask.
`

export const ssort = withErrorHandling('ssort', async (args, terminal) => {
  const own = ['use-sort-comments', 'modify', 'yes', 'help', 'version']
  const {flags, set, rest} = readFlags(args, RegExp, own)
  if (set.has('help') || set.has('version')) {
    terminal.stdout.write(set.has('help') ? help : `${version()}\n`)
    return 0
  }
  const isMarked = set.has('use-sort-comments')
  const write = set.has('modify')
  const translated = translate(flags)
  const settings: Settings = isMarked ? {target: 'marked'} : translated
  const common = {isStdin: false, isIgnored: false, config: undefined}
  const files = findFiles(rest, terminal, () => true)
  if (rest.length === 0 && (write || terminal.stdin.isTTY))
    throw new UsageError(write ? '`--modify` needs a file or a folder' : 'Name a file, or pipe a text in. See --help')
  const jobs = files.map((file): Job => ({...file, ...common, settings: {...settings, filePath: file.path}}))

  if (write) {
    if (!isMarked && !set.has('yes') && !(await confirm(jobs.length, terminal))) return 0
    return runJobs(jobs, {text: true, write}, terminal)
  }
  if (jobs.length === 1) return runJobs(jobs, {text: true}, terminal)
  const joined = rest.length > 0 ? {...terminal, stdin: concatenate(jobs)} : terminal
  const name = rest.length > 0 ? '<files>' : '<stdin>'
  return runJobs([{...common, path: '', name, isNamed: true, isStdin: true, settings}], {text: true}, joined)
})

async function* concatenate(jobs: readonly Job[]): AsyncGenerator<Uint8Array> {
  for (const {path, name, error, isNamed} of jobs) {
    try {
      if (error) throw error
      const {text} = decode(readFile(path))
      yield Buffer.from(/[^\r\n]$/.test(text.slice(-1)) ? text + lineEndOf(text) : text)
    } catch (thrown) {
      if (!isFailure(thrown)) throw thrown
      if (isNamed || !isBinary(thrown)) throw new UsageError(`${name}: ${thrown.reason}`)
    }
  }
}

async function confirm(count: number, {stdin, stderr}: Terminal): Promise<boolean> {
  stderr.write(`Sort all of ${counted(count, 'file')} in place? [y/N] `)
  for await (const answer of createLineReader(stdin))
    if (answer.trim() || stdin.isTTY) return /^\s*y(?:es)?\b/i.test(answer)
  throw new UsageError('There was no answer, so nothing is written. Add -y to go ahead without one')
}
