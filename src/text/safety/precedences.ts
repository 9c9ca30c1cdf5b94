import {append} from '../../model/collections.js'
import type {Precedence} from '../../model/scope.js'
import {enumHead} from '../lex/common-syntax.js'
import type {Language} from '../lex/language.js'
import {codeBefore, type Bracket, type MarkedText} from '../lex/lexed-text.js'
import type {Part} from '../scope.js'

interface Names {
  sets: readonly string[]
  uses: readonly string[]
}

/** Reads an entry with its strings masked, and as it is written. */
type NameReader = (masked: string, written: string) => Names

/** `&base` and `*base` */
const anchorsIn: NameReader = (code) => ({
  sets: code.match(/(?<=(?:^|[\s[{,])&)[^\s[\]{},:]+/g) ?? [],
  uses: code.match(/(?<=(?:^|[\s[{,])\*)[^\s[\]{},:]+/g) ?? []
})

/** `const a: Type =`, `this.a =` or `a.b =`, but not the `T =` of `grow<T = Tree>(` */
const assignment =
  /^(?:[^=({:]|::)*?(?<![\w$.]|<[^>]*)(?:this\.|self\.)?([A-Za-z_$][\w$.]*)(?::(?!:)[^=({]*)?\s*=(?![=>])/

/** `a` or `a.b`, unless it is a key or is being set. */
const usedName = /(?<![.\w$])[A-Za-z_$][\w$]*(?:\.[\w$]+){0,9}(?![\w$]|:(?!:)\s*\S|=(?![=>]))/g
/** `export class Yew extends Tree` */
const classHead = /^\s*(?:export |default |abstract )*class (\w+)(?:<.*?>)?(?: extends ([\w.]+))?/
/** `=>`, `function` or `lambda` */
const functionSign = /[-=]>|\b(?:function|lambda)\b/
/** `grow(a)`, but not the method `grow(a) {` */
const call = /^\s*(?:await |export default )?[\w$.]+\((?![^]*\)[^();]*\{)/
/** `def grow(a=1):` or `class Yew(Tree):`, with the decorators above it. */
const pythonHead = /^((?:\s*@[^]*?[\r\n])?)\s*(?:async )?(?:def|class) (\w+)([^]*?):[ \t]*(?:[\r\n]|\.{3}|pass|$)/
/** `import a` or `from a import b` */
const pythonImport = /^\s*(?:from \S+ )?import\b/
/** `function grow` or `grow()` */
const shellFunction = /^\s*(?:function\b|[\w:-]+ ?\(\))/

/** The names in an expression. `a.b` uses both `a` and `a.b`; a key or a named argument is no use. */
function namesIn(code: string): string[] {
  const paths = code.match(usedName) ?? []
  return paths.flatMap((path) => {
    const steps = path.replace(/^(?:this|self)\./, '').split('.')
    return steps.map((_, at) => steps.slice(0, at + 1).join('.'))
  })
}

/** The names in a function do not count, since it is called later. */
function variablesIn(code: string): Names {
  const declared = classHead.exec(code)
  if (declared) return {sets: [declared[1]!], uses: namesIn(declared[2] ?? '')}
  const found = assignment.exec(code.slice(0, 300))
  const value = code.slice(found?.[0].length)
  const isFunction = functionSign.test(value)
  // Of the other entries, only a call runs where it stands.
  const isEvaluated = !!found || call.test(code)
  return {sets: found ? [found[1]!] : [], uses: isEvaluated && !isFunction ? namesIn(value) : []}
}

/** `ASH` or `ASH,` */
const bareConstant = /^\s*(\w+)\s*(?:,\s*)?$/

/** An enum's constant sets its name without a value too, and is used as `ASH` or `Tree.ASH`. */
const constantsIn: NameReader = (code) => {
  const {sets, uses} = variablesIn(code)
  const bare = bareConstant.exec(code.slice(0, 300))?.[1]
  return bare ? {sets: [bare], uses: []} : {sets, uses: sets.length > 0 ? uses.flatMap((name) => name.split('.')) : []}
}

/** A `def` runs its decorators and its defaults where it stands, and a class its bases. */
const pythonNamesIn: NameReader = (code) => {
  const head = pythonHead.exec(code)
  if (head) {
    const evaluated = /^\s*class|[\r\n]\s*class /.test(head[0]) ? head[3]! : (head[3]!.match(/=[^,]*/g)?.join() ?? '')
    return {sets: [head[2]!], uses: namesIn(head[1]! + evaluated)}
  }
  if (pythonImport.test(code)) return {sets: [], uses: []}
  const {sets, uses} = variablesIn(code)
  return {sets, uses: sets.length > 0 ? uses : namesIn(code)}
}

/** `def grow`, `class Yew < Tree` or `SIZE =` */
const rubyDefinition = /^\s*(?:def ([\w.]+[?!=]?)|(?:class|module) (\w+)(?: < ([\w:]+))?|(\w+) *=(?![=~>]))/
/** `alias grow`, `private :grow` or `memoize :grow`, which may need what they name to be there already. */
const rubyReference = /^\s*(alias |\w+[ (](?=:\w))(.*)/
/** `:size`, but not the end of `Tree::Size` */
const rubySymbol = /(?<!:):\w+/g
/** `->`, `lambda` or `proc`, but not the `=>` of a hash. */
const rubyFunction = /->|\b(?:lambda|proc|Proc)\b/

const rubyNamesIn: NameReader = (code) => {
  const [, command, named] = rubyReference.exec(code) ?? []
  // A symbol names a method or a constant, and no variable.
  const namesFor = (word: string): string[] => (word[0] === ':' ? [word, `self.${word.slice(1)}`] : [word])
  if (named) return {sets: [], uses: named.split(command === 'alias ' ? /[\s:]+/ : /[\s,()]+/).flatMap(namesFor)}
  const [head = '', method, type, base = '', variable] = rubyDefinition.exec(code) ?? []
  const value = variable && !rubyFunction.test(code) ? code.slice(head.length) : base
  const name = method ?? type ?? variable
  const sets = !name ? [] : variable && !/^[A-Z]/.test(variable) ? [name] : [name, `:${name}`]
  return {sets, uses: namesIn(value.replace(rubySymbol, ''))}
}

/** `export A=1`, `A := 1` or `ENV A=1`; and `$A`, `${A}` or `$(A)` */
const shellVariablesIn: NameReader = (code, written) => {
  if (shellFunction.test(code)) return {sets: [], uses: []}
  const found = [...code.matchAll(shellAssignment)]
  const namesOf = (adds: boolean): string[] => found.flatMap(([, name, plus]) => (!!plus === adds ? name! : []))
  // What `+=` adds to is a list, whose order is the author's to judge.
  return {sets: namesOf(false), uses: [...(written.match(/(?<=\$[{(]?)[A-Za-z_]\w*/g) ?? []), ...namesOf(true)]}
}
const shellAssignment =
  /^[ \t]*(?:(?:export|local|readonly|declare|typeset|override|ENV|ARG) +(?:-\w+ +)*)?([A-Za-z_][\w.]*) *(?:(\+)|[:?!]*)=/gm

/** `set(A b)` or `option(A …)`; and `${A}` */
const cmakeNamesIn: NameReader = (code, written) => ({
  sets: code.match(/(?<=^[ \t]*(?:set|option) ?\(\s{0,80})\w+/gim) ?? [],
  uses: written.match(/(?<=\$\{|^\s{0,80}(?:if ?\((?:NOT )?|list ?\(APPEND ))\w+/gi) ?? []
})

/** `$gap: 1px` or `@mixin card`; and `$gap` or `@include card` */
const scssNamesIn: NameReader = (code, written) => {
  const [head = '', variable, mixin] = /^\s*(?:(\$[\w-]+)\s*:|@mixin +([\w-]+))/.exec(code) ?? []
  const uses = mixin ? null : written.slice(head.length).match(/\$[\w-]+(?![\w:-])|(?<=@include )[\w-]+/g)
  return {sets: head ? [variable ?? mixin!] : [], uses: uses ?? []}
}

const readers: Readonly<Record<NonNullable<Language['variables']>, NameReader>> = {
  cmake: cmakeNamesIn,
  code: variablesIn,
  python: pythonNamesIn,
  ruby: rubyNamesIn,
  scss: scssNamesIn,
  shell: shellVariablesIn,
  yaml: anchorsIn
}

/** An entry must follow what sets the names that it uses, and stay ahead of what sets them anew. */
export function findPrecedences(text: MarkedText, parts: readonly Part[], bracket: Bracket | undefined): Precedence[] {
  const {variables} = text.language
  // What Python has in brackets are arguments and values, which set nothing.
  if (!variables || (variables === 'python' && bracket)) return []
  const isEnum = bracket?.opener === '{' && enumHead.test(codeBefore(text, bracket.start, 300))
  const namesOf = isEnum && variables === 'code' ? constantsIn : readers[variables]
  const precedences: Precedence[] = []
  const setters = new Map<string, number>()
  /** For each name, the entries that have used it since it was set. */
  const users = new Map<string, number[]>()
  parts.forEach(({start, end}, after) => {
    const {sets, uses} = namesOf(text.masked.slice(start, end), text.uncommented.slice(start, end))
    for (const name of new Set(uses)) {
      const before = setters.get(name)
      if (before !== undefined || variables === 'shell') append(users, name, after)
      if (before === undefined) continue
      const reason = `\`${name}\` would be used before line ${parts[before]!.line + 1} sets it`
      precedences.push({before, after, reason, isUse: true})
    }
    for (const name of sets) {
      const earlier = setters.get(name)
      const reason = earlier === undefined ? `\`${name}\` would be set before it is used` : `\`${name}\` is set twice`
      for (const before of [earlier ?? [], users.get(name) ?? []].flat())
        if (before !== after) precedences.push({before, after, reason})
      setters.set(name, after)
      users.delete(name)
    }
  })
  return precedences
}
