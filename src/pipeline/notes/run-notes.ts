import {mayHoldMarker, mentionsIgnoreFile} from '../../markers/marker.js'
import {scopeKinds, type ScopeKind, type Settings} from '../../model/settings.js'
import {toFlag} from '../../options/assign.js'
import type {ScopeOutcome, SkipReason} from './outcome.js'
import {UnmatchedOptions, type Searches} from './unmatched.js'

type Cause =
  Exclude<SkipReason, 'kind'> | 'no-marker' | 'ignore-file' | 'start' | 'no-lines' | 'no-front-matter' | 'no-scope'

/** Why a run may find nothing to sort, the likeliest first. */
const causes: Readonly<Record<Cause, string>> = {
  'nothing-new': 'no sorted scope has a new entry',
  'no-column': 'no scope has the column',
  'no-key': 'no entry has the key',
  'few-keys': 'the comparator reads few of the keys',
  held: 'no two entries are free to move. See `only`, `pin`, `partition` and `lines`. On MkDocs, a list needs a blank line above it',
  untidy: 'the scopes that look kept have too many strays. `--init` can make rules of them',
  'not-kept': 'no scope is evidently kept in order. Put <!-- scoped-sort --> above a list that is to be sorted',
  'left-out': 'the files are not edited by hand. --verbose says why',
  levels: '`levels` leaves out the ranks of the headings',
  depth: 'the lists lie deeper than `depth`',
  under: 'no scope lies under a heading that `under` names',
  notUnder: 'the scopes lie under headings that `notUnder` names',
  'no-marker':
    '`target` is `marked`, and there is no marker, nor a rule for these files. Put <!-- scoped-sort --> above a list, or use --target kept',
  target: 'the markers name nothing to compare, nor does a rule. Add --target all to sort the rest',
  ignore: 'markers say to ignore the scopes',
  'ignore-file': 'a marker says to ignore the file',
  start: 'no lines follow one that holds the text of `start`',
  'no-lines': 'there are no two entries to compare',
  'one-entry': 'no scope has more than one entry',
  'no-front-matter': 'no front matter has keys to sort, or a list under a key that `under` names',
  'no-scope': 'there is no list, table or run of headings. For plain lines, add --text'
}

/** A kind of scope stands for one that is there, and switched off. `partial`: `--since` has passed over a file. */
type Fact = Cause | ScopeKind | 'checked' | 'partial'

/** What some files add to the notes, as data that can pass between threads. */
export interface Gathered {
  searches: Searches
  facts: ReadonlySet<Fact>
}

/** Gathers what a whole run has not found, to say so at its end. */
export class RunNotes {
  readonly #unmatched = new UnmatchedOptions()
  readonly #others: string[] = []
  readonly #facts = new Set<Fact>()

  /** `args` are the command's arguments, and the values of its configs, which show how each is spelled. */
  constructor(readonly args: string[]) {}

  addFile(text: string, isText: boolean, settings: Settings, outcomes: readonly ScopeOutcome[]): void {
    this.#unmatched.add(settings, outcomes)
    for (const {scope, reason} of outcomes) this.#facts.add(reason === 'kind' ? scope.option! : (reason ?? 'checked'))
    if (outcomes.length === 0 && !this.#facts.has('checked')) this.#facts.add(causeOfNoScope(text, isText, settings))
  }

  add(note: string): void {
    this.#others.push(note)
  }

  /** Tells that `--since` has passed over a file. */
  addNotChanged(): void {
    this.#facts.add('partial')
  }

  gathered(): Gathered {
    return {facts: this.#facts, searches: this.#unmatched.searches}
  }

  merge({searches, facts}: Gathered): void {
    this.#unmatched.merge(searches)
    for (const fact of facts) this.#facts.add(fact)
  }

  list(): string[] {
    const where = this.#facts.has('partial') ? ' in the changed files' : ''
    const unmatched = [...this.#others, ...this.#unmatched.notes(this.args, where)]
    const cause = this.#facts.has('checked') ? undefined : this.#likeliestCause()
    if (!cause) return unmatched
    const isExplained =
      unmatched.length > 0 &&
      [causes.under, causes.target, causes.held, causes['no-column'], causes['no-key']].includes(cause)
    return [...unmatched, `Nothing to sort${where}${isExplained ? '' : `: ${cause}`}`]
  }

  #likeliestCause(): string | undefined {
    const names = Object.keys(causes) as Cause[]
    const first = names.find((name) => this.#facts.has(name))
    const flags = scopeKinds.filter((kind) => this.#facts.has(kind)).map(toFlag)
    // A scope that was asked for and passed over tells more than one of a kind that is off.
    if (flags.length > 0 && !(first && names.indexOf(first) < names.indexOf('under')))
      return `the only scopes are of a kind that is off. Add ${flags.sort().join(' or ')}`
    return first && causes[first]
  }
}

function causeOfNoScope(text: string, isText: boolean, {target, start, frontMatter, project}: Settings): Cause {
  if (project?.leftOut) return 'left-out'
  if (target === 'marked' && !mayHoldMarker(text)) return 'no-marker'
  if (mentionsIgnoreFile(text)) return 'ignore-file'
  if (target === 'marked') return 'target'
  if (isText) return start ? 'start' : 'no-lines'
  return frontMatter ? 'no-front-matter' : 'no-scope'
}
