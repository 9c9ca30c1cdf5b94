// Finds the shortest selectors that name some scopes of a document, and none of the others of their kind.
import {enclosingEntries} from '../../markdown/entries/parents.js'
import {selects, type ScopeAddress} from '../../markdown/scopes/rules.js'
import type {MarkdownScope} from '../../markdown/types.js'
import {append} from '../../model/collections.js'
import {escapeRegExp} from '../../model/normalize.js'
import type {Rule} from '../../model/options.js'
import type {ScopeEntry} from '../../model/scope.js'
import {validate} from '../../options/validate.js'
import type {NamedEntry} from '../../order/patterns.js'

type WrittenSelector = Pick<Rule, 'kind' | 'levels' | 'depth'> &
  Partial<Record<'under' | 'notUnder' | 'notDirectlyUnder' | 'containing', string[]>>

interface Selection {
  selector: WrittenSelector
  scopes: MarkdownScope[]
}

/** The pattern that names an entry. A title such as `/api/` would be read as a regular expression. */
export function patternFor({title, text}: NamedEntry): string {
  return title === '' || title.startsWith('/') ? `/^${escapeRegExp(text)}$/` : title
}

function headingsOf({parentEntry}: MarkdownScope): NamedEntry[] {
  return enclosingEntries(parentEntry)
    .flatMap(({scope, entry}) => (scope.kind === 'section' ? entry : []))
    .reverse()
}

function select(selector: WrittenSelector, scopes: readonly MarkdownScope[]): MarkdownScope[] {
  const compiled = validate({rules: [selector]}).rules![0]!.selector
  const addressOf = (scope: MarkdownScope): ScopeAddress => ({
    kind: scope.option,
    depth: scope.depth,
    headings: headingsOf(scope),
    entries: () => scope.entries
  })
  return scopes.filter((scope) => selects(compiled, addressOf(scope)))
}

function baseFor({option, kind}: MarkdownScope, depth: number): WrittenSelector {
  return {kind: option as Rule['kind'], ...(kind === 'section' ? {levels: [depth]} : kind === 'item' ? {depth} : {})}
}

/** The wanted scopes are of one kind, and sections of one rank. One that nothing tells from the `others` is left out. */
export function findSelectors(
  wanted: readonly MarkdownScope[],
  others: readonly MarkdownScope[],
  isStray: (entry: ScopeEntry) => boolean
): Selection[] {
  const depths = [...new Set(wanted.map(({depth}) => depth))].sort((a, b) => a - b)
  const gainOf = ({scopes, selector: {notUnder = [], notDirectlyUnder = []}}: Selection): number =>
    scopes.length - notUnder.length - notDirectlyUnder.length
  const [wide] = depths
    .map((depth) => selectAllBut(baseFor(wanted[0]!, depth), wanted, others))
    .filter((each) => each.scopes.length > 1 && gainOf(each) >= 0)
    .sort((a, b) => gainOf(b) - gainOf(a))

  const merged = new Map<string, Array<[WrittenSelector, MarkdownScope]>>()
  const taken = new Set(wide?.scopes)
  for (const scope of wanted.filter((each) => !taken.has(each))) {
    const own = selectOne(scope, others, isStray)
    // Selectors that differ in one list of names are one selector.
    const {under, containing, ...rest} = own ?? {}
    if (own) append(merged, JSON.stringify([rest, containing ? [under] : !!under]), [own, scope])
  }
  const narrow = [...merged.values()].map((all): Selection => {
    const [first] = all[0]!
    const name = first.containing ? 'containing' : 'under'
    const names = [...new Set(all.flatMap(([selector]) => selector[name] ?? []))]
    return {selector: names.length > 0 ? {...first, [name]: names} : first, scopes: all.map(([, scope]) => scope)}
  })
  return wide ? [wide, ...narrow] : narrow
}

/** Names a whole file, so that tomorrow's sections are covered too, and excepts the others by their headings. */
function selectAllBut(
  base: WrittenSelector,
  wanted: readonly MarkdownScope[],
  others: readonly MarkdownScope[]
): Selection {
  const needed = new Set(wanted.flatMap(headingsOf).map((heading) => patternFor(heading).toLowerCase()))
  const [outer, nearest] = [new Set<string>(), new Set<string>()]
  for (const scope of select(base, others)) {
    const names = headingsOf(scope).map(patternFor)
    const free = names.find((name) => !needed.has(name.toLowerCase()))
    if (free === undefined) nearest.add(names.at(-1) ?? '/^$/')
    else outer.add(free)
  }
  const selector = {
    ...base,
    ...(outer.size > 0 && {notUnder: [...outer]}),
    ...(nearest.size > 0 && {notDirectlyUnder: [...nearest]})
  }
  return {selector, scopes: select(selector, wanted)}
}

/** How many entries of a scope are tried as its name. */
const maxTries = 5

/** Names a scope by its heading, or else by one of its entries. */
function selectOne(
  scope: MarkdownScope,
  others: readonly MarkdownScope[],
  isStray: (entry: ScopeEntry) => boolean
): WrittenSelector | undefined {
  const base = baseFor(scope, scope.depth)
  const heading = headingsOf(scope).at(-1)
  // Definitions at the end of a page come to stand under each new section.
  const byHeading = heading && scope.kind !== 'definition' ? {...base, under: [patternFor(heading)]} : base
  const names = scope.entries.filter((entry) => entry.title.length < 50 && !isStray(entry)).slice(0, maxTries)
  const byEntry = [base, byHeading].flatMap((each) =>
    names.map((entry) => ({...each, containing: [patternFor(entry)]}))
  )
  return [byHeading, ...byEntry].find((each) => select(each, others).length === 0 && select(each, [scope]).length > 0)
}
