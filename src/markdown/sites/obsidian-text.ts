// Wiki links and `%%` comments, which a parser without their extension leaves in the text.
import type {Nodes, PhrasingContent} from 'mdast'
import {sum} from '../../model/collections.js'
import {childrenOf, valueOf} from '../../model/mdast.js'

/** `[[path/Note#Heading|alias]]`, or the same after `!` */
const wikiLink = /!?\[\[([^[\]|\r\n]+)(?:\|([^[\]\r\n]*))?\]\]/

/** A copy of a block in which wiki links are links and comments are gone; or the block itself, if it has neither. */
export function withObsidianSyntax(block: Nodes): Nodes {
  const children = childrenOf(block)
  return children.some(hasSigns) ? ({...block, children: withoutComments(children).flatMap(withLinks)} as Nodes) : block
}

const hasSigns = (node: Nodes): boolean => node.type === 'text' && /\[\[|%%/.test(node.value)

function withoutComments(children: readonly Nodes[]): Nodes[] {
  let left = sum(children.map((child) => (child.type === 'text' ? child.value.split('%%').length - 1 : 0)))
  let isHidden = false
  return children.flatMap((child): Nodes[] => {
    if (child.type !== 'text') return isHidden ? [] : [child]
    const shown = child.value.split(/(%%)/).filter((part) => {
      // One that is left over opens nothing here.
      const toggles = part === '%%' && (--left > 0 || isHidden)
      if (toggles) isHidden = !isHidden
      return !toggles && !isHidden
    })
    return [{type: 'text', value: shown.join('')}]
  })
}

function withLinks(node: Nodes): Nodes[] {
  if (node.type !== 'text') return [node]
  const nodes: PhrasingContent[] = []
  const parts = node.value.split(wikiLink)
  for (let at = 0; at < parts.length; at += 3) {
    const [text, url, alias] = [parts[at]!, parts[at + 1], parts[at + 2]]
    if (text) nodes.push({type: 'text', value: text})
    if (url) nodes.push({type: 'link', url: url.trim(), children: [{type: 'text', value: shownOf(url, alias)}]})
  }
  return nodes
}

function shownOf(path: string, alias: string | undefined): string {
  return (alias?.trim() || path.slice(path.lastIndexOf('/') + 1)).trim()
}

/** The same for the node of remark-wiki-link. With its default divider, the alias is still part of the value. */
export function shownWikiLink(node: Nodes): string {
  const [path = '', written] = valueOf(node).split('|')
  const {alias} = (node.data ?? {}) as {alias?: string}
  return shownOf(path, written ?? (alias === valueOf(node) ? undefined : alias))
}
