import type {Root} from 'mdast'
import {countLineEnds} from '../model/lines.js'
import {typeOf} from '../model/mdast.js'
import {readEntryText} from './entry-text.js'

/** How many of the first blocks are front matter. A parser that does not know it makes rules, lists and headings of it. */
export function countFrontMatter({children}: Root, source: string | undefined): number {
  const [first, second] = children
  if (typeOf(first) === 'yaml' || typeOf(first) === 'toml') return 1

  if (source === undefined || !first?.position) {
    if (first?.type !== 'thematicBreak' || !/^[\w-]+:( |$)/.test(readEntryText(second).text)) return 0
    return (
      1 + children.findIndex((node, index) => index > 0 && (node.type === 'thematicBreak' || node.type === 'heading'))
    )
  }

  const fence = /^(---|\+\+\+)[ \t]*[\r\n]/.exec(source)?.[1]
  // A host may have cut the front matter out of the tree and left it in the source.
  if (!fence || first.position.start.line !== 1 || first.type !== (fence === '---' ? 'thematicBreak' : 'paragraph'))
    return 0
  // YAML may also end with dots, where it starts like YAML.
  const yamlEnd = /^---\s*(?:#.*[\r\n]+)*[\w-]+:/.test(source.slice(0, 2000)) ? '---|\\.{3}' : '---'
  const closer = new RegExp(`[\\r\\n](?:${fence === '---' ? yamlEnd : '\\+{3}'})[ \\t]*(?![^\\r\\n])`).exec(source)
  if (!closer) return 0
  const lastLine = 1 + countLineEnds(source.slice(0, closer.index + 1))
  return 1 + children.findLastIndex((node) => !!node.position && node.position.start.line <= lastLine)
}
