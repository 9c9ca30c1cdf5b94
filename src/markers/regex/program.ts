import {readTerms, type Group, type Repeat, type Term} from './terms.js'

export type Instruction =
  | Exclude<Term, Group | Repeat>
  | Fork
  | {op: 'jump'; to: number}
  | {op: 'save' | 'clear' | 'progress'; slot: number}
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
  /** The name of each group, from the whole match on. */
  names: Array<string | null>
  slots: number
  forks: number
  hasBackreferences: boolean
}

const maxInstructions = 20_000

/** Turns a regular expression into steps that can be counted. */
export function compileProgram(source: string, flags: string): Program {
  const {whole, names} = readTerms(source, flags.replace(/[gyd]/g, ''))
  let slots = names.length * 2
  let size = 0
  let forks = 0
  let repeats = 0
  let hasBackreferences = false

  const forkAt = (to: number): Fork => ({op: 'fork', to, otherwise: to, id: forks++, isInRepeat: repeats > 0})

  function compileAlternatives({alternatives}: Group, code: Instruction[], isBackward: boolean): void {
    const exits = alternatives.map((terms, index) => {
      const fork = forkAt(code.length + 1)
      const exit = {op: 'jump' as const, to: 0}
      const isLast = index === alternatives.length - 1
      if (!isLast) code.push(fork)
      for (const each of isBackward ? terms.toReversed() : terms) compile(each, code, isBackward)
      if (!isLast) fork.otherwise = code.push(exit)
      return exit
    })
    for (const exit of exits) exit.to = code.length
  }

  function compileRepeat({term, min, max, isLazy}: Repeat, code: Instruction[], isBackward: boolean): void {
    const once = (): void => {
      for (const slot of term.op === 'group' ? term.slots : []) code.push({op: 'clear', slot})
      compile(term, code, isBackward)
    }
    for (let count = 0; count < min; count++) once()

    const iterations: Fork[] = []
    // An iteration that takes no character ends the loop.
    const slot = term.op === 'atom' ? undefined : slots++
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
    for (const fork of iterations) fork[isLazy ? 'to' : 'otherwise'] = code.length
  }

  function compile(term: Term, code: Instruction[], isBackward: boolean): void {
    if (++size > maxInstructions) throw new SyntaxError('it repeats too much for a marker')
    if (term.op === 'repeat') compileRepeat(term, code, isBackward)
    else if (term.op !== 'group') {
      hasBackreferences ||= term.op === 'backreference'
      code.push(term)
    } else if (term.opener.endsWith(':')) compileAlternatives(term, code, isBackward)
    else if (term.opener === '(') {
      code.push({op: 'save', slot: term.slots[0]! + Number(isBackward)})
      compileAlternatives(term, code, isBackward)
      code.push({op: 'save', slot: term.slots[0]! + Number(!isBackward)})
    } else {
      const inner: Instruction[] = []
      const [isBehind, isNegated] = [term.opener.includes('<'), term.opener.includes('!')]
      compileAlternatives(term, inner, isBehind)
      code.push({op: 'look', code: inner, isBehind, isNegated, hasGroups: term.slots.length > 0})
    }
  }

  const code: Instruction[] = []
  compileAlternatives(whole, code, false)
  return {code, names, slots, forks, hasBackreferences}
}
