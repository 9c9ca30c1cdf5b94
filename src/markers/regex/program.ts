import {RegExpParser, visitRegExpAST, type AST} from '@eslint-community/regexpp'

export type Instruction =
  /** One character, or an assertion such as `\b`, which the platform tests in constant time. */
  | {op: 'atom'; pattern: RegExp; isEmpty: boolean}
  | Fork
  | {op: 'jump'; to: number}
  | {op: 'save' | 'clear' | 'progress'; slot: number}
  | {op: 'backreference'; slots: number[]}
  | {op: 'look'; code: Instruction[]; isBehind: boolean; isNegated: boolean; hasGroups: boolean}

/** Goes on at `to`; on failure, at `otherwise`. */
export interface Fork {
  op: 'fork'
  to: number
  otherwise: number
  /** Its number among the forks of the program. */
  id: number
  /** Inside a repeated group, the outcome of a fork also depends on where the iteration began. */
  isInRepeat: boolean
}

export interface Program {
  code: Instruction[]
  /** The name of each group, from the whole match on. Group n has the slots 2n and 2n + 1. */
  names: Array<string | null>
  slots: number
  forks: number
  hasBackreferences: boolean
}

const maxInstructions = 20_000

/** Turns a regular expression into steps that can be counted. */
export function compileProgram(source: string, flags: string): Program {
  const modes = {unicode: flags.includes('u'), unicodeSets: flags.includes('v')}
  const tree = new RegExpParser().parsePattern(source, 0, source.length, modes)
  const groups: Array<AST.CapturingGroup | undefined> = [undefined]
  visitRegExpAST(tree, {onCapturingGroupEnter: (group) => void groups.push(group)})
  const atomFlags = `${flags.replace(/[gyd]/g, '')}y`
  const atoms = new Map<AST.Node, RegExp>()
  let slots = groups.length * 2
  let size = 0
  let forks = 0
  let repeats = 0
  let hasBackreferences = false

  const forkAt = (to: number): Fork => ({op: 'fork', to, otherwise: to, id: forks++, isInRepeat: repeats > 0})
  const groupsIn = ({start, end}: AST.Node): number[] =>
    groups.flatMap((group, index) => (group && group.start >= start && group.end <= end ? [index * 2] : []))

  function compileAlternatives(
    alternatives: readonly AST.Alternative[],
    code: Instruction[],
    isBackward: boolean
  ): void {
    const exits = alternatives.map(({elements}, index) => {
      const fork = forkAt(code.length + 1)
      const exit = {op: 'jump' as const, to: 0}
      const isLast = index === alternatives.length - 1
      if (!isLast) code.push(fork)
      for (const each of isBackward ? elements.toReversed() : elements) element(each, code, isBackward)
      if (!isLast) fork.otherwise = code.push(exit)
      return exit
    })
    for (const exit of exits) exit.to = code.length
  }

  function compileQuantifier(node: AST.Quantifier, code: Instruction[], isBackward: boolean): void {
    const {element: body, min, max, greedy} = node
    const inner = groupsIn(body)
    const once = (): void => {
      for (const slot of inner) code.push({op: 'clear', slot})
      element(body, code, isBackward)
    }
    for (let count = 0; count < min; count++) once()

    const iterations: Fork[] = []
    // An iteration that takes no character ends the loop.
    const slot = body.type.startsWith('Character') ? undefined : slots++
    if (slot) repeats++
    for (let count = min; count < (max === Infinity ? min + 1 : max); count++) {
      const top = code.length
      iterations.push(forkAt(top + 1))
      code.push(iterations.at(-1)!)
      if (slot) code.push({op: 'save', slot})
      once()
      if (slot) code.push({op: 'progress', slot})
      if (max === Infinity) code.push({op: 'jump', to: top})
    }
    if (slot) repeats--
    for (const fork of iterations) fork[greedy ? 'otherwise' : 'to'] = code.length
  }

  function element(node: AST.Element, code: Instruction[], isBackward: boolean): void {
    if (++size > maxInstructions) throw new SyntaxError('it repeats too much for a marker')
    if (node.type === 'Quantifier') compileQuantifier(node, code, isBackward)
    else if (node.type === 'Group') compileAlternatives(node.alternatives, code, isBackward)
    else if (node.type === 'CapturingGroup') {
      const slot = groups.indexOf(node) * 2
      code.push({op: 'save', slot: slot + Number(isBackward)})
      compileAlternatives(node.alternatives, code, isBackward)
      code.push({op: 'save', slot: slot + Number(!isBackward)})
    } else if (node.type === 'Backreference') {
      hasBackreferences = true
      code.push({op: 'backreference', slots: [node.resolved].flat().map((group) => groups.indexOf(group) * 2)})
    } else if (node.type === 'Assertion' && (node.kind === 'lookahead' || node.kind === 'lookbehind')) {
      const inner: Instruction[] = []
      const isBehind = node.kind === 'lookbehind'
      compileAlternatives(node.alternatives, inner, isBehind)
      code.push({op: 'look', code: inner, isBehind, isNegated: node.negate, hasGroups: groupsIn(node).length > 0})
    } else {
      // By its code, since an escape such as `\1` or `\c` means something else on its own.
      const unit = node.type === 'Character' ? node.value.toString(16).padStart(4, '0') : undefined
      if (!atoms.has(node))
        atoms.set(node, new RegExp(unit ? (/[uv]/.test(flags) ? `\\u{${unit}}` : `\\u${unit}`) : node.raw, atomFlags))
      code.push({op: 'atom', pattern: atoms.get(node)!, isEmpty: node.type === 'Assertion'})
    }
  }

  const code: Instruction[] = []
  compileAlternatives(tree.alternatives, code, false)
  return {code, names: groups.map((group) => group?.name ?? null), slots, forks, hasBackreferences}
}
