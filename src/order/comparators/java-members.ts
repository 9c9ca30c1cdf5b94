import type {Ranker} from '../../model/scope.js'
import {lexically, rankValues, type Part} from '../ranking.js'
import {collatorFor} from './letters.js'

const typeKeywords = ['class', 'interface', 'enum', 'record']
/** `static ` or `@Named("a") ` */
const modifier =
  /^(?:@[\w.]+(?:\([^)]*\))?|public|protected|private|static|final|abstract|default|native|synchronized|transient|volatile|strictfp)\s+/

/** The modifiers, type and name of a method or of a field, in the order in which they count. */
function readMember(text: string, isMethod: boolean): Part[] | undefined {
  const words = new Set<string>()
  let rest = text
  for (let found; (found = modifier.exec(rest)); rest = rest.slice(found[0].length)) words.add(found[0].trim())

  const end = rest.search(/[(=;{]|$/)
  let head = rest.slice(0, end).trim()
  if (head.startsWith('<')) head = head.slice(endOfTypeParameters(head)).trim()
  // Of `int a, b`, the first name counts.
  head = head.replace(/(?:,[\s\w$[\]]*)+$/, '').replace(/(?:\[\])+$/, '')
  const at = head.search(/(?<![\p{L}\d_$])[\p{L}\d_$]+$/u)
  const type = head.slice(0, at).trim()
  if (at === -1 || (rest[end] === '(') !== isMethod || typeKeywords.includes(type)) return undefined

  const lacks = (word: string): number => Number(!words.has(word))
  const access = words.has('public') ? 0 : words.has('protected') ? 1 : words.has('private') ? 3 : 2
  const modifiers = isMethod ? [lacks('abstract'), access, lacks('static')] : [access, lacks('static'), lacks('final')]
  return [...modifiers, type, head.slice(at)]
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
    const members = keys.map(({text}) => readMember(text, isMethod))
    return rankValues(members, lexically(collatorFor(settings, true)))
  }
}

export const byJavaFields = byMembers(false)
export const byJavaMethods = byMembers(true)
