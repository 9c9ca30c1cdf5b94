import type {Nodes, Root} from 'mdast'
import {
  markdownToMdast,
  mdxToMdast,
  type MdastPluginEntry,
  type MdastTarget,
  type MdastVisitorContext,
  type MdxJsxFlowElement
} from 'satteri'
import {splitDefinitionLists} from './markdown/blocks/definition-lists.js'
import {fingerprintOf} from './markdown/entries/details.js'
import {hasNothingMarked} from './markers/marker.js'
import {checkSize} from './model/limits.js'
import {attributesOf} from './model/mdast.js'
import {isFailure, withPlaceInMessage} from './model/messages.js'
import type {Options} from './model/options.js'
import {validate} from './options/validate.js'
import {planDocument, planFollowing} from './pipeline/phases.js'
import {reportMarkdown, type MarkdownPlan} from './pipeline/plan-markdown.js'
import {applyToText} from './pipeline/sort-markdown.js'
import {replaceBlocks} from './plugin/positions.js'

/** The plugin for Sätteri's `mdastPlugins`. */
export default function scopedSort(options?: Readonly<Options> | null): MdastPluginEntry {
  const settings = validate(options)

  return ({source, fileURL, sourceFormat, features}) => {
    if (hasNothingMarked(source, settings)) return undefined
    const parse = (text: string): Root => (sourceFormat === 'mdx' ? mdxToMdast : markdownToMdast)(text, {features})
    let first: MarkdownPlan | undefined

    function before(tree: Readonly<Root>, context: MdastVisitorContext): void {
      const fitsSource = (): boolean => fingerprintOf([tree]) === fingerprintOf([parse(source)])
      try {
        checkSize(source, settings.maxSize)
        first = planDocument(splitDefinitionLists({tree, source, parse}, settings, fitsSource), settings)
      } catch (error) {
        throw isFailure(error) ? withPlaceInMessage(error, fileURL && decodeURIComponent(fileURL.pathname)) : error
      }
      // Entries that share a paragraph are no nodes of Sätteri's tree, and a merge takes more phases than it has hooks.
      // So it gets the blocks of the sorted text.
      const needsText = !!first && (first.index.document.tree !== tree || (first.next === 'merge' && fitsSource()))
      const written = needsText ? applyToText(first!) : undefined
      for (const {reason, line, ruleId, fatal} of written?.messages ?? (first ? reportMarkdown(first) : [])) {
        context.report({message: `${reason} (line ${line}, ${ruleId})`, severity: fatal === false ? 'warning' : 'info'})
      }
      if (written) first = undefined
      if (written && written.text !== source) {
        const sorted: Root = {type: 'root', children: tree.children}
        replaceBlocks(sorted, source, parse(written.text), written.text)
        context.setField(tree, 'children', sorted.children)
      }
      if (!settings.check) apply(first, context)
    }

    return {
      name: 'remark-scoped-sort',
      options: {position: true},
      before,
      after: (tree, context) => apply(first && planFollowing(first, {tree, source, parse}), context)
    }
  }
}

/** Sätteri's nodes are views of a native tree, so each change is a command. */
function apply(plan: MarkdownPlan | undefined, context: MdastVisitorContext): void {
  const setField = context.setField.bind(context) as (node: MdastTarget, name: string, value: unknown) => void
  for (const {node, fields} of plan ? [...plan.sortedTree.edits(), ...plan.edits] : []) {
    for (const [name, value] of Object.entries(fields)) {
      if (name !== 'attributes' && name !== 'data') setField(node, name, value)
    }
    for (const [index, {name, value}] of attributesOf({...node, ...fields} as Nodes).entries()) {
      if (name && value !== attributesOf(node)[index]!.value)
        context.setAttribute(node as MdxJsxFlowElement, name, value)
    }
  }
}
