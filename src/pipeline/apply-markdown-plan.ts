import type {VFileMessage} from 'vfile-message'
import {changeTree} from '../apply/change-tree.js'
import type {SortedSource} from '../model/changes.js'
import {applyVerified} from './apply-verified.js'
import type {MarkdownPlan} from './plan-markdown.js'

/** Carries out a plan on the text that its tree was parsed from. A check only learns which moves are safe. */
export function applyToText(first: MarkdownPlan, check = false): SortedSource {
  const {source = '', parse} = first.document
  const {plan, text, tree} = applyVerified(first, check)
  const second = plan.secondPass?.({tree, source: text, parse})
  const last = second && applyVerified(second)
  // The second pass repeats what the first has said, but for what fails its own verification.
  const added = last ? messagesBeyond(last.plan.messages, [...plan.messages, ...second.messages]) : []
  return {text: check ? source : (last?.text ?? text), messages: [...plan.messages, ...added], checked: plan.checked}
}

/** The passes see different texts, so the lines that a message names do not count. */
function messagesBeyond(messages: readonly VFileMessage[], known: readonly VFileMessage[]): VFileMessage[] {
  const gist = ({reason}: VFileMessage): string => reason.replace(/ \(line \d+\)/g, '')
  const said = new Set(known.map(gist))
  return messages.filter((message) => !said.has(gist(message)))
}

/** Carries out a plan on its tree. Returns a function that runs some work on the tree as it was. */
export function applyToTree(first: MarkdownPlan): <T>(work: () => T) => T {
  const apply = ({sortedTree, edits}: MarkdownPlan): (() => void) => changeTree([...sortedTree.edits(), ...edits])
  const toggles = [apply(first)]
  const second = first.secondPass?.(first.document)
  if (second) toggles.push(apply(second))
  return (work) => {
    for (const toggle of toggles.toReversed()) toggle()
    try {
      return work()
    } finally {
      for (const toggle of toggles) toggle()
    }
  }
}
