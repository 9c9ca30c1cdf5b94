import type {Nodes, Root} from 'mdast'
import type {MdastPluginEntry, MdastTarget, MdastVisitorContext, MdxJsxFlowElement} from 'satteri'
import {markdownToMdast, mdxToMdast} from 'satteri'
import {checkSize} from './model/limits.js'
import {attributesOf} from './model/mdast.js'
import type {Plan} from './pipeline/plan-markdown.js'
import {isIdle} from './markers/marker.js'
import {forBuild, isFailure} from './model/messages.js'
import type {Options} from './model/options.js'
import {validate} from './options/validate.js'
import {planDocument} from './pipeline/sort-markdown.js'

/** The plugin for Sätteri's `mdastPlugins`. */
export default function scopedSort(options?: Readonly<Options> | null): MdastPluginEntry {
  const settings = validate(options)

  return ({source, fileURL, sourceFormat, features}) => {
    if (isIdle(source, settings)) return undefined
    const parse = (text: string): Root => (sourceFormat === 'mdx' ? mdxToMdast : markdownToMdast)(text, {features})
    let needsReview = false

    function sort(tree: Readonly<Root>, context: MdastVisitorContext, isReview: boolean): void {
      let plan: Plan | undefined
      try {
        checkSize(source, settings.maxSize)
        plan = planDocument({tree, source, parse}, settings, isReview)
      } catch (error) {
        throw isFailure(error) ? forBuild(error, fileURL && decodeURIComponent(fileURL.pathname)) : error
      }
      for (const {reason, line, ruleId, fatal} of isReview ? [] : (plan?.messages ?? [])) {
        context.report({message: `${reason} (line ${line}, ${ruleId})`, severity: fatal === false ? 'warning' : 'info'})
      }
      if (!plan || settings.check) return
      needsReview = plan.needsReview
      apply(plan, context)
    }

    return {
      name: 'remark-scoped-sort',
      options: {position: true},
      before: (tree, context) => sort(tree, context, false),
      after: (tree, context) => (needsReview ? sort(tree, context, true) : undefined)
    }
  }
}

/** Sätteri's nodes are views of a native tree, so each change is a command. */
function apply({layout, edits}: Plan, context: MdastVisitorContext): void {
  const setField = context.setField.bind(context) as (node: MdastTarget, name: string, value: unknown) => void
  for (const parent of layout.parents()) setField(parent, 'children', layout.children(parent))
  for (const {node, changes} of edits) {
    for (const [name, value] of Object.entries(changes)) {
      if (name !== 'attributes' && name !== 'data') setField(node, name, value)
    }
    for (const [index, {name, value}] of attributesOf({...node, ...changes} as Nodes).entries()) {
      if (name && value !== attributesOf(node)[index]!.value)
        context.setAttribute(node as MdxJsxFlowElement, name, value)
    }
  }
}
