// Groups the children of a list into entries, and names them.
import {lineEnd} from './lines.js'

const decorator = /^(decorator|attribute_item|attribute_list)$/
const stackedCase = /^(switch_case|switch_default|case_statement|default_statement|switch_block_statement_group)$/
// The name of a function or of its setter, as in `int size(`.
const functionName = /([\w$]+|operator\W+?)\??\s*(<[^(]*>)?\s*\(/
const member = /method|function|constructor|_signature|decorated_definition|^(field_|template_)?declaration$/
// Where a name ends, as in `key: 1`, `key = 1` or `package@1`, but not `std::string` or `when :ash`.
const nameEnd = /(?<!:):(?!:|(?<= :)[a-z])|=|(?<=\w)@/

export function isCase(node) {
  return stackedCase.test(node.type) && node.children.some(({type}) => type === ':')
}

function entryNodes(list, language) {
  const types = language.entryTypes?.[list.type]
  if (types) return list.children.filter(({type}) => types.includes(type))
  const start = list.type === 'import_from_statement' ? list.children.findIndex(({type}) => type === '(') : 0
  return list.children.slice(start).filter(({named, type}) => (named || type === '...') && type !== 'empty_statement')
}

/** Ruby's `when` takes in the comments that follow it. */
function endOfCode(node) {
  return node.children.length > 0 ? endOfCode(node.children.at(-1)) : node.to
}

/** Returns `{nodes, main, from, to}` for each entry. Decorators and stacked labels belong to the node below them. */
export function findEntries(list, language) {
  const entries = []
  let nodes = []
  const all = entryNodes(list, language)
  for (const node of all) {
    nodes.push(node)
    const continues = decorator.test(node.type) || (isCase(node) && node.children.at(-1).type === ':')
    if (continues && node !== all.at(-1)) continue
    entries.push({nodes, main: node, from: nodes[0].from, to: /^when/.test(node.type) ? endOfCode(node) : node.to})
    nodes = []
  }
  return entries
}

/** Returns the offset of a node's first token that is no decorator or annotation. */
function titleStart(node) {
  for (const child of node.children) {
    if (/decorator|annotation$|attribute_(list|item)|^template(_parameter_list)?$/.test(child.type)) continue
    const start = /^(modifiers|export_statement)$/.test(child.type) ? titleStart(child) : child.from
    if (start !== undefined) return start
  }
  return node.type === 'modifiers' ? undefined : node.from
}

/** Returns a rough name. It drops case and signs, so that names which differ here differ in any fair order. */
export function nameEntry({main}, text) {
  const from = titleStart(main)
  const line = text.slice(from, Math.min(main.to, lineEnd(text, from)))
  const isCss = main.children[0]?.type === 'property_name'
  const declared = !isCss && member.test(main.type) && functionName.exec(text.slice(from, main.to))?.[1]
  const name = declared || (main.type === 'Element' ? line : line.split(nameEnd)[0])
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<!\d)0+(?=\d)/g, '')
    .replace(/[^a-z\d]/g, '')
}
