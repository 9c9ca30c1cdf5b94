import type {Root} from 'mdast'
import {countLineEnds} from '../model/lines.js'
import {typeOf, valueOf} from '../model/mdast.js'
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
  const closer = findCloser(source, fence)
  if (!closer) return 0
  const lastLine = 1 + countLineEnds(source.slice(0, closer.index + 1))
  return 1 + children.findLastIndex((node) => !!node.position && node.position.start.line <= lastLine)
}

/** The closing fence, with the last character of the line end before it. */
function findCloser(source: string, fence: string): RegExpExecArray | null {
  // YAML may also end with dots, where it starts like YAML.
  const yamlEnd = /^---\s*(?:#.*[\r\n]+)*[\w-]+:/.test(source.slice(0, 2000)) ? '---|\\.{3}' : '---'
  return new RegExp(`[\\r\\n](?:${fence === '---' ? yamlEnd : '\\+{3}'})[ \\t]*(?![^\\r\\n])`).exec(source)
}

export interface FrontMatter {
  language: 'yaml' | 'toml'
  /** The lines between the fences. */
  value: string
  /** Whether the parser has made one node of it. */
  isNode: boolean
  /** How many of the first blocks it takes. */
  blocks: number
}

export function readFrontMatter(tree: Root, source: string | undefined): FrontMatter | undefined {
  const [first] = tree.children
  const type = typeOf(first)
  if (type === 'yaml' || type === 'toml') return {language: type, value: valueOf(first!), isNode: true, blocks: 1}
  const blocks = source === undefined || !first?.position ? 0 : countFrontMatter(tree, source)
  if (blocks === 0) return undefined
  const fence = source!.slice(0, 3)
  const value = source!.slice(0, findCloser(source!, fence)!.index).replace(/^.*(?:\r\n?|\n)?|\r$/g, '')
  return {language: fence === '---' ? 'yaml' : 'toml', value, isNode: false, blocks}
}
