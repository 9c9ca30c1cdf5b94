// Pairs the lines around a part in which nothing is sorted: code between two tags, or a comment between `%%` and `%%`.
import {append} from '../../model/collections.js'
import type {MarkupNode} from '../find-html-and-links.js'
import {edgesIn} from './block-lines.js'
import type {SiteLine} from './line-shapes.js'

interface Edge extends MarkupNode {
  line: SiteLine
}

/** The lines that open such a part, and their closers. A `%%` that is never closed has none. */
export function pairVerbatimParts(markup: readonly MarkupNode[]): Map<SiteLine, SiteLine | undefined> {
  const edges = markup.flatMap(({node, path}) => edgesIn(node).map((line): Edge => ({node, path, line})))
  return new Map([...pairCode(edges), ...pairToggles(edges.filter(({line}) => line.role === 'toggle'))])
}

/** A closer belongs to the latest opener of its name. */
function pairCode(edges: readonly Edge[]): Map<SiteLine, SiteLine> {
  const pairs = new Map<SiteLine, SiteLine>()
  const open = new Map<string, SiteLine[]>()
  for (const {node, line} of edges) {
    if (line.role === 'open' && node.type !== 'heading') append(open, line.name, line)
    const opener = line.role === 'close' ? open.get(line.name)?.pop() : undefined
    if (opener?.isVerbatim) pairs.set(opener, line)
  }
  return pairs
}

/** In running text, `%%` may also be two percent signs. */
function pairToggles(toggles: readonly Edge[]): Map<SiteLine, SiteLine | undefined> {
  const pairs = new Map<SiteLine, SiteLine | undefined>()
  for (let at = 0; at < toggles.length; at++) {
    if (opens(toggles[at]!, toggles[at + 1], toggles.length - at)) pairs.set(toggles[at]!.line, toggles[++at]?.line)
  }
  return pairs
}

/** `left` counts this one and those after it. */
function opens({node, line}: Edge, next: Edge | undefined, left: number): boolean {
  // In HTML it is more likely the comment of a Mermaid diagram.
  if (node.type === 'html') return false
  if (line.opensLine && node.type !== 'heading') return true
  if (!next || node.type === 'heading') return false
  // One that opens a line may be the start of the next part instead.
  return next.node === node || (next.line.opensLine ? left % 2 === 0 : next.line.text === '%%')
}
