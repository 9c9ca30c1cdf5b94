import type {Ranker} from '../../model/scope.js'
import {lexically, rankValues} from '../ranking.js'
import {collatorFor} from './letters.js'

interface Declaration {
  words: Set<string>
  type: string
  name: string
  isMethod: boolean
}

const typeKeywords = ['class', 'interface', 'enum', 'record']
/** `static ` or `@Named("a") ` */
const modifier =
  /^(?:@[\w.]+(?:\([^)]*\))?|public|protected|private|static|final|abstract|default|native|synchronized|transient|volatile|strictfp)\s+/

/** What a declaration holds before its parameters or its value. */
function readDeclaration(text: string): Declaration | undefined {
  const words = new Set<string>()
  let rest = text
  for (let found; (found = modifier.exec(rest)); rest = rest.slice(found[0].length)) words.add(found[0].trim())

  const end = rest.search(/[(=;{]|$/)
  let head = rest.slice(0, end).trim()
  if (head.startsWith('<')) head = head.slice(endOfTypeParameters(head)).trim()
  // Of `int a, b`, the first name counts.
  head = head.replace(/(?:,[\s\w$[\]]*)+$/, '').replace(/(?:\[\])+$/, '')
  const at = head.search(/(?<![\p{L}\d_$])[\p{L}\d_$]+$/u)
  if (at === -1) return undefined
  return {words, type: head.slice(0, at).trim(), name: head.slice(at), isMethod: rest[end] === '('}
}

function endOfTypeParameters(head: string): number {
  let depth = 0
  for (let index = 0; index < head.length; index++) {
    if (head[index] === '<') depth++
    else if (head[index] === '>' && --depth === 0) return index + 1
  }
  return 0
}

function byMembers(isMethod: boolean): Ranker {
  return (keys, settings) => {
    const members = keys.map(({text}) => {
      const declaration = readDeclaration(text)
      if (declaration?.isMethod !== isMethod || typeKeywords.includes(declaration.type)) return undefined
      const {words, type, name} = declaration
      const lacks = (word: string): number => Number(!words.has(word))
      const access = words.has('public') ? 0 : words.has('protected') ? 1 : words.has('private') ? 3 : 2
      const modifiers = isMethod
        ? [lacks('abstract'), access, lacks('static')]
        : [access, lacks('static'), lacks('final')]
      return [...modifiers, type, name]
    })
    return rankValues(members, lexically(collatorFor(settings, true)))
  }
}

export const byJavaFields = byMembers(false)
export const byJavaMethods = byMembers(true)
