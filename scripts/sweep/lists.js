// Finds the lists that a marker names beyond doubt, and the line to put it above.
import {findEntries} from './entries.js'
import {lineEnd, lineStart, startsLine} from './lines.js'

const indented = /^(BlockMapping|BlockSequence)$/
// Also Ruby's `%w(`.
const bracket = /^(%[wi])?[([{]$/

function count(text, pattern) {
  return text.match(pattern)?.length ?? 0
}

function isBalanced(text) {
  return count(text, /[([{]/g) === count(text, /[)\]}]/g)
}

/** Returns the token that opens a list, or `undefined` if this node is no list after all. */
function findOpener(node, language, text) {
  const {type, parent, children} = node
  if (indented.test(type)) return parent.type === 'Pair' ? parent.children[0] : undefined
  if (language.name === 'python' && type === 'block') {
    return parent.type === 'class_definition' ? parent.children.at(-2) : undefined
  }
  if (type === 'body_statement') return /class|module/.test(parent.type) ? parent.children[0] : undefined
  if (type === 'case') return children[0]
  if (type === 'compound_statement' && parent.type !== 'switch_statement') return undefined
  if (type === 'array_expression' && children.some((child) => child.type === ';')) return undefined
  // In another order, the grammar may take `Tree ash(a, b);` for the declaration of a function.
  if (type === 'argument_list' && parent.type === 'init_declarator') return undefined
  // The entries of `Map.of` are pairs of arguments.
  if (type === 'argument_list' && /Map\s*\.(<.*>)?of$/.test(text.slice(parent.from, node.from))) return undefined
  // The type in `make([]int, 2)` must come first.
  if (language.name === 'go' && /^(make|new)$/.test(text.slice(parent.from, node.from))) return undefined
  // With many names before one type, as in `(a, b, c int)`, the grammar takes the names for types.
  if (language.name === 'go' && type === 'parameter_list') {
    const named = children.filter((child) => child.named).map((child) => child.children.length > 1)
    if (named.includes(true) && named.includes(false)) return undefined
  }
  // The grammar joins a word that ends in an escape, as in `%w[\? a]`, to what follows.
  if (type === 'string_array' && /\\\S\s/.test(text.slice(node.from, node.to))) return undefined
  if (type === 'case_statement') return children.find((child) => child.type === 'in')
  if (type === 'Element') {
    const isElementOrSpace = (child) => /Element|Tag$/.test(child.type) || !text.slice(child.from, child.to).trim()
    return children.every(isElementOrSpace) ? children[0] : undefined
  }
  return children.find((child) => bracket.test(child.type))
}

/** `f` for a flag, `s` for another string, and `o` for anything else. */
function kindAt(text, from) {
  if (/^(?:["'`]-|--?[a-z]+ )/i.test(text.slice(from, from + 40))) return 'f'
  return /["'`]/.test(text[from]) ? 's' : 'o'
}

/** Whether a line has a flag and its value, or all lines look like `"yew", 20,`. The manual says that each is one entry. */
function hasRows(entries, text) {
  const rows = new Map()
  for (const {from} of entries) {
    const line = lineStart(text, from)
    rows.set(line, (rows.get(line) ?? '') + kindAt(text, from))
  }
  if ([...rows.values()].some((row) => /f[so]/.test(row))) return true
  const [first, ...others] = rows.values()
  return first.length > 1 && first[0] !== first[1] && others.length > 0 && others.every((row) => row === first)
}

/** Returns the statement or entry that holds a node. */
function findStatement(node, language) {
  const holders = [...language.lists, ...language.bodies, ...language.blocks]
  while (node.parent && !holders.includes(node.parent.type)) node = node.parent
  return node
}

function describeList(node, language, text) {
  const opener = findOpener(node, language, text)
  if (!opener) return undefined
  const entries = findEntries(node, language)
  const statement = findStatement(node, language)
  const at = lineStart(text, statement.from)
  if (entries.length < 2 || !statement.parent || !startsLine(text, statement.from)) return undefined
  if (hasRows(entries, text)) return undefined
  if (/\\\r?\n$/.test(text.slice(Math.max(0, at - 3), at))) return undefined

  const isBody = language.bodies.includes(node.type)
  const head = text.slice(statement.from, opener.from)
  const openerLineEnd = lineEnd(text, opener.from)
  const hasBraceBelow = isBody && opener.type === '{' && /^.*\r?\n\s*$/.test(head)
  if (head.includes('\n') && !hasBraceBelow) return undefined

  const inline = text.slice(opener.from, node.to).trimEnd().search(/\n/) === -1
  if (inline) {
    // An earlier bracket or comma may be taken for the first list.
    if (/[([{<,]/.test(head) || !bracket.test(opener.type)) return undefined
  } else {
    // Another bracket that is open at the end of the line, as in `plant([`, may be taken for the list.
    if (!isBalanced(head) || !isBalanced(text.slice(opener.to, openerLineEnd))) return undefined
    // Above a class, a marker names its members: not its bases, nor a decorator that is laid out as a block.
    const leadsUpToClass =
      node.parent.type === 'class_definition' || (head[0] === '@' && !text.slice(opener.to, openerLineEnd).trim())
    if (!isBody && leadsUpToClass && /^\s*(export )?class /m.test(text.slice(at, statement.to))) return undefined
    if (node.parent.type === 'record_declaration' && text.slice(node.to, statement.to).includes('\n')) return undefined
    if (entries.at(-1).from < openerLineEnd || (!isBody && head.includes(','))) return undefined
    if (node.type === 'Element' && !entries.every(({from}) => startsLine(text, from))) return undefined
  }
  return {node, statement, at, inline, kind: node.type + (inline ? ' inline' : '')}
}

/** Returns `{node, statement, at, inline, kind}` for each list. `at` is the offset for its marker. */
export function findLists({root, text}, language) {
  const types = [...language.lists, ...language.bodies]
  const lists = []
  const visit = (node) => {
    const list = types.includes(node.type) && describeList(node, language, text)
    if (list) lists.push(list)
    // A marker goes at the start of a line, so nothing inside a list of one line can have one.
    if (!list?.inline) node.children.forEach(visit)
  }
  visit(root)
  // Of two lists in one statement, as in `f(a, b).g(c, d)`, the marker names the first.
  return lists.filter((list) => !lists.some((other) => isEarlier(other, list)))
}

function isEarlier(other, list) {
  return other.at === list.at && other.inline === list.inline && other.node.from < list.node.from
}

export function markerLine({at, statement, inline}, language, text, reverse) {
  const [open, close] = language.comment
  const marker = [open, 'scoped-sort', inline && 'inline', reverse && 'reverse', close].filter(Boolean).join(' ')
  return text.slice(at, statement.from) + marker + (text.includes('\r\n') ? '\r\n' : '\n')
}
