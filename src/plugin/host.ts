import type {Root} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import type {Handle, Options as Extension} from 'mdast-util-to-markdown'
import type {} from 'remark-stringify'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {isRecord} from '../options/value-types.js'
import {keepMarkers} from './keep-markers.js'
import {takeSnapshot, type Snapshot} from './snapshot.js'

/** Each tree as its parser made it. */
export const parsedTrees = new WeakMap<object, {source: string; snapshot: Snapshot}>()

/** For each sorted tree, a function that returns the sorted source, or `undefined` if a plugin changed the tree. */
export const sourceWriters = new WeakMap<object, () => string | undefined>()

/** Each processor's own parser, which takes no snapshots. */
const parsers = new WeakMap<Processor, NonNullable<Processor['parser']>>()
const ownRootHandlers = new WeakSet<Handle>()

export function parserOf(processor: Processor): NonNullable<Processor['parser']> | undefined {
  return parsers.get(processor) ?? processor.parser
}

/** The host's file with another text, and its own messages and data. The host's class may have any constructor, or none. */
export function withText(file: VFile, value: string): VFile {
  const own = {value, toString: () => value, history: [...(file.history ?? [])], messages: [], data: {}}
  return Object.setPrototypeOf(own, file) as VFile
}

/** A plugin of its own, since one that is added during set-up runs last, and so finds the parser and all extensions. */
export function hookIntoHost(this: Processor): undefined {
  const {parser} = this
  if (parser) {
    parsers.set(this, parser)
    this.parser = (source, file) => {
      const tree = parser(source, file)
      parsedTrees.set(tree, {source, snapshot: takeSnapshot(tree)})
      return tree
    }
  }

  const data = this.data()
  keepMarkers(data)

  const extensions = flattenExtensions((data.toMarkdownExtensions ?? []) as Extension[])
  // Leave another plugin's root handler in charge. Compare functions, since a copied processor copies its extensions.
  if (extensions.some(({handlers}) => handlers?.root && !ownRootHandlers.has(handlers.root))) return

  const root: Handle = (node: Root, _, state, info) => {
    const isSet = ([name, value]: [string, unknown]): boolean =>
      value !== undefined && !extensions.some((each) => each[name as keyof Extension] === value)
    const hasSettings = Object.entries(state.options).some(isSet) || hasOwnHandlers(this)
    const written = hasSettings ? undefined : sourceWriters.get(node)?.()
    return (
      written ?? (node.children.some(phrasing) ? state.containerPhrasing(node, info) : state.containerFlow(node, info))
    )
  }
  ownRootHandlers.add(root)
  ;(data.toMarkdownExtensions ??= []).push({handlers: {root}})
}

/**
 * Whether later plugins are to see the positions of the sorted text. A build that makes a page, and has no lint rules,
 * keeps those of the file on disk: its errors and source maps point there, and it is spared a parse.
 */
export function wantsSortedPositions({attachers, compiler}: Processor): boolean {
  return !compiler || attachers.some(([plugin]) => isStringify(plugin) || /lint|messageControl/i.test(plugin.name))
}

/** react-markdown keeps HTML on the way to hast, and then shows it as text. It has no compiler. */
export function showsHtmlAsText({attachers, compiler}: Processor): boolean {
  return !compiler && attachers.some(([, options]) => isRecord(options) && options.allowDangerousHtml === true)
}

/** Knows remark-stringify by the properties that it uses. A minifier changes its name, and importing it would cost 8 kB. */
function isStringify(plugin: unknown): boolean {
  return /\.compiler\b/.test(String(plugin)) && String(plugin).includes('toMarkdownExtensions')
}

function flattenExtensions(extensions: readonly Extension[]): Extension[] {
  return extensions.flat().flatMap((each) => [each, ...flattenExtensions(each.extensions ?? [])])
}

/** These three settings do not show in the state's options. */
function hasOwnHandlers(processor: Processor): boolean {
  const given = processor.attachers.filter(([plugin]) => isStringify(plugin)).map(([, options]) => options)
  return [processor.data('settings'), ...given].some((each) => {
    const {handlers, join, unsafe} = (each ?? {}) as Extension
    return !!(handlers ?? join ?? unsafe)
  })
}
