import type {Point} from 'unist'
import {failure} from '../../model/messages.js'
import {compileProgram, type Instruction, type Program} from './program.js'

/** The steps that the patterns of one document may take: a fixed number, and more for each character that they read. */
export interface Budget {
  steps: number
}

export function createBudget(): Budget {
  return {steps: 10_000_000}
}

const stepsPerCharacter = 100
/** On the backtrack stack, it stands before the key of a fork. It is popped when both branches have failed. */
const forkFailed = -(2 ** 30)

const maxOutcomes = 1_000_000
const succeeded = -1

type Lookaround = Extract<Instruction, {op: 'look'}>

interface Search {
  text: string
  /** The start from which the pattern is being tried. */
  start: number
  /**
   * For a fork at a place: the start from which it failed, or `succeeded`. Without this, `.*a` would read the rest of the
   * text again from every character.
   */
  outcomes: Map<number, number>
}

/**
 * A regular expression from a document, which may come from anyone. The platform cannot stop a match that runs away,
 * and has no timer that works in a browser too, so this one backtracks by itself and counts its steps.
 */
export class BoundedRegExp extends RegExp {
  readonly #program: Program
  readonly #budget: Budget
  readonly #place: Point | undefined
  /** Whether a surrogate pair is one character. */
  readonly #isWide = /[uv]/.test(this.flags)

  /** `split` and `matchAll` copy a pattern through this, with other flags. */
  constructor(source: string | BoundedRegExp, flags: string, budget = createBudget(), place?: Point) {
    super(source, flags)
    const isCopy = typeof source !== 'string'
    const hasSameFlags = isCopy && source.flags.replace(/[gy]/g, '') === this.flags.replace(/[gy]/g, '')
    this.#program = hasSameFlags ? source.#program : compileProgram(this.source, flags)
    this.#budget = isCopy ? source.#budget : budget
    this.#place = isCopy ? source.#place : place
  }

  override exec(text: string): RegExpExecArray | null {
    const {names, slots: count} = this.#program
    const keepsPlace = this.global || this.sticky
    const from = keepsPlace ? this.lastIndex : 0
    const slots = new Array<number>(count).fill(-1)
    const search: Search = {text, start: from, outcomes: new Map()}

    for (let index = from; index <= (this.sticky ? Math.min(from, text.length) : text.length);) {
      this.#budget.steps += stepsPerCharacter
      search.start = index
      const end = this.#run(search, index, slots)
      if (end === -1) {
        index += this.#isWide && text.codePointAt(index)! > 0xffff ? 2 : 1
        continue
      }
      this.#budget.steps += (end - index) * stepsPerCharacter
      if (keepsPlace) this.lastIndex = end
      slots.splice(0, 2, index, end)
      const found = names.map((_, group) => captured(text, slots, group * 2))
      const groups = names.some(Boolean)
        ? Object.fromEntries(names.flatMap((name, group) => (name ? [[name, found[group]]] : [])))
        : undefined
      return Object.assign(found, {index, input: text, groups}) as RegExpExecArray
    }
    this.lastIndex = 0
    return null
  }

  /** Returns where the match ends, or -1 with the slots as they were. */
  #run(search: Search, start: number, slots: number[], look?: Lookaround): number {
    const {text, outcomes} = search
    const {forks, hasBackreferences} = this.#program
    const {code} = look ?? this.#program
    const isBackward = !!look?.isBehind
    const budget = this.#budget
    /** Pairs: a step and a place to try again from; or the complement of a slot and the value that it had. */
    const backtrackStack: number[] = []
    const set = (slot: number, value: number): void => {
      backtrackStack.push(~slot, slots[slot]!)
      slots[slot] = value
    }
    const remember = (key: number, outcome: number): void => {
      if (outcomes.size < maxOutcomes) outcomes.set(key, outcome)
    }

    for (let step = 0, at = start; step < code.length;) {
      if (--budget.steps < 0) {
        throw failure(
          'limit',
          `The pattern /${this.source.slice(0, 60)}/ takes too long on this text. Avoid a repeat inside a repeat, and large counts such as {0,100}`,
          this.#place
        )
      }
      const next = code[step++]!
      let isMatch = true
      switch (next.op) {
        case 'atom': {
          const isBack = isBackward && !next.isEmpty
          const from = isBack ? at - (this.#isWide && text.codePointAt(at - 2)! > 0xffff ? 2 : 1) : at
          next.pattern.lastIndex = from
          isMatch = from >= 0 && next.pattern.test(text)
          at = isBack ? from : next.pattern.lastIndex
          break
        }
        case 'fork': {
          // There is no key where the outcome depends on more than the fork and the place.
          const key = hasBackreferences || (next.isInRepeat && look) ? -1 : at * forks + next.id
          const outcome = outcomes.get(key)
          // Inside a repeat a failure is final only once every way from its start has failed.
          if (outcome === undefined || (next.isInRepeat && outcome === search.start)) {
            if (key !== -1) backtrackStack.push(forkFailed, key)
            backtrackStack.push(next.otherwise, at)
          } else isMatch = outcome === succeeded
          step = outcome === succeeded ? code.length : next.to
          break
        }
        case 'jump':
          step = next.to
          break
        case 'save':
          set(next.slot, at)
          break
        case 'clear':
          set(next.slot, -1)
          set(next.slot + 1, -1)
          break
        case 'progress':
          isMatch = slots[next.slot] !== at
          break
        case 'backreference': {
          const wanted = next.slots.map((slot) => captured(text, slots, slot) ?? '').join('')
          const from = isBackward ? at - wanted.length : at
          const there = text.slice(from, from + wanted.length)
          budget.steps -= wanted.length >> 3
          isMatch = from >= 0 && (there === wanted || (this.ignoreCase && there.toLowerCase() === wanted.toLowerCase()))
          at = isBackward ? from : at + wanted.length
          break
        }
        case 'look': {
          const inner = [...slots]
          budget.steps -= inner.length
          isMatch = (this.#run(search, at, inner, next) === -1) === next.isNegated
          if (isMatch) inner.forEach((value, slot) => value !== slots[slot] && set(slot, value))
        }
      }

      while (!isMatch) {
        if (backtrackStack.length === 0) return -1
        const value = backtrackStack.pop()!
        const target = backtrackStack.pop()!
        if (target === forkFailed) remember(value, search.start)
        else if (target < 0) slots[~target] = value
        else [step, at, isMatch] = [target, value, true]
      }
      if (step < code.length) continue
      // Of a lookaround without groups only the outcome counts, so the forks on the way need not be tried again.
      for (let index = 0; look && !look.hasGroups && index < backtrackStack.length; index += 2)
        if (backtrackStack[index] === forkFailed) remember(backtrackStack[index + 1]!, succeeded)
      return at
    }
    return start
  }
}

function captured(text: string, slots: readonly number[], slot: number): string | undefined {
  return slots[slot] === -1 || slots[slot + 1] === -1 ? undefined : text.slice(slots[slot], slots[slot + 1])
}
