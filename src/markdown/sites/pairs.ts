// Pairs the lines and tags that open, divide and close something.
import type {Nodes} from 'mdast'
import {append} from '../../model/collections.js'
import {maxNesting} from '../../model/limits.js'
import {fillsLine, type SiteLine} from './site-line.js'

/** A site line, and the block that holds it. */
export interface Edge extends SiteLine {
  block: Nodes
}

export interface Pair<T> {
  /** The opener, any dividers, and the closer. */
  edges: T[]
  /** `false` if the pair is only a guess. It is no container then, but moves must not take it apart. */
  isSure: boolean
  isVerbatim?: boolean
}

export interface Pairing<T> {
  pairs: Array<Pair<T>>
  /** Closers and dividers of something that is not to be seen. */
  withoutOpener: T[]
  withoutCloser: T[]
}

/** Takes the edges of a document in written order. Those inside a verbatim part do not count. */
export function pairEdges<T extends Edge>(written: readonly T[]): Pairing<T> {
  const edges = withoutQuotedTags(written)
  const all = pairByName(edges)
  const ends = pairToggles(edges.filter(({role}) => role === 'toggle'))
  for (const pair of all.pairs) if (pair.isVerbatim) ends.set(pair.edges[0]!, pair.edges[1])

  const [parts, outside]: [Array<Pair<T>>, T[]] = [[], []]
  let opener: T | undefined
  for (const edge of edges) {
    if (opener && edge === ends.get(opener)) {
      parts.push({edges: [opener, edge], isSure: true, isVerbatim: true})
      opener = undefined
    } else if (!opener && ends.has(edge)) opener = edge
    else if (!opener) outside.push(edge)
  }
  const {pairs, withoutOpener, withoutCloser} = ends.size > 0 ? pairByName(outside) : all
  const lone = addDividers(outside, pairs)
  const paired = new Set(pairs.flatMap((pair) => pair.edges))
  return {
    pairs: [...parts, ...pairs, ...pairFences(outside.filter((edge) => !paired.has(edge)))],
    withoutOpener: [...withoutOpener, ...lone.filter(({form}) => form === 'tag')],
    withoutCloser: opener ? [...withoutCloser, opener] : withoutCloser
  }
}

