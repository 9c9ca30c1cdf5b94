// Pairs the `%%` that open and close a comment of several lines. In running text they may also be two percent signs.
import type {MarkupNode} from '../find-html-and-links.js'
import {edgesIn} from './block-lines.js'
import type {SiteLine} from './line-shapes.js'

interface Toggle extends MarkupNode {
  line: SiteLine
}

/** The lines that open a hidden part, and their closers. One that is never closed has none. */
export function pairHiddenParts(markup: readonly MarkupNode[]): Map<SiteLine, SiteLine | undefined> {
  const toggles = markup.flatMap(({node, path}) =>
    edgesIn(node).flatMap((line): Toggle[] => (line.role === 'toggle' ? [{node, path, line}] : []))
  )
  const pairs = new Map<SiteLine, SiteLine | undefined>()
  for (let at = 0; at < toggles.length; at++) {
    if (opens(toggles[at]!, toggles[at + 1], toggles.length - at)) pairs.set(toggles[at]!.line, toggles[++at]?.line)
  }
  return pairs
}

/** `left` counts this one and those after it. */
function opens({node, line}: Toggle, next: Toggle | undefined, left: number): boolean {
  // In HTML it is more likely the comment of a Mermaid diagram.
  if (node.type === 'html') return false
  if (line.opensLine && node.type !== 'heading') return true
  if (!next || node.type === 'heading') return false
  // One that opens a line may be the start of the next part instead.
  return next.node === node || (next.line.opensLine ? left % 2 === 0 : next.line.text === '%%')
}
