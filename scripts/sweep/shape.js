// Writes a tree as a string that ignores comments and layout.
import {findEntries, isCase} from './entries.js'
import {isComment} from './grammar.js'

const verbatim = /^(string|\w+_string|\w*string_literal|heredoc_body|String|AttributeValue|\w*Literal)$/
const separator = /^(,|;|;;|empty_statement)$/

function isLayout(node, text) {
  return node.type === 'Text' && text.slice(node.from, node.to).trim() === ''
}

/** Returns what a grammar leaves between its nodes, less spaces and line continuations. */
function hiddenText(node, text) {
  let at = node.from
  let hidden = ''
  for (const child of node.allChildren) {
    hidden += text.slice(at, child.from)
    at = child.to
  }
  return (hidden + text.slice(at, node.to)).replace(/\\\r?\n|[\s;,]/g, '')
}

function write(node, text, parts) {
  return `(${node.type} ${hiddenText(node, text)} ${parts.join(' ')})`
}

/** Writes a node. If it holds `list`, the order of that list's entries is ignored. */
export function shapeOf(node, text, list, language) {
  if (node === list) {
    const entries = findEntries(list, language)
    const inEntries = new Set(entries.flatMap(({nodes}) => nodes))
    const rest = list.children.filter((child) => !inEntries.has(child) && !separator.test(child.type))
    const shapes = entries.map((entry) => shapeOfEntry(entry, text)).sort()
    return write(list, text, [...shapesOf(rest, text), ...shapes])
  }
  const isVerbatim = verbatim.test(node.type) && node.type !== 'concatenated_string'
  if (isVerbatim || node.allChildren.length === 0) return JSON.stringify(text.slice(node.from, node.to).trimEnd())
  return write(node, text, shapesOf(node.children, text, list, language))
}

function shapesOf(nodes, text, list, language) {
  return nodes.filter((node) => !isLayout(node, text)).map((node) => shapeOf(node, text, list, language))
}

function tokensOf(node, text) {
  if (isComment(node) || separator.test(node.type)) return []
  if (node.allChildren.length === 0) return [text.slice(node.from, node.to).trim()]
  return node.children.flatMap((child) => tokensOf(child, text))
}

export function shapeOfEntry({nodes, main}, text) {
  // The entries between `#if` and `#endif`, and an enum's members, may be sorted among themselves.
  if (/^preproc_if|^enum_body_declarations$/.test(main.type)) return tokensOf(main, text).sort().join(' ')
  // In C++, whether the grammar takes `f<bool(A)>` for a type or a call depends on the entries around it.
  if (main.type === 'parameter_declaration') return tokensOf(main, text).join(' ')
  if (isCase(main)) {
    const parts = [[]]
    for (const child of nodes.flatMap((node) => node.children)) {
      if (child.type === ':') parts.push([])
      else parts.at(-1).push(shapeOf(child, text))
    }
    const body = parts.pop()
    return JSON.stringify([parts.map(String).sort(), body])
  }
  // The last entry may lack the separator that the others end with.
  if (/^(declaration|case_item|match_arm)$/.test(main.type)) {
    const children = separator.test(main.children.at(-1).type) ? main.children.slice(0, -1) : main.children
    return [...shapesOf(nodes.slice(0, -1), text), write(main, text, shapesOf(children, text))].join(' ')
  }
  return shapesOf(nodes, text).join(' ')
}