/** Between `{% raw %}` and `{% endraw %}`, a template's tags are text. */
function withoutQuotedTags<T extends Edge>(edges: readonly T[]): T[] {
  let isQuoted = false
  return edges.filter(({role, syntax, names}) => {
    if (syntax !== '{%' || !/^(?:raw|verbatim)$/.test(names[0] ?? '')) return !isQuoted || !/^\{[{%#]/.test(syntax)
    const counts = isQuoted === (role === 'close')
    isQuoted = role === 'open'
    return counts
  })
}

/** A closer belongs to the latest opener of its name, and also ends those of its syntax that have opened since. */
function pairByName<T extends Edge>(edges: readonly T[]): Pairing<T> {
  const [pairs, withoutOpener]: [Array<Pair<T>>, T[]] = [[], []]
  const [bySyntax, byName] = [new Map<string, T[]>(), new Map<string, T[]>()]
  const open = new Set<T>()

  function findOpener({syntax, names}: T): T | undefined {
    for (const name of names) {
      const openers = byName.get(`${syntax} ${name}`) ?? []
      while (openers.length > 0 && !open.has(openers.at(-1)!)) openers.pop()
      if (openers.length > 0) return openers.pop()
    }
    return undefined
  }

  for (const edge of edges) {
    if (edge.role === 'open') {
      open.add(edge)
      append(bySyntax, edge.syntax, edge)
      for (const name of edge.names) append(byName, `${edge.syntax} ${name}`, edge)
    }
    if (edge.role !== 'close') continue
    const opener = findOpener(edge)
    const others = bySyntax.get(edge.syntax) ?? []
    if (opener) {
      const isSure = areSure(opener, edge)
      for (const each of isSure ? others.splice(others.lastIndexOf(opener)) : [opener]) open.delete(each)
      pairs.push({edges: [opener, edge], isSure, isVerbatim: isSure && opener.isVerbatim})
    } else if (edge.form !== 'guess' && edge.syntax !== 'html') {
      // Any tag that is still open may be the one that this closes.
      const candidates = others.splice(0).filter((each) => open.delete(each))
      if (candidates.length > 0) pairs.push({edges: [...candidates, edge], isSure: false})
      else withoutOpener.push(edge)
    }
  }
  return {pairs, withoutOpener, withoutCloser: [...open]}
}

function areSure(opener: Edge, closer: Edge): boolean {
  if (opener.syntax === 'html') return opener.form !== 'guess' && closer.form !== 'guess'
  return closer.form !== 'guess' || (opener.opensLine && closer.endsLine && (fillsLine(closer) || !!opener.isVerbatim))
}

/** `#title`, which starts a slot of a component in MDC. */
function isSlot({role, text}: Edge): boolean {
  return role === 'open' && /^#[a-z][\w-]*(?:\{.*\})?$/.test(text)
}

/** Gives each divider to the innermost pair around it that has its syntax. Returns those that have none. */
function addDividers<T extends Edge>(edges: readonly T[], pairs: ReadonlyArray<Pair<T>>): T[] {
  if (!edges.some((edge) => edge.role === 'divide' || isSlot(edge))) return []
  const starting = new Map(pairs.map((pair) => [pair.edges[0]!, pair]))
  const indexes = new Map(edges.map((edge, index) => [edge, index]))
  const open: Array<Pair<T>> = []
  return edges.filter((edge, index) => {
    const isOpen = (pair: Pair<T>): boolean => indexes.get(pair.edges.at(-1)!)! > index
    while (open.length > 0 && !isOpen(open.at(-1)!)) open.pop()
    if (starting.has(edge)) open.push(starting.get(edge)!)
    if (edge.role !== 'divide' && (starting.has(edge) || !isSlot(edge))) return false
    const syntax = edge.role === 'divide' ? edge.syntax : ':::'
    const isDivided = (pair: Pair<T>): boolean =>
      isOpen(pair) && (syntax ? pair.edges[0]!.syntax === syntax : pair.isSure)
    const pair = open.slice(-maxNesting).findLast(isDivided)
    pair?.edges.splice(-1, 0, edge)
    return !pair
  })
}

/** A run of signs may close the last line that starts with that sign. Where there is none, it may be an opener itself. */
function pairFences<T extends Edge>(edges: readonly T[]): Array<Pair<T>> {
  const pairs: Array<Pair<T>> = []
  const open = new Map<string, T[][]>()
  for (const edge of edges) {
    // Outside a container, `+++` divides nothing.
    const isFence = edge.role === 'fence' || (edge.role === 'divide' && /^(.)\1+$/.test(edge.text))
    const syntax = edge.syntax || `line ${edge.text[0]}`
    const hasBrackets = syntax === 'brackets'
    const opened = isFence || edge.text === '===' ? open.get(syntax)?.pop() : undefined
    if (opened) pairs.push({edges: [...opened, edge], isSure: false})
    else if (edge.role === 'close') continue
    else if (hasBrackets && edge.role === 'divide') open.get(syntax)?.at(-1)?.push(edge)
    else if (hasBrackets ? edge.role === 'open' : /^(.)\1/.test(edge.text)) append(open, syntax, [edge])
  }
  return pairs
}

/** The `%%` that open a hidden part, and their closers. In running text, `%%` may also be two percent signs. */
function pairToggles<T extends Edge>(toggles: readonly T[]): Map<T, T | undefined> {
  const pairs = new Map<T, T | undefined>()
  for (let at = 0; at < toggles.length; at++) {
    if (opensHiddenPart(toggles[at]!, toggles[at + 1], toggles.length - at)) pairs.set(toggles[at]!, toggles[++at])
  }
  return pairs
}

/** `left` counts this one and those after it. */
function opensHiddenPart({block, opensLine}: Edge, next: Edge | undefined, left: number): boolean {
  // In HTML it is more likely the comment of a Mermaid diagram.
  if (block.type === 'html' || block.type === 'heading') return false
  if (opensLine || !next) return opensLine
  // One that opens a line may be the start of the next part instead.
  return next.block === block || (next.opensLine ? left % 2 === 0 : next.text === '%%')
}
