// Gives tree-sitter and Lezer one shape. A node has `type`, `named`, `from`, `to`, `parent` and `children`.
import {createRequire} from 'node:module'

const require = createRequire(import.meta.url)
const treeSitter = require('@vscode/tree-sitter-wasm')
const commentTypes = ['comment', 'line_comment', 'block_comment', 'js_comment', 'Comment']
let started

class Node {
  #children
  #readChildren

  constructor(fields, parent, readChildren) {
    Object.assign(this, fields, {parent})
    this.#readChildren = readChildren
  }

  /** The children, with the comments. They are read on first use. */
  get allChildren() {
    return (this.#children ??= this.#readChildren(this))
  }

  get children() {
    return this.allChildren.filter((child) => !isComment(child) && child.type !== 'line_continuation')
  }
}

export function isComment(node) {
  return commentTypes.includes(node.type)
}

function fromTreeSitter(node, parent) {
  const fields = {type: node.type, named: node.isNamed, from: node.startIndex, to: node.endIndex}
  return new Node(fields, parent, (self) => node.children.map((child) => fromTreeSitter(child, self)))
}

function fromLezer(node, parent) {
  // The range of a YAML block may cover a comment that is its sibling.
  const {from} = /^Block(Mapping|Sequence)$/.test(node.name) ? node.firstChild : node
  return new Node({type: node.name, named: /^\w/.test(node.name), from, to: node.to}, parent, (self) => {
    const children = []
    for (let child = node.firstChild; child; child = child.nextSibling) children.push(fromLezer(child, self))
    return children
  })
}

async function loadTreeSitter(name) {
  await (started ??= treeSitter.Parser.init())
  const parser = new treeSitter.Parser()
  const path = require.resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`)
  parser.setLanguage(await treeSitter.Language.load(path))
  return (text) => {
    const tree = parser.parse(text)
    const root = tree.rootNode
    const comments = root.descendantsOfType(commentTypes).map((node) => ({from: node.startIndex, to: node.endIndex}))
    return {text, root: fromTreeSitter(root), comments, hasError: root.hasError, free: () => tree.delete()}
  }
}

async function loadLezer(name) {
  const {parser} = await import(name)
  return (text) => {
    const tree = parser.parse(text)
    const comments = []
    let hasError = false
    tree.iterate({
      enter({type, from, to}) {
        if (type.isError || /^(Mismatched|Missing)CloseTag$/.test(type.name)) hasError = true
        if (type.name === 'Comment') comments.push({from, to})
      }
    })
    return {text, root: fromLezer(tree.topNode), comments, hasError, free() {}}
  }
}

/** Returns a function that parses a text. Call `free` on each tree when done with it. */
export function loadGrammar(language) {
  return language.lezer ? loadLezer(language.lezer) : loadTreeSitter(language.grammar)
}
